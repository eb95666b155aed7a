namespace UncGen.Tests.Analyzers;

/// <summary>UNC206.</summary>
public class SigmaSlipTests
{
    [Theory]
    [InlineData("double Error(double value, double a, double da) => «value» * Math.Sqrt(Math.Pow(da / a, 2) + 0.01 * 0.01);")]
    [InlineData("double Sigma(double a, double b, double da) { double share = da / a; return Math.Sqrt(share * share) * («a * b»); }")]
    public Task ASigmaThatTakesTheSignOfItsValueIsFound(string source) => Case.Raises("UNC206", source);

    [Theory]
    [InlineData("double StdDev(double[] all, double mean) => «all.Sum(v => (v - mean) * (v - mean)) / (all.Length - 1)»;")]
    [InlineData(
        "double StandardDeviation(double[] all) { double sum = 0; foreach (var v in all) sum += v * v; return «sum / all.Length»; }")]
    public Task AVarianceThatIsReturnedAsSigmaIsFound(string source) => Case.Raises("UNC206", source);

    [Theory]
    [InlineData("class Point { public double Value, Error; static void Scale(Point p, double k) => «p.Value *= k»; }")]
    [InlineData("class Rod { double Length, LengthError; void Halve() => «Length = Length / 2»; }")]
    public Task AValueThatIsScaledWithoutItsSigmaIsFound(string source) => Case.Raises("UNC206", source);

    [Theory]
    [InlineData("double Error(double value, double a, double da) => Math.Abs(value) * Math.Sqrt(Math.Pow(da / a, 2));")]
    [InlineData("double Error(double value, double a, double da) => Math.Abs(value * Math.Sqrt(Math.Pow(da / a, 2)));")]
    [InlineData("double Error(double k, double da, double db) => k * Math.Sqrt(da * da + db * db);")]
    [InlineData("double StdDev(double[] all) => Math.Sqrt(all.Sum(v => v * v) / all.Length);")]
    [InlineData("double StdDev(double variance) => variance;")]
    [InlineData("double SigmaSquared(double[] all) => all.Sum(v => v * v) / all.Length;")]
    [InlineData("class Point { public double Value, Error; void Scale(double k) { Value *= k; Error *= Math.Abs(k); } }")]
    [InlineData("class Point { public double Value, Error; void Flip() => Value *= -1; }")]
    [InlineData("class Point { public double Value, RelativeError; void Scale(double k) => Value *= k; }")]
    [InlineData("class Rod { double Length, WidthError; void Halve() => Length /= 2; }")]
    public Task CorrectFormulasAreSilent(string source) => Case.IsSilent(source);

    [Theory]
    [InlineData("double Error(double value, double a, double da) => «value→Math.Abs(value)» * Math.Sqrt(Math.Pow(da / a, 2));")]
    [InlineData("double StdDev(double[] all) => «→Math.Sqrt(»all.Average(v => v * v)«→)»;")]
    public Task TheFixAddsTheFunction(string marked) => Fixer.Gives(marked);
}
