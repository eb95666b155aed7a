namespace UncGen;

/// <summary>Repeated readings of one quantity.</summary>
public static class Readings
{
    /// <summary>Takes two or more readings, in the declared unit of <typeparamref name="T"/>.</summary>
    /// <exception cref="ArgumentException">There are fewer than two, or one is NaN or infinite.</exception>
    public static Readings<T> Of<T>(params ReadOnlySpan<double> values)
        where T : IMeasured<T> => new(values, T.DeclaredUnit ?? PhysicalUnit.One);
}

/// <summary>Repeated readings of one quantity, and their type A evaluation (GUM 4.2). Immutable.</summary>
/// <typeparam name="T">The measured type.</typeparam>
public sealed class Readings<T>
    where T : IMeasured<T>
{
    internal Readings(ReadOnlySpan<double> values, PhysicalUnit unit)
    {
        if (values.Length < 2)
        {
            throw new ArgumentException($"A spread needs at least two readings, but there are {values.Length}.", nameof(values));
        }

        // Two passes, on differences from the first reading: Σx² − (Σx)²/N cancels when the spread is small beside the mean.
        double sum = 0, squares = 0;
        for (int i = 0; i < values.Length; i++)
        {
            sum += double.IsFinite(values[i]) ? values[i] - values[0] : throw new ArgumentException($"The reading at index {i} is {values[i]}.", nameof(values));
        }

        Count = values.Length;
        foreach (double value in values)
        {
            squares += Math.Pow(value - values[0] - sum / Count, 2);
        }

        StandardDeviation = Math.Sqrt(squares / (Count - 1));
        Mean = T.FromMeasurement(Measurement.Create(values[0] + sum / Count, Sigma.Normal(StandardError).WithDegreesOfFreedom(Count - 1), unit));
    }

    /// <summary>The number of readings, N.</summary>
    public int Count { get; }

    /// <summary>The spread of one reading, with N − 1 in the denominator.</summary>
    public double StandardDeviation { get; }

    /// <summary>The standard deviation of the mean, s/√N.</summary>
    public double StandardError => StandardDeviation / Math.Sqrt(Count);

    /// <summary>The mean, with σ = s/√N and N − 1 degrees of freedom. It is the same source at each call.</summary>
    public T Mean { get; }
}
