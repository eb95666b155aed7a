namespace UncGen;

/// <summary>The QR decomposition of a tall matrix, in place on its columns and at any scale. MathNet's copies the matrix and squares its entries.</summary>
internal static class GramSchmidt
{
    /// <summary>Turns the columns into those of Q, and returns R.</summary>
    /// <param name="columns">The matrix.</param>
    /// <param name="keepQ">
    /// R is accurate after one pass. For Q to be orthonormal too, a column that cancels gets a second one, and a column that
    /// depends on those before it becomes zero.
    /// </param>
    public static double[,] Factor(double[][] columns, bool keepQ)
    {
        var r = new double[columns.Length, columns.Length];
        for (int k = 0; k < columns.Length; k++)
        {
            double before = keepQ ? Vectors.Norm(columns[k]) : 0, length = Orthogonalise(columns, k, r);
            length = length < before / 2 ? Orthogonalise(columns, k, r) : length;
            if (length <= TriangularFactor.Dependent * before && double.IsFinite(length))
            {
                Array.Clear(columns[k]);
                continue;
            }

            r[k, k] = length;
            if (keepQ || k < columns.Length - 1)
            {
                Vectors.Divide(columns[k], length);
            }
        }

        return r;
    }

    private static double Orthogonalise(double[][] columns, int k, double[,] r)
    {
        for (int j = 0; j < k; j++)
        {
            double along = Vectors.Dot(columns[j], columns[k]);
            Vectors.AddScaled(columns[k], -along, columns[j]);
            r[j, k] += along;
        }

        return Vectors.Norm(columns[k]);
    }
}
