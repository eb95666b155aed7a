namespace UncGen.Tests.Analyzers;

/// <summary>UNC103 on complex measurements.</summary>
public class ComplexDimensionTests
{
    private const string Given = """
        var z = new ComplexMeasurement(x, gap);
        var i = ComplexMeasurement.ImaginaryOne;
        """;

    [Theory]
    [InlineData("Use(«z + t», «t - z», «z + 1», «z + i», «z + z * z», «z + new System.Numerics.Complex(1, 2)»);")]
    [InlineData("Use(«new ComplexMeasurement(x, t)», «new ComplexMeasurement(1, t)», «ComplexMeasurement.FromPolar(x, t)», z, i);")]
    [InlineData("""Use(«z.In("s")», «(i * z / t).In("m")», «ComplexMeasurement.UnknownPhase(x) + t»);""")]
    [InlineData("Use(«ComplexMeasurement.Exp(i * t)», «ComplexMeasurement.Log(z)», «ComplexMeasurement.Pow(z, 2) + z»);")]
    [InlineData("Time a = «z.Magnitude»; Time b = «(z / i).Real»; Distance c = «z.Phase»; Time d = «(-z).Conjugate.Imaginary»;")]
    [InlineData("«z += t»; Use(«Twice(i) + x»); static ComplexMeasurement Twice(ComplexMeasurement value) => 2 * value;")]
    public Task MistakesAreFound(string source) => Case.Raises("UNC103", Given + source);

    [Theory]
    [InlineData("Use(z + x, gap - z, z / x + 1, z + i * y, z * z / x - z, z == i, z / z + new System.Numerics.Complex(1, 2));")]
    [InlineData("Use(new ComplexMeasurement(0, t) + t, new ComplexMeasurement(x, 0) + z, new ComplexMeasurement(any, t), i);")]
    [InlineData("""Use(z.In("ft"), ComplexMeasurement.FromPolar(x, tilt) + z, ComplexMeasurement.FromPolar(1, 0.5) + i, z * any + t);""")]
    [InlineData("Use(ComplexMeasurement.Exp(2 * Math.PI * i * pitch * t), ComplexMeasurement.Exp(i * spin * t), ComplexMeasurement.Sqrt(z * z) + z);")]
    [InlineData("Spin fast = (2 * Math.PI * i * pitch).Imaginary; Distance way = z.Magnitude; Tilt angle = z.Phase;")]
    [InlineData("""Use(ComplexMeasurement.Parse("(1 ± 1) + (2 ± 1)i s") + t, ComplexMeasurement.Pow(z, 2) + x * x, ComplexMeasurement.Pow(i, i) + 1);""")]
    public Task RightCodeIsLeftAlone(string source) => Case.IsSilent(Given + source);
}
