using System.IO.Compression;
using System.Reflection;
using System.Text;
using System.Text.RegularExpressions;

namespace UncGen.Tests.Package;

/// <summary>What was written or compiled against the last release keeps working.</summary>
[Collection(nameof(PackedFeed))]
public class CompatibilityTests(PackedFeed feed, ReleasedProgram program) : IClassFixture<ReleasedProgram>
{
    private string OldProject => program.BuiltAgainst(program.ReleaseFeed);

    private string NewProject => program.BuiltAgainst(feed);

    [Fact]
    public void TheVersionIsNewerThanTheReleaseAndTheReadmeNamesIt()
    {
        // NuGet keeps a version for good, so a user who packs the same version again gets the old code.
        var attribute = typeof(Release).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>();
        string version = attribute.InformationalVersion.Split('+')[0];
        Assert.True(Version.Parse(version) > Version.Parse(Release.Version));
        Assert.Contains($"#:package UncGen@{version}`", File.ReadAllText(Repository.PathOf("README.md")));
    }

    [ReleaseFact]
    public void BothPackagesKeepTheReleasedApi()
    {
        foreach (string package in (string[])["UncGen", "UncGen.Lab"])
        {
            Compare("Packages", program.ReleaseFeed.PathOf(package), CopyForDotNet(package)).Succeeded();
        }
    }

    [ReleaseFact]
    public void TheApiCheckFailsForAPackageThatLacksAMember()
    {
        foreach (var (package, member) in ((string, string)[])[("UncGen", "JointMeans"), ("UncGen.Lab", "AddResiduals")])
        {
            string broken = CopyForDotNet(package);
            using (var archive = ZipFile.Open(broken, ZipArchiveMode.Update))
            {
                using var library = archive.GetEntry($"lib/net10.0/{package}.dll").Open();
                Rename(library, member);
            }

            AssertLacks(member, Compare("Packages", program.ReleaseFeed.PathOf(package), broken));
        }
    }

    /// <summary>A plug-in that was built against the first runs on the second.</summary>
    [Theory]
    [InlineData("UncGen", "MeasuredAttribute.Format.set MeasuredAttribute.Quantity.set MeasuredAttribute.Unit.set")]
    [InlineData("UncGen.Lab", "")]
    public void TheDotNetBuildHasTheApiOfTheNetStandardBuild(string package, string foundByNameAtRunTime)
    {
        string folder = feed.NewFolder();
        ZipFile.ExtractToDirectory(feed.PathOf(package), folder);
        var comparison = Compare("Assemblies", $"{folder}/lib/netstandard2.0/{package}.dll", $"{folder}/lib/net10.0/{package}.dll");

        // The compiler's marker type for an extension block is named after the assembly of Math, and no program refers to it.
        var missing = Regex.Matches(comparison.Output, @"error CP\d+: [^']*'([^']*)'").Select(match => match.Groups[1].Value);
        var members = missing.Where(name => !name.Contains("<G>$")).Select(name => name.Replace("void UncGen.", "")).Distinct().Order();
        Assert.Equal(foundByNameAtRunTime, string.Join(" ", members));
        Assert.True(comparison.ExitCode == 0 || missing.Any(), comparison.Output);
    }

    [ReleaseFact]
    public void GeneratedTypesKeepTheirMembers()
    {
        Compare("Assemblies", AssemblyOf(OldProject), AssemblyOf(NewProject)).Succeeded();

        string broken = Path.Combine(feed.NewFolder(), "User.dll");
        File.Copy(AssemblyOf(NewProject), broken);
        using (var assembly = File.Open(broken, FileMode.Open))
        {
            Rename(assembly, "GMonteCarlo");
        }

        AssertLacks("GMonteCarlo", Compare("Assemblies", AssemblyOf(OldProject), broken));
    }

    [ReleaseFact]
    public void AProgramPrintsTheSameUnrebuiltAndRebuilt()
    {
        // The first run stores an archive, JSON and a table in this folder. Every run reads them.
        string data = feed.NewFolder();
        string released = Dotnet.Run(data, [AssemblyOf(OldProject)]).Succeeded();

        // By hand: g = 4π² · 0.994 / 2², with a relative σ of √((2/994)² + (2 · 4/2000)²) = 0.448 %.
        Assert.Contains("g: 9.81 ± 0.04 m/s²\n", released);
        Assert.EndsWith("done: True\n", released);
        Assert.Equal(released, Dotnet.Run(data, [AssemblyOf(NewProject)]).Succeeded());

        // The old assembly among the new libraries.
        string unrebuilt = feed.NewFolder();
        foreach (string file in Directory.GetFiles(Path.Combine(NewProject, "out"), "*", SearchOption.AllDirectories))
        {
            string copy = Path.Combine(unrebuilt, Path.GetRelativePath(NewProject, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy));
            File.Copy(file, copy);
        }

        File.Copy(AssemblyOf(OldProject), AssemblyOf(unrebuilt), overwrite: true);
        Assert.Equal(released, Dotnet.Run(data, [AssemblyOf(unrebuilt)]).Succeeded());
    }

    private static string AssemblyOf(string project) => Path.Combine(project, "out", "User.dll");

    /// <summary>Changes the first letter of a name in an assembly's metadata.</summary>
    private static void Rename(Stream assembly, string name)
    {
        byte[] image = new byte[assembly.Length];
        assembly.ReadExactly(image);
        assembly.Position = image.AsSpan().IndexOf(Encoding.UTF8.GetBytes(name + "\0"));
        assembly.WriteByte((byte)'X');
    }

    private static void AssertLacks(string member, Dotnet comparison)
    {
        Assert.NotEqual(0, comparison.ExitCode);
        Assert.Matches($"error CP0002: .*{member}", comparison.Output);
    }

    /// <summary>Today's package with its .NET build alone, which is the one that the release had.</summary>
    private string CopyForDotNet(string package)
    {
        string copy = Path.Combine(feed.NewFolder(), "Copy.nupkg");
        File.Copy(feed.PathOf(package), copy);
        using var archive = ZipFile.Open(copy, ZipArchiveMode.Update);
        archive.Entries.Where(entry => entry.FullName.StartsWith("lib/netstandard")).ToList().ForEach(entry => entry.Delete());
        return copy;
    }

    private Dotnet Compare(string kind, string old, string current) =>
        Dotnet.Run(NewProject, ["msbuild", $"-t:Compare{kind}", $"-p:Old={old}", $"-p:New={current}"]);
}
