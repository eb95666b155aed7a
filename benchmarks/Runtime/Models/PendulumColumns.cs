namespace UncGen.Benchmarks;

/// <summary>g = 4π²L/T², value and σ.</summary>
public class PendulumColumns : ColumnBenchmark
{
    private readonly Column<Distance> _lengths = new(X, SigmaX);
    private readonly Column<Time> _periods = new(Y, SigmaY);

    [Benchmark(Baseline = true, OperationsPerInvoke = Rows)]
    public (double[], double[]) ByHand()
    {
        var (l, sigmaL, t, sigmaT) = (X, SigmaX, Y, SigmaY);
        var (values, sigmas) = (new double[Rows], new double[Rows]);
        for (int i = 0; i < values.Length; i++)
        {
            double g = Formulas.FourPiSquared * l[i] / (t[i] * t[i]), fromL = sigmaL[i] / l[i], fromT = 2 * sigmaT[i] / t[i];
            (values[i], sigmas[i]) = (g, g * Math.Sqrt(fromL * fromL + fromT * fromT));
        }

        return (values, sigmas);
    }

    [Benchmark(OperationsPerInvoke = Rows)]
    public double[] ValuesAlone()
    {
        var (l, t, values) = (X, Y, new double[Rows]);
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = Formulas.FourPiSquared * l[i] / (t[i] * t[i]);
        }

        return values;
    }

    [Benchmark(OperationsPerInvoke = Rows)]
    public Column<Gravity> ModelOneThread() => OnOneThread(ModelAllThreads);

    [Benchmark(OperationsPerInvoke = Rows)]
    public Column<Gravity> ModelAllThreads() => Formulas.G(_lengths, _periods);

    [Benchmark(OperationsPerInvoke = Rows)]
    public double OperatorsOneThread() => OnOneThread(OperatorsAllThreads);

    [Benchmark(OperationsPerInvoke = Rows)]
    public double OperatorsAllThreads()
    {
        Column<Gravity> g = 4 * Math.PI * Math.PI * _lengths / (_periods * _periods);
        return g.Values[^1] + g.Uncertainties[^1];
    }

    [Benchmark(OperationsPerInvoke = Rows)]
    public void NumPyByHand() => RunNumPy("g = 4 * np.pi**2 * x / (y * y); g * np.sqrt((sx / x)**2 + (2 * sy / y)**2)");

    [Benchmark(OperationsPerInvoke = UncertaintiesRows)]
    public void PythonUncertainties() => RunUncertainties("4 * np.pi**2 * x / (y * y)");
}
