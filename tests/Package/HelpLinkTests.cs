using System.IO.Compression;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace UncGen.Tests.Package;

/// <summary>The help that a user gets with a diagnostic, read from the compiler's SARIF log.</summary>
[Collection(nameof(PackedFeed))]
public class HelpLinkTests(PackedFeed feed)
{
    private const string Mistake = """System.Console.WriteLine(UncGen.PhysicalUnit.Parse("Kg"));""";

    [Fact]
    public void ThePackageHoldsEveryRulePageAndThePagesThatTheyLinkTo()
    {
        string[] pages = Directory.GetFiles(Repository.PathOf("docs/rules"));
        var linkedPages = pages
            .SelectMany(page => Regex.Matches(File.ReadAllText(page), @"\]\(\.\./([\w-]+\.md)"))
            .Select(link => $"docs/{link.Groups[1]}")
            .ToList();
        Assert.NotEmpty(linkedPages);

        using var package = ZipFile.OpenRead(Path.Combine(feed.Folder, $"UncGen.{feed.Version}.nupkg"));
        var expected = pages.Select(page => $"docs/rules/{Path.GetFileName(page)}").Concat(linkedPages);
        Assert.Empty(expected.Except(package.Entries.Select(entry => entry.FullName)));
    }

    [Fact]
    public void WithoutARepositoryUrlARuleHasADescriptionAndNoLink()
    {
        var rule = RuleRaisedIn(feed.NewProject("UncGen", ("Program.cs", Mistake)));
        Assert.Contains("FormatException", (string)rule["fullDescription"]["text"]);
        Assert.Null(rule["helpUri"]);
    }

    [Fact]
    public void WithARepositoryUrlARuleLinksToItsPage()
    {
        // The analyzers are built into a folder of their own, so that the address reaches no other build.
        string artifacts = feed.NewFolder();
        string[] build = ["build", "src/Analyzers", "--artifacts-path", artifacts, "-p:RepositoryUrl=https://example.org/lab/uncgen.git"];
        Dotnet.Run(Repository.Root, [.. build, "-p:RunAnalyzers=false"]).Succeeded();

        string swapAnalyzers = $"""
            <Project>
              <Target Name="SwapAnalyzers" BeforeTargets="CoreCompile">
                <ItemGroup>
                  <Analyzer Remove="@(Analyzer)" />
                  <Analyzer Include="{Path.Combine(artifacts, "bin", "UncGen.Analyzers", "debug", "UncGen.Analyzers.dll")}" />
                </ItemGroup>
              </Target>
            </Project>
            """;
        var rule = RuleRaisedIn(feed.NewProject("UncGen", ("Program.cs", Mistake), ("Directory.Build.targets", swapAnalyzers)));
        Assert.Equal("https://example.org/lab/uncgen/blob/HEAD/docs/rules/UNC001.md", (string)rule["helpUri"]);
    }

    private static JsonNode RuleRaisedIn(string project)
    {
        // %2C is a comma, which MSBuild would otherwise take for the start of another property.
        var build = Dotnet.Run(project, ["build", "-p:ErrorLog=log.sarif%2Cversion=2.1", "-p:UseSharedCompilation=false"]);
        Assert.Contains("error UNC001", build.Output);

        var log = JsonNode.Parse(File.ReadAllText(Path.Combine(project, "log.sarif")));
        return log["runs"][0]["tool"]["driver"]["rules"].AsArray().Single(rule => (string)rule["id"] == "UNC001");
    }
}
