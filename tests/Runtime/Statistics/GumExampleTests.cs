using System.Text.Json.Nodes;

namespace UncGen.Tests.Statistics;

public class GumExampleTests
{
    [SharedFact]
    public void EndGauge()
    {
        var example = WorkedExample.Named("GUM_H1");
        var (x, expected) = (example.Inputs(), example["computed"]);
        var d = x["d0"] + x["d1"] + x["d2"];
        var length = x["l_s"] + d - x["l_s"] * (x["d_alpha"] * (x["theta_bar"] + x["Delta"]) + x["alpha_s"] * x["d_theta"]);

        expected["d"].Matches(d);
        expected.Matches(length);
        MatchesBudget(expected, length);
        Assert.Equal(["l_s", "d_theta", "d2", "d0", "d1", "d_alpha"], length.Budget().Select(row => row.Label));
        Close.To((double)expected["k99_dof_fractional"], length.Expanded(0.99).CoverageFactor, 1e-9);
        Close.To((double)expected["U99_dof_fractional"], length.Expanded(0.99).Uncertainty, 1e-9);
    }

    [SharedFact]
    public void ImpedanceFromSimultaneousReadings()
    {
        var example = WorkedExample.Named("GUM_H2");
        var rows = example["observations"];
        var v = Readings.Of<Voltage>(rows["V"].Numbers());
        var (i, phi) = (Readings.Of<Measurement>(rows["I"].Numbers(), "A"), Readings.Of<Measurement>(rows["phi"].Numbers()));

        MatchesImpedance(example["computed"]["from_observations"], Readings.JointMeans(v, i, phi));
        MatchesImpedance(example["computed"]["ignoring_correlation"], [v.Mean, i.Mean, phi.Mean]);
    }

    [SharedFact]
    public void ImpedanceFromRoundedInputs() => MatchesImpedance(
        WorkedExample.Named("GUM_H2")["computed"]["from_rounded_inputs"],
        Measurement.Correlated([new Voltage(4.999, 0.0032), new(19.661, 0.0095, "mA"), new(1.04446, 0.00075)], new[,] { { 1, -0.36, 0.86 }, { -0.36, 1, -0.65 }, { 0.86, -0.65, 1 } }));

    [SharedTheory]
    [InlineData("°C")]
    [InlineData("Δ°C")]
    public void ThermometerCalibration(string unitOfCorrections)
    {
        var example = WorkedExample.Named("GUM_H3");
        var expected = example["computed"];
        Celsius[] readings = [.. example["observations"]["t"].Numbers().Select(t => Celsius.Exact(t))];
        Measurement[] corrections = [.. example["observations"]["b"].Numbers().Select(b => Measurement.Exact(b, unitOfCorrections))];
        var fit = LeastSquares.Line(readings, corrections);
        var fromTwenty = LeastSquares.Line([.. readings.Select(t => t - Measurement.Exact(20, "°C"))], corrections);

        expected["y1"].Matches(fit.Predict(Celsius.Exact(20)));
        expected["y1"].Matches(fromTwenty.Intercept);
        expected["y2"].Matches(fit.Slope);
        expected["b30"].Matches(fit.Predict(Measurement.Exact(303.15, "K")));
        expected["b30"].Matches(fromTwenty.Intercept + fromTwenty.Slope * Measurement.Exact(10, "Δ°C"));
        Close.To((double)expected["r"], fromTwenty.Intercept.CorrelationWith(fromTwenty.Slope), 1e-10);
        Close.To((double)expected["ssr"], fit.ChiSquare, 1e-10);
        Close.To((double)expected["s"], fit.ResidualStandardDeviation, 1e-10);
        Assert.Equal((unitOfCorrections, "", "Δ°C"), (fit.Intercept.Unit.ToString(), fit.Slope.Unit.ToString(), fit.Residuals[0].Unit.ToString()));
    }

    [SharedTheory]
    [InlineData("summary_budget")]
    [InlineData("detailed_budget")]
    public void CadmiumStandard(string budget)
    {
        var example = WorkedExample.Named("CG4_A1")[budget];
        var x = example.Inputs();
        var concentration = (x["m"] * x["P"] / x.Where(input => input.Key[0] == 'V').Select(input => input.Value).Sum()).In("mg/L");

        example["computed"].Matches(concentration);
        MatchesBudget(example["computed"], concentration);
    }

    private static void MatchesBudget(JsonNode expected, Measurement result)
    {
        Assert.Equal(expected["contribution"].AsObject().Count(entry => (double)entry.Value != 0), result.Budget().Count);
        foreach (var row in result.Budget())
        {
            Close.To((double)expected["sensitivity"][row.Label], row.Sensitivity, 1e-10);
            Close.To((double)expected["contribution"][row.Label], row.Uncertainty, 1e-10);
            Close.To(Math.Pow((double)expected["contribution"][row.Label] / (double)expected["u"], 2), row.Share, 1e-10);
        }
    }

    private static void MatchesImpedance(JsonNode expected, Measurement[] inputs)
    {
        var z = inputs[0] / inputs[1];
        var (r, x) = (z * Math.Cos(inputs[2]), z * Math.Sin(inputs[2]));

        expected["R"].Matches(r);
        expected["X"].Matches(x);
        expected["Z"].Matches(z);
        Close.To((double)expected["r_RX"], r.CorrelationWith(x), 1e-9);
        Close.To((double)expected["r_RZ"], r.CorrelationWith(z), 1e-9);
        Close.To((double)expected["r_XZ"], x.CorrelationWith(z), 1e-9);
        Close.To(1, r.Budget().Sum(row => row.Share));
    }
}
