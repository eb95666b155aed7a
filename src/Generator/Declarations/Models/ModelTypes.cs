using Microsoft.CodeAnalysis;
using UncGen.Units;

namespace UncGen.Generator.Declarations.Models;

/// <summary>
/// What a model needs to know of types. A generator cannot see the members that it gives a declared type, so what these
/// are and what they return is restated here.
/// </summary>
internal sealed class ModelTypes(Compilation compilation)
{
    private readonly Dictionary<ITypeSymbol, MeasuredDeclaration?> _declarations = new(SymbolEqualityComparer.Default);

    public ITypeSymbol Measurement { get; } = compilation.GetTypeByMetadataName("UncGen.Measurement") ?? compilation.CreateErrorTypeSymbol(null, nameof(Measurement), 0);

    public ITypeSymbol Double { get; } = compilation.GetSpecialType(SpecialType.System_Double);

    public ITypeSymbol Boolean { get; } = compilation.GetSpecialType(SpecialType.System_Boolean);

    public static bool Same(ISymbol? a, ISymbol? b) => SymbolEqualityComparer.Default.Equals(a, b);

    public static bool IsNumber(ITypeSymbol type) => type.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_Double and not SpecialType.System_Decimal;

    public static bool IsPlain(ITypeSymbol type) => IsNumber(type) || type.SpecialType == SpecialType.System_Boolean;

    public bool IsMeasured(ITypeSymbol type) => Same(type, Measurement) || Declaration(type) is not null;

    /// <summary>Null but for a <c>[Measured]</c> type.</summary>
    public MeasuredDeclaration? Declaration(ITypeSymbol type)
    {
        if (!_declarations.TryGetValue(type, out var declaration))
        {
            _declarations[type] = declaration = type is INamedTypeSymbol { TypeKind: TypeKind.Struct } named ? MeasuredDeclaration.Read(named) : null;
        }

        return declaration;
    }

    /// <summary>Whether C# converts one type to the other unasked.</summary>
    public bool Converts(ITypeSymbol from, ITypeSymbol to) =>
        Same(from, to) || (Same(to, Measurement) ? IsMeasured(from) || IsNumber(from) : IsMeasured(to) ? Same(from, Measurement) : !IsMeasured(from) && compilation.HasImplicitConversion(from, to));

    /// <summary>The type of an arithmetic result of which at least one operand is measured.</summary>
    public ITypeSymbol ResultOf(ITypeSymbol left, string symbol, ITypeSymbol right)
    {
        var (declared, other) = symbol == "*" && IsNumber(left) ? (right, left) : (left, right);
        if (Declaration(declared) is not { } declaration)
        {
            return Measurement;
        }

        var unit = declaration.Unit;
        bool temperature = unit?.Dimension == Dimension.OfTemperature, difference = unit?.Role == TemperatureRole.Difference;
        bool keepsType = symbol switch
        {
            "+" => !(temperature && difference),
            "-" => !(temperature && !difference),
            _ => IsNumber(other) && unit is not { Rotation: not Rotation.Unspecified },
        };
        return keepsType ? declared : Measurement;
    }

    /// <summary>Whether the user gave a declared type an operator that C# might choose for these operands.</summary>
    public bool HasOwnOperator(string symbol, ITypeSymbol left, ITypeSymbol right)
    {
        string name = symbol switch
        {
            "+" => "Addition",
            "-" => "Subtraction",
            "*" => "Multiply",
            "/" => "Division",
            "<" => "LessThan",
            ">" => "GreaterThan",
            "<=" => "LessThanOrEqual",
            _ => "GreaterThanOrEqual",
        };
        bool IsGenerated(ITypeSymbol owner, ITypeSymbol a, ITypeSymbol b) =>
            Same(a, owner) ? Same(b, Measurement) || (Same(b, Double) && symbol is "*" or "/") : Same(a, Double) && Same(b, owner);
        return MethodsOf([left, right], "op_" + name, "op_Checked" + name, $"op_{name}Assignment").Any(method =>
            method.Parameters is not [var a, var b] || (!IsGenerated(method.ContainingType, a.Type, b.Type) && MayTake(a.Type, left) && MayTake(b.Type, right)));
    }

    /// <summary>Whether the user gave a declared type a conversion that C# might choose here.</summary>
    public bool HasOwnConversion(ITypeSymbol from, ITypeSymbol to) => MethodsOf([from, to], "op_Implicit", "op_Explicit").Any(method =>
        method.Parameters is [var source] && !Same(source.Type, Measurement) && !Same(method.ReturnType, Measurement) && Fits(source.Type, from) && Fits(method.ReturnType, to));

    /// <summary>Whether the user gave a declared type an overload of <c>Exact</c> or <c>In</c> that might win over the generated one.</summary>
    public bool HasOwnOverload(ITypeSymbol type, string name) => MethodsOf([type], name).Any(method => method.Parameters switch
    {
        [{ Type.SpecialType: SpecialType.System_Double }, { Type.SpecialType: SpecialType.System_String }] => false,
        [var first, ..] => IsNumber(first.Type),
        _ => false,
    });

    private static bool Fits(ITypeSymbol a, ITypeSymbol b) => Same(a, b) || (IsNumber(a) && IsNumber(b));

    private bool MayTake(ITypeSymbol parameter, ITypeSymbol operand) => Fits(parameter, operand) || Converts(operand, parameter) || HasOwnConversion(operand, parameter);

    private IEnumerable<IMethodSymbol> MethodsOf(ITypeSymbol[] types, params string[] names) =>
        types.Where(type => Declaration(type) is not null).SelectMany(type => names.SelectMany(name => type.GetMembers(name))).OfType<IMethodSymbol>();
}
