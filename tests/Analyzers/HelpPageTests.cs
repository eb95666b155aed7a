using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using UncGen.Analyzers.Diagnostics;

namespace UncGen.Tests.Analyzers;

/// <summary>The rules, their help pages, the overview and the release files must agree. The manual's test compiles the pages' examples.</summary>
public class HelpPageTests
{
    private static readonly DiagnosticDescriptor[] Rules = [.. Case.Analyzers.SelectMany(analyzer => analyzer.SupportedDiagnostics).Distinct().OrderBy(rule => rule.Id)];

    [Fact]
    public void ThereIsOnePageForEachRule() =>
        Assert.Equal(Rules.Select(rule => rule.Id), Directory.GetFiles(Repository.PathOf("docs/rules")).Select(Path.GetFileNameWithoutExtension).Order());

    [Fact]
    public void EachRuleHasItsIdInTheNameOfASourceFile() => Assert.All(
        Rules, rule => Assert.NotEmpty(Directory.GetFiles(Repository.PathOf("src/Analyzers/Rules"), $"*{rule.Id}.*.cs")));

    [Fact]
    public void EachRuleNamesAPageThatDescribesIt() => Assert.All(Rules, rule =>
    {
        Assert.EndsWith($". See docs/rules/{rule.Id}.md in the UncGen package.", rule.Description.ToString());
        string page = File.ReadAllText(Repository.PathOf($"docs/rules/{rule.Id}.md"));
        Assert.StartsWith($"# {rule.Id}: {rule.Title}\n\nLevel: {Level(rule)}.", page);
        Assert.Matches($"(?s)\n## Wrong\n.*```csharp {rule.Id}\n.*\n## Right\n.*```csharp\n.*\n## When to suppress\n", page);
        Assert.Equal(Fixer.Providers.Any(fix => fix.FixableDiagnosticIds.Contains(rule.Id)), page.Contains("\n## Fix\n"));
    });

    [Theory]
    [InlineData("https://example.org/lab/uncgen")]
    [InlineData("https://example.org/lab/uncgen/")]
    [InlineData("https://example.org/lab/uncgen.git")]
    [InlineData("https://user:token@example.org/lab/uncgen.git")]
    public void ALinkIsBuiltFromTheRepositorysWebAddress(string repositoryUrl) =>
        Assert.Equal("https://example.org/lab/uncgen/blob/HEAD/docs/rules/UNC101.md", HelpLinks.For("UNC101", repositoryUrl));

    [Theory]
    [InlineData(null)]
    [InlineData("")]
    [InlineData("git@example.org:lab/uncgen.git")]
    [InlineData("ssh://git@example.org/lab/uncgen.git")]
    [InlineData("/srv/git/uncgen")]
    public void ThereIsNoLinkWithoutAWebAddress(string? repositoryUrl) => Assert.Null(HelpLinks.For("UNC101", repositoryUrl));

    [Fact]
    public void TheOverviewListsEachRule() => Assert.Equal(
        Rules.Select(rule => $"{rule.Id} {Level(rule)}"),
        Rows(@"^\| \[(UNC\d+)\]\(rules/\1\.md\) \| (\w+) \|", "docs/analyzers.md"));

    [Fact]
    public void TheReleaseFilesListEachRule() => Assert.Equal(
        Rules.Select(rule => $"{rule.Id} {rule.DefaultSeverity}"),
        Rows(@"^(UNC\d+) *\| *UncGen *\| *(\w+)", "src/Analyzers/AnalyzerReleases.Shipped.md", "src/Analyzers/AnalyzerReleases.Unshipped.md").Order());

    private static string Level(DiagnosticDescriptor rule) => rule.DefaultSeverity.ToString().ToLowerInvariant();

    private static IEnumerable<string> Rows(string pattern, params string[] files) =>
        files.SelectMany(file => Regex.Matches(File.ReadAllText(Repository.PathOf(file)), pattern, RegexOptions.Multiline)).Select(row => $"{row.Groups[1]} {row.Groups[2]}");
}
