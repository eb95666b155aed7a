using System.ComponentModel;
using System.Diagnostics;

namespace UncGen.Tests;

/// <summary>Compiles LaTeX, where pdfLaTeX and siunitx are installed.</summary>
internal static class PdfLatex
{
    public static string SkipReason { get; } = HasSiunitx() ? null : "pdfLaTeX with siunitx is not installed.";

    /// <summary>Asserts that a document compiles in its folder, and returns the log.</summary>
    public static string Compile(string path)
    {
        string arguments = $"-interaction=nonstopmode -halt-on-error -no-shell-escape {Path.GetFileName(path)}";
        var (exitCode, log) = Run("pdflatex", arguments, Path.GetDirectoryName(path));
        Assert.True(exitCode == 0, log);
        return log;
    }

    /// <summary>Asserts that this text compiles, and returns the log.</summary>
    public static string CompileText(string document)
    {
        var folder = Directory.CreateTempSubdirectory("uncgen-latex-");
        try
        {
            string path = Path.Combine(folder.FullName, "document.tex");
            File.WriteAllText(path, document);
            return Compile(path);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static bool HasSiunitx()
    {
        try
        {
            return Run("kpsewhich", "siunitx.sty", folder: "").ExitCode == 0;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }

    private static (int ExitCode, string Output) Run(string program, string arguments, string folder)
    {
        var start = new ProcessStartInfo(program, arguments) { WorkingDirectory = folder, RedirectStandardOutput = true };
        using var process = Process.Start(start);
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return (process.ExitCode, output);
    }
}

internal sealed class LatexFactAttribute : FactAttribute
{
    public LatexFactAttribute() => Skip = PdfLatex.SkipReason;
}
