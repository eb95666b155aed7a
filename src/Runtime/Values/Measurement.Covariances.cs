namespace UncGen;

public readonly partial struct Measurement
{
    /// <summary>The covariance matrix of some values. Each entry is in the product of its two values' units.</summary>
    public static double[,] Covariances(IReadOnlyList<Measurement> values) => CovarianceMatrix.Covariances(values);

    /// <inheritdoc cref="Covariances(IReadOnlyList{Measurement})"/>
    public static double[,] Covariances<T>(IReadOnlyList<T> values)
        where T : IMeasured<T> => Covariances(Untyped(values));

    /// <summary>The matrix of correlation coefficients of some values. An exact value has 1 with itself, and 0 with the others.</summary>
    public static double[,] Correlations(IReadOnlyList<Measurement> values) => CovarianceMatrix.Correlations(values);

    /// <inheritdoc cref="Correlations(IReadOnlyList{Measurement})"/>
    public static double[,] Correlations<T>(IReadOnlyList<T> values)
        where T : IMeasured<T> => Correlations(Untyped(values));

    /// <summary>New measurements with a given covariance matrix, such as the parameters of a published fit.</summary>
    /// <remarks>The results are on new random sources, and are independent of everything made before them.</remarks>
    /// <param name="values">
    /// Exact values, in any units. One that has a σ must have that of the matrix, and is treated as <see cref="Correlated"/> does.
    /// </param>
    /// <param name="covariances">Each entry in the product of its two values' units, with the variances on the diagonal.</param>
    /// <exception cref="ArgumentException">
    /// The matrix has the wrong size, is asymmetric or is not positive semi-definite, or a value has another σ than it gives.
    /// </exception>
    public static Measurement[] FromCovariances(IReadOnlyList<Measurement> values, double[,] covariances) =>
        CovarianceMatrix.ToMeasurements(values, covariances);

    /// <inheritdoc cref="FromCovariances(IReadOnlyList{Measurement}, double[,])"/>
    public static Measurement[] FromCovariances<T>(IReadOnlyList<T> values, double[,] covariances)
        where T : IMeasured<T> => FromCovariances(Untyped(values), covariances);

    /// <summary>New pure numbers with a given covariance matrix.</summary>
    /// <exception cref="ArgumentException">The matrix has the wrong size, is asymmetric or is not positive semi-definite.</exception>
    public static Measurement[] FromCovariances(IReadOnlyList<double> values, double[,] covariances)
    {
        ArgumentNullException.ThrowIfNull(values);
        return CovarianceMatrix.ToMeasurements([.. values.Select(value => (Measurement)value)], covariances);
    }

    private static IReadOnlyList<Measurement> Untyped<T>(IReadOnlyList<T> values)
        where T : IMeasured<T>
    {
        ArgumentNullException.ThrowIfNull(values);
        return [.. values.Select(value => value.ToMeasurement())];
    }
}
