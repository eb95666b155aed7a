namespace UncGen;

/// <summary>Linear algebra on matrices of measurements. Results are in SI units, and stay correlated with the entries.</summary>
/// <remarks>
/// Entries may differ in unit wherever the equations are consistent, and a plain 0 fits any unit. Otherwise a method throws a
/// <see cref="UnitMismatchException"/> that names the entry. Wrong sizes, and entries that are not finite, are an
/// <see cref="ArgumentException"/>.
/// </remarks>
public static class MeasuredMatrix
{
    /// <summary>The x for which a·x = b.</summary>
    /// <exception cref="ArgumentException">The matrix is singular.</exception>
    public static Measurement[] Solve(Measurement[,] a, Measurement[] b) => Map(Solve(ToComplex(a), ToComplex(b)), z => z.Real);

    /// <summary>The x for which a·x = b, for each column of b.</summary>
    /// <exception cref="ArgumentException">The matrix is singular.</exception>
    public static Measurement[,] Solve(Measurement[,] a, Measurement[,] b) => Map(Solve(ToComplex(a), ToComplex(b)), z => z.Real);

    /// <inheritdoc cref="Solve(Measurement[,], Measurement[])"/>
    public static ComplexMeasurement[] Solve(ComplexMeasurement[,] a, ComplexMeasurement[] b) => OnlyColumn(Solve(a, AsColumn(b)));

    /// <inheritdoc cref="Solve(Measurement[,], Measurement[,])"/>
    public static ComplexMeasurement[,] Solve(ComplexMeasurement[,] a, ComplexMeasurement[,] b) =>
        new LinearSystem(new(a, nameof(a))).Solve(new(b, nameof(b)));

    /// <summary>The inverse.</summary>
    /// <exception cref="ArgumentException">The matrix is singular.</exception>
    public static Measurement[,] Inverse(Measurement[,] a) => Map(Inverse(ToComplex(a)), z => z.Real);

    /// <inheritdoc cref="Inverse(Measurement[,])"/>
    public static ComplexMeasurement[,] Inverse(ComplexMeasurement[,] a) => new LinearSystem(new(a, nameof(a))).Inverse();

    /// <summary>The determinant. That of a singular matrix is zero, with the σ that the entries give it.</summary>
    public static Measurement Determinant(Measurement[,] a) => Determinant(ToComplex(a)).Real;

    /// <inheritdoc cref="Determinant(Measurement[,])"/>
    public static ComplexMeasurement Determinant(ComplexMeasurement[,] a) => new LinearSystem(new(a, nameof(a))).Determinant();

    /// <summary>The product a·b.</summary>
    public static Measurement[,] Multiply(Measurement[,] a, Measurement[,] b) => Map(Multiply(ToComplex(a), ToComplex(b)), z => z.Real);

    /// <summary>The product of a matrix and a vector.</summary>
    public static Measurement[] Multiply(Measurement[,] a, Measurement[] b) => Map(Multiply(ToComplex(a), ToComplex(b)), z => z.Real);

    /// <inheritdoc cref="Multiply(Measurement[,], Measurement[,])"/>
    public static ComplexMeasurement[,] Multiply(ComplexMeasurement[,] a, ComplexMeasurement[,] b) =>
        MatrixProduct.Of(new(a, nameof(a)), new(b, nameof(b)));

    /// <inheritdoc cref="Multiply(Measurement[,], Measurement[])"/>
    public static ComplexMeasurement[] Multiply(ComplexMeasurement[,] a, ComplexMeasurement[] b) => OnlyColumn(Multiply(a, AsColumn(b)));

    private static ComplexMeasurement[,] ToComplex(Measurement[,] matrix) => Map(matrix, AsComplex);

    private static ComplexMeasurement[] ToComplex(Measurement[] vector) => Map(vector, AsComplex);

    // The implicit conversion would refuse a temperature without saying which entry it is.
    private static ComplexMeasurement AsComplex(Measurement x) => new(x.Value, new ComplexDeviation(x.Deviation, default), x.Unit);

    private static TResult[] Map<T, TResult>(T[] vector, Func<T, TResult> convert)
    {
        ArgumentNullException.ThrowIfNull(vector);
        return [.. vector.Select(convert)];
    }

    private static TResult[,] Map<T, TResult>(T[,] matrix, Func<T, TResult> convert)
    {
        ArgumentNullException.ThrowIfNull(matrix);
        return Grid.Of(matrix.GetLength(0), matrix.GetLength(1), (i, j) => convert(matrix[i, j]));
    }

    private static ComplexMeasurement[,] AsColumn(ComplexMeasurement[] vector)
    {
        ArgumentNullException.ThrowIfNull(vector);
        return Grid.Of(vector.Length, 1, (i, _) => vector[i]);
    }

    private static ComplexMeasurement[] OnlyColumn(ComplexMeasurement[,] matrix) =>
        [.. Enumerable.Range(0, matrix.GetLength(0)).Select(i => matrix[i, 0])];
}
