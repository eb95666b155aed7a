using CsCheck;
using UncGen.Tests.ComplexValues;

namespace UncGen.Tests.Matrices;

public class MatrixTests
{
    [Fact]
    public void AComplexSystemAgreesWithGtc()
    {
        ComplexMeasurement[,] a =
        {
            { Gtc.Input(2, 1, 0.01, 0.02), Gtc.Input(-1, 0.5, 0.03, 0.03) },
            { Gtc.Input(0.3, -0.7, 0.01, 0.01), Gtc.Input(1.2, 2, 0.04, 0.01) },
        };
        var x = MeasuredMatrix.Solve(a, [Gtc.Input(1, 0, 0.02, 0.02), Gtc.Input(-2, 1, 0.01, 0.01)]);

        Gtc.Agrees(x[0], 0.9081123654502494, 0.14203202940404305, 0.025965906503686045, 0.025261896136446194, -0.05437535145298812);
        Gtc.Agrees(x[1], 0.06248359149383039, 1.2234182200052506, 0.024599107030553933, 0.016763099601634062, 0.5884500542570414);
        Gtc.Agrees(MeasuredMatrix.Determinant(a), 0.35, 4.35, 0.09429209935090002, 0.06019136150644875, 0.40172177677026366);
        Gtc.Agrees(MeasuredMatrix.Inverse(a)[0, 1], -0.0958256760305, -0.237595169336, 0.00995954813422, 0.00867865904165, 0.014880193038);
        Assert.Equal(0, MeasuredMatrix.Multiply(a, MeasuredMatrix.Inverse(a))[1, 0].Imaginary.Uncertainty, 1e-16);
    }

    /// <summary>Entries share sources, and rows and columns have units and sizes of their own.</summary>
    [Fact]
    public void ResultsAreThoseOfEliminationByHand() => Gen.Int.Check(seed =>
    {
        var random = new Random(seed);
        int n = random.Next(1, 8);
        string[] units = ["", "V", "mA", "pF", "GΩ", "s"];
        Measurement[] Scales() => [.. Enumerable.Range(0, n).Select(_ => Measurement.Exact(1, units[random.Next(units.Length)]))];
        Measurement[] rows = Scales(), columns = Scales();
        var gain = new Measurement(1, random.Next(2) * 0.01);
        Measurement Entry(double value) => new Measurement(value, random.Next(4) * 0.01) * gain;
        var pure = Grid.Of(n, n, (i, j) => Entry(random.NextDouble() - 0.5 + (i == j ? n : 0)));
        Measurement[] pureB = [.. rows.Select(_ => Entry(random.NextDouble() + 1))];
        var a = Grid.Of(n, n, (i, j) => pure[i, j] * rows[i] / columns[j]);
        Measurement[] b = [.. pureB.Select((entry, i) => entry * rows[i])];

        var (expected, determinant) = Eliminate(pure, pureB);
        var solved = MeasuredMatrix.Solve(a, b);
        var throughInverse = MeasuredMatrix.Multiply(MeasuredMatrix.Inverse(a), b);
        for (int k = 0; k < n; k++)
        {
            AssertSame(expected[k], solved[k] / columns[k]);
            AssertSame(expected[k], throughInverse[k] / columns[k]);
        }

        AssertSame(determinant, MeasuredMatrix.Determinant(pure));
    }, count: 60);

    [Fact]
    public void PlainZerosFitAnyUnit()
    {
        // Two meshes that do not touch, and a third equation in other units.
        Measurement[,] a = { { new(2, 0.02, "kΩ"), 0, 0 }, { 0, new(50, 1, "Ω"), 0 }, { 0, 0, new(2, 0, "s") } };
        var x = MeasuredMatrix.Solve(a, [Voltage.Exact(10), 0, Distance.Exact(3)]);

        Assert.Equal(new Measurement(0.005, 0.00005, "A").ToString("G9"), x[0].ToString("G9"));
        Assert.Equal([0, Measurement.Exact(1.5, "m/s")], x[1..]);
        Close.To(2e5, MeasuredMatrix.Determinant(a).In("Ω^2 s").Value);
    }

    [Fact]
    public void TheInverseOfBlocksInDifferentUnitsActsAsSolveDoes()
    {
        Measurement[,] a = { { new(2, 0.1, "kΩ"), 0 }, { 0, new(4, 0.1, "kg") } };
        Measurement[] b = [new(10, 0.1, "V"), new(8, 0.1, "N")];
        var inverse = MeasuredMatrix.Inverse(a);

        var x = MeasuredMatrix.Multiply(inverse, b);
        Close.To(5, x[0].In("mA").Value);
        Close.To(5 * Math.Sqrt(0.05 * 0.05 + 0.01 * 0.01), x[0].In("mA").Uncertainty);
        Close.To(2, x[1].In("m/s^2").Value);
        Close.To(2 * Math.Sqrt(0.025 * 0.025 + 0.0125 * 0.0125), x[1].Uncertainty);
        Close.To(8, MeasuredMatrix.Solve(inverse, x)[1].In("N").Value);
        Close.To(1, MeasuredMatrix.Multiply(inverse, a)[1, 1].In("").Value);
    }

    [Fact]
    public void TheZerosOfAnInverseInOneUnitHaveItsReciprocal()
    {
        Measurement[,] a = { { new(2, 0.1, "Ω"), 0 }, { 0, new(4, 0.1, "Ω") } };
        Assert.Equal(Measurement.Exact(0, "S"), MeasuredMatrix.Inverse(a)[0, 1]);
    }

    [Fact]
    public void ASingularMatrixIsAnErrorButHasADeterminant()
    {
        var a = Grid.Of(3, 3, (i, j) => new Measurement(0.1 * (3 * i + j + 1), 0.01));

        Assert.Contains("singular", Assert.Throws<ArgumentException>(() => MeasuredMatrix.Inverse(a)).Message);
        Assert.Contains("singular", Assert.Throws<ArgumentException>(() => MeasuredMatrix.Solve(a, [1, 2, 3])).Message);
        Assert.Throws<ArgumentException>(() => MeasuredMatrix.Inverse(new Measurement[2, 2]));

        // The cofactors are 0.03 × (−1, 2, −1; 2, −4, 2; −1, 2, −1).
        var determinant = MeasuredMatrix.Determinant(a);
        Assert.Equal(0, determinant.Value);
        Close.To(0.01 * 0.03 * 6, determinant.Uncertainty, 1e-10);
        Close.To(-4.0 / 6, determinant.CorrelationWith(a[1, 1]), 1e-10);
    }

    [Fact]
    public void TheInverseOfALargeMatrixIsWorkedOutEntryByEntry()
    {
        const int N = 120;
        var a = Grid.Of(N, N, (i, j) => new Measurement(i == j ? 2 : 0, 0.01));
        var inverse = MeasuredMatrix.Inverse(a);

        Close.To(0.0025, inverse[7, 90].Uncertainty);
        Close.To(-1, inverse[7, 90].CorrelationWith(a[7, 90]));
    }

    [Fact]
    public void BadEntriesAreNamed()
    {
        Measurement volt = Voltage.Exact(1), metre = Distance.Exact(1);
        Measurement[,] regular = { { volt, volt }, { volt, 2 * volt } };

        Refuses<UnitMismatchException>("a[1, 1] is in m, but the other entries need V", () =>
            MeasuredMatrix.Inverse(new[,] { { volt, volt }, { volt, metre } }));
        Refuses<UnitMismatchException>("b[1] is in m", () => MeasuredMatrix.Solve(regular, [volt, metre]));
        Refuses<UnitMismatchException>("b[1] is in m", () => MeasuredMatrix.Multiply(regular, [volt, metre]));
        Refuses<UnitMismatchException>("b[0] is in °C", () => MeasuredMatrix.Solve(regular, [Celsius.Exact(1), Celsius.Exact(2)]));
        Refuses<ArgumentException>("b[1] is NaN", () => MeasuredMatrix.Solve(regular, [1, double.NaN]));
        Refuses<ArgumentException>("a is 2 × 2 and b is 3 × 1", () => MeasuredMatrix.Solve(regular, [1, 2, 3]));
        Refuses<ArgumentException>("a is 2 × 3", () => MeasuredMatrix.Determinant(new Measurement[2, 3]));

        static void Refuses<T>(string reason, Func<object> call)
            where T : Exception => Assert.Contains(reason, Assert.Throws<T>(call).Message);
    }

    private static void AssertSame(Measurement expected, Measurement found)
    {
        Assert.Equal(expected.Value, found.In("").Value, 1e-12 * (1 + Math.Abs(expected.Value)));
        Assert.Equal(0, (found - expected).Uncertainty, 1e-12 * (1 + Math.Abs(expected.Value)));
        Assert.Equal(expected.Uncertainty, found.In("").Uncertainty, 1e-12 * (1 + Math.Abs(expected.Value)));
    }

    /// <summary>Gauss–Jordan elimination without pivoting, for a matrix with a heavy diagonal.</summary>
    private static (Measurement[] Solution, Measurement Determinant) Eliminate(Measurement[,] matrix, Measurement[] rightSide)
    {
        int n = rightSide.Length;
        var a = Grid.Of(n, n + 1, (i, j) => j < n ? matrix[i, j] : rightSide[i]);
        Measurement determinant = 1;
        for (int pivot = 0; pivot < n; pivot++)
        {
            determinant *= a[pivot, pivot];
            foreach (int row in Enumerable.Range(0, n).Where(row => row != pivot))
            {
                var factor = a[row, pivot] / a[pivot, pivot];
                for (int column = pivot; column <= n; column++)
                {
                    a[row, column] -= factor * a[pivot, column];
                }
            }
        }

        return ([.. Enumerable.Range(0, n).Select(i => a[i, n] / a[i, i])], determinant);
    }
}
