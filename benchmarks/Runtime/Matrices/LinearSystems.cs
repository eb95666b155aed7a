namespace UncGen.Benchmarks;

/// <summary>Solves a system in which every entry is uncertain, and reads the σ of each unknown.</summary>
public class LinearSystems
{
    private const int Small = 20;

    private readonly (Measurement[,] A, Measurement[] B) _small = NewSystem(Small);
    private readonly (Measurement[,] A, Measurement[] B) _large = NewSystem(200);
    private PythonBaseline? _python;

    // Gaussian elimination, which is faster there than the package's own matrix inverse.
    [GlobalSetup(Target = nameof(PythonUncertainties))]
    public void StartPython() => _python = new($"""
        from random import Random
        from uncertainties import ufloat
        n, random = {Small}, Random(1)
        system = [[ufloat(random.random() + (n if i == j else 0), 0.01) for j in range(n + 1)] for i in range(n)]
        def run():
            a = [row[:] for row in system]
            for k in range(n):
                for i in range(k + 1, n):
                    factor = a[i][k] / a[k][k]
                    for j in range(k + 1, n + 1):
                        a[i][j] -= factor * a[k][j]
                        a[i][j].derivatives
            x = [0] * n
            for i in reversed(range(n)):
                x[i] = (a[i][n] - sum(a[i][j] * x[j] for j in range(i + 1, n))) / a[i][i]
                x[i].std_dev
        """);

    [GlobalCleanup(Target = nameof(PythonUncertainties))]
    public void StopPython() => _python?.Dispose();

    [Benchmark(Baseline = true)]
    public double Solve20() => SumOfSigmas(_small);

    [Benchmark]
    public void PythonUncertainties() => _python!.Run();

    [Benchmark]
    public double Solve200() => SumOfSigmas(_large);

    private static double SumOfSigmas((Measurement[,] A, Measurement[] B) system) =>
        MeasuredMatrix.Solve(system.A, system.B).Sum(x => x.Uncertainty);

    private static (Measurement[,] A, Measurement[] B) NewSystem(int size)
    {
        var random = new Random(1);
        var a = new Measurement[size, size];
        var b = new Measurement[size];
        for (int i = 0; i < size; i++)
        {
            b[i] = new(random.NextDouble(), 0.01, "V");
            for (int j = 0; j < size; j++)
            {
                a[i, j] = new(random.NextDouble() + (i == j ? size : 0), 0.01, "Ω");
            }
        }

        return (a, b);
    }
}
