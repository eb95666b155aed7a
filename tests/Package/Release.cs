using System.ComponentModel;
using System.Diagnostics;
using System.Formats.Tar;

namespace UncGen.Tests.Package;

/// <summary>The last release, as the repository's history holds it.</summary>
internal static class Release
{
    public const string Version = "0.1.0";

    private const string Commit = "a41e44667d4115b0d62848eff517a1491d23d4fe";

    /// <summary>A shallow clone lacks the commit, and a source archive has no history at all.</summary>
    public static bool IsInHistory { get; } = Git("cat-file", "-e", Commit + "^{commit}");

    public static string Absence => $"This checkout's history lacks release {Version}, commit {Commit}. Run git fetch --unshallow.";

    /// <summary>Writes the released sources into a folder.</summary>
    public static void Export(string folder)
    {
        string archive = Path.Combine(folder, "release.tar");
        Assert.True(IsInHistory && Git("archive", "--output", archive, Commit), Absence);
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

/// <summary>A test that needs the last release. It skips where the history lacks that, and fails there when CI=true.</summary>
internal sealed class ReleaseFactAttribute : FactAttribute
{
    public ReleaseFactAttribute()
    {
        if (!Release.IsInHistory && Environment.GetEnvironmentVariable("CI") != "true")
        {
            Skip = Release.Absence;
        }
    }
}
