using static System.FormattableString;

namespace UncGen;

/// <summary>Checks and factors matrices of correlation coefficients.</summary>
internal static class CorrelationMatrix
{
    /// <summary>How far rounding may have moved a coefficient that was computed.</summary>
    private const double Slack = 1e-10;

    /// <summary>A symmetric copy with ones on its diagonal.</summary>
    /// <exception cref="ArgumentException">These are not the correlations of <paramref name="count"/> values.</exception>
    public static double[,] Checked(double[,] correlations, int count)
    {
        if (correlations.GetLength(0) != count || correlations.GetLength(1) != count)
        {
            throw new ArgumentException($"{count} values need a {count} × {count} correlation matrix, but it is {correlations.GetLength(0)} × {correlations.GetLength(1)}.", nameof(correlations));
        }

        var copy = new double[count, count];
        for (int i = 0; i < count; i++)
        {
            for (int j = 0; j < count; j++)
            {
                double r = correlations[i, j];
                string? fault = i == j && !(Math.Abs(r - 1) <= Slack) ? "a value's correlation with itself is 1. Give correlation coefficients, not covariances"
                    : !(Math.Abs(r) <= 1 + Slack) ? "a correlation lies between -1 and 1"
                    : j < i && Math.Abs(r - correlations[j, i]) > Slack ? Invariant($"that at [{j}, {i}] is {correlations[j, i]}. The matrix is asymmetric, and must be symmetric")
                    : null;
                copy[i, j] = copy[j, i] = fault is not null ? throw new ArgumentException(Invariant($"The correlation at index [{i}, {j}] is {r}, but {fault}."), nameof(correlations))
                    : i == j ? 1
                    : Math.Clamp(r, -1, 1);
            }
        }

        Factor(copy, out int conflict);
        return conflict < 0 ? copy : throw new ArgumentException(
            $"The correlation matrix is not positive semi-definite: no quantities can have the correlations at index {conflict} together with the others. " +
            "Check the signs, and give more digits where the coefficients are rounded.",
            nameof(correlations));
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
        var rest = (double[,])correlations.Clone();
        var open = Enumerable.Range(0, count).ToList();
        for (int k = 0; k < count && open.MaxBy(i => rest[i, i]) is var pivot && rest[pivot, pivot] > 1e-15 * count; k++)
        {
            double root = Math.Sqrt(rest[pivot, pivot]);
            open.ForEach(i => factor[i, k] = rest[i, pivot] / root);
            open.Remove(pivot);
            foreach (int i in open)
            {
                foreach (int j in open)
                {
                    rest[i, j] -= factor[i, k] * factor[j, k];
                }
            }
        }

        conflict = open.FirstOrDefault(i => open.Any(j => !(Math.Abs(rest[i, j]) <= Slack)), -1);
        return factor;
    }
}
