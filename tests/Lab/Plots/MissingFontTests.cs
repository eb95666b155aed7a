using System.Diagnostics;
using ScottPlot;
using UncGen.Lab;
using Length = UnitsNet.Length;

namespace UncGen.Tests.Plots;

/// <summary>
/// Skia reads /usr/share/fonts itself, once in a process, and ignores fontconfig.
/// So the test runs itself again in a child process, for which alone that folder is empty.
/// </summary>
public class MissingFontTests
{
    private const string ChildMarker = "UNCGEN_FONTS_ARE_HIDDEN";

    [FontsCanBeHiddenFact]
    public void SavingWithoutAFontSaysWhatToInstallAndWritesNothing()
    {
        if (Environment.GetEnvironmentVariable(ChildMarker) is not null)
        {
            SaveWithoutAFont();
            return;
        }

        string assembly = typeof(MissingFontTests).Assembly.Location;
        var (exitCode, output) = RunWithoutFonts("dotnet", "vstest", assembly, $"--Tests:{nameof(MissingFontTests)}");
        Assert.True(exitCode == 0, output);
        Assert.Matches(@"Passed: +1,", output);
    }

    private static void SaveWithoutAFont()
    {
        var folder = Directory.CreateTempSubdirectory("uncgen-fonts-");
        string path = Path.Combine(folder.FullName, "figure.png");
        var plot = new Plot();
        plot.AddCurve(x => x, 0, 1);
        var side = Length.FromMillimeters(85);
        Action[] saves =
        [
            () => plot.SavePng(path, 400, 300),
            () => plot.SaveSvg(path, 400, 300),
            () => new Plot().SaveForPrint(path, side, side),
        ];

        Assert.All(saves, save => Assert.Contains("fonts-dejavu-core", Assert.Throws<InvalidOperationException>(save).Message));
        Assert.Empty(folder.GetFiles());
        folder.Delete();
    }

    private static (int ExitCode, string Output) RunWithoutFonts(params string[] command)
    {
        const string HideAndRun = "mount -t tmpfs none /usr/share/fonts && exec \"$@\" 2>&1";
        var start = new ProcessStartInfo("unshare", ["--map-root-user", "--mount", "sh", "-c", HideAndRun, "sh", .. command])
        {
            RedirectStandardOutput = true,
            Environment = { [ChildMarker] = "1", ["DOTNET_CLI_UI_LANGUAGE"] = "en" },
        };
        using var child = Process.Start(start);
        string output = child.StandardOutput.ReadToEnd();
        child.WaitForExit();
        return (child.ExitCode, output);
    }

    private sealed class FontsCanBeHiddenFactAttribute : FactAttribute
    {
        public FontsCanBeHiddenFactAttribute()
        {
            bool isChild = Environment.GetEnvironmentVariable(ChildMarker) is not null;
            if (!isChild && !(File.Exists("/usr/bin/unshare") && RunWithoutFonts("true").ExitCode == 0))
            {
                Skip = "Needs Linux and the right to make a mount namespace.";
            }
        }
    }
}
