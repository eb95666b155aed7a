using static System.FormattableString;

namespace UncGen;

/// <summary>Goes between measurements and the matrices of their covariances.</summary>
internal static class CovarianceMatrix
{
    /// <summary>How far rounding may have moved an entry, as a fraction of the product of its two σ.</summary>
    private const double Tolerance = 1e-10;

    public static double[,] Correlations(IReadOnlyList<Measurement> values)
    {
        ArgumentNullException.ThrowIfNull(values);
        Deviation[] deviations = [.. values.Select(value => Flattened(value.Deviation))];
        var correlations = new double[deviations.Length, deviations.Length];
        for (int i = 0; i < deviations.Length; i++)
        {
            correlations[i, i] = 1;
            for (int j = 0; j < i; j++)
            {
                correlations[i, j] = correlations[j, i] = deviations[i].CorrelationWith(deviations[j]);
            }
        }

        return correlations;
    }

    public static double[,] Covariances(IReadOnlyList<Measurement> values)
    {
        double[,] matrix = Correlations(values);
        double[] sigmas = [.. values.Select(value => value.Uncertainty)];
        for (int i = 0; i < sigmas.Length; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                // Independent values have no covariance even where a σ is infinite.
                matrix[i, j] = matrix[j, i] = matrix[i, j] == 0 ? 0 : matrix[i, j] * sigmas[i] * sigmas[j];
            }
        }

        return matrix;
    }

    public static Measurement[] ToMeasurements(IReadOnlyList<Measurement> values, double[,] covariances)
    {
        ArgumentNullException.ThrowIfNull(values);
        ArgumentNullException.ThrowIfNull(covariances);
        double[] sigmas = SigmasOf(covariances, values.Count);
        double[,] correlations = CorrelationsOf(covariances, sigmas);
        Measurement[] independent = [.. values.Select((value, i) => WithSigma(value, sigmas[i], i))];
        try
        {
            return CorrelatedInputs.Create(independent, correlations);
        }
        catch (ArgumentException fault) when (fault.ParamName == nameof(correlations))
        {
            throw new ArgumentException(
                "The covariance matrix is not positive semi-definite: no quantities can have all these covariances together. " +
                "Check the signs, and give more digits where the entries are rounded.",
                nameof(covariances),
                fault);
        }

        static Measurement WithSigma(Measurement value, double sigma, int index)
        {
            if (value.Uncertainty == 0)
            {
                return Measurement.Create(value.Value, sigma, value.Unit);
            }

            if (Math.Abs(value.Uncertainty - sigma) <= Tolerance * sigma)
            {
                return value;
            }

            throw new ArgumentException(
                Invariant($"The value at index {index} has a σ of {value.Uncertainty}, but the matrix gives it {sigma}. ") +
                "Give exact values. To combine both, add the errors that FromCovariances gives for exact zeros to the values.",
                nameof(values));
        }
    }

    /// <summary>The same deviation with its terms listed, so that they are not listed again for each pair.</summary>
    private static Deviation Flattened(Deviation deviation) =>
        deviation.IsZero ? default : new Deviation(deviation.Node!.Flatten(), deviation.Scale);

    private static double[] SigmasOf(double[,] covariances, int count)
    {
        int rows = covariances.GetLength(0);
        int columns = covariances.GetLength(1);
        if (rows != count || columns != count)
        {
            throw new ArgumentException(
                $"{count} values need a {count} × {count} covariance matrix, but it is {rows} × {columns}.", nameof(covariances));
        }

        var sigmas = new double[count];
        for (int i = 0; i < count; i++)
        {
            sigmas[i] = Math.Sqrt(covariances[i, i]);
            if (!double.IsFinite(sigmas[i]))
            {
                throw Fault(covariances, i, i, "a variance is finite and not negative");
            }
        }

        return sigmas;
    }

    private static double[,] CorrelationsOf(double[,] covariances, double[] sigmas)
    {
        var correlations = new double[sigmas.Length, sigmas.Length];
        for (int i = 0; i < sigmas.Length; i++)
        {
            correlations[i, i] = 1;
            for (int j = 0; j < i; j++)
            {
                double r = CorrelationAt(i, j);
                if (!(Math.Abs(r) <= 1 + Tolerance))
                {
                    throw Fault(covariances, i, j, "in a positive semi-definite matrix it is at most the product of its two σ");
                }

                if (!(Math.Abs(r - CorrelationAt(j, i)) <= Tolerance))
                {
                    string other = Invariant($"that at [{j}, {i}] is {covariances[j, i]}");
                    throw Fault(covariances, i, j, $"{other}. The matrix is asymmetric, and must be symmetric");
                }

                correlations[i, j] = correlations[j, i] = r;
            }
        }

        return correlations;

        double CorrelationAt(int i, int j) => covariances[i, j] == 0 ? 0 : covariances[i, j] / sigmas[i] / sigmas[j];
    }

    private static ArgumentException Fault(double[,] covariances, int i, int j, string reason) =>
        new(Invariant($"The covariance at index [{i}, {j}] is {covariances[i, j]}, but {reason}."), nameof(covariances));
}
