using Microsoft.CodeAnalysis;

namespace UncGen.Tests.Analyzers;

/// <summary>A desktop application with 25 marked mistakes, and the same one without them.</summary>
public class PumpStandTests
{
    [SharedFact]
    public async Task EachMarkedMistakeRaisesOneFinding()
    {
        const string Path = "faults/open/pump-stand.cs";
        string[] lines = File.ReadAllLines(SharedData.PathOf(Path));
        var marked = Enumerable.Range(0, lines.Length).Where(i => lines[i].Contains("// MISTAKE"));

        var raised = await Case.Diagnose(SharedApplication.Compile(Path));

        // A bare value is underlined where it is reported, which may be the line after the one that computes it.
        var found = raised.Select(LineOf).Select(line => lines[line].Contains("// MISTAKE") ? line : line - 1);
        Assert.Equal(marked, found);
    }

    [SharedFact]
    public async Task TheCorrectOneIsWarnedOnlyOfItsLiteralZero()
    {
        var raised = await Case.Diagnose(SharedApplication.Compile("faults/open/pump-stand-correct.cs"));

        var warning = Assert.Single(raised, diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning);
        Assert.StartsWith("An uncertainty of 0 says that 'RatedPressurePsi' is exact", warning.GetMessage());
    }

    private static int LineOf(Diagnostic diagnostic) => diagnostic.Location.GetLineSpan().StartLinePosition.Line;
}
