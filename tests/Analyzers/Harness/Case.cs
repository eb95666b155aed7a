using System.Collections.Immutable;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace UncGen.Tests.Analyzers;

/// <summary>Analyses a small program that uses <see cref="Lab"/>. «Guillemets» mark the code that must be underlined.</summary>
internal static class Case
{
    public static readonly ImmutableArray<DiagnosticAnalyzer> Analyzers = [.. TestCompiler.InstancesIn<DiagnosticAnalyzer>(Assembly.Load("UncGen.Analyzers"))];

    // Compilations that derive from one another share the symbols of their references.
    private static readonly CSharpCompilation Program = Empty(OutputKind.ConsoleApplication);
    private static readonly CSharpCompilation Library = Empty(OutputKind.DynamicallyLinkedLibrary);

    public static Compilation Compile(string source)
    {
        var tree = CSharpSyntaxTree.ParseText(source, TestCompiler.ParseOptions, "Case.cs");
        var compilation = (tree.GetRoot().ChildNodes().OfType<GlobalStatementSyntax>().Any() ? Program : Library).AddSyntaxTrees(tree);
        if (!source.Contains("[Measured"))
        {
            return compilation;
        }

        // The analyzer repeats each mistake that the generator reports. Anything else from the generator is a crash.
        TestCompiler.Driver().RunGeneratorsAndUpdateCompilation(compilation, out var generated, out var diagnostics);
        Assert.All(diagnostics, diagnostic => Assert.Equal("UNC002", diagnostic.Id));
        return generated;
    }

    /// <summary>The analyzers' diagnostics and the compiler's errors, in the order of the source. A crash is among them, as AD0001.</summary>
    public static async Task<List<Diagnostic>> Diagnose(Compilation compilation, params (string Key, string Value)[] settings) =>
    [
        .. (await compilation.WithAnalyzers(Analyzers, new AnalyzerOptions([], new Settings(settings))).GetAllDiagnosticsAsync())
            .Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error || !diagnostic.Id.StartsWith("CS"))
            .OrderBy(diagnostic => diagnostic.Location.SourceSpan.Start),
    ];

    /// <summary>Asserts that the program compiles, and raises this rule at the marked places and nothing else.</summary>
    public static async Task Raises(string rule, string marked, params (string Key, string Value)[] settings)
    {
        Assert.Contains('«', marked);
        string source = marked.Replace("«", "").Replace("»", "");
        var raised = await Diagnose(Compile(source), settings);
        Assert.True(raised.TrueForAll(diagnostic => diagnostic.Id == rule), $"{marked}\n{string.Join("\n", raised)}");
        string found = raised.Select(diagnostic => diagnostic.Location.SourceSpan).Reverse().Aggregate(source, (text, span) => text.Insert(span.End, "»").Insert(span.Start, "«"));
        Assert.True(marked == found, $"Expected: {marked}\nFound:    {found}");
    }

    public static async Task IsSilent(string source, params (string Key, string Value)[] settings)
    {
        var raised = await Diagnose(Compile(source), settings);
        Assert.True(raised.Count == 0, $"{source}\n{string.Join("\n", raised)}");
    }

    public static async Task<string> Message(string source) => Assert.Single(await Diagnose(Compile(source))).GetMessage();

    /// <summary>Runs a method <c>Result()</c> of a class <c>Work</c>.</summary>
    public static object Run(string source)
    {
        return Lab.Load(Compile(source)).Call("Work", "Result");
    }

    private static CSharpCompilation Empty(OutputKind kind)
    {
        var created = TestCompiler.Create([Lab.Usings]).AddReferences(Lab.Reference);
        var compilation = created.WithOptions(created.Options.WithOutputKind(kind));
        _ = compilation.Assembly;
        return compilation;
    }

    private sealed class Settings((string Key, string Value)[] settings) : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions { get; } = new Options(settings);

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => GlobalOptions;
    }

    private sealed class Options((string Key, string Value)[] settings) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, out string value) => (value = settings.FirstOrDefault(setting => KeyComparer.Equals(setting.Key, key)).Value) is not null;
    }
}
