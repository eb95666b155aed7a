using System.Globalization;

namespace UncGen.Tests.Statistics;

public class BudgetTests
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    [Fact]
    public void CorrelatedInputsKeepTheirRowsAndSplitTheirCovariance()
    {
        // The variance is 9 + 1 − 2·0.5·3·1 = 7.
        var x = Measurement.Correlated([new(1, 1, label: "a"), new(2, 3, label: "b")], new[,] { { 1, 0.5 }, { 0.5, 1 } });
        var budget = (x[1] - x[0]).Budget();

        Assert.Equal([("b", 1.0, 3.0), ("a", -1.0, 1.0)], budget.Select(row => (row.Label, row.Sensitivity, row.Uncertainty)));
        Close.To(7.5 / 7, budget[0].Share);
        Close.To(-0.5 / 7, budget[1].Share);
    }

    [Fact]
    public void ATableNamesEveryInput()
    {
        var length = new Distance(300, Sigma.Normal(3).WithDegreesOfFreedom(5), "mm") + new Distance(0, Sigma.Normal(0.004).AsSystematic(), label: "zero");

        Assert.Equal(
            """
            Input              Estimate           Sensitivity  Uncertainty (m)     ν    Share
            -----------------  -----------------  -----------  ---------------  ----  -------
            zero (systematic)  0.0000 ± 0.0040 m         1.00           0.0040     ∞   64.0 %
            (unlabelled)       300.0 ± 3.0 mm         0.00100           0.0030     5   36.0 %
            -----------------  -----------------  -----------  ---------------  ----  -------
            Result             0.3000 ± 0.0050 m                        0.0050  38.6  100.0 %
            """,
            string.Create(Invariant, $"{length.Budget()}"),
            ignoreLineEndingDifferences: true);
        Assert.Equal("300 ± 3 mm", length.Budget()[1].Label);
    }

    [Fact]
    public void LabelsStayTextInMarkdown()
    {
        string[] lines = new Time(1, 0.1, label: "a|b\n<i>*c*</i> [d](e)").Budget().ToMarkdown(provider: Invariant).Split(Environment.NewLine);

        Assert.Equal(4, lines.Length);
        Assert.Matches(@"^(\| -+:? ){6}\|$", lines[1]);
        Assert.StartsWith(@"| a\|b \<i\>\*c\*\</i\> \[d\](e) | 1.00 ± 0.10 s |", lines[2]);
    }

    [Fact]
    public void ALongBudgetSumsUpItsSmallRows()
    {
        var budget = Enumerable.Range(0, 1000).Select(i => new Time(i, 1)).Sum().Budget();
        string[] lines = budget.ToText(maxRows: 100, Invariant).Split(Environment.NewLine);

        Assert.Equal((1000, 105), (budget.Count, lines.Length));
        Assert.Matches(@"^900 more +30 +90\.0 %$", lines[^3]);
    }

    [Fact]
    public void TheScatterOfAFitIsOneRow()
    {
        var fit = LeastSquares.Line<Measurement, Measurement>([1, 2, 3, 4], [1, 3, 2, 4]);
        var row = Assert.Single(fit.Intercept.Budget());

        Assert.Equal(("scatter about the fit", 2), (row.Label, row.DegreesOfFreedom));
        Close.To(fit.ResidualStandardDeviation, row.Input.Uncertainty);
        Close.To(fit.Intercept.Uncertainty, row.Uncertainty);
    }

    [Fact]
    public void AnExactValueHasAnEmptyBudget()
    {
        Assert.Empty(Time.Exact(1).Budget());
        Assert.Contains("Result", Time.Exact(1).Budget().ToString());
    }
}
