using System.Text.Json;

namespace UncGen.Tests.MonteCarlo;

/// <summary>The examples of JCGM 101 section 9. Tolerances are about four standard errors of the trials.</summary>
public partial class WorkedExampleTests
{
    private static readonly MonteCarloOptions Million = new() { Seed = 1 };

    [SharedFact]
    public void AdditiveModel()
    {
        var example = Example("JCGM101_9.2.3");
        var x = Inputs(example);
        var result = SumMonteCarlo(x[0], x[1], x[2], x[3], Million);

        Assert.Equal(0, result.Mean, 0.008);
        Assert.Equal(2, result.StandardDeviation, 0.006);
        AssertInterval(example.GetProperty("computed").GetProperty("exact95"), result.Interval(0.95), 0.02);
        Assert.Equal(0.04, result.ValidateLinear(digits: 2).HighDifference, 0.02);
        Assert.Equal(0.05, result.ValidateLinear(digits: 2).Tolerance, 1e-12);
        Assert.True(result.LinearIsValid);
    }

    [Fact]
    public void OneDominantUniformInputMakesTheLinearIntervalInvalid()
    {
        // 9.2.4: the linear interval is ±19.9 and the true one ±17.0. The standard's tolerance at one digit of σ = 10 lets that pass.
        var x = new[] { 1.0, 1, 1, 10 }.Select(sigma => new Measurement(0, Sigma.Uniform(sigma * Math.Sqrt(3)))).ToArray();
        var result = SumMonteCarlo(x[0], x[1], x[2], x[3], Million);

        Assert.Equal(17.0, result.Interval().High, 0.06);
        Assert.False(result.LinearIsValid);
        Assert.Equal((5, true), (result.ValidateLinear().Tolerance, result.ValidateLinear().IsValid));
    }

    [SharedFact]
    public void MassCalibration()
    {
        var example = Example("JCGM101_9.3");
        var x = Inputs(example);
        var result = MassMonteCarlo(x[0], x[1], x[2], x[3], x[4], Million);

        Assert.Equal("mg", result.Unit.ToString());
        Assert.Equal(0.0539, result.Linear.Uncertainty, 0.00005);
        Assert.Equal(1.234, result.Mean, 0.0003);
        Assert.Equal(example.GetProperty("computed").GetProperty("exact").GetProperty("u").GetDouble(), result.StandardDeviation, 0.0003);
        AssertInterval(
            example.GetProperty("published")[0].GetProperty("monte_carlo").GetProperty("shortest95"), result.ShortestInterval(0.95), 0.005);
        Assert.Equal(0.005, result.ValidateLinear().Tolerance, 1e-12);
        Assert.False(result.LinearIsValid);
    }

    [SharedTheory]
    [InlineData(0)]
    [InlineData(1)]
    public void ComparisonLoss(int index)
    {
        var example = Example("JCGM101_9.4").GetProperty("cases")[index];
        var exact = example.GetProperty("computed").GetProperty("exact");
        var result = LossMonteCarlo(new(example.GetProperty("x1").GetDouble(), 0.005), new(0, 0.005), Million);

        Assert.Equal(exact.GetProperty("value").GetDouble(), result.Mean, 0.5);
        Assert.Equal(exact.GetProperty("u").GetDouble(), result.StandardDeviation, 0.6);
        AssertInterval(exact.GetProperty("symmetric95"), result.Interval(0.95), 2.5);
        AssertInterval(exact.GetProperty("shortest95"), result.ShortestInterval(0.95), 2);
        Assert.False(result.LinearIsValid);
    }

    [Fact]
    public void ALambdaAndItsModelMakeTheSameTrials()
    {
        var (x, y, options) = (new Measurement(1, 0.5), new Measurement(0, Sigma.Triangular(1)), Million with { Trials = 20_001 });
        var (lambda, model) = (Propagate.MonteCarlo(Loss, x, y, options), LossMonteCarlo(x, y, options));

        Assert.Equal(
            (lambda.Mean, lambda.StandardDeviation, lambda.Interval(0.9)), (model.Mean, model.StandardDeviation, model.Interval(0.9)));
    }

    [MeasurementModel]
    private static Measurement Sum(Measurement a, Measurement b, Measurement c, Measurement d) => a + b + c + d;

    [MeasurementModel]
    private static Measurement Mass(Measurement reference, Measurement added, Measurement air, Measurement weight, Measurement standard) =>
        (reference + added) * (1 + (air - Measurement.Exact(1.2, "kg/m^3")) * (1 / weight - 1 / standard)) - Measurement.Exact(100, "g");

    [MeasurementModel]
    private static Measurement Loss(Measurement x1, Measurement x2) => 1e6 * (x1 * x1 + x2 * x2);

    private static JsonElement Example(string name) =>
        JsonDocument.Parse(File.ReadAllText(SharedData.PathOf("reference/worked-examples.json"))).RootElement.GetProperty(name);

    private static Measurement[] Inputs(JsonElement example) =>
        [.. example.GetProperty("inputs").EnumerateArray().Select(input => new Measurement(
        input.GetProperty("value").GetDouble(),
        input.TryGetProperty("half_width", out var half) ? Sigma.Uniform(half.GetDouble()) : input.GetProperty("u").GetDouble(),
        input.GetProperty("unit").GetString()))];

    private static void AssertInterval(JsonElement expected, CoverageInterval actual, double tolerance)
    {
        Assert.Equal(expected[0].GetDouble(), actual.Low, tolerance);
        Assert.Equal(expected[1].GetDouble(), actual.High, tolerance);
    }
}
