using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace UncGen.Tests.Docs;

/// <summary>Holds the run time's folders to the table of layers on the architecture page: each uses only those in earlier rows.</summary>
public partial class LayerTests
{
    private static readonly string Runtime = Repository.PathOf("src/Runtime");
    private static readonly string[] NotCompiled = ["bin", "obj", "NetStandard"];

    [Fact]
    public void EachFolderOfTheRunTimeUsesOnlyEarlierOnes()
    {
        var layers = LayersOnThePage();
        var all = SourcesIn(Runtime).ToList();
        var trees = all.Where(IsInALayer).ToList();
        Assert.Equal(layers.Keys.Order(), trees.Select(FolderOf).Distinct().Order());

        var compilation = TestCompiler.Create(["global using System.Threading; global using System.Threading.Tasks;"])
            .WithReferences(References())
            .AddSyntaxTrees([.. all, .. SourcesIn(Repository.PathOf("src/Units"))]);
        Assert.Empty(compilation.GetDeclarationDiagnostics().Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error));

        var uses = trees.SelectMany(tree => UsesOfOtherFolders(compilation.GetSemanticModel(tree))).ToList();
        Assert.Contains(uses, use => use is { From: "Values", To: "Propagation" });
        var backwards = uses.Where(use => layers[use.To] >= layers[use.From]);
        Assert.Equal("", string.Join("\n", backwards.Select(use => $"{use.File} uses {use.Symbol} of {use.To}").Distinct()));
    }

    private static Dictionary<string, int> LayersOnThePage() => LayerRow()
        .Matches(File.ReadAllText(Repository.PathOf("docs/architecture.md")))
        .SelectMany(row => row.Groups["folder"].Captures.Select(folder => (folder.Value, int.Parse(row.Groups["layer"].Value))))
        .ToDictionary();

    private static IEnumerable<SyntaxTree> SourcesIn(string project) => Directory
        .EnumerateFiles(project, "*.cs", SearchOption.AllDirectories)
        .Where(path => !Path.GetRelativePath(project, path).Split(Path.DirectorySeparatorChar).Intersect(NotCompiled).Any())
        .Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(path), TestCompiler.ParseOptions, path));

    private static IEnumerable<MetadataReference> References() =>
    [
        .. Basic.Reference.Assemblies.Net100.References.All,
        .. new[] { "UnitsNet", "MathNet.Numerics", "System.Numerics.Tensors" }
            .Select(name => MetadataReference.CreateFromFile(Path.Combine(AppContext.BaseDirectory, name + ".dll"))),
    ];

    private static IEnumerable<(string File, string From, string To, string Symbol)> UsesOfOtherFolders(SemanticModel model)
    {
        string own = FolderOf(model.SyntaxTree);
        var mentions = model.SyntaxTree.GetRoot().DescendantNodes()
            .Where(node => node is SimpleNameSyntax or ImplicitObjectCreationExpressionSyntax);
        foreach (var mention in mentions)
        {
            if (model.GetSymbolInfo(mention).Symbol is not { Kind: not SymbolKind.Namespace } symbol)
            {
                continue;
            }

            // A partial type may be in several folders. Its members are each in one.
            var folders = symbol.Locations.Select(location => location.SourceTree)
                .Where(tree => tree is not null && IsInALayer(tree))
                .Select(FolderOf)
                .ToList();
            if (folders.Count > 0 && !folders.Contains(own))
            {
                yield return (Path.GetFileName(model.SyntaxTree.FilePath), own, folders[0], symbol.ToDisplayString());
            }
        }
    }

    private static bool IsInALayer(SyntaxTree tree) => tree.FilePath.StartsWith(Runtime) && FolderOf(tree) != "Compatibility";

    private static string FolderOf(SyntaxTree tree) => Path.GetRelativePath(Runtime, tree.FilePath).Split(Path.DirectorySeparatorChar)[0];

    [GeneratedRegex(@"^\| (?<layer>\d+) \| (?:`(?<folder>\w+)`(?:, )?)+ \|", RegexOptions.Multiline)]
    private static partial Regex LayerRow();
}
