namespace UncGen;

/// <summary>
/// J = Q·R for a tall matrix, by Gram–Schmidt, repeated on a column where it cancels ("twice is enough"). It works in place on the
/// columns and takes any scale; MathNet's QR copies them, squares their entries, and for a line takes several times as long as the whole fit.
/// </summary>
internal sealed class QrFactors
{
    /// <summary>A column with less than this fraction outside the span of those before it is a combination of them.</summary>
    private const double Dependent = 1e-13;

    /// <summary>Takes the columns over. Those that depend on earlier ones become zero.</summary>
    public QrFactors(double[][] columns)
    {
        (Q, R, ColumnNorms) = (columns, new double[columns.Length, columns.Length], new double[columns.Length]);
        for (int k = 0; k < columns.Length; k++)
        {
            double length = ColumnNorms[k] = Vectors.Norm(columns[k]);
            for (int pass = 0; pass < 2 && k > 0 && (pass == 0 || length < ColumnNorms[k] / 2); pass++)
            {
                double[] removed = Remove(columns[k], k);
                length = Vectors.Norm(columns[k]);
                for (int j = 0; j < k; j++)
                {
                    R[j, k] += removed[j];
                }
            }

            if (length > Dependent * ColumnNorms[k])
            {
                Vectors.Divide(columns[k], R[k, k] = length);
            }
            else
            {
                Array.Clear(columns[k]);
                FirstDependentColumn = FirstDependentColumn < 0 ? k : FirstDependentColumn;
            }
        }
    }

    /// <summary>The orthonormal columns.</summary>
    public double[][] Q { get; }

    public double[,] R { get; }

    public double[] ColumnNorms { get; }

    /// <summary>−1 where the matrix has full rank.</summary>
    public int FirstDependentColumn { get; } = -1;

    /// <summary>Qᵀv.</summary>
    public double[] Project(double[] vector) => Array.ConvertAll(Q, column => Vectors.Dot(column, vector));

    /// <summary>Takes the part along the first <paramref name="count"/> columns of Q out of a vector, and returns its coordinates.</summary>
    public double[] Remove(double[] vector, int count)
    {
        var coordinates = new double[count];
        for (int j = 0; j < count; j++)
        {
            coordinates[j] = Vectors.Dot(Q[j], vector);
            Vectors.AddScaled(vector, -coordinates[j], Q[j]);
        }

        return coordinates;
    }

    /// <summary>R⁻¹v.</summary>
    public double[] Solve(double[] vector)
    {
        double[] solution = [.. vector];
        for (int k = solution.Length - 1; k >= 0; k--)
        {
            solution[k] /= R[k, k];
            for (int j = 0; j < k; j++)
            {
                solution[j] -= R[j, k] * solution[k];
            }
        }

        return solution;
    }

    /// <summary>R⁻ᵀv.</summary>
    public double[] SolveTransposed(double[] vector)
    {
        double[] solution = [.. vector];
        for (int k = 0; k < solution.Length; k++)
        {
            for (int j = 0; j < k; j++)
            {
                solution[k] -= R[j, k] * solution[j];
            }

            solution[k] /= R[k, k];
        }

        return solution;
    }
}
