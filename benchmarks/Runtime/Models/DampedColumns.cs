namespace UncGen.Benchmarks;

/// <summary>exp(−a)·sin(b), value and σ.</summary>
public class DampedColumns : ColumnBenchmark
{
    private readonly Column<Number> _a = new(X, SigmaX);
    private readonly Column<Number> _b = new(Y, SigmaY);

    [Benchmark(Baseline = true, OperationsPerInvoke = Rows)]
    public (double[], double[]) ByHand()
    {
        var (a, sigmaA, b, sigmaB) = (X, SigmaX, Y, SigmaY);
        var (values, sigmas) = (new double[Rows], new double[Rows]);
        for (int i = 0; i < values.Length; i++)
        {
            double decay = Math.Exp(-a[i]), value = decay * Math.Sin(b[i]), fromA = value * sigmaA[i], fromB = decay * Math.Cos(b[i]) * sigmaB[i];
            (values[i], sigmas[i]) = (value, Math.Sqrt(fromA * fromA + fromB * fromB));
        }

        return (values, sigmas);
    }

    [Benchmark(OperationsPerInvoke = Rows)]
    public Column<Number> ModelOneThread() => OnOneThread(ModelAllThreads);

    [Benchmark(OperationsPerInvoke = Rows)]
    public Column<Number> ModelAllThreads() => Formulas.Damped(_a, _b);

    [Benchmark(OperationsPerInvoke = Rows)]
    public void NumPyByHand() => RunNumPy("e = np.exp(-x); v = e * np.sin(y); np.sqrt((v * sx)**2 + (e * np.cos(y) * sy)**2)");

    [Benchmark(OperationsPerInvoke = UncertaintiesRows)]
    public void PythonUncertainties() => RunUncertainties("un.exp(-x) * un.sin(y)");
}
