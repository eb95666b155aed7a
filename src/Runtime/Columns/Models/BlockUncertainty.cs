using System.Numerics;
using System.Runtime.InteropServices;

namespace UncGen;

/// <summary>Finds the values and σ of a block from one pass of the kernel for each cause of uncertainty. For one thread.</summary>
/// <param name="window">The block.</param>
/// <param name="causes">How far each moves each input.</param>
/// <param name="covariance">What ties the causes together; null where nothing does.</param>
internal sealed class BlockUncertainty(KernelWindow window, RowNumbers[][] causes, EffectCovariance? covariance)
{
    private readonly double[][] _changes = Array.ConvertAll(causes, _ => window.NewBlock());
    private readonly double[] _sigmas = window.NewBlock();
    private readonly double[] _row = new double[causes.Length];

    /// <summary>Whether no square behind these σ can have left the range of a double.</summary>
    public static bool AreSafe(ReadOnlySpan<double> sigmas)
    {
        var wide = MemoryMarshal.Cast<double, Vector<double>>(sigmas);
        var safe = Vector<double>.AllBitsSet;
        foreach (var lanes in wide)
        {
            safe &= AreSafe(lanes);
        }

        foreach (double sigma in sigmas[(wide.Length * Vector<double>.Count)..])
        {
            safe &= AreSafe(new Vector<double>(sigma));
        }

        return Vector.AllWhereAllBitsSet(safe);
    }

    /// <summary>Writes both, and tells of each row whose σ only the user's method can give.</summary>
    public void Find(ArraySegment<double> values, Span<double> uncertainties, Action<int> doubt)
    {
        for (int k = 0; k < causes.Length; k++)
        {
            window.Differentiate(causes[k], values, new(_changes[k], 0, window.Count));
        }

        if (covariance is null)
        {
            AddInQuadrature();
        }

        for (int i = 0; i < uncertainties.Length; i++)
        {
            uncertainties[i] = covariance is null && !double.IsNaN(_sigmas[i]) ? _sigmas[i] : WithCare(i, doubt);
        }
    }

    private static Vector<double> AreSafe(Vector<double> sigmas) => Vector.GreaterThan<double>(sigmas, new(1e-140)) & Vector.LessThan<double>(sigmas, new(1e140));

    /// <summary>Leaves NaN in the rows that need care.</summary>
    private void AddInQuadrature()
    {
        for (int i = 0; i < window.Count; i += Vector<double>.Count)
        {
            Vector<double> squares = default, magnitudes = default;
            foreach (var changes in _changes)
            {
                var change = new Vector<double>(changes, i);
                squares += change * change;
                magnitudes += Vector.Abs(change);
            }

            var sigmas = Vector.SquareRoot(squares);
            Vector.ConditionalSelect(AreSafe(sigmas) | Vector.IsZero(magnitudes), sigmas, new(double.NaN)).CopyTo(_sigmas, i);
        }
    }

    private double WithCare(int i, Action<int> doubt)
    {
        for (int k = 0; k < _row.Length; k++)
        {
            _row[k] = _changes[k][i];
        }

        double sigma = covariance?.UncertaintyAt(window.Start + i, _row) ?? Vectors.Norm(_row);
        if (!double.IsFinite(sigma))
        {
            doubt(window.Start + i);
        }

        return sigma;
    }
}
