namespace UncGen.Tests.Statistics;

public class GroupedBudgetTests
{
    [Theory]
    [InlineData("L", false)]
    [InlineData("L", true)]
    [InlineData(null, false)]
    public void TheRowsOfAColumnAreOneLine(string? label, bool rowByRow)
    {
        var column = new Column<Distance>(new double[100], Sigma.Normal(0.4).WithDegreesOfFreedom(3), label: label)
            .AddUncertainty(Sigma.Normal(0.03).AsSystematic(), "zero");
        var budget = (rowByRow ? column.ToList().Mean() : column.Mean()).Budget().Grouped();

        Assert.Equal([(100, false), (1, true)], budget.Select(row => (row.SourceCount, row.IsSystematic)));
        Close.To(0.04, budget[0].Uncertainty);
        Close.To(0.64, budget[0].Share);
        Close.To(300, budget[0].DegreesOfFreedom);
        Assert.Matches($@"(?m)^{label ?? @"\(unlabelled\)"} +100 inputs", budget.ToText());
        Assert.Equal(budget.ToText(), budget.Grouped().ToText());
    }

    [Fact]
    public void InputsOfOneLabelCountWithTheirCorrelation()
    {
        var pair = Measurement.Correlated([new(0, 1, label: "cable"), new(0, 2, label: "cable")], new[,] { { 1, 0.5 }, { 0.5, 1 } });
        var budget = (pair.Sum() + new Measurement(0, 1) + new Measurement(0, 1)).Budget().Grouped();

        Assert.Equal([2, 1, 1], budget.Select(row => row.SourceCount));
        Assert.Equal("cable", budget[0].Label);
        Close.To(Math.Sqrt(7), budget[0].Uncertainty);
        Close.To(7.0 / 9, budget[0].Share);
    }
}
