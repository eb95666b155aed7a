using MathNet.Numerics;
using UncGen.Tests.Statistics;

namespace UncGen.Tests.Fitting;

/// <summary>Runs every set in the manual's table of accuracy, and holds it to the digits that the table states.</summary>
public class NistFitTests
{
    /// <summary>The name of each set of one kind, with its digits of the value and of σ.</summary>
    public static TheoryData<string, int, int> SetsInManual(string kind)
    {
        var sets = new TheoryData<string, int, int>();
        foreach (string line in File.ReadLines(Repository.PathOf("docs/fits.md")).Where(line => line.StartsWith($"| {kind} |")))
        {
            string[] cells = line.Split('|', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
            foreach (string name in cells[1].Split(", "))
            {
                sets.Add(name, int.Parse(cells[2]), int.Parse(cells[3]));
            }
        }

        return sets;
    }

    [SharedTheory]
    [MemberData(nameof(SetsInManual), "[Readings](readings.md)")]
    public void SetsOfReadings(string name, int valueDigits, int sigmaDigits)
    {
        var file = new NistFile(name);
        var readings = Readings.Of<Measurement>(file.Data(0));

        AssertDigits(file.After("ybar:")[0][0], readings.Mean.Value, valueDigits);
        AssertDigits(file.After(" s:")[0][0], readings.StandardDeviation, sigmaDigits);
    }

    [SharedTheory]
    [MemberData(nameof(SetsInManual), "Linear")]
    public void LinearSets(string name, int valueDigits, int sigmaDigits)
    {
        var file = new NistFile(name);
        var certified = file.After(@"^ +B\d+ ");
        var xs = file.Exact(1);
        var ys = file.Exact(0);
        var fit = certified.Length == 1 ? LeastSquares.Proportional(xs, ys) : LeastSquares.Polynomial(xs, ys, certified.Length - 1);

        Assert.All(certified, (row, k) => AssertDigits(row[0], fit.Parameters[k].Value, valueDigits));
        Assert.All(certified, (row, k) => AssertDigits(row[1], fit.Parameters[k].Uncertainty, sigmaDigits));
    }

    [SharedTheory]
    [MemberData(nameof(SetsInManual), "Nonlinear")]
    public void NonlinearSetsFromBothStarts(string name, int valueDigits, int sigmaDigits)
    {
        // Each row holds a parameter's two starts, its value and its σ.
        var file = new NistFile(name);
        var certified = file.After(@"^ +b\d+ =");
        foreach (int start in (int[])[0, 1])
        {
            double[] starts = [.. certified.Select(row => row[start])];
            var fit = LeastSquares.Curve(file.Exact(1), file.Exact(0), NistModels.ByName[name], starts);

            Assert.All(certified, (row, k) => AssertDigits(row[2], fit.Parameters[k].Value, valueDigits));
            Assert.All(certified, (row, k) => AssertDigits(row[3], fit.Parameters[k].Uncertainty, sigmaDigits));
            AssertDigits(file.After("Residual Sum of Squares:")[0][0], fit.ChiSquare, sigmaDigits);
        }
    }

    [Fact]
    public void TheManualListsEverySet()
    {
        Assert.Equal(3, SetsInManual("[Readings](readings.md)").Count);
        Assert.Equal(9, SetsInManual("Linear").Count);
        Assert.Equal(NistModels.ByName.Count, SetsInManual("Nonlinear").Count);
    }

    [Fact]
    public void DegreeTenFarFromTheOrigin()
    {
        // (x − 1000)¹⁰ has the coefficients C(10, k)·(−1000)^(10 − k).
        // The eleventh difference, which is added to it, is orthogonal to every polynomial of degree 10.
        double[] xs = [.. Enumerable.Range(995, 12).Select(x => (double)x)];
        double[] ys = [.. xs.Select((x, i) => Math.Pow(x - 1000, 10) + Math.Pow(-1, i) * SpecialFunctions.Binomial(11, i))];
        var fit = LeastSquares.Polynomial(Points.Exact(xs), Points.Exact(ys), 10);

        Assert.All(fit.Parameters, (p, k) => Close.To(SpecialFunctions.Binomial(10, k) * Math.Pow(-1000, 10 - k), p.Value, 1e-10));
        Close.To(Math.Pow(4.5, 10), fit.Predict(1004.5).Value);
        Close.To(705_432, fit.ChiSquare, 1e-9);
    }

    [Fact]
    public void AStartFromWhichAParameterRunsOff()
    {
        // NIST's BoxBOD from its first start, which leads the usual method onto a plateau.
        var xs = Points.Exact(1, 2, 3, 5, 7, 10);
        var ys = Points.Exact(109, 149, 149, 191, 213, 224);
        var fit = LeastSquares.Curve(xs, ys, NistModels.Saturation, 1, 1);

        Close.To(213.80940889, fit.Parameters[0].Value, 1e-10);
        Close.To(0.54723748542, fit.Parameters[1].Value, 1e-10);
    }

    private static void AssertDigits(double certified, double actual, int digits) => Close.To(certified, actual, Math.Pow(10, -digits));
}
