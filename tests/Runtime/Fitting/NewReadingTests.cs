using static UncGen.Tests.Fitting.Points;

namespace UncGen.Tests.Fitting;

/// <summary>A new reading scatters as a point with its y would.</summary>
public class NewReadingTests
{
    private static readonly Measurement[] Xs = Exact(1, 2, 5, 10, 20, 50, 100);
    private static readonly double[] Ys = [2.03, 3.95, 10.1, 19.7, 40.6, 98.5, 203];
    private static readonly FitOptions Scaled = new() { ScaleByChiSquare = true };

    [Fact]
    public void ARelativeSigmaCarriesOverToALowReading()
    {
        // NumPy, with weights of 1 / (2 % of the line)².
        var fit = LeastSquares.Line(Xs, With(Sigma.Relative(0.02), Ys), Scaled);
        var x = fit.Invert(fit.WithScatter(4.0));

        x.Is(1.9926924425416745, 0.03555804931126743, 1e-8);
        Assert.Equal(5, x.DegreesOfFreedom);
    }

    [Theory]
    [InlineData("rounded percentages", 100 / 4.0)]
    [InlineData("digits plus a percentage", (0.1 + 2) / (0.1 + 0.08))]
    [InlineData("digits and a percentage in quadrature", 15.636886)]
    [InlineData("counts", 5)]
    public void TheScatterGoesWithYAsThePointsSigmaDo(string law, double ratio)
    {
        var ys = law switch
        {
            "rounded percentages" => With([0.04, 0.08, 0.2, 0.4, 0.8, 2, 4], Ys),
            "digits plus a percentage" => With([.. Ys.Select(y => 0.1 + 0.02 * y)], Ys),
            "digits and a percentage in quadrature" => With(0.1, Ys).Each(y => y.AddUncertainty(Sigma.Relative(0.02))),
            _ => With(Sigma.Counting, Ys),
        };
        var fit = LeastSquares.Line(Xs, ys);

        Close.To(ratio, fit.WithScatter(100).Uncertainty / fit.WithScatter(4).Uncertainty, 1e-6);
    }

    [Fact]
    public void SigmaThatAreNearlyAlikeGiveOneScatter()
    {
        var fit = LeastSquares.Line(Xs, With([1, 1.1, 0.9, 1, 1.2, 1, 0.9], Ys));

        Close.To(fit.ResidualStandardDeviation, fit.WithScatter(4).Uncertainty);
    }

    [Fact]
    public void SigmaThatFollowNoRuleAreRefused()
    {
        var fit = LeastSquares.Line(Xs, With([0.1, 2, 0.1, 3, 0.2, 0.1, 5], Ys));

        Assert.Contains("Give the reading its own σ", Assert.Throws<InvalidOperationException>(() => fit.WithScatter(4)).Message);
    }
}
