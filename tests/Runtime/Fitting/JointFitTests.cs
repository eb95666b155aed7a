using System.Globalization;
using System.Text.Json;
using UncGen.Tests.Statistics;
using static UncGen.Tests.Fitting.Points;

namespace UncGen.Tests.Fitting;

/// <summary>Unless said otherwise, the figures are from SciPy's least_squares, with every uncertain x as one more unknown.</summary>
public class JointFitTests
{
    private static readonly Column<Time> T1 = new([0, 1, 2, 3, 4, 5]);
    private static readonly Column<Time> T2 = new([0.5, 1.5, 2.5, 3.5]);
    private static readonly Column<Voltage> V1 = new([10.1, 6.0, 3.7, 2.3, 1.3, 0.8], 0.1);
    private static readonly Column<Voltage> V2 = new([3.15, 1.85, 1.18, 0.66], 0.05);

    private readonly FitParameter _tau = new("τ", Time.Exact(1)) { Lower = Time.Exact(0) };
    private readonly FitParameter _a = new("A", Voltage.Exact(2));
    private readonly FitParameter _b = new("B", Voltage.Exact(4));

    [Fact]
    public void TwoDecaysShareALifetime()
    {
        var joint = TwoDecays(T1, V1, T2.In("ms"), V2.In("mV")).Solve();

        joint[_tau].Is(1.9774576800073, 0.0302880902557, 1e-8);
        joint[_a].Is(10.0795962292988, 0.0909583918434, 1e-8);
        joint[_b].Is(4.0359691219454, 0.0605195055216, 1e-8);
        Close.To(-0.0013187537097167897, joint[_tau].CovarianceWith(joint[_a]), 1e-8);
        Close.To(3.374617531399222, joint.ChiSquare, 1e-10);
        Assert.Equal(10, joint[_tau].Budget().Count);
        Assert.Equal(
            "τ = 1.98 ± 0.03 s, A = 10.08 ± 0.09 V, B = 4.04 ± 0.06 V; χ² = 3.37 with 7 degrees of freedom",
            joint.ToString(null, CultureInfo.InvariantCulture));
    }

    [Fact]
    public void APartsResultsAreCorrelatedAsTheirFormulasAre()
    {
        var joint = TwoDecays(T1, V1, T2, V2).Solve();
        var part = joint.Parts[1];
        var t = new Time(2, 0.1);

        AssertSame(joint[_b] * Math.Exp(-t / joint[_tau]), part.Predict(t));
        AssertSame(V2[3] - part.Predict(T2[3]), part.Residuals[3]);
        AssertSame(t, part.Invert(part.Predict(t)));
        Assert.Equal((T2[1].ToMeasurement(), V2[1].ToMeasurement()), (part.Xs[1], part.Ys[1]));
    }

    [Fact]
    public void PartsWithoutSigmaShareOneScatterWhateverTheirUnits()
    {
        var v1 = new Column<Voltage>(V1.Select(v => v.Value));
        var v2 = new Column<Voltage>(V2.Select(v => v.Value));
        var inVolts = TwoDecays(T1, v1, T2, v2).Solve();
        var mixed = TwoDecays(T1, v1, T2, v2.In("mV")).Solve();

        mixed[_tau].Is(1.9809751363655, 0.3323424611694 * Math.Sqrt(0.020961370752105624 / 7), 1e-8);
        Assert.Equal(7, mixed[_tau].DegreesOfFreedom);
        Close.To(1000 * inVolts.Parts[1].Residuals[0].Uncertainty, mixed.Parts[1].Residuals[0].Uncertainty, 1e-9);
        TwoDecays(T1, V1, T2, V2).Solve(new FitOptions { Unweighted = true })[_tau].Is(mixed[_tau].Value, mixed[_tau].Uncertainty, 1e-9);
    }

    [Fact]
    public void AnUnweightedFitIsWrittenAsJsonThoughItsProbabilityIsNaN()
    {
        var json = JsonSerializer.SerializeToNode(TwoDecays(T1, V1, T2, V2).Solve(new FitOptions { Unweighted = true }));

        Assert.Equal("NaN", (string)json["Probability"]);
        Assert.Equal(3.15, (double)json["Parts"][1]["Ys"][0]["value"]);
    }

    [Fact]
    public void OnePartMayHaveSigmaInX()
    {
        var joint = TwoDecays(T1.AddUncertainty(0.05), V1, T2, V2).Solve();

        joint[_tau].Is(1.9784224627182, 0.0401568064094, 1e-8);
        Close.To(2.63787724729086, joint.ChiSquare, 1e-9);
    }

    [Fact]
    public void PartsMayShareTheirUncertainX()
    {
        var times = T1.AddUncertainty(0.05);
        var joint = TwoDecays(times, V1, times, new Column<Voltage>([4.05, 2.40, 1.52, 0.86, 0.57, 0.31], 0.05)).Solve();

        joint[_tau].Is(1.9896973199173, 0.04496796193, 1e-8);
        Close.To(2.503422039511415, joint.ChiSquare, 1e-8);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void OneClockForBothPartsDoesNotAverageAway(bool systematic)
    {
        var clock = new Measurement(1, systematic ? Sigma.Normal(0.02).AsSystematic() : 0.02);
        var joint = TwoDecays(T1.Select(t => t * clock).ToList(), V1, T2.Select(t => t * clock).ToList(), V2).Solve();

        joint[_tau].Is(1.9774576800073, double.Hypot(0.0302880902557, 0.02 * 1.9774576800073), 1e-8);
    }

    [Fact]
    public void TwoUncertainPredictors()
    {
        FitParameter scale = new("scale", 1), power = new("power", 1);
        var joint = new FitProblem(scale, power)
            .Add(
                With(0.05, 1, 2, 3, 1, 2, 3),
                With(0.02, 1, 1, 1, 2, 2, 2),
                With(0.1, 2.1, 3.9, 6.1, 5.5, 11.5, 16.8),
                (u, w, p) => p[scale] * u * Math.Pow(w, p[power]))
            .Solve();
        var (u, w) = (new Measurement(2, 0.1), new Measurement(3, 0.2));

        joint[scale].Is(2.0122969191292, 0.0549927992596, 1e-8);
        joint[power].Is(1.4870192265346, 0.0467893592334, 1e-8);
        Close.To(1.5599999574174017, joint.ChiSquare, 1e-8);
        AssertSame(joint[scale] * u * Math.Pow(w, joint[power]), joint.Parts[0].Predict(u, w));
        Assert.Throws<ArgumentException>(() => joint.Parts[0].Predict(u));
        Assert.Throws<InvalidOperationException>(() => joint.Parts[0].Invert(5));
    }

    [Fact]
    public void PredictorsMayBeOfDifferentTypes()
    {
        var lengths = new Column<Distance>([1, 3, 2, 5, 4, 7]);
        Speed[] speeds = [.. T1.Select(t => Speed.Exact(t.Value * t.Value))];
        Measurement[] ys = [.. lengths.Select((x, i) => 2 * x + speeds[i] * (T1[i] + Time.Exact(3)))];
        FitParameter factor = new("factor", 1), delay = new("delay", Time.Exact(0));
        var joint = new FitProblem(factor, delay)
            .AddMany([lengths, speeds, T1], ys, (x, p) => p[factor] * x[0] + x[1] * (x[2] + p[delay]))
            .Solve();

        joint[factor].Is(2, 0);
        joint[delay].Is(3, 0);
    }

    [SharedTheory]
    [InlineData(0)]
    [InlineData(1)]
    public void NistsNelsonSetFromBothStarts(int start)
    {
        var file = new NistFile("Nelson");
        var certified = file.After(@"^ +b\d+ =");
        FitParameter[] b = [.. certified.Select((row, k) => new FitParameter($"b{k + 1}", row[start]))];
        var logarithms = file.Exact(0).Each(y => Math.Log(y));
        var joint = new FitProblem(b)
            .AddMany([file.Exact(1), file.Exact(2)], logarithms, (x, p) => p[b[0]] - p[b[1]] * x[0] * Math.Exp(-p[b[2]] * x[1]))
            .Solve();

        Assert.All(certified, (row, k) => joint[b[k]].Is(row[2], row[3], 1e-9));
        Close.To(file.After("Residual Sum of Squares:")[0][0], joint.ChiSquare, 1e-10);
        Assert.Equal(125, joint.DegreesOfFreedom);
    }

    [Theory]
    [InlineData(0.5)]
    [InlineData(0.2)]
    public void AParameterStopsAtItsLowerBound(double start)
    {
        var level = new FitParameter("level", Voltage.Exact(start)) { Lower = Measurement.Exact(200, "mV") };
        var joint = new FitProblem(_tau, _a, level).Add(T1, V1, Model).Solve();

        joint[level].Is(0.2, 0.1512349973948, 1e-7);
        joint[_tau].Is(1.8870801739203, 0.0795183962366, 1e-7);
        Assert.Contains("'level' at its lower bound", Assert.Single(joint.Warnings));
        Assert.EndsWith(joint.Warnings[0], joint.ToString());

        Measurement Model(Measurement t, FitParameterValues p)
        {
            Assert.True(p[level].Value >= 0.2);
            return p[_a] * Math.Exp(-t / p[_tau]) + p[level];
        }
    }

    [Fact]
    public void AParameterStopsAtItsUpperBound()
    {
        _tau.Upper = Time.Exact(1.5);
        var joint = new FitProblem(_tau, _a).Add(T1, V1, (t, p) => p[_a] * Math.Exp(-t / p[_tau])).Solve();

        Assert.Equal(1.5, joint[_tau].Value);
        joint[_a].Is(10.744740487542, 0.0966201637402, 1e-8);
        Assert.Contains(joint.Warnings, warning => warning.Contains("'τ' at its upper bound"));
    }

    [Fact]
    public void AStartOnABoundMayLeaveIt()
    {
        _a.Lower = _a.Start;
        _tau.Lower = _tau.Start;
        var joint = TwoDecays(T1, V1, T2, V2).Solve();

        joint[_tau].Is(1.9774576800073, 0.0302880902557, 1e-8);
        Assert.Empty(joint.Warnings);
    }

    [Fact]
    public void EveryParameterMayEndOnABound()
    {
        var slope = new FitParameter("slope", 1) { Lower = 0, Upper = 1.5 };

        Assert.Equal(1.5, new FitProblem(slope).Add(Exact(1, 2), With(1, 2, 4), (x, p) => p[slope] * x).Solve()[slope].Value);
    }

    [Fact]
    public void NoSmallStepWithinTheBoundsLowersChiSquare()
    {
        double[] truth = [5, 2, 1, 0.1];
        var xs = Exact([.. Enumerable.Range(0, 20).Select(i => i / 2.0)]);
        for (int seed = 1; seed < 100; seed++)
        {
            var random = new Random(seed);
            var ys = xs.Each(x => new Measurement(Model(x, k => truth[k]).Value + 0.2 * (random.NextDouble() - 0.5), 0.06));
            FitParameter[] parameters = [.. truth.Select((value, k) => RandomlyBounded(value, k, random))];
            var joint = new FitProblem(parameters).Add(xs, ys, (x, p) => Model(x, k => p[parameters[k]])).Solve();

            foreach (var parameter in parameters)
            {
                foreach (double moved in (double[])[joint[parameter].Value - 1e-6, joint[parameter].Value + 1e-6])
                {
                    Measurement ValueOf(int k) => parameters[k] == parameter ? moved : joint.Parameters[k].Value;
                    double chiSquare = xs.Zip(ys, (x, y) => Math.Pow((y - Model(x, ValueOf)).Value / 0.06, 2)).Sum();
                    bool isOutside = moved < parameter.Lower?.Value || moved > parameter.Upper?.Value;
                    Assert.True(isOutside || chiSquare >= joint.ChiSquare * (1 - 1e-9), $"Seed {seed}, {parameter}");
                }
            }
        }

        static Measurement Model(Measurement x, Func<int, Measurement> p) => p(0) * Math.Exp(-x / p(1)) + p(2) + p(3) * x;

        static FitParameter RandomlyBounded(double value, int index, Random random)
        {
            double lower = value * (0.2 + random.NextDouble());
            double upper = lower + value * (0.01 + random.NextDouble());
            double start = random.Next(4) switch { 0 => lower, 1 => upper, _ => lower + (upper - lower) * random.NextDouble() };

            // The lifetime always has both bounds, or it could run off to infinity.
            return new FitParameter($"p{index}", start)
            {
                Lower = random.Next(4) > 0 || index == 1 ? lower : null,
                Upper = random.Next(4) > 0 || index == 1 ? upper : null,
            };
        }
    }

    [Fact]
    public void BadParametersAreNamed()
    {
        Refused("No part uses the parameter 'B'", () => new FitProblem(_a, _b).Add(T1, V1, (t, p) => p[_a]).Solve());
        Refused("'B' is not one of", () => new FitProblem(_a).Add(T1, V1, (t, p) => p[_a] + p[_b]).Solve());
        Refused("'B' is not one of", () => new FitProblem(_a).Add(T1, V1, (t, p) => p[_a]).Solve()[_b]);
        Refused("Two parameters are named 'A'", () => new FitProblem(_a, _a));
        Refused("'k' starts at 1", () => Solve(new("k", 1) { Lower = 2 }));
        Refused("above its upper bound", () => Solve(new("k", 1) { Upper = 0 }));
        Refused("not below its upper bound", () => Solve(new("k", 1) { Lower = 1, Upper = 1 }));
        Refused("'k' is NaN", () => Solve(new("k", 1) { Upper = double.NaN }));
        Refused("derivative by the parameter 'A'", () => new FitProblem(_a).Add(T1, V1, (t, p) => p[_a] * p[_a].Value).Solve());
        Assert.Contains("'k'", Assert.Throws<UnitMismatchException>(() => Solve(new("k", 1) { Lower = Time.Exact(0) })).Message);
        Assert.Contains(
            "cannot tell the parameter 'B'",
            Assert.Throws<ConvergenceException>(() => new FitProblem(_a, _b).Add(T1, V1, (t, p) => p[_a] + p[_b]).Solve()).Message);

        static JointFit Solve(FitParameter k) => new FitProblem(k).Add(Exact(1, 2), With(1, 1, 2), (x, p) => p[k] * x).Solve();
    }

    [Fact]
    public void BadPartsAreNamed()
    {
        var exact = new Column<Voltage>([4, 3, 2, 1]);

        Refused("6 x values and 4 y values, in xs and ys of the part at index 1", () => TwoDecays(T1, V1, T1, V2));
        Refused("in x2s and ys", () => new FitProblem(_a).Add(T1, T2, V1, (t, u, p) => p[_a]));
        Refused("the part at index 1 has none", () => TwoDecays(T1, V1, T2, exact).Solve());
        Refused("has no points", () => new FitProblem(_a).Add(Exact(), Exact(), (t, p) => p[_a]));
        Refused("index 0 of xLists[1] is no measurement", () => new FitProblem(_a).AddMany([T2, new double[4]], V2, (x, p) => p[_a]));
        Assert.Throws<InvalidOperationException>(() => new FitProblem(_a).Solve());
        Assert.Contains("part at index 1", Assert.Throws<UnitMismatchException>(() => TwoDecays(T1, V1, T2, T2).Solve()).Message);

        var unlike = new FitProblem(_a, _tau).Add(T2, exact, (t, p) => p[_a]).Add(T2, T2, (t, p) => p[_tau]);
        Assert.Contains("Give the points their σ", Assert.Throws<UnitMismatchException>(unlike.Solve).Message);
    }

    private static void AssertSame(Measurement expected, Measurement actual)
    {
        Close.To(expected.Value, actual.Value, 1e-11);
        Assert.InRange((expected - actual).Uncertainty, 0, 1e-11 * expected.Uncertainty);
    }

    private static void Refused(string message, Func<object> fit) =>
        Assert.Contains(message, Assert.Throws<ArgumentException>(fit).Message);

    private FitProblem TwoDecays<TX1, TX2, TY>(IReadOnlyList<TX1> t1, Column<Voltage> v1, IReadOnlyList<TX2> t2, IReadOnlyList<TY> v2)
        where TX1 : IMeasured<TX1>
        where TX2 : IMeasured<TX2>
        where TY : IMeasured<TY> => new FitProblem(_tau, _a, _b)
        .Add(t1, v1, (t, p) => p[_a] * Math.Exp(-t / p[_tau]))
        .Add(t2, v2, (t, p) => p[_b] * Math.Exp(-t / p[_tau]));
}
