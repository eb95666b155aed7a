using System.ComponentModel;
using System.Diagnostics;
using System.Formats.Tar;

namespace UncGen.Tests.Package;

/// <summary>A release, as the repository's history holds it.</summary>
public sealed record Release(string Version, string Commit)
{
    /// <summary>Oldest first.</summary>
    public static Release[] All { get; } =
    [
        new("0.1.0", "a41e44667d4115b0d62848eff517a1491d23d4fe"),
        new("0.2.0", "a85195ed0c059bd48e410ac5d1dbec547fb394c7"),
    ];

    /// <summary>Null where the history has them all. A shallow clone lacks the commits, and a source archive has no history.</summary>
    public static string SkipReason { get; } = All.All(release => Git("cat-file", "-e", release.Commit + "^{commit}"))
        ? null
        : "This checkout's history lacks the releases. Run git fetch --unshallow.";

    public static TheoryData<string> Versions => [.. All.Select(release => release.Version)];

    public static Release Of(string version) => All.Single(release => release.Version == version);

    /// <summary>Writes the released sources into a folder.</summary>
    public void Export(string folder)
    {
        string archive = Path.Combine(folder, "release.tar");
        Assert.True(Git("archive", "--output", archive, Commit));
        TarFile.ExtractToDirectory(archive, folder, overwriteFiles: true);
    }

    private static bool Git(params string[] arguments)
    {
        try
        {
            var start = new ProcessStartInfo("git", arguments) { WorkingDirectory = Repository.Root, RedirectStandardError = true };
            using var git = Process.Start(start);
            git.StandardError.ReadToEnd();
            git.WaitForExit();
            return git.ExitCode == 0;
        }
        catch (Win32Exception)
        {
            // Git is not installed.
            return false;
        }
    }
}

/// <summary>A test that needs the releases. It skips where the history lacks them.</summary>
internal sealed class ReleaseTheoryAttribute : TheoryAttribute
{
    public ReleaseTheoryAttribute() => Skip = Release.SkipReason;
}
