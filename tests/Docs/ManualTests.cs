using System.Collections.Immutable;
using System.Globalization;
using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace UncGen.Tests.Docs;

/// <summary>
/// Compiles and runs every C# block of the README and the manual. Rule ids after "csharp" are the diagnostics that the block must
/// raise; a "text" block right after it is its output; a "csv NAME" block is a file for the page's examples.
/// </summary>
public partial class ManualTests
{
    private static readonly Dictionary<string, string> GivenTypes = new()
    {
        ["Distance"] = "m",
        ["Time"] = "s",
        ["Speed"] = "m/s",
        ["Gravity"] = "m/s^2",
        ["Voltage"] = "V",
        ["Celsius"] = "°C",
    };

    private static readonly ImmutableArray<DiagnosticAnalyzer> Analyzers = [.. TestCompiler.InstancesIn<DiagnosticAnalyzer>(Assembly.Load("UncGen.Analyzers"))];

    private static readonly string[] LibraryNames =
    [
        "UncGen.Tables", "UncGen.Plots", "ScottPlot", "SkiaSharp", "CsvHelper", "Newtonsoft.Json", "Microsoft.EntityFrameworkCore",
        "Microsoft.Extensions.Configuration", "Microsoft.Extensions.Configuration.Abstractions",
        "Microsoft.Extensions.Configuration.Binder", "Microsoft.Extensions.Configuration.Json",
        "Microsoft.Extensions.FileProviders.Abstractions",
    ];

    private static readonly MetadataReference[] Libraries =
        [.. LibraryNames.Select(name => MetadataReference.CreateFromFile(Assembly.Load(name).Location))];

    public static TheoryData<string> Pages =>
        ["README.md", .. Directory.EnumerateFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories).Select(path => Path.GetRelativePath(Repository.Root, path))];

    [Theory]
    [MemberData(nameof(Pages))]
    public async Task ExamplesDoWhatThePageSays(string page)
    {
        var folder = Directory.CreateTempSubdirectory("uncgen-manual-");
        var (console, home) = (Console.Out, Environment.CurrentDirectory);
        Environment.CurrentDirectory = folder.FullName;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            var blocks = Fence().Matches(File.ReadAllText(Repository.PathOf(page)));
            foreach (var file in blocks.Where(block => block.Groups["language"].Value is "csv" or "json" && block.Groups["words"].Length > 0))
            {
                File.WriteAllText(file.Groups["words"].Value.Trim(), file.Groups["body"].Value);
            }

            foreach (var example in blocks.Where(block => block.Groups["language"].Value == "csharp"))
            {
                await Check(example.Groups["body"].Value, example.Groups["words"].Value.Split(' ', StringSplitOptions.RemoveEmptyEntries), example.Groups["output"]);
            }
        }
        finally
        {
            Console.SetOut(console);
            Environment.CurrentDirectory = home;
            folder.Delete(recursive: true);
        }
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void LinksLeadSomewhere(string page) => Assert.All(
        LocalLink().Matches(Fence().Replace(File.ReadAllText(Repository.PathOf(page)), "")),
        link => Assert.True(Path.Exists(Path.Combine(Path.GetDirectoryName(Repository.PathOf(page)), link.Groups[1].Value)), $"{link} leads nowhere."));

    private static async Task Check(string source, string[] expectedRules, Group output)
    {
        var root = CSharpSyntaxTree.ParseText(source).GetRoot();
        var declared = root.DescendantNodes().OfType<TypeDeclarationSyntax>().Select(type => type.Identifier.Text).ToHashSet();
        string given = string.Concat(GivenTypes
            .Where(type => source.Contains(type.Key) && !declared.Contains(type.Key))
            .Select(type => $"[Measured(Unit = \"{type.Value}\")] public readonly partial struct {type.Key};"));
        bool runs = root.ChildNodes().OfType<GlobalStatementSyntax>().Any();

        var created = TestCompiler.Create([source, given]).AddReferences(Libraries);
        var compilation = created.WithOptions(created.Options.WithOutputKind(runs ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary)).Generate();

        // The SDK's JSON generator does not run here, so a context's abstract members stay unimplemented. The package tests build a real one.
        string[] ignored = source.Contains(": JsonSerializerContext") ? ["CS0534", "CS7036"] : [];
        var raised = (await compilation.WithAnalyzers(Analyzers).GetAllDiagnosticsAsync())
            .Where(diagnostic => (diagnostic.Severity >= DiagnosticSeverity.Warning || diagnostic.Id.StartsWith("UNC")) && !ignored.Contains(diagnostic.Id)).ToList();
        Assert.True(raised.Select(diagnostic => diagnostic.Id).ToHashSet().SetEquals(expectedRules), $"{source}\nraised:\n{string.Join("\n", raised)}");

        if (runs && expectedRules.Length == 0)
        {
            var printed = new StringWriter { NewLine = "\n" };
            Console.SetOut(printed);
            compilation.Load().EntryPoint.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [Array.Empty<string>()], null);
            Assert.True(!output.Success || output.Value.TrimEnd() == printed.ToString().TrimEnd(), $"{source}\nprinted:\n{printed}");
        }
    }

    [GeneratedRegex(@"^```(?<language>\w*)(?<words>[^\n]*)\n(?<body>(?>.*?^(?=```)))```\n(\s*^```text\n(?<output>.*?)^```)?", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fence();

    [GeneratedRegex(@"\]\((?!https?:)([^)#]+)[^)]*\)")]
    private static partial Regex LocalLink();
}
