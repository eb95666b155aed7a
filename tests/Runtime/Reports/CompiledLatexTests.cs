using static UncGen.Tests.Text.Cultures;

namespace UncGen.Tests.Reports;

/// <summary>Gives pdfLaTeX everything that is written for it, in one document.</summary>
public class CompiledLatexTests
{
    private const string Hostile = "[a] \\undefined{b} 5 % & $_#^~ <\"c\"> |`--* χ² Δt₀ 10⁻³ µ Ω ± × ° é − ∞ \\\\ }";

    private static readonly string[] Styles = ["G", "C2", "E", "F1", "S", "P", "R", "A"];

    [LatexFact]
    public void EveryFormCompiles()
    {
        string[] lines =
        [
            @"\documentclass{article}\usepackage{booktabs,siunitx}\begin{document}",
            .. Tables().SelectMany(table => new[] { table.ToLatex(Invariant), table.ToLatex(German) }),
            .. Results().Select(latex => $"{latex} and ${latex}$"),
            new ResultValues().AddText("someText", Hostile).Add("someLength", new Distance(1, 0.1)).ToLatex(German),
            @"\someText \someLength",
            CertificateTests.Resistor().ExpandedBy(2).Statement("L"),
            @"\end{document}",
        ];

        PdfLatex.CompileText(string.Join("\n\n", lines));
    }

    private static Measurement[] Awkward(string unit) =>
    [
        new Measurement(-1.2345e7, 3e4, unit).AddUncertainty(Sigma.Normal(2e4).AsSystematic()),
        new(450, 20, unit),
        Measurement.Exact(0, unit),
        new(double.NaN, 1, unit),
        new(1, 1e-300, unit),
    ];

    private static IEnumerable<ResultTable> Tables()
    {
        yield return Styles.Aggregate(new ResultTable(), (table, style) => table.Add(style, Awkward("Pa"), style));
        yield return new ResultTable().AddText(Hostile, [Hostile, "*", "[", null, ""]).Add(Hostile, Awkward("%RH"), latex: @"\rho");
        yield return CertificateTests.Resistor().Budget().ToTable("E3");
        yield return LeastSquares.Line(new Column<Time>([1, 2, 3]), new Column<Celsius>([1, 5, 2], 0.01)).ToTable();
    }

    private static IEnumerable<string> Results() =>
    [
        .. Styles.SelectMany(style => Awkward("gal_US/s").Select(x => x.ToString("L" + style))),
        ComplexMeasurement.Parse("(3 ± 0.1) - (4 ± 0.2)i Ω; r = 0.5").ToString("LC"),
        new AsymmetricMeasurement(1.39e-7, 1e-9, 2e-9, "deg").ToString("LR"),
        SignificantNumber.Parse("2.0e2").ToString("L"),
        $"{PhysicalUnit.Parse("delta_degF"):L}",
    ];
}
