using System.Reflection;
using System.Text;
using System.Text.RegularExpressions;

namespace UncGen.Tests.Package;

/// <summary>What was written or compiled against any release keeps working.</summary>
[Collection(nameof(PackedFeed))]
public class CompatibilityTests(PackedFeed feed, ReleasedProgram program) : IClassFixture<ReleasedProgram>
{
    private const string Net = "net10.0";
    private const string NetStandard = "netstandard2.0";

    [Fact]
    public void TheVersionIsNewerThanTheReleasesAndTheReadmeNamesIt()
    {
        // NuGet keeps a version for good, so a user who packs the same version again gets the old code.
        var attribute = typeof(Release).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>();
        string version = attribute.InformationalVersion.Split('+')[0];
        Assert.True(Version.Parse(version) > Version.Parse(Release.All[^1].Version));
        Assert.Contains($"#:package UncGen@{version}`", File.ReadAllText(Repository.PathOf("README.md")));
    }

    [ReleaseTheory]
    [InlineData("0.1.0", Net)]
    [InlineData("0.2.0", Net)]
    [InlineData("0.2.0", NetStandard)]
    public void TheLibrariesKeepTheReleasedApi(string version, string framework)
    {
        foreach (string released in Directory.GetFiles(program.FeedOf(version).LibrariesFor(framework), "*.dll"))
        {
            Compare(released, Path.Combine(feed.LibrariesFor(framework), Path.GetFileName(released))).Succeeded();
        }
    }

    [ReleaseTheory]
    [InlineData("UncGen", "UncGen", "JointMeans")]
    [InlineData("UncGen.Lab", "UncGen.Plots", "AddResiduals")]
    public void TheApiCheckFailsForALibraryThatLacksAMember(string library, string definedIn, string member)
    {
        string broken = CopyWithout(member, feed.LibrariesFor(Net), definedIn);
        string released = program.FeedOf(Release.All[^1].Version).LibrariesFor(Net);

        AssertLacks(member, Compare($"{released}/{library}.dll", $"{broken}/{library}.dll"));
    }

    /// <summary>A plug-in that was built against the first runs on the second.</summary>
    [Theory]
    [InlineData("UncGen", "MeasuredAttribute.Format.set MeasuredAttribute.Quantity.set MeasuredAttribute.Unit.set")]
    [InlineData("UncGen.Tables", "")]
    [InlineData("UncGen.Plots", "")]
    public void TheDotNetBuildHasTheApiOfTheNetStandardBuild(string library, string foundByNameAtRunTime)
    {
        var comparison = Compare($"{feed.LibrariesFor(NetStandard)}/{library}.dll", $"{feed.LibrariesFor(Net)}/{library}.dll");

        // The compiler's marker type for an extension block is named after the assembly of Math, and no program refers to it.
        var missing = Regex.Matches(comparison.Output, @"error CP\d+: [^']*'([^']*)'").Select(match => match.Groups[1].Value);
        var members = missing.Where(name => !name.Contains("<G>$")).Select(name => name.Replace("void UncGen.", "")).Distinct().Order();
        Assert.Equal(foundByNameAtRunTime, string.Join(" ", members));
        Assert.True(comparison.ExitCode == 0 || missing.Any(), comparison.Output);
    }

    [ReleaseTheory]
    [MemberData(nameof(Release.Versions), MemberType = typeof(Release))]
    public void GeneratedTypesKeepTheirMembers(string version)
    {
        string old = AssemblyOf(program.BuiltAgainst(version, program.FeedOf(version)));
        string rebuilt = AssemblyOf(program.BuiltAgainst(version, feed));
        Compare(old, rebuilt).Succeeded();

        string broken = CopyWithout("GMonteCarlo", Path.GetDirectoryName(rebuilt), "User");
        AssertLacks("GMonteCarlo", Compare(old, Path.Combine(broken, "User.dll")));
    }

    [ReleaseTheory]
    [MemberData(nameof(Release.Versions), MemberType = typeof(Release))]
    public void AProgramPrintsTheSameUnrebuiltAndRebuilt(string version)
    {
        string oldProject = program.BuiltAgainst(version, program.FeedOf(version));
        string newProject = program.BuiltAgainst(version, feed);

        // The first run stores an archive, JSON and a table in this folder. Every run reads them.
        string data = feed.NewFolder();
        string released = Dotnet.Run(data, [AssemblyOf(oldProject)]).Succeeded();

        // By hand: g = 4π² · 0.994 / 2², with a relative σ of √((2/994)² + (2 · 4/2000)²) = 0.448 %.
        Assert.Contains("g: 9.81 ± 0.04 m/s²\n", released);
        Assert.Equal(version != "0.1.0", released.Contains("compiled fit: "));
        Assert.EndsWith("done: True\n", released);
        Assert.Equal(released, Dotnet.Run(data, [AssemblyOf(newProject)]).Succeeded());

        // The old assembly among the new libraries.
        string unrebuilt = feed.NewFolder();
        foreach (string file in Directory.GetFiles(Path.Combine(newProject, "out"), "*", SearchOption.AllDirectories))
        {
            string copy = Path.Combine(unrebuilt, Path.GetRelativePath(newProject, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy));
            File.Copy(file, copy);
        }

        File.Copy(AssemblyOf(oldProject), AssemblyOf(unrebuilt), overwrite: true);
        Assert.Equal(released, Dotnet.Run(data, [AssemblyOf(unrebuilt)]).Succeeded());
    }

    private static string AssemblyOf(string project) => Path.Combine(project, "out", "User.dll");

    /// <summary>Copies a folder's assemblies, and changes the first letter of a member's name in the metadata of one.</summary>
    private string CopyWithout(string member, string folder, string assembly)
    {
        string copy = feed.NewFolder();
        foreach (string file in Directory.GetFiles(folder, "U*.dll"))
        {
            File.Copy(file, Path.Combine(copy, Path.GetFileName(file)));
        }

        string path = Path.Combine(copy, assembly + ".dll");
        byte[] image = File.ReadAllBytes(path);
        image[image.AsSpan().IndexOf(Encoding.UTF8.GetBytes(member + "\0"))] = (byte)'X';
        File.WriteAllBytes(path, image);
        return copy;
    }

    private static void AssertLacks(string member, Dotnet comparison)
    {
        Assert.NotEqual(0, comparison.ExitCode);
        Assert.Matches($"error CP0002: .*{member}", comparison.Output);
    }

    private Dotnet Compare(string old, string current)
    {
        // Any project that references the packages can run the check.
        string project = program.BuiltAgainst(Release.All[^1].Version, feed);
        return Dotnet.Run(project, ["msbuild", "-t:CompareAssemblies", $"-p:Old={old}", $"-p:New={current}"]);
    }
}
