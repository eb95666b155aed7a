namespace UncGen.Tests.ComplexValues;

/// <summary>For results that were computed with GTC 1.5.1, the GUM Tree Calculator of MSL New Zealand.</summary>
internal static class Gtc
{
    public static ComplexMeasurement Input(double real, double imaginary, double sigmaReal, double sigmaImaginary, double r = 0)
    {
        var parts = Measurement.Correlated([new(real, sigmaReal), new(imaginary, sigmaImaginary)], new[,] { { 1, r }, { r, 1 } });
        return new(parts[0], parts[1]);
    }

    /// <param name="found">Our result.</param>
    /// <param name="expected">The real and imaginary parts, their σ, and their correlation.</param>
    public static void Agrees(ComplexMeasurement found, params double[] expected)
    {
        var (real, imaginary) = (found.Real, found.Imaginary);
        double[] numbers = [real.Value, imaginary.Value, real.Uncertainty, imaginary.Uncertainty, real.CorrelationWith(imaginary)];
        Assert.All(expected.Zip(numbers), pair => Close.To(pair.First, pair.Second, 1e-9));
    }
}
