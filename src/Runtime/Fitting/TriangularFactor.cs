namespace UncGen;

/// <summary>The R of J = Q·R: the first <paramref name="count"/> rows and columns of <paramref name="entries"/>.</summary>
internal sealed class TriangularFactor(double[,] entries, int count)
{
    /// <summary>A column with less than this fraction outside the span of those before it is a combination of them.</summary>
    public const double Dependent = 1e-13;

    /// <summary>The lengths of J's columns.</summary>
    public double[] ColumnNorms { get; } = [.. Enumerable.Range(0, count).Select(k => Vectors.Norm([.. Enumerable.Range(0, k + 1).Select(j => entries[j, k])]))];

    /// <summary>−1 where J has full rank.</summary>
    public int FirstDependentColumn => Enumerable.Range(0, count).FirstOrDefault(k => !(entries[k, k] > Dependent * ColumnNorms[k]), -1);

    public double this[int row, int column] => entries[row, column];

    /// <summary>R⁻¹v.</summary>
    public double[] Solve(double[] vector)
    {
        double[] solution = [.. vector];
        for (int k = count - 1; k >= 0; k--)
        {
            solution[k] /= entries[k, k];
            for (int j = 0; j < k; j++)
            {
                solution[j] -= entries[j, k] * solution[k];
            }
        }

        return solution;
    }

    /// <summary>R⁻ᵀv.</summary>
    public double[] SolveTransposed(double[] vector)
    {
        double[] solution = [.. vector];
        for (int k = 0; k < count; k++)
        {
            for (int j = 0; j < k; j++)
            {
                solution[k] -= entries[j, k] * solution[j];
            }

            solution[k] /= entries[k, k];
        }

        return solution;
    }
}
