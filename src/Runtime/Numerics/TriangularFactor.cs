namespace UncGen;

/// <summary>The upper triangular R of J = Q·R.</summary>
/// <param name="entries">Holds R in its first <paramref name="count"/> rows and columns.</param>
/// <param name="count">The number of columns of J.</param>
internal sealed class TriangularFactor(double[,] entries, int count)
{
    /// <summary>A column depends on those before it if less than this fraction of its length lies outside their span.</summary>
    public const double RankTolerance = 1e-13;

    /// <summary>The lengths of J's columns, which equal those of R's.</summary>
    public double[] ColumnNorms { get; } = NormsOfColumns(entries, count);

    /// <summary>The index of the first column of J that depends on those before it, or −1 where J has full rank.</summary>
    public int FirstDependentColumn
    {
        get
        {
            for (int k = 0; k < count; k++)
            {
                bool isIndependent = entries[k, k] > RankTolerance * ColumnNorms[k];
                if (!isIndependent)
                {
                    return k;
                }
            }

            return -1;
        }
    }

    public bool HasFullRank => FirstDependentColumn < 0;

    public double this[int row, int column] => entries[row, column];

    public double[] Column(int k) => [.. Enumerable.Range(0, count).Select(j => entries[j, k])];

    /// <summary>R·v.</summary>
    public double[] Times(double[] vector)
    {
        var product = new double[count];
        for (int j = 0; j < count; j++)
        {
            for (int k = j; k < count; k++)
            {
                product[j] += entries[j, k] * vector[k];
            }
        }

        return product;
    }

    /// <summary>R⁻¹v, by back substitution.</summary>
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

    /// <summary>R⁻ᵀv, by forward substitution.</summary>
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

    private static double[] NormsOfColumns(double[,] entries, int count)
    {
        var norms = new double[count];
        var column = new double[count];
        for (int k = 0; k < count; k++)
        {
            for (int j = 0; j <= k; j++)
            {
                column[j] = entries[j, k];
            }

            norms[k] = Vectors.Norm(column.AsSpan(0, k + 1));
        }

        return norms;
    }
}
