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
        var factor = new double[count, count];
        var remainder = (double[,])correlations.Clone();
        var unpivoted = Enumerable.Range(0, count).ToList();
        for (int column = 0; column < count; column++)
        {
            int pivot = unpivoted.MaxBy(i => remainder[i, i]);
            if (!(remainder[pivot, pivot] > 1e-15 * count))
            {
                break;
            }

            double root = Math.Sqrt(remainder[pivot, pivot]);
            foreach (int i in unpivoted)
            {
                factor[i, column] = remainder[i, pivot] / root;
            }

            unpivoted.Remove(pivot);
            foreach (int i in unpivoted)
            {
                foreach (int j in unpivoted)
                {
                    remainder[i, j] -= factor[i, column] * factor[j, column];
                }
            }
        }

        // Of a positive semi-definite matrix, nothing is left once the pivots have run out.
        conflict = unpivoted.FirstOrDefault(i => unpivoted.Exists(j => !(Math.Abs(remainder[i, j]) <= Tolerance)), -1);
        return factor;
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
