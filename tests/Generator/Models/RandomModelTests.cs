using CsCheck;
using Xunit.Abstractions;

namespace UncGen.Tests.Models;

/// <summary>
/// Random formulas on random columns: the kernel gives what the method gives. The environment variable UNCGEN_MODEL_SEEDS raises
/// the number of seeds.
/// </summary>
public sealed class RandomModelTests(ITestOutputHelper output) : IDisposable
{
    private const string ThreadSetting = "UncGen.MaxThreads";
    private const int ModelsPerSeed = 6;
    private const int Block = 512;
    private const int Piece = 128 * Block;

    /// <summary>Rows repeat, so that a few calls of the method cover a long column. A prime, so that blocks differ.</summary>
    private const int Period = 37;

    /// <summary>What a well-conditioned formula must meet.</summary>
    private const double Strict = 1e-13;

    /// <summary>From 1e248 on, the order of the operations decides whether a σ overflows. A formula may square one on its way.</summary>
    private const double HugeSigma = 1e124;

    /// <summary>Below this a double has fewer digits, so its rounding errors no longer shrink with it.</summary>
    private const double SmallestNormal = 2.2250738585072014e-308;

    private static readonly int[] AroundVectors = [1, 2, 3, 4, 5, 7, 8, 9, 15, 16, 17, 31, 32, 33];
    private static readonly int[] AroundBlocks = [Block - 1, Block, Block + 1, Block + 4, 2 * Block - 1, 2 * Block, 2 * Block + 1];

    /// <summary>Threads share a column of four pieces or more.</summary>
    private static readonly int[] AroundPieces =
        [5 * Piece + Block - 1, Piece + 1, 4 * Piece + 7, 4 * Piece - 1, 4 * Piece + Block + 3, 4 * Piece, Piece - 1, 4 * Piece + 1, Piece];

    /// <summary>Zeros meet infinite derivatives, and repeated values meet ties.</summary>
    private static readonly Gen<double> Values = Gen.Frequency((1, Gen.OneOfConst(0.0, 1, 0.5)), (4, Gen.Double[-1, 3]));

    private static readonly Gen<double> Sigmas = Gen.Frequency((1, Gen.Const(0.0)), (4, Gen.Double[0.001, 0.1]));

    private readonly object _threadsBefore = AppContext.GetData(ThreadSetting);
    private PCG _random;
    private long _compared;
    private long _illConditioned;

    public static TheoryData<int> Seeds
    {
        get
        {
            int.TryParse(Environment.GetEnvironmentVariable("UNCGEN_MODEL_SEEDS"), out int asked);
            return [.. Enumerable.Range(0, Math.Max(asked, AroundPieces.Length))];
        }
    }

    public void Dispose() => AppContext.SetData(ThreadSetting, _threadsBefore);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void AColumnResultIsTheRowByRowResult(int seed)
    {
        _random = new((uint)seed + 1, 0x9E3779B97F4A7C15UL * (ulong)(seed + 1));
        string[] bodies = Draw(RandomFormulas.Bodies.Array[ModelsPerSeed]);
        var compiled = new CompiledModels(RandomFormulas.SharedMembers + string.Concat(bodies.Select((body, index) =>
            $"\n[MeasurementModel] public static Distance M{index}{RandomFormulas.Parameters} {{ {RandomFormulas.Plain(body)} }}")));
        Model[] models = [.. bodies.Select((body, index) => new Model(compiled, $"M{index}", RandomFormulas.Plain(body), new(body)))];

        foreach (var (index, model) in models.Index())
        {
            CheckShort(model, AroundVectors[(seed * ModelsPerSeed + index) % AroundVectors.Length]);
            CheckLong(model, AroundBlocks[(seed + index) % AroundBlocks.Length], threads: 1, sharesInputs: index % 2 == 0);
        }

        // A row whose σ is not finite is left to the method, which is slow, so the longest columns go to the model with fewest.
        var mostFinite = models.MaxBy(FiniteRows);
        int rows = AroundPieces[seed % AroundPieces.Length];
        CheckLong(mostFinite, rows, threads: 3, sharesInputs: seed % 2 == 0);
        CheckLong(mostFinite, rows, threads: 1, sharesInputs: seed % 2 != 0);

        output.WriteLine($"{_illConditioned} of {_compared} rows needed more than the strict tolerance.");
        Assert.InRange(_illConditioned, 0, _compared / 4);
    }

    /// <summary>
    /// A thread that ends its share early goes back to help with another's, and so meets whole blocks after the short last one.
    /// That depends on timing, so it is tried often. The formula reads no static measurement, so every source is a column's.
    /// </summary>
    [Fact]
    public void TheOrderInWhichThreadsTakeTheBlocksChangesNothing()
    {
        const string Body = "return ⟦⟦⟦a + b⟧ * p⟧ - c⟧;";
        string plain = RandomFormulas.Plain(Body);
        var compiled = new CompiledModels($"[MeasurementModel] public static Distance M{RandomFormulas.Parameters} {{ {plain} }}");
        _random = new(1, 1);
        for (int run = 0; run < 12; run++)
        {
            CheckLong(new(compiled, "M", plain, new(Body)), 5 * Piece + 7, threads: 2 + run % 2, sharesInputs: run % 4 < 2);
        }
    }

    /// <summary>exp(x) − 1 at x = 10⁻⁸ loses eight digits of its value and none of its σ. exp(x) loses none.</summary>
    [Theory]
    [InlineData("return ⟦Offset * ⟦⟪Math.Exp(⟦p⟧)⟫ - 1⟧⟧;", 0.3e-8, 1e-7)]
    [InlineData("return ⟦Offset * ⟪Math.Exp(⟦p⟧)⟫⟧;", 0.3, 1e-15)]
    public void TheToleranceFollowsTheConditioning(string body, double value, double relative)
    {
        var length = Measurement.Exact(1, "m");
        var tolerance = new Conditioning(body).Tolerance(0, [length, length, length, new Measurement(1e-8, 1), 0.0]);

        Assert.InRange(tolerance.Value / value, relative / 10, relative * 10);
        Assert.InRange(tolerance.Sigma / 0.3, 1e-16, 1e-13);
    }

    private T Draw<T>(Gen<T> values) => values.Generate(_random, null, out _);

    /// <summary>Every row against the method, with inputs that share sources in every way.</summary>
    private void CheckShort(Model model, int rows)
    {
        var (a, b, c, p) = (Fresh("m", rows), Fresh("mm", rows), Fresh("cm", rows), Fresh("%", rows));
        var shared = a.AddUncertainty(Sigma.Normal(0.05).AsSystematic());
        var single = new Measurement(0.7, 0.03, "m");
        var correlated = Measurement.Correlated([single, new(1.1, 0.02, "m")], new[,] { { 1, -0.8 }, { -0.8, 1 } });

        long illConditionedBefore = _illConditioned;
        var result = Check(model, rows, [a, b, c, p, 1.5]);
        Assert.True(CompiledModels.IsFromKernel(result) || !result.Uncertainties.ContainsAnyExcept(0));

        // The tolerance covers the rounding of one call. An ill-conditioned result would bring that of another with it.
        if (_illConditioned == illConditionedBefore)
        {
            Check(model, rows, [result, b, a, p, 0.0]);
        }

        Check(model, rows, [a, a, a, p, 2.0]);
        Check(model, rows, [shared, single, shared, p[0], -1.0]);
        Check(model, rows, [shared, shared[rows / 2], shared.Mean(), p, 0.5]);
        Check(model, rows, [correlated[0], b, correlated[1], p, 3.0]);
        Check(model, rows, [a, new Column<Measurement>(a.Reverse()), c, p, 1.0]);
    }

    /// <summary>One period against the method, and every other row against that period.</summary>
    private void CheckLong(Model model, int rows, int threads, bool sharesInputs)
    {
        AppContext.SetData(ThreadSetting, threads);
        var (a, b, p) = (Fresh("m", rows), Fresh("mm", rows), Fresh("%", rows));
        if (sharesInputs)
        {
            var shared = a.AddUncertainty(Sigma.Normal(0.05).AsSystematic());
            Check(model, Period, [shared, b, shared, p, 0.5]);
        }
        else
        {
            Check(model, Period, [a, b, Fresh("cm", rows), p, 1.5]);
        }
    }

    private int FiniteRows(Model model) => model.Compiled
        .RowByRow(model.Name, Fresh("m", Period), Fresh("mm", Period), Fresh("cm", Period), Fresh("%", Period), 1.5)
        .Count(row => row.Uncertainty is > 0 and < double.PositiveInfinity);

    private Column<Measurement> Fresh(string unit, int rows)
    {
        var (values, sigmas) = (Draw(Values.Array[Period]), Draw(Sigmas.Array[Period]));
        if (rows > Block)
        {
            // The last block starts with an exact row, as a block of no change at all does.
            sigmas[(rows - 1) / Block * Block % Period] = 0;
        }

        double[] Repeated(double[] period) => [.. Enumerable.Repeat(period, rows / Period).SelectMany(each => each), .. period[..(rows % Period)]];
        return new Column<Measurement>(Repeated(values), Repeated(sigmas), unit == "%" ? "" : "m").In(unit);
    }

    /// <summary>Holds values, σ and sensitivities to the method's, for inputs that repeat with this period.</summary>
    private Column<Measurement> Check(Model model, int period, object[] arguments)
    {
        var column = model.Compiled.Apply(model.Name, arguments);

        // The method gives the sources of a result's rows. Once the least σ there is has been added, the kernel gives them.
        var fromKernel = column.AddUncertainty(double.Epsilon);
        for (int first = 0; first < period; first++)
        {
            var expected = model.Compiled.Row(model.Name, first, arguments);
            var (valueError, sigmaError) = WorstErrors(expected, column, first, period);
            foreach (int row in expected.Uncertainty < HugeSigma ? SampleRows(column.Count, first, period) : [])
            {
                var wanted = row == first ? expected : model.Compiled.Row(model.Name, row, arguments);
                sigmaError = Math.Max(sigmaError, Conditioning.Distance(0, (fromKernel[row] - wanted).Uncertainty));
            }

            _compared++;
            double strictValue = StrictTolerance(expected.Value), strictSigma = StrictTolerance(expected.Uncertainty);
            if (valueError > strictValue || sigmaError > strictSigma)
            {
                _illConditioned++;
                var tolerance = model.Conditioning.Tolerance(first, arguments);
                Assert.True(
                    valueError <= strictValue + tolerance.Value && sigmaError <= strictSigma + tolerance.Sigma,
                    $"{model.Body}\nRow {first} of {column.Count}, or a repeat of it, should be {expected:R}. The value is off by " +
                    $"{valueError} and σ by {sigmaError}, where rounding explains {tolerance}. The row is {column.Values[first]:R} ± " +
                    $"{column.Uncertainties[first]:R} for {string.Join("; ", arguments.Select(argument => Describe(argument, first)))}.");
            }
        }

        return column;
    }

    private static (double Value, double Sigma) WorstErrors(Measurement expected, Column<Measurement> column, int first, int period)
    {
        ReadOnlySpan<double> values = column.Values, sigmas = column.Uncertainties;
        double sigma = expected.Uncertainty, valueError = 0, sigmaError = 0;
        for (int row = first; row < values.Length; row += period)
        {
            valueError = Math.Max(valueError, Conditioning.Distance(expected.Value, values[row]));
            sigmaError = Math.Max(sigmaError, Conditioning.Distance(Math.Min(sigma, HugeSigma), Math.Min(sigmas[row], HugeSigma)));
        }

        return (valueError, sigmaError);
    }

    /// <summary>The repeats of a row that come first in each piece, and last in the column.</summary>
    private static IEnumerable<int> SampleRows(int count, int first, int period) => Enumerable.Range(0, count / Piece + 1)
        .Select(piece => first + (piece * Piece + period - 1) / period * period)
        .Append(first + (count - 1 - first) / period * period)
        .Where(row => row < count)
        .Distinct();

    private static double StrictTolerance(double expected) =>
        double.IsFinite(expected) ? Strict * Math.Max(Math.Abs(expected), SmallestNormal) : 0;

    private static string Describe(object argument, int row) => $"{(argument is Column<Measurement> column ? column[row] : argument):R}";

    private sealed record Model(CompiledModels Compiled, string Name, string Body, Conditioning Conditioning);
}
