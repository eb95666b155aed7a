namespace UncGen;

/// <summary>Factors a tall matrix into Q·R, in place on its columns.</summary>
/// <remarks>MathNet's QR copies the matrix, and squares its entries, which overflows or underflows at extreme scales.</remarks>
internal static class QrDecomposition
{
    /// <summary>Turns the columns into those of Q, and returns R. A column that depends on those before it becomes zero.</summary>
    public static double[,] Factor(double[][] columns) => Factor(columns, keepQ: true);

    /// <summary>Returns R alone, which takes less work. The columns are overwritten.</summary>
    public static double[,] FactorWithoutQ(double[][] columns) => Factor(columns, keepQ: false);

    private static double[,] Factor(double[][] columns, bool keepQ)
    {
        var r = new double[columns.Length, columns.Length];
        Span<double> coordinates = columns.Length <= 64 ? stackalloc double[columns.Length] : new double[columns.Length];
        for (int k = 0; k < columns.Length; k++)
        {
            double[] column = columns[k];
            ReadOnlySpan<double[]> earlierColumns = new(columns, 0, k);
            coordinates.Clear();

            double remainder;
            double negligible = 0;
            if (keepQ)
            {
                double norm = Vectors.Norm(column);
                negligible = TriangularFactor.RankTolerance * norm;
                remainder = GramSchmidt.Orthogonalise(column, norm, earlierColumns, coordinates);
            }
            else
            {
                remainder = GramSchmidt.OrthogonaliseOnce(column, earlierColumns, coordinates);
            }

            for (int j = 0; j < k; j++)
            {
                r[j, k] = coordinates[j];
            }

            if (remainder <= negligible && double.IsFinite(remainder))
            {
                column.AsSpan().Clear();
                continue;
            }

            r[k, k] = remainder;
            bool isAxisForLaterColumns = k < columns.Length - 1;
            if (keepQ || isAxisForLaterColumns)
            {
                Elementwise.Divide(column, remainder);
            }
        }

        return r;
    }
}
