using System.Collections.Concurrent;
using UncGen.CompilerServices;

namespace UncGen;

/// <summary>
/// The result of a model. It holds only values and σ, and keeps its inputs: the method gives the sources of a row that is
/// read, and the kernel gives those of all rows if a sum, a fit or another model asks.
/// </summary>
internal sealed class ComputedColumn : ColumnData
{
    /// <summary>A chain of results that is longer stores its coefficients, and lets go of what came before.</summary>
    private const int MostDebt = 8;

    /// <summary>A chain that gathers more effects is cheaper with objects for each row, which link in constant time.</summary>
    private const int MostEffects = 64;

    private readonly ModelCall _call;
    private readonly ModelKernel _kernel;

    /// <summary>Rows that the method worked out. They have no part in the effects of the inputs, and an effect of their own.</summary>
    private readonly int[] _rescuedRows;
    private readonly ListedEffect? _rescued;
    private volatile EffectPart[]? _parts;

    private ComputedColumn(ModelCall call, ModelKernel kernel, PhysicalUnit unit, ArraySegment<double> values, ArraySegment<double> uncertainties, int[] doubtful)
        : base(unit, values, new(uncertainties))
    {
        (_call, _kernel, _rescuedRows, Debt) = (call, kernel, doubtful, DebtOf(call));
        var deviations = Array.ConvertAll(doubtful, DeviationAt);
        foreach (var (row, deviation) in doubtful.Zip(deviations))
        {
            uncertainties[row] = deviation.StandardDeviation;
        }

        _rescued = Array.Exists(doubtful, row => uncertainties[row] != 0) ? new(deviations, doubtful) : null;
        Effects = _rescued is null ? call.Effects : [.. call.Effects, _rescued];
    }

    public override Effect[] Effects { get; }

    public override int Debt { get; }

    public override EffectPart[] Parts => _parts ??= FindParts();

    public static ColumnData Of(ModelCall call, ModelKernel kernel, PhysicalUnit unit)
    {
        bool endsChain = DebtOf(call) > MostDebt;
        if (endsChain && call.Effects.Length > MostEffects)
        {
            return call.RowByRow(unit);
        }

        if (call.Effects is [])
        {
            var exact = Vectors.Blank(call.Count);
            KernelWindow.Sweep(kernel, call, window => () => window.Evaluate(window.Of(exact)));
            return new StoredColumn(unit, exact, default, []);
        }

        // One array for both: the collector reuses it more readily than two, and fresh pages cost more than a simple kernel does.
        ArraySegment<double> both = Vectors.Blank(checked(2 * call.Count)), values = both.Slice(0, call.Count), uncertainties = both.Slice(call.Count);
        var doubtful = new ConcurrentQueue<int>();
        var worker = call.HasIndependentInputs() ? ForIndependentInputs(call, values, uncertainties, doubtful.Enqueue) : ForAnyInputs(call, values, uncertainties, doubtful.Enqueue);
        KernelWindow.Sweep(kernel, call, worker);
        var column = new ComputedColumn(call, kernel, unit, values, uncertainties, [.. doubtful.Order()]);
        return endsChain ? new StoredColumn(unit, values, column.Sigmas, Array.FindAll(column.Parts, part => !part.Coefficients.IsZero)) : column;
    }

    protected override Deviation DeviationAt(int row) => _call[row].In(Unit).Deviation;

    private static int DebtOf(ModelCall call) => 1 + call.Inputs.Sum(input => input.Column?.Debt ?? 0);

    private static Func<KernelWindow, Action> ForIndependentInputs(ModelCall call, ArraySegment<double> values, ArraySegment<double> uncertainties, Action<int> doubt)
    {
        var sigmas = Array.ConvertAll(call.Inputs, input => input.Sigmas);
        return window =>
        {
            BlockUncertainty? careful = null;
            return () =>
            {
                if (!window.TryPropagate(sigmas, window.Of(values), window.Of(uncertainties)))
                {
                    (careful ??= new(window, call.ChangesByInput(), null)).Find(window.Of(values), window.Of(uncertainties), doubt);
                }
            };
        };
    }

    private static Func<KernelWindow, Action> ForAnyInputs(ModelCall call, ArraySegment<double> values, ArraySegment<double> uncertainties, Action<int> doubt)
    {
        var (changes, covariance) = (call.ChangesByEffect(), new EffectCovariance(call.Effects, call.Count));
        return window =>
        {
            var block = new BlockUncertainty(window, changes, covariance.IsDiagonal ? null : covariance);
            return () => block.Find(window.Of(values), window.Of(uncertainties), doubt);
        };
    }

    private EffectPart[] FindParts()
    {
        var changes = _call.ChangesByEffect();
        var coefficients = Array.ConvertAll(Effects, effect => effect == _rescued ? new double[Count] : Vectors.Blank(Count));
        KernelWindow.Sweep(_kernel, _call, window => () =>
        {
            for (int k = 0; k < changes.Length; k++)
            {
                window.Differentiate(changes[k], default, window.Of(coefficients[k]));
            }
        });

        foreach (int row in _rescuedRows)
        {
            for (int k = 0; k < coefficients.Length; k++)
            {
                coefficients[k][row] = k < changes.Length ? 0 : Sigmas[row];
            }
        }

        return [.. Effects.Zip(coefficients, (effect, numbers) => new EffectPart(effect, new(numbers)))];
    }
}
