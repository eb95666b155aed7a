using UncGen.CompilerServices;

namespace UncGen;

/// <summary>
/// The result of a model. It holds only values and σ, and keeps its inputs: the method gives the sources of a row that is
/// read, and the kernel gives those of all rows if a sum, a fit or another model asks.
/// </summary>
internal sealed class ComputedColumn : ColumnData
{
    /// <summary>A result that would cost more than this stores its coefficients, and lets go of the columns before it.</summary>
    private const int MaxRecomputationCost = 8;

    /// <summary>A chain that gathers more effects is cheaper with objects for each row, which link in constant time.</summary>
    private const int MaxEffects = 64;

    private readonly KernelRun _run;

    /// <summary>Rows that the user's method worked out. They have no part in the effects of the inputs.</summary>
    private readonly int[] _fallbackRows;

    /// <summary>The deviations of those rows; null where they are all exact.</summary>
    private readonly ListedEffect? _fallbackEffect;

    private volatile EffectPart[]? _parts;

    private ComputedColumn(KernelRun run, PhysicalUnit unit, DoubleSegment values, DoubleSegment sigmas, int[] fallbackRows)
        : base(unit, values, new(sigmas))
    {
        _run = run;
        _fallbackRows = fallbackRows;
        RecomputationCost = CostOf(run.Call);

        var deviations = Array.ConvertAll(fallbackRows, DeviationAt);
        for (int i = 0; i < fallbackRows.Length; i++)
        {
            sigmas[fallbackRows[i]] = deviations[i].StandardDeviation;
        }

        bool anyUncertain = Array.Exists(deviations, deviation => deviation.StandardDeviation != 0);
        _fallbackEffect = anyUncertain ? new(deviations, fallbackRows) : null;
        Effects = _fallbackEffect is null ? run.Call.Effects : [.. run.Call.Effects, _fallbackEffect];
    }

    public override Effect[] Effects { get; }

    public override int RecomputationCost { get; }

    public override EffectPart[] Parts => _parts ??= FindParts();

    /// <summary>The result of a call, in whichever kind of column holds it best.</summary>
    public static ColumnData Of(ModelCall call, ModelKernel kernel, PhysicalUnit unit)
    {
        bool endsChain = CostOf(call) > MaxRecomputationCost;
        if (endsChain && call.Effects.Length > MaxEffects)
        {
            return call.RowByRow(unit);
        }

        var run = new KernelRun(call, kernel);
        if (call.Effects is [])
        {
            return StoredColumn.Exact(run.Values(), unit);
        }

        var (values, sigmas, fallbackRows) = run.Propagate();
        var column = new ComputedColumn(run, unit, values, sigmas, fallbackRows);
        if (!endsChain)
        {
            return column;
        }

        return new StoredColumn(unit, values, column.Sigmas, Array.FindAll(column.Parts, part => !part.Coefficients.IsZero));
    }

    protected override Deviation DeviationAt(int row) => _run.Call[row].In(Unit).Deviation;

    private static int CostOf(ModelCall call) => 1 + call.Inputs.Sum(input => input.Column?.RecomputationCost ?? 0);

    private EffectPart[] FindParts()
    {
        var coefficients = _run.Coefficients().ToList();
        foreach (double[] ofInputEffect in coefficients)
        {
            foreach (int row in _fallbackRows)
            {
                ofInputEffect[row] = 0;
            }
        }

        if (_fallbackEffect is not null)
        {
            var ofFallbackEffect = new double[Count];
            foreach (int row in _fallbackRows)
            {
                ofFallbackEffect[row] = Sigmas[row];
            }

            coefficients.Add(ofFallbackEffect);
        }

        return [.. Effects.Zip(coefficients, (effect, numbers) => new EffectPart(effect, new(numbers)))];
    }
}
