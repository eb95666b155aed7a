using Microsoft.CodeAnalysis;
using UncGen.Generator.Declarations;

namespace UncGen.Generator.ModelCompiler.FrontEnd;

/// <summary>
/// What a model needs to know of types. A generator cannot see the members that it gives a declared type, so their signatures
/// are restated here.
/// </summary>
internal sealed class ModelTypes(Compilation compilation)
{
    private readonly Dictionary<ITypeSymbol, MeasuredDeclaration?> _declarations = new(SymbolEqualityComparer.Default);

    public ITypeSymbol Measurement { get; } =
        compilation.GetTypeByMetadataName("UncGen.Measurement") ?? compilation.CreateErrorTypeSymbol(null, nameof(Measurement), 0);

    public ITypeSymbol Double { get; } = compilation.GetSpecialType(SpecialType.System_Double);

    public ITypeSymbol Boolean { get; } = compilation.GetSpecialType(SpecialType.System_Boolean);

    public static bool Same(ISymbol? a, ISymbol? b) => SymbolEqualityComparer.Default.Equals(a, b);

    /// <summary>An integer, a float or a double.</summary>
    public static bool IsNumber(ITypeSymbol type) =>
        type.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_Double and not SpecialType.System_Decimal;

    public static bool IsFractional(ITypeSymbol type) => type.SpecialType is SpecialType.System_Double or SpecialType.System_Single;

    /// <summary>A number or a bool.</summary>
    public static bool IsPlain(ITypeSymbol type) => IsNumber(type) || type.SpecialType == SpecialType.System_Boolean;

    /// <summary><c>Measurement</c> or a declared type.</summary>
    public bool IsMeasured(ITypeSymbol type) => Same(type, Measurement) || Declaration(type) is not null;

    /// <summary>Whether a model can compute with this type.</summary>
    public bool IsSupported(ITypeSymbol type) => IsMeasured(type) || IsPlain(type);

    /// <summary>Null unless it is a <c>[Measured]</c> type.</summary>
    public MeasuredDeclaration? Declaration(ITypeSymbol type)
    {
        if (!_declarations.TryGetValue(type, out var declaration))
        {
            declaration = type is INamedTypeSymbol { TypeKind: TypeKind.Struct } named ? MeasuredDeclaration.Read(named) : null;
            _declarations[type] = declaration;
        }

        return declaration;
    }

    public bool ConvertsImplicitly(ITypeSymbol from, ITypeSymbol to)
    {
        if (Same(from, to))
        {
            return true;
        }

        if (Same(to, Measurement))
        {
            return IsMeasured(from) || IsNumber(from);
        }

        if (IsMeasured(to))
        {
            return Same(from, Measurement);
        }

        return !IsMeasured(from) && compilation.HasImplicitConversion(from, to);
    }

    /// <summary>The type of an arithmetic result of which at least one operand is measured.</summary>
    public ITypeSymbol ResultOf(ITypeSymbol left, string symbol, ITypeSymbol right)
    {
        var (declared, other) = symbol == "*" && IsNumber(left) ? (right, left) : (left, right);
        if (Declaration(declared) is not { } declaration)
        {
            return Measurement;
        }

        bool keepsType = symbol switch
        {
            "+" => OperatorResults.SumKeepsType(declaration.Unit),
            "-" => OperatorResults.DifferenceKeepsType(declaration.Unit),
            _ => IsNumber(other) && OperatorResults.MultipleKeepsType(declaration.Unit),
        };
        return keepsType ? declared : Measurement;
    }

    /// <summary>Whether the user gave a declared type an operator that C# might choose for these operands.</summary>
    public bool HasOwnOperator(string symbol, ITypeSymbol left, ITypeSymbol right)
    {
        string name = OperatorName(symbol);
        return MethodsOf([left, right], $"op_{name}", $"op_Checked{name}", $"op_{name}Assignment").Any(method =>
        {
            // A compound assignment operator has one parameter, and none of those is generated.
            if (method.Parameters is not [var first, var second])
            {
                return true;
            }

            return !IsGeneratedOperator(method.ContainingType, first.Type, symbol, second.Type)
                && MayTake(first.Type, left)
                && MayTake(second.Type, right);
        });
    }

    /// <summary>Whether the user gave a declared type a conversion that C# might choose here.</summary>
    public bool HasOwnConversion(ITypeSymbol from, ITypeSymbol to) => MethodsOf([from, to], "op_Implicit", "op_Explicit").Any(method =>
        method.Parameters is [var source]
        && !Same(source.Type, Measurement)
        && !Same(method.ReturnType, Measurement)
        && SameOrBothNumbers(source.Type, from)
        && SameOrBothNumbers(method.ReturnType, to));

    /// <summary>Whether the user gave a declared type an overload of <c>Exact</c> that might win over the generated one.</summary>
    public bool HasOwnExact(ITypeSymbol type) => MethodsOf([type], "Exact").Any(method => method.Parameters switch
    {
        [{ Type.SpecialType: SpecialType.System_Double }, { Type.SpecialType: SpecialType.System_String }] => false,
        [var first, ..] => IsNumber(first.Type),
        _ => false,
    });

    private static string OperatorName(string symbol) => symbol switch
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

    private static bool SameOrBothNumbers(ITypeSymbol a, ITypeSymbol b) => Same(a, b) || (IsNumber(a) && IsNumber(b));

    private bool IsGeneratedOperator(ITypeSymbol owner, ITypeSymbol left, string symbol, ITypeSymbol right)
    {
        if (Same(left, owner))
        {
            return Same(right, Measurement) || (Same(right, Double) && symbol is "*" or "/");
        }

        return Same(left, Double) && Same(right, owner);
    }

    private bool MayTake(ITypeSymbol parameter, ITypeSymbol operand) =>
        SameOrBothNumbers(parameter, operand) || ConvertsImplicitly(operand, parameter) || HasOwnConversion(operand, parameter);

    /// <summary>The methods of these names, in those of the types that are declared ones.</summary>
    private IEnumerable<IMethodSymbol> MethodsOf(ITypeSymbol[] types, params string[] names) => types
        .Where(type => Declaration(type) is not null)
        .SelectMany(type => names.SelectMany(name => type.GetMembers(name)))
        .OfType<IMethodSymbol>();
}
