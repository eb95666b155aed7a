namespace UncGen.Benchmarks;

/// <summary>Two columns of a million rows, and the means to time a formula on them in C# and in Python. Times are for one row, and include allocating the result.</summary>
public abstract class ColumnBenchmark : SteadyHeapBenchmark
{
    protected const int Rows = 1_000_000;
    protected const int UncertaintiesRows = 2_000;

    protected static double[] X { get; } = Between(0.5, 1.5, seed: 1);

    protected static double[] SigmaX { get; } = Between(0.001, 0.002, seed: 2);

    protected static double[] Y { get; } = Between(1.4, 2.5, seed: 3);

    protected static double[] SigmaY { get; } = Between(0.002, 0.006, seed: 4);

    protected static double[] Between(double low, double high, int seed, int count = Rows)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, count).Select(_ => double.Lerp(low, high, random.NextDouble()))];
    }

    protected static T OnOneThread<T>(Func<T> work)
    {
        AppContext.SetData("UncGen.MaxThreads", 1);
        try
        {
            return work();
        }
        finally
        {
            AppContext.SetData("UncGen.MaxThreads", null);
        }
    }

    /// <summary>Runs statements on the arrays x, sx, y and sy. Python starts at the first call, which is a warm-up.</summary>
    protected void RunNumPy(string statements) => Run(Rows, "", statements);

    /// <summary>Evaluates a formula of the uncertain arrays x and y, and reads its values and σ.</summary>
    protected void RunUncertainties(string formula) => Run(
        UncertaintiesRows, "from uncertainties import unumpy as un\nx, y = un.uarray(x, sx), un.uarray(y, sy)", $"r = {formula}; un.nominal_values(r); un.std_devs(r)");

    private void Run(int rows, string setUp, string statements) => (Python ??= new($"""
        import numpy as np
        random = np.random.default_rng(1)
        x, sx, y, sy = (random.uniform(low, high, {rows}) for low, high in [(0.5, 1.5), (0.001, 0.002), (1.4, 2.5), (0.002, 0.006)])
        {setUp}
        def run():
            {statements}
        """)).Run();
}
