using static System.FormattableString;

namespace UncGen;

/// <summary>Checks and factors matrices of correlation coefficients.</summary>
internal static class CorrelationMatrix
{
    /// <summary>How far rounding may have moved a coefficient that was computed.</summary>
    private const double Tolerance = 1e-10;

    /// <summary>A symmetric copy with ones on its diagonal.</summary>
    /// <exception cref="ArgumentException">These are not the correlations of <paramref name="count"/> values.</exception>
    public static double[,] Checked(double[,] correlations, int count)
    {
        int rows = correlations.GetLength(0);
        int columns = correlations.GetLength(1);
        if (rows != count || columns != count)
        {
            throw new ArgumentException(
                $"{count} values need a {count} × {count} correlation matrix, but it is {rows} × {columns}.", nameof(correlations));
        }

        var copy = new double[count, count];
        for (int i = 0; i < count; i++)
        {
            for (int j = 0; j < count; j++)
            {
                double r = correlations[i, j];
                if (FaultAt(correlations, i, j) is { } fault)
                {
                    throw new ArgumentException(
                        Invariant($"The correlation at index [{i}, {j}] is {r}, but {fault}."), nameof(correlations));
                }

                copy[i, j] = copy[j, i] = i == j ? 1 : Math.Clamp(r, -1, 1);
            }
        }

        Factor(copy, out int conflict);
        if (conflict >= 0)
        {
            throw new ArgumentException(
                $"The correlation matrix is not positive semi-definite: no quantities can have the correlations at index {conflict} " +
                "together with the others. Check the signs, and give more digits where the coefficients are rounded.",
                nameof(correlations));
        }

        return copy;
    }

    /// <summary>
    /// An L with L·Lᵀ = <paramref name="correlations"/>, by Cholesky's method on the largest pivot. Unlike the plain method
    /// it takes a singular matrix, and unlike an eigendecomposition it gives rows that cancel exactly at a correlation of ±1.
    /// </summary>
    /// <param name="correlations">Symmetric, with ones on the diagonal.</param>
    /// <param name="conflict">A row that keeps the matrix from being positive semi-definite, or −1.</param>
    public static double[,] Factor(double[,] correlations, out int conflict)
    {
        int count = correlations.GetLength(0);
        var rows = new double[count][];
        var remainingVariances = new double[count];
        for (int i = 0; i < count; i++)
        {
            rows[i] = new double[count];
            remainingVariances[i] = correlations[i, i];
        }

        var unpivoted = Enumerable.Range(0, count).ToList();
        int rank = 0;
        for (; rank < count; rank++)
        {
            int pivot = unpivoted.MaxBy(i => remainingVariances[i]);
            if (!(remainingVariances[pivot] > 1e-15 * count))
            {
                break;
            }

            // The pivot's own entry is worked out as the others are, so that a row which equals it comes out equal.
            double root = Math.Sqrt(remainingVariances[pivot]);
            foreach (int i in unpivoted)
            {
                double entry = Vectors.ZeroIfTiny(Remainder(pivot, i) / root);
                rows[i][rank] = entry;
                remainingVariances[i] -= entry * entry;
            }

            unpivoted.Remove(pivot);
        }

        // Of a positive semi-definite matrix, nothing is left once the pivots have run out.
        conflict = unpivoted.FirstOrDefault(i => unpivoted.Exists(j => !(Math.Abs(Remainder(i, j)) <= Tolerance)), -1);

        var factor = new double[count, count];
        for (int i = 0; i < count; i++)
        {
            Buffer.BlockCopy(rows[i], 0, factor, i * count * sizeof(double), count * sizeof(double));
        }

        return factor;

        // The part of a correlation that the columns so far do not explain.
        double Remainder(int i, int j) => correlations[i, j] - Vectors.Dot(rows[i].AsSpan(0, rank), rows[j].AsSpan(0, rank));
    }

    private static string? FaultAt(double[,] correlations, int i, int j)
    {
        double r = correlations[i, j];
        if (i == j && !(Math.Abs(r - 1) <= Tolerance))
        {
            return "a value's correlation with itself is 1. Give correlation coefficients, not covariances";
        }

        if (!(Math.Abs(r) <= 1 + Tolerance))
        {
            return "a correlation lies between -1 and 1";
        }

        if (j < i && Math.Abs(r - correlations[j, i]) > Tolerance)
        {
            return Invariant($"that at [{j}, {i}] is {correlations[j, i]}. The matrix is asymmetric, and must be symmetric");
        }

        return null;
    }
}
