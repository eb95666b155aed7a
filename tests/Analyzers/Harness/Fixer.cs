using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;

namespace UncGen.Tests.Analyzers;

/// <summary>Applies code fixes to a <see cref="Case"/> as an IDE does.</summary>
internal static class Fixer
{
    public static readonly CodeFixProvider[] Providers = [.. TestCompiler.InstancesIn<CodeFixProvider>(Assembly.Load("UncGen.CodeFixes"))];

    private static readonly AdhocWorkspace Workspace = new();

    /// <summary>The fixes on offer for the first diagnostic.</summary>
    public static async Task<List<(CodeFixProvider Provider, CodeAction Action)>> Offers(string source) => await Offers(Open(source), (await Diagnose(source))[0]);

    /// <summary>Takes the first fix on offer, for all occurrences, and asserts that the result compiles and raises nothing.</summary>
    public static async Task<string> FixAll(string source)
    {
        var (document, diagnostics) = (Open(source), await Diagnose(source));
        var offers = await Offers(document, diagnostics[0]);
        Assert.True(offers.Count > 0, $"No fix for {diagnostics[0]} in {source}");
        var (provider, first) = offers[0];
        var context = new FixAllContext(document, provider, FixAllScope.Document, first.EquivalenceKey, provider.FixableDiagnosticIds, new Known(diagnostics), default);
        string text = await Apply(await provider.GetFixAllProvider().GetFixAsync(context), document);
        if (diagnostics.Count == 1)
        {
            Assert.Equal(text, await Apply(first, document));
        }

        await Case.IsSilent(text);
        return text;
    }

    /// <summary>Asserts the result of a fix. In the source, «before→after» marks each edit.</summary>
    public static async Task Gives(string marked)
    {
        string Side(int side) => System.Text.RegularExpressions.Regex.Replace(marked, "«([^→]*)→([^»]*)»", match => match.Groups[side].Value);

        string found = await FixAll(Side(1));
        Assert.True(Side(2) == found, $"Expected: {Side(2)}\nFound:    {found}");
    }

    private static async Task<List<Diagnostic>> Diagnose(string source)
    {
        var diagnostics = (await Case.Diagnose(Case.Compile(source))).FindAll(diagnostic => diagnostic.Id.StartsWith("UNC"));
        Assert.NotEmpty(diagnostics);
        return diagnostics;
    }

    private static async Task<List<(CodeFixProvider, CodeAction)>> Offers(Document document, Diagnostic diagnostic)
    {
        var offers = new List<(CodeFixProvider, CodeAction)>();
        foreach (var provider in Providers.Where(provider => provider.FixableDiagnosticIds.Contains(diagnostic.Id)))
        {
            await provider.RegisterCodeFixesAsync(new(document, diagnostic, (action, _) => offers.Add((provider, action)), default));
        }

        return offers;
    }

    private static async Task<string> Apply(CodeAction action, Document document) =>
        (await (await action.GetOperationsAsync(default)).OfType<ApplyChangesOperation>().Single().ChangedSolution.GetDocument(document.Id).GetTextAsync()).ToString();

    private static Document Open(string source)
    {
        var compilation = Case.Compile(source);
        var project = Workspace.CurrentSolution.AddProject("Case", "Case", LanguageNames.CSharp)
            .WithCompilationOptions(compilation.Options).WithParseOptions(TestCompiler.ParseOptions).WithMetadataReferences(compilation.References);
        return compilation.SyntaxTrees.Where(tree => tree.FilePath != "Case.cs")
            .Aggregate(project, (others, tree) => others.AddDocument(Path.GetFileName(tree.FilePath), tree.GetText()).Project)
            .AddDocument("Case.cs", SourceText.From(source));
    }

    private sealed class Known(List<Diagnostic> diagnostics) : FixAllContext.DiagnosticProvider
    {
        public override Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(Document document, CancellationToken cancellationToken) => Task.FromResult(diagnostics.AsEnumerable());

        public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(Project project, CancellationToken cancellationToken) => Task.FromResult(Enumerable.Empty<Diagnostic>());

        public override Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(Project project, CancellationToken cancellationToken) => Task.FromResult(diagnostics.AsEnumerable());
    }
}
