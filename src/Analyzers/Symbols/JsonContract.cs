using Microsoft.CodeAnalysis;
using UncGen.Generator.Declarations;

namespace UncGen.Analyzers.Symbols;

/// <summary>What System.Text.Json's generator sees of the types that one <c>JsonSerializerContext</c> serializes.</summary>
internal sealed class JsonContract
{
    // The value of JsonIgnoreCondition.Always.
    private const int IgnoreAlways = 1;

    private readonly bool _includesFields;
    private readonly List<INamedTypeSymbol> _converters;

    public JsonContract(INamedTypeSymbol jsonContext)
    {
        var options = Attributes(jsonContext, "JsonSourceGenerationOptions").SelectMany(attribute => attribute.NamedArguments).ToList();
        _includesFields = options.Any(option => option is { Key: "IncludeFields", Value.Value: true });
        _converters = options
            .Where(option => option is { Key: "Converters", Value: { Kind: TypedConstantKind.Array, IsNull: false } })
            .SelectMany(option => option.Value.Values)
            .Select(converter => converter.Value)
            .OfType<INamedTypeSymbol>()
            .ToList();
        SerializableAttributes = Attributes(jsonContext, "JsonSerializable");
    }

    public IEnumerable<AttributeData> SerializableAttributes { get; }

    /// <summary>The types in an attribute's <c>typeof</c> arguments.</summary>
    public static IEnumerable<ITypeSymbol> TypesNamedBy(AttributeData attribute) => attribute.ConstructorArguments
        .Where(argument => argument.Kind == TypedConstantKind.Type)
        .Select(argument => argument.Value)
        .OfType<ITypeSymbol>();

    public bool HasConverterFor(ITypeSymbol type) => HasVisibleConverter(type) || _converters.Any(converter => Converts(converter, type));

    /// <summary>A collection's item type, or else the types of an object's members, its base types and its derived types.</summary>
    public IEnumerable<ITypeSymbol> TypesSerializedWith(ITypeSymbol type)
    {
        if (type is IArrayTypeSymbol array)
        {
            return [array.ElementType];
        }

        var sequences = type.AllInterfaces.Append(type).OfType<INamedTypeSymbol>().Where(IsSequence).ToList();
        if (sequences.Count > 0)
        {
            return sequences.Select(sequence => sequence.TypeArguments[0]);
        }

        // A type of another assembly can hold a type of this one only through a type argument.
        if (type.DeclaringSyntaxReferences.IsEmpty && type is not INamedTypeSymbol { IsGenericType: true })
        {
            return [];
        }

        var memberTypes = type.GetMembers().Where(IsSerialized).Select(member => member.ValueType()!);
        IEnumerable<ITypeSymbol> baseTypes = type.BaseType is { } baseType ? [baseType] : type.Interfaces;
        var derivedTypes = Attributes(type, "JsonDerivedType").SelectMany(TypesNamedBy);
        return memberTypes.Concat(baseTypes).Concat(derivedTypes);
    }

    private static bool IsSequence(INamedTypeSymbol type) => type.OriginalDefinition
        is { SpecialType: SpecialType.System_Collections_Generic_IEnumerable_T }
        or { MetadataName: "IAsyncEnumerable`1" or "Memory`1" or "ReadOnlyMemory`1" };

    /// <summary>Whether a converter is named in the user's code or in a compiled assembly. One in generated code is not visible.</summary>
    private static bool HasVisibleConverter(ISymbol symbol)
    {
        // The generated part of a measured type is the file that declares its storage field.
        var storageField = (symbol as ITypeSymbol)?.GetMembers(MeasuredType.StorageField).FirstOrDefault();
        var generatedFile = storageField?.Locations.FirstOrDefault()?.SourceTree;
        return symbol.GetAttributes()
            .Where(MeasuredDeclaration.IsJsonConverter)
            .Any(attribute => generatedFile is null || attribute.ApplicationSyntaxReference?.SyntaxTree != generatedFile);
    }

    /// <summary>Whether a converter derives from <c>JsonConverter&lt;T&gt;</c> for this type.</summary>
    private static bool Converts(INamedTypeSymbol converter, ITypeSymbol type)
    {
        for (var current = converter; current is not null; current = current.BaseType)
        {
            if (current is { Name: "JsonConverter", TypeArguments: [var converted] } && converted.IsSameAs(type))
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsAlwaysIgnored(ISymbol member) =>
        Attributes(member, "JsonIgnore").Any(ignore => ignore.NamedArguments is [] or [{ Value.Value: IgnoreAlways }]);

    private static IEnumerable<AttributeData> Attributes(ISymbol symbol, string name) =>
        symbol.GetAttributes().Where(attribute => attribute.AttributeClass?.Name == name + "Attribute");

    /// <summary>Whether a member is serialized by the default rules for its type, and not by a converter of its own.</summary>
    private bool IsSerialized(ISymbol member)
    {
        if (member is not (IPropertySymbol { IsStatic: false, IsIndexer: false } or IFieldSymbol { IsStatic: false }))
        {
            return false;
        }

        bool isIncludedByDefault = member.DeclaredAccessibility == Accessibility.Public && (_includesFields || member is IPropertySymbol);
        bool isIncluded = isIncludedByDefault || Attributes(member, "JsonInclude").Any();
        return isIncluded && !IsAlwaysIgnored(member) && !HasVisibleConverter(member);
    }
}
