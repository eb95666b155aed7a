using UncGen.CompilerServices;

namespace UncGen.Tests.Columns;

public partial class KernelWindowTests
{
    /// <summary>The short last block goes through a spare array, and begins with the number that the next block wants throughout.</summary>
    [Theory]
    [InlineData(0)]
    [InlineData(0.25)]
    public void ABlockAfterTheLastOneSeesNothingOfIt(double constant)
    {
        double[] changes = [.. Enumerable.Range(0, 512 + 7).Select(row => constant + row % 4)];
        var call = new ModelCall([ModelInput.Of(new Column<Measurement>(changes), "x")], row => row[0]);
        var window = new KernelWindow(new Identity(), call);
        double[] results = new double[changes.Length];

        window.MoveTo(512, 7);
        window.Differentiate([new(changes)], default, window.Of(results));
        window.MoveTo(0, 512);
        window.Differentiate([new(constant)], default, window.Of(results));

        Assert.Equal([.. Enumerable.Repeat(constant, 512), .. changes[512..]], results);
    }

    [Fact]
    public void CountsThatThreadsShareHaveThePoissonUncertainty()
    {
        const int Rows = 15 * 65_536 + 511;
        double[] background = [.. Enumerable.Range(0, Rows).Select(row => (double)(row % 4))];
        double[] signal = [.. background.Select(count => count + 9)];
        Column<Measurement> signals = new(signal, Sigma.Counting), backgrounds = new(background, Sigma.Counting);

        for (int run = 0; run < 3; run++)
        {
            Close.To(Math.Sqrt(signal.Sum() + background.Sum()), Net(signals, backgrounds).Sum().Uncertainty);
        }
    }

    [MeasurementModel]
    private static Measurement Net(Measurement signal, Measurement background) => signal - background;

    private sealed class Identity : ModelKernel
    {
        public override void Evaluate(ModelRows rows) => rows.Values(0).CopyTo(rows.Results);

        public override bool Propagate(ModelRows rows) => false;

        public override void Differentiate(ModelRows rows)
        {
            Evaluate(rows);
            rows.Deviations(0).CopyTo(rows.ResultDeviations);
        }
    }
}
