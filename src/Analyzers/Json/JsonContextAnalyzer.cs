using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using UncGen.Analyzers.Symbols;
using UncGen.Generator.Declarations;

namespace UncGen.Analyzers.Json;

/// <summary>
/// UNC004. One source generator cannot see another's output, so System.Text.Json's takes a measured type of the same
/// project for an empty struct: it would write <c>{}</c>, and read anything as zero.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class JsonContextAnalyzer : DiagnosticAnalyzer
{
    // Ends the walk of a type such as Node<T> with a member of type Node<Node<T>>.
    private const int MaxTypes = 10_000;

    private static readonly DiagnosticDescriptor Descriptor = Rule.Create(
        "UNC004",
        "A JSON context would write a measurement as {}",
        DiagnosticSeverity.Error,
        "'{0}' would write '{1}' as an empty object, since it cannot see generated code; add [JsonConverter(typeof(MeasuredJsonConverter<{1}>))] to the declaration of '{1}'");

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => [Descriptor];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterCompilationStartAction(static start =>
        {
            if (Usage.IsPossible(start.Compilation, start.CancellationToken))
            {
                start.RegisterSymbolAction(Analyze, SymbolKind.NamedType);
            }
        });
    }

    private static void Analyze(SymbolAnalysisContext context)
    {
        if (context.Symbol is not INamedTypeSymbol { BaseType.Name: "JsonSerializerContext" } jsonContext)
        {
            return;
        }

        var options = Attributes(jsonContext, "JsonSourceGenerationOptions").SelectMany(attribute => attribute.NamedArguments).ToList();
        bool includesFields = options.Any(option => option is { Key: "IncludeFields", Value.Value: true });
        var converters = options.Where(option => option is { Key: "Converters", Value: { Kind: TypedConstantKind.Array, IsNull: false } })
            .SelectMany(option => option.Value.Values).Select(converter => converter.Value).OfType<INamedTypeSymbol>().ToList();

        var seen = new HashSet<ITypeSymbol>(SymbolEqualityComparer.Default);
        foreach (var root in Attributes(jsonContext, "JsonSerializable"))
        {
            var pending = new Queue<ITypeSymbol>(TypeArguments(root));
            while (pending.Count > 0 && seen.Count < MaxTypes)
            {
                context.CancellationToken.ThrowIfCancellationRequested();
                var type = pending.Dequeue();
                if (!seen.Add(type) || HasVisibleConverter(type) || converters.Any(converter => Converts(converter, type)))
                {
                    continue;
                }

                if (type is INamedTypeSymbol named && MeasuredDeclaration.Read(named) is not null)
                {
                    var location = root.ApplicationSyntaxReference?.GetSyntax(context.CancellationToken).GetLocation();
                    context.ReportDiagnostic(Diagnostic.Create(Descriptor, location, jsonContext.Name, type.Name));
                    continue;
                }

                foreach (var part in Parts(type, includesFields))
                {
                    pending.Enqueue(part);
                }
            }
        }
    }

    /// <summary>The types that are serialized along with <paramref name="type"/>.</summary>
    private static IEnumerable<ITypeSymbol> Parts(ITypeSymbol type, bool includesFields)
    {
        if (type is IArrayTypeSymbol array)
        {
            return [array.ElementType];
        }

        var sequences = type.AllInterfaces.Append(type).OfType<INamedTypeSymbol>()
            .Where(contract => contract.OriginalDefinition is { SpecialType: SpecialType.System_Collections_Generic_IEnumerable_T } or { MetadataName: "IAsyncEnumerable`1" or "Memory`1" or "ReadOnlyMemory`1" })
            .ToList();
        if (sequences.Count > 0)
        {
            return sequences.Select(sequence => sequence.TypeArguments[0]);
        }

        // A type of another assembly can hold a type of this one only through a type argument.
        if (type.DeclaringSyntaxReferences.IsEmpty && type is not INamedTypeSymbol { IsGenericType: true })
        {
            return [];
        }

        var members = type.GetMembers().Where(member => IsSerialized(member, includesFields)).Select(member => (member as IPropertySymbol)?.Type ?? ((IFieldSymbol)member).Type);
        IEnumerable<ITypeSymbol> inherited = type.BaseType is { } parent ? [parent] : type.Interfaces;
        return members.Concat(inherited).Concat(Attributes(type, "JsonDerivedType").SelectMany(TypeArguments));
    }

    private static bool IsSerialized(ISymbol member, bool includesFields) =>
        member is IPropertySymbol { IsStatic: false, IsIndexer: false } or IFieldSymbol { IsStatic: false }
        && ((member.DeclaredAccessibility == Accessibility.Public && (includesFields || member is IPropertySymbol)) || Attributes(member, "JsonInclude").Any())
        && !Attributes(member, "JsonIgnore").Any(ignore => ignore.NamedArguments is [] or [{ Value.Value: 1 /* JsonIgnoreCondition.Always */ }])
        && !HasVisibleConverter(member);

    /// <summary>A converter is named in the user's own code or in a compiled assembly, and not only in the generated part of a measured type.</summary>
    private static bool HasVisibleConverter(ISymbol symbol)
    {
        var generated = (symbol as ITypeSymbol)?.GetMembers(MeasuredType.StorageField).FirstOrDefault()?.Locations.FirstOrDefault()?.SourceTree;
        return symbol.GetAttributes().Any(attribute => MeasuredDeclaration.IsJsonConverter(attribute) && (generated is null || attribute.ApplicationSyntaxReference?.SyntaxTree != generated));
    }

    private static bool Converts(INamedTypeSymbol? converter, ITypeSymbol type) => converter is not null
        && ((converter is { Name: "JsonConverter", TypeArguments: [var converted] } && SymbolEqualityComparer.Default.Equals(converted, type)) || Converts(converter.BaseType, type));

    private static IEnumerable<ITypeSymbol> TypeArguments(AttributeData attribute) =>
        attribute.ConstructorArguments.Where(argument => argument.Kind == TypedConstantKind.Type).Select(argument => argument.Value).OfType<ITypeSymbol>();

    private static IEnumerable<AttributeData> Attributes(ISymbol symbol, string name) =>
        symbol.GetAttributes().Where(attribute => attribute.AttributeClass?.Name == name + "Attribute");
}
