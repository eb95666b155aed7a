namespace UncGen.Benchmarks;

/// <summary>g on one thread, as the number of rows and the ties between its inputs change.</summary>
public class ColumnShapes : ColumnBenchmark
{
    private readonly Column<Distance> _lengths = new(X, SigmaX);
    private readonly Column<Time> _periods = new(Y, SigmaY);
    private readonly Distance _oneLength = new(0.9295, 0.001);
    private (Column<Distance> Lengths, Column<Time> Periods)? _long;
    private (Column<Distance> Lengths, Column<Time> Periods)? _tied;

    [Benchmark(Baseline = true, OperationsPerInvoke = Rows)]
    public Column<Gravity> Independent() => OnOneThread(() => Formulas.G(_lengths, _periods));

    [Benchmark(OperationsPerInvoke = Rows)]
    public Column<Gravity> OneLengthForAllRows() => OnOneThread(() => Formulas.G(_oneLength, _periods));

    [Benchmark(OperationsPerInvoke = Rows)]
    public Column<Gravity> OneSourceInBothColumns() => G(_tied ??= TiedColumns());

    [Benchmark(OperationsPerInvoke = Rows)]
    public double MeanOfTheResult() => OnOneThread(() => Formulas.G(_oneLength, _periods).Mean().Uncertainty);

    [Benchmark(OperationsPerInvoke = 10 * Rows)]
    public Column<Gravity> TenMillionRows() => G(_long ??= LongColumns());

    private static Column<Gravity> G((Column<Distance> Lengths, Column<Time> Periods) columns) => OnOneThread(() => Formulas.G(columns.Lengths, columns.Periods));

    // These two are made at the first call, which is a warm-up, so that the other cases do not carry them.
    private static (Column<Distance>, Column<Time>) LongColumns() =>
        (new(Between(0.5, 1.5, 1, 10 * Rows), Between(0.001, 0.002, 2, 10 * Rows)), new(Between(1.4, 2.5, 3, 10 * Rows), Between(0.002, 0.006, 4, 10 * Rows)));

    private (Column<Distance>, Column<Time>) TiedColumns()
    {
        var scale = new Number(1, 0.001);
        return (Formulas.Calibrated(_lengths, scale), Formulas.Calibrated(_periods, scale));
    }
}
