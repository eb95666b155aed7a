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

    private const int MaxPicks = 12;

    private static readonly AdhocWorkspace Workspace = new();

    /// <summary>The fixes on offer for the first diagnostic.</summary>
    public static async Task<List<(CodeFixProvider Provider, CodeAction Action)>> Offers(string source) => await Offers(Open(source), (await Diagnose(source))[0]);

    /// <summary>The title of each fix on offer for the first diagnostic, and the source after it.</summary>
    public static async Task<Dictionary<string, string>> Readings(string source)
    {
        var document = Open(source);
        var readings = new Dictionary<string, string>();
        foreach (var (_, action) in await Offers(document, (await Diagnose(source))[0]))
        {
            readings.Add(action.Title, await Apply(action, document));
        }

        return readings;
    }

    /// <summary>Does what <c>dotnet format</c> does for the first diagnostic's rule: Fix All, with the key of the first action.</summary>
    public static async Task<string> Format(string source)
    {
        var (document, diagnostics) = (Open(source), await Diagnose(source));
        var offers = await Offers(document, diagnostics[0]);
        foreach (var provider in Providers.Where(provider => provider.FixableDiagnosticIds.Contains(diagnostics[0].Id)))
        {
            string key = offers.Find(offer => offer.Provider == provider).Action?.EquivalenceKey;
            var known = new Known(diagnostics.FindAll(diagnostic => provider.FixableDiagnosticIds.Contains(diagnostic.Id)));
            var context = new FixAllContext(document, provider, FixAllScope.Document, key, provider.FixableDiagnosticIds, known, default);
            string text = await Apply(await provider.GetFixAllProvider().GetFixAsync(context), document);
            if (text != source)
            {
                return text;
            }
        }

        return source;
    }

    /// <summary>Applies Fix All, and asserts that the result compiles and raises nothing.</summary>
    public static async Task<string> FixAll(string source)
    {
        string text = await Format(source);
        await Case.IsSilent(text);
        return text;
    }

    /// <summary>Picks a fix for one diagnostic after another: the first on offer whose title starts like this.</summary>
    public static async Task<string> Pick(string source, string title = "")
    {
        for (int round = 0; round < MaxPicks; round++)
        {
            var raised = await Case.Diagnose(Case.Compile(source));
            if (raised.Find(diagnostic => diagnostic.Id.StartsWith("UNC")) is not { } first)
            {
                Assert.True(round > 0 && raised.Count == 0, $"{source}\n{string.Join("\n", raised)}");
                return source;
            }

            var document = Open(source);
            var action = (await Offers(document, first)).Find(offer => offer.Action.Title.StartsWith(title)).Action;
            Assert.True(action is not null, $"No fix '{title}' for {first} in {source}");
            source = await Apply(action, document);
        }

        throw new InvalidOperationException($"The fixes do not come to an end: {source}");
    }

    /// <summary>Asserts the result of <see cref="Pick"/>. In the source, «before→after» marks each edit.</summary>
    public static Task Gives(string marked, string title = "") => Gives(marked, source => Pick(source, title));

    /// <summary>Asserts the result of <see cref="FixAll"/>, with the same marks.</summary>
    public static Task FixAllGives(string marked) => Gives(marked, FixAll);

    public static async Task FixAllLeaves(string source) => Assert.Equal(source, await Format(source));

    private static async Task Gives(string marked, Func<string, Task<string>> fix)
    {
        string Side(int side) => System.Text.RegularExpressions.Regex.Replace(marked, "«([^→]*)→([^»]*)»", match => match.Groups[side].Value);

        string found = await fix(Side(1));
        Assert.True(Side(2) == found, $"Expected: {Side(2)}\nFound:    {found}");
    }

    private static async Task<List<Diagnostic>> Diagnose(string source)
    {
        var diagnostics = (await Case.Diagnose(Case.Compile(source))).FindAll(diagnostic => diagnostic.Id.StartsWith("UNC"));
        Assert.NotEmpty(diagnostics);
        return diagnostics;
    }

    private static async Task<List<(CodeFixProvider Provider, CodeAction Action)>> Offers(Document document, Diagnostic diagnostic)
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
