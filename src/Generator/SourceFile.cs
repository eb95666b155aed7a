using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UncGen.Units;

namespace UncGen.Generator;

/// <summary>The unqualified uses of one name in the body of one type, or with no <paramref name="Type"/> outside all types.</summary>
internal sealed record NameScope(TypeDeclarationSyntax? Type, List<SimpleNameSyntax> Names);

/// <summary>What <see cref="NameClash"/> needs of one file's syntax. It holds for as long as the file is not edited.</summary>
internal sealed class SourceFile
{
    private readonly Lazy<ILookup<string, NameScope>> _scopesByName;

    public SourceFile(SyntaxNode root)
    {
        Root = root;
        var outsideTypes = root.DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax);
        Usings = [.. outsideTypes.OfType<UsingDirectiveSyntax>()];
        GlobalUsings = Usings.FindAll(directive => directive.GlobalKeyword.Text != "");
        _scopesByName = new(FindNamesOfQuantities);
    }

    public SyntaxNode Root { get; }

    public List<UsingDirectiveSyntax> Usings { get; }

    public List<UsingDirectiveSyntax> GlobalUsings { get; }

    /// <summary>Where the name of a UnitsNet quantity stands alone, and so may mean a type. The Length of <c>a.Length</c> cannot.</summary>
    public IEnumerable<NameScope> ScopesThatName(string quantity) => _scopesByName.Value[quantity];

    private static bool StandsAlone(SimpleNameSyntax name) => name.Parent switch
    {
        MemberAccessExpressionSyntax access => access.Expression == name,
        QualifiedNameSyntax qualified => qualified.Left == name,
        AssignmentExpressionSyntax assignment => assignment.Left != name,
        MemberBindingExpressionSyntax or AliasQualifiedNameSyntax or NameEqualsSyntax or NameColonSyntax => false,
        _ => true,
    };

    private static TypeDeclarationSyntax? TypeAround(SyntaxNode name) => name.Ancestors()
        .OfType<TypeDeclarationSyntax>()
        .FirstOrDefault(type => type.OpenBraceToken.Span is { IsEmpty: false } brace && brace.End <= name.SpanStart);

    private ILookup<string, NameScope> FindNamesOfQuantities() => Root.DescendantNodes()
        .OfType<SimpleNameSyntax>()
        .Where(name => StandsAlone(name) && UnitsNetCatalog.HasQuantity(name.Identifier.ValueText))
        .GroupBy(name => (Text: name.Identifier.ValueText, Type: TypeAround(name)))
        .ToLookup(names => names.Key.Text, names => new NameScope(names.Key.Type, [.. names]));
}
