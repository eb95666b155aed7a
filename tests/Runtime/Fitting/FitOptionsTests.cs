using System.Globalization;
using static UncGen.Tests.Fitting.Points;

namespace UncGen.Tests.Fitting;

/// <summary>Options, warnings and new readings. Unless said otherwise, the figures are those of GTC 1.5.1.</summary>
public class FitOptionsTests
{
    private const double OrdinarySlope = 1.9914285714285713;
    private const double OrdinarySigma = 0.03910564793837676;

    private static readonly FitOptions Scaled = new() { ScaleByChiSquare = true };
    private static readonly FitOptions Unweighted = new() { Unweighted = true };
    private static readonly Measurement[] Xs = Exact(1, 2, 3, 4, 5, 6);
    private static readonly double[] Ys = [2.1, 3.9, 6.2, 7.8, 10.1, 12.0];

    [Fact]
    public void ANewReadingSharesTheCalibrationsDegreesOfFreedom()
    {
        var fit = LeastSquares.Line(new Column<Celsius>([0, 20, 40, 60, 80]), new Column<Voltage>([0.502, 0.699, 0.903, 1.098, 1.301]));
        var room = fit.Invert(fit.WithScatter(Measurement.Exact(735, "mV")));

        room.Is(23.415122684026027, 0.2629514812375021);
        Assert.Equal(3, room.DegreesOfFreedom);
        Close.To(0.8368289699333128, room.Expanded(0.95).Uncertainty, 1e-8);
        Assert.Equal("scatter about the fit", Assert.Single(room.Budget()).Label);
    }

    [Fact]
    public void CadmiumFromEurachemsExampleA5()
    {
        // The guide prints B₁ = 0.2410 (0.0050), B₀ = 0.0087 (0.0029) and c₀ = 0.26 (0.018) mg/l.
        var standards = Exact(0.1, 0.1, 0.1, 0.3, 0.3, 0.3, 0.5, 0.5, 0.5, 0.7, 0.7, 0.7, 0.9, 0.9, 0.9);
        var absorbances = Exact(0.028, 0.029, 0.029, 0.084, 0.083, 0.081, 0.135, 0.131, 0.133, 0.180, 0.181, 0.183, 0.215, 0.230, 0.216);
        var fit = LeastSquares.Line(standards, absorbances);
        var fromMean = fit.Invert(fit.WithScatter(0.0714, repeats: 2));
        var fromEach = fit.Invert((fit.WithScatter(0.0712) + fit.WithScatter(0.0716)) / 2);

        fit.Slope.Is(0.241, 0.005007686399618406);
        fit.Intercept.Is(0.0087, 0.0028766968236824406);
        fromMean.Is(0.2601659751037343, 0.017844611125583134);
        fromEach.Is(0.2601659751037343, 0.017844611125583134);
        Assert.Equal((13, 13), (fromMean.DegreesOfFreedom, fromEach.DegreesOfFreedom));
    }

    [Fact]
    public void ANewReadingOfAWeightedFit()
    {
        var ordinary = LeastSquares.Line(Xs, Exact(Ys));
        var scaled = LeastSquares.Line(Xs, With(0.01, Ys), Scaled);
        var expected = ordinary.Invert(ordinary.WithScatter(5));
        var actual = scaled.Invert(scaled.WithScatter(5));

        actual.Is(expected.Value, expected.Uncertainty);
        Assert.Equal(4, actual.DegreesOfFreedom);
        LeastSquares.Line(Xs, With(0.01, Ys)).WithScatter(new(5, 0.3)).Is(5, double.Hypot(0.3, OrdinarySigma * Math.Sqrt(17.5)));
        Assert.Throws<ArgumentOutOfRangeException>(() => ordinary.WithScatter(5, repeats: 0));
        Assert.Throws<InvalidOperationException>(() => LeastSquares.Line(Exact(0, 1), With(1, 0, 1)).WithScatter(5));
    }

    [Fact]
    public void ANewReadingKeepsItsGroupInAnArchive()
    {
        var fit = LeastSquares.Line(Xs, Exact(Ys));
        string path = Path.GetTempFileName();
        MeasurementArchive.Save(path, ("slope", fit.Slope), ("reading", fit.WithScatter(5)));
        var archive = MeasurementArchive.Load(path);
        File.Delete(path);

        Assert.Equal(4, (archive.Get<Measurement>("reading") / archive.Get<Measurement>("slope")).DegreesOfFreedom);
    }

    [Fact]
    public void ScatterThatSigmaCannotExplainDrawsAWarning()
    {
        var xs = Xs.Each(x => x.AddUncertainty(0.001));
        var fit = LeastSquares.Line(xs, Exact(Ys));

        Assert.Contains("cannot explain", Assert.Single(fit.Warnings));
        Assert.EndsWith(Environment.NewLine + fit.Warnings[0], fit.ToString());
        Assert.Empty(LeastSquares.Line(xs, Exact(Ys), Scaled).Warnings);
        Assert.Empty(LeastSquares.Line(Xs, With(0.15, Ys)).Warnings);
        Assert.Empty(LeastSquares.Line(Xs, Exact(Ys)).Warnings);
    }

    [Fact]
    public void UnweightedTakesTheScatterInPlaceOfThePointsOwnSigma()
    {
        FitResult[] fits =
        [
            LeastSquares.Line(Xs.Each(x => x.AddUncertainty(0.001)), Exact(Ys), Unweighted),
            LeastSquares.Polynomial(Xs, With([1, 0, 2, 3, 4, 5], Ys), 1, Unweighted),
            LeastSquares.Curve(Xs, new Column<Measurement>(Ys, 0.5), (x, p) => p[0] + p[1] * x, [1.0, 1.0], Unweighted),
        ];

        foreach (var fit in fits)
        {
            fit.Parameters[1].Is(OrdinarySlope, OrdinarySigma);
            Assert.Equal((false, 4), (fit.IsWeighted, fit.Parameters[1].DegreesOfFreedom));
            Close.To(OrdinarySigma * Math.Sqrt(17.5 * (1 - 1 / 6.0 - 6.25 / 17.5)), fit.Residuals[0].Uncertainty, 1e-10);
        }
    }

    [Theory]
    [InlineData(true, true)]
    [InlineData(true, false)]
    [InlineData(false, true)]
    [InlineData(false, false)]
    public void AGainIsNeitherScaledNorDropped(bool systematic, bool scale)
    {
        var gain = new Measurement(1, systematic ? Sigma.Normal(0.03).AsSystematic() : 0.03);
        var ys = With(0.7, Ys).Each(y => y * gain);
        foreach (var list in (IReadOnlyList<Measurement>[])[ys, new Column<Measurement>(ys)])
        {
            var fit = LeastSquares.Line(Xs, list, scale ? Scaled : Unweighted);

            fit.Slope.Is(OrdinarySlope, double.Hypot(OrdinarySigma, 0.03 * OrdinarySlope));
            Assert.Equal(systematic ? 0.03 * OrdinarySlope : 0, fit.Slope.SystematicUncertainty, 1e-13);
        }
    }

    [Fact]
    public void ScalingByChiSquare()
    {
        var ys = With([0.1, 0.1, 0.2, 0.2, 0.3, 0.3], Ys);
        var plain = LeastSquares.Line(Xs, ys);
        var fit = LeastSquares.Line(Xs, ys, Scaled);
        double factor = Math.Sqrt(plain.ReducedChiSquare);

        fit.Slope.Is(1.9758761581400694, 0.04403265212532414);
        Assert.Equal((4, plain.ChiSquare), (fit.Slope.DegreesOfFreedom, fit.ChiSquare));
        Close.To(factor * plain.Predict(9).Uncertainty, fit.Predict(9).Uncertainty, 1e-11);
        Close.To(factor * plain.Residuals[2].Uncertainty, fit.Residuals[2].Uncertainty, 1e-11);
        Assert.EndsWith(FormattableString.Invariant($"σ scaled by {factor:F2}"), fit.ToString(null, CultureInfo.InvariantCulture));
        Assert.Contains("Too few", Assert.Throws<ArgumentException>(() => LeastSquares.Line(Exact(0, 1), With(1, 0, 1), Scaled)).Message);
    }

    [Fact]
    public void ScalingACurveIsSciPysDefault()
    {
        var ys = With([0.1, 0.1, 0.05, 0.05, 0.02, 0.02], 10.1, 6.0, 3.7, 2.3, 1.3, 0.8);
        var fit = LeastSquares.Curve(Exact(0, 1, 2, 3, 4, 5), ys, (x, p) => p[0] * Math.Exp(-x / p[1]), [5, 1], Scaled);

        fit.Parameters[1].Is(1.9689058228936, 0.0182993145538, 1e-8);
    }

    [Fact]
    public void ScalingCorrelatedPoints()
    {
        var offsets = With(0.2, 0, 0, 0);
        Measurement[] ys = [.. With(0.05, Ys).Select((y, i) => y + offsets[i / 2])];
        var plain = LeastSquares.Line(Xs, ys);

        LeastSquares.Line(Xs, ys, Scaled).Intercept.Is(
            plain.Intercept.Value, plain.Intercept.Uncertainty * Math.Sqrt(plain.ReducedChiSquare));
    }

    [Fact]
    public void AFitCanBeCancelled()
    {
        using var source = new CancellationTokenSource();
        var options = new FitOptions { CancellationToken = source.Token };

        Assert.Throws<OperationCanceledException>(() => LeastSquares.Curve(Xs, Exact(Ys), CancellingModel, [1.0], options));
        Assert.Throws<OperationCanceledException>(() => LeastSquares.Line(Xs, Exact(Ys), options));
        Assert.Throws<OperationCanceledException>(() => With(1, Ys).WeightedMean(options));

        Measurement CancellingModel(Measurement x, Measurement[] p)
        {
            source.Cancel();
            return p[0] * x;
        }
    }

    [Fact]
    public void AWeightedMeanMayBeScaledByItsBirgeRatio()
    {
        // The mean is 11 ± √0.8, and χ² = 1 + 4 with one degree of freedom.
        var offset = new Time(0, Sigma.Normal(0.5).AsSystematic());
        Time[] items = [new Time(10, 1) + offset, new Time(15, 2) + offset];
        Time[] withRepeat = [.. items, items[0]];

        foreach (var mean in (Time[])[items.WeightedMean(Scaled), withRepeat.WeightedMean(Scaled)])
        {
            Close.To(11, mean.Value);
            Close.To(2, mean.RandomUncertainty, 1e-11);
            Close.To(0.5, mean.SystematicUncertainty);
        }

        Assert.Equal(1, With([1, 2], 10, 15).WeightedMean(Scaled).DegreesOfFreedom);
        Assert.Contains("at least two", Assert.Throws<ArgumentException>(() => With(1, 10).WeightedMean(Scaled)).Message);
    }

    [Fact]
    public void AnUnweightedMeanTakesSigmaFromTheScatter()
    {
        // s = √7, and the offset does not show in it.
        var offset = new Measurement(0, 0.5);
        var items = With([1, 0, 3], 10, 15, 11);

        items.WeightedMean(Unweighted).Is(12, Math.Sqrt(7 / 3.0));
        items.Each(item => item + offset).WeightedMean(Unweighted).Is(12, Math.Sqrt(7 / 3.0 + 0.25));
        Assert.Equal(2, items.WeightedMean(Unweighted).DegreesOfFreedom);
    }
}
