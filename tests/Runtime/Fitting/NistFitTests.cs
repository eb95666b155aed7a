using UncGen.Tests.Statistics;

namespace UncGen.Tests.Fitting;

public class NistFitTests
{
    private static readonly Dictionary<string, Func<Measurement, Measurement[], Measurement>> Models = new()
    {
        ["Misra1a"] = (x, p) => p[0] * (1 - Math.Exp(-p[1] * x)),
        ["Chwirut2"] = (x, p) => Math.Exp(-p[0] * x) / (p[1] + p[2] * x),
        ["DanWood"] = (x, p) => p[0] * Math.Pow(x, p[1]),
        ["Gauss1"] = (x, p) => p[0] * Math.Exp(-p[1] * x) + p[2] * Math.Exp(-Math.Pow((x - p[3]) / p[4], 2)) + p[5] * Math.Exp(-Math.Pow((x - p[6]) / p[7], 2)),
        ["Hahn1"] = CubicOverCubic,
        ["Thurber"] = CubicOverCubic,
    };

    public static TheoryData<string> Nonlinear => [.. Models.Keys];

    [SharedTheory]
    [InlineData("Norris", 1e-12)]
    [InlineData("Pontius", 1e-12)]
    [InlineData("NoInt1", 1e-14)]
    [InlineData("Wampler3", 1e-9)]
    public void LinearSets(string name, double tolerance)
    {
        var file = new NistFile(name);
        var (certified, xs, ys) = (file.After(@"^ +B\d+ "), file.Exact(1), file.Exact(0));
        var fit = certified.Length == 1 ? LeastSquares.Proportional(xs, ys) : LeastSquares.Polynomial(xs, ys, certified.Length - 1);

        Assert.All(certified, (row, k) => fit.Parameters[k].Is(row[0], row[1], tolerance));
    }

    [SharedTheory]
    [MemberData(nameof(Nonlinear))]
    public void NonlinearSetsFromBothStarts(string name)
    {
        var file = new NistFile(name);
        var certified = file.After(@"^ +b\d+ =");
        foreach (int start in (int[])[0, 1])
        {
            var fit = LeastSquares.Curve(file.Exact(1), file.Exact(0), Models[name], certified.Select(row => row[start]).ToArray());

            Assert.All(certified, (row, k) => fit.Parameters[k].Is(row[2], row[3], 1e-10));
            Close.To(file.After("Residual Sum of Squares:")[0][0], fit.ChiSquare, 1e-10);
        }
    }

    [Fact]
    public void DegreeTenFarFromTheOrigin()
    {
        // (x − 1000)¹⁰ has the coefficients C(10, k)·(−1000)^(10 − k). The eleventh difference is orthogonal to every polynomial of degree 10.
        double[] xs = [.. Enumerable.Range(995, 12).Select(x => (double)x)];
        double[] ys = [.. xs.Select((x, i) => Math.Pow(x - 1000, 10) + Math.Pow(-1, i) * MathNet.Numerics.SpecialFunctions.Binomial(11, i))];
        var fit = LeastSquares.Polynomial(Points.Exact(xs), Points.Exact(ys), 10);

        Assert.All(fit.Parameters, (p, k) => Close.To(MathNet.Numerics.SpecialFunctions.Binomial(10, k) * Math.Pow(-1000, 10 - k), p.Value, 1e-10));
        Close.To(Math.Pow(4.5, 10), fit.Predict(1004.5).Value);
        Close.To(705_432, fit.ChiSquare, 1e-9);
    }

    [Fact]
    public void AStartFromWhichAParameterRunsOff()
    {
        // NIST's BoxBOD from its first start, which leads the usual method onto a plateau.
        var fit = LeastSquares.Curve(Points.Exact(1, 2, 3, 5, 7, 10), Points.Exact(109, 149, 149, 191, 213, 224), Models["Misra1a"], 1, 1);

        Close.To(213.80940889, fit.Parameters[0].Value, 1e-10);
        Close.To(0.54723748542, fit.Parameters[1].Value, 1e-10);
    }

    private static Measurement CubicOverCubic(Measurement x, Measurement[] p) => (p[0] + x * (p[1] + x * (p[2] + x * p[3]))) / (1 + x * (p[4] + x * (p[5] + x * p[6])));
}
