using System.Numerics;
using System.Runtime.CompilerServices;
using UncGen.CompilerServices;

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

    /// <summary>Writes the block's values and σ.</summary>
    /// <param name="values">Where the values go.</param>
    /// <param name="uncertainties">Where the σ go.</param>
    /// <param name="addFallbackRow">Is told each row whose σ only the user's method can give.</param>
    public void Find(DoubleSegment values, Span<double> uncertainties, Action<int> addFallbackRow)
    {
        for (int k = 0; k < causes.Length; k++)
        {
            window.Differentiate(causes[k], values, new(_changes[k], 0, window.Count));
        }

        if (covariance is null && TryQuadrature())
        {
            _sigmas.AsSpan(0, uncertainties.Length).CopyTo(uncertainties);
            return;
        }

        for (int i = 0; i < uncertainties.Length; i++)
        {
            bool isKnown = covariance is null && !double.IsNaN(_sigmas[i]);
            uncertainties[i] = isKnown ? _sigmas[i] : UncertaintyOfRow(i, addFallbackRow);
        }
    }

    /// <summary>Adds the changes in quadrature. A row whose squares may have left the range of a double gets NaN.</summary>
    /// <returns>Whether no row did.</returns>
    [MethodImpl(Jit.OptimizeAtOnce)]
    private bool TryQuadrature()
    {
        var allTrusted = Vector<double>.AllBitsSet;
        for (int i = 0; i < window.Count; i += Vector<double>.Count)
        {
            var squares = Vector<double>.Zero;
            var magnitudes = Vector<double>.Zero;
            foreach (var changes in _changes)
            {
                var change = new Vector<double>(changes, i);
                squares += change * change;
                magnitudes += Vector.Abs(change);
            }

            var sigmas = Vector.SquareRoot(squares);
            var trusted = ModelKernel.IsTrusted(sigmas) | Vector.IsZero(magnitudes);
            Vector.ConditionalSelect(trusted, sigmas, new(double.NaN)).CopyTo(_sigmas, i);
            allTrusted &= trusted;
        }

        return Vector.AllWhereAllBitsSet(allTrusted);
    }

    /// <summary>The slow way, one row at a time, which takes correlations and numbers of any size.</summary>
    private double UncertaintyOfRow(int i, Action<int> addFallbackRow)
    {
        for (int k = 0; k < _row.Length; k++)
        {
            _row[k] = _changes[k][i];
        }

        double sigma = covariance?.UncertaintyAt(window.Start + i, _row) ?? Vectors.Norm(_row);
        if (!double.IsFinite(sigma))
        {
            addFallbackRow(window.Start + i);
        }

        return sigma;
    }
}
