namespace UncGen.Tests.Propagation;

public class CompactTests
{
    [Theory]
    [InlineData(1, false)]
    [InlineData(1000, false)]
    [InlineData(1000, true)]
    public void ARunningTotalKeepsItsGain(int compactEvery, bool systematic)
    {
        const int Count = 10_000;
        var gain = new Measurement(1, systematic ? Sigma.Normal(0.01).AsSystematic() : 0.01, label: "gain");
        Voltage total = default;
        for (int n = 1; n <= Count; n++)
        {
            total += gain * new Voltage(5, Sigma.Normal(0.1).WithDegreesOfFreedom(4), label: "noise");
            if (n % compactEvery == 0)
            {
                total = systematic ? total.Compact() : total.Compact(gain);
            }
        }

        double noise = 0.1 * Math.Sqrt(Count);
        double sigma = double.Hypot(noise, 0.01 * 5 * Count);
        Assert.Equal(5 * Count, total.Value);
        Close.To(sigma, total.Uncertainty, 1e-10);
        Close.To(4 * Count * Math.Pow(sigma / noise, 4), total.DegreesOfFreedom, 1e-9);
        Close.To(noise, (total / gain).Uncertainty, 1e-10);
        Assert.Equal(["gain", "noise"], total.Budget().Select(row => row.Label));
    }

    [Fact]
    public void MergedSourcesAreForgotten()
    {
        Measurement a = new(1, 3, label: "a"), b = new(2, 4, label: "b");
        var compact = (a + b).Compact();

        Assert.Equal(new Measurement(3, 5), compact);
        Assert.Equal(0, compact.CorrelationWith(a));
        Assert.Equal("compacted", Assert.Single(compact.Budget()).Label);
    }

    [Fact]
    public void WhatIsCorrelatedWithAKeptSourceStaysToo()
    {
        var pair = Measurement.Correlated([new(0, 1), new(0, 2)], new[,] { { 1, 0.5 }, { 0.5, 1 } });
        var compact = (pair[1] + new Measurement(0, 3) + new Measurement(0, 4)).Compact(pair[0]);

        Close.To(Math.Sqrt(4 + 25), compact.Uncertainty);
        Close.To(0.5 * 1 * 2, compact.CovarianceWith(pair[0]));
    }

    [Fact]
    public void MeansThatWereReadTogetherKeepTheirDegreesOfFreedom()
    {
        var means = Readings.JointMeans(Readings.Of<Voltage>(1, 2, 4, 3), Readings.Of<Voltage>(2, 3, 7, 1));

        Close.To(Readings.Of<Voltage>(3, 5, 11, 4).StandardError, means.Sum().Compact().Uncertainty);
        Assert.Equal(3, means.Sum().Compact().DegreesOfFreedom);
    }

    [Fact]
    public void ExactValuesAndTemperaturesAreNoSpecialCase()
    {
        Assert.Equal(Time.Exact(2), Time.Exact(2).Compact(Time.Exact(1)));
        Assert.Equal(new Celsius(20, 5), new Celsius(20, 3).AddUncertainty(4).Compact());
    }

    [Theory]
    [InlineData(nameof(Codata.GravitationalConstant))]
    [InlineData(nameof(Codata.FineStructureConstant))]
    [InlineData(nameof(Codata.RydbergConstant))]
    [InlineData(nameof(Codata.NeutronMass))]
    public void AConstantStaysWithoutBeingPassed(string name)
    {
        var constant = (Measurement)typeof(Codata).GetProperty(name).GetValue(null);
        double noise = constant.RelativeUncertainty;
        var compact = (constant * new Measurement(1, 3 * noise) + constant * new Measurement(1, 4 * noise)).Compact();

        Close.To(5 * noise, (compact / constant).Uncertainty, 1e-9);
        Assert.Single(compact.Budget(), row => row.Label == "compacted");
    }

    [Fact]
    public void TheConstantsInAUnitStay()
    {
        var mass = (new Measurement(12, 3e-9, "u") + new Measurement(1, 4e-9, "u")).In("kg");

        Close.To(5e-9, mass.Compact().In("u").Uncertainty, 1e-9);
    }
}
