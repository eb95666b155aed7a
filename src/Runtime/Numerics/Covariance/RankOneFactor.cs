namespace UncGen;

/// <summary>
/// The L of D + p·pᵀ = L·D′·Lᵀ, for diagonal D and D′. Below its diagonal, L is the outer product of p and one more vector, so it
/// needs no matrix. This is the product-form Cholesky factorisation of Goldfarb and Scheinberg.
/// </summary>
/// <remarks>Unlike the Woodbury formula, it takes zeros in D, and keeps its digits where p is far larger than D.</remarks>
internal sealed class RankOneFactor : ILowerFactor
{
    private readonly int[] _rows;
    private readonly double[] _p;
    private readonly double[] _multipliers;

    /// <param name="rows">The rows that p may reach.</param>
    /// <param name="p">One number for each of those rows. The array is taken over.</param>
    /// <param name="pivots">D for all rows. It becomes D′.</param>
    /// <param name="negligible">An entry of p up to this size is rounding error, and does not fill a zero of D.</param>
    public RankOneFactor(int[] rows, double[] p, double[] pivots, double negligible)
    {
        _rows = rows;
        _p = p;
        _multipliers = new double[p.Length];

        // The inverse of the variance that is left to the source, once the rows so far are known.
        double precision = 1;
        for (int j = 0; j < p.Length; j++)
        {
            double pivot = pivots[rows[j]];
            if (pivot > 0)
            {
                double next = precision + p[j] * p[j] / pivot;
                _multipliers[j] = p[j] / (pivot * next);
                pivots[rows[j]] = pivot * (next / precision);
                precision = next;
            }
            else if (Math.Abs(p[j]) > negligible)
            {
                // This row has no other error, so it gives the source exactly, and nothing is left for later rows.
                _multipliers[j] = 1 / p[j];
                pivots[rows[j]] = p[j] * p[j] / precision;
                return;
            }
        }
    }

    public void Solve(Span<double> vector)
    {
        double sum = 0;
        for (int j = 0; j < _rows.Length; j++)
        {
            ref double entry = ref vector[_rows[j]];
            entry -= _p[j] * sum;
            sum += _multipliers[j] * entry;
        }
    }

    public void SolveTransposed(Span<double> vector)
    {
        double sum = 0;
        for (int j = _rows.Length - 1; j >= 0; j--)
        {
            ref double entry = ref vector[_rows[j]];
            entry -= _multipliers[j] * sum;
            sum += _p[j] * entry;
        }
    }
}
