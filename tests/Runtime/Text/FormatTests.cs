using System.Globalization;
using CsCheck;
using static UncGen.Tests.Text.Cultures;

namespace UncGen.Tests.Text;

public class FormatTests
{
    [SharedFact]
    public void ReferenceCasesPrintAsListed() => Assert.All(SharedData.Rows("cases/format.tsv"), row =>
        Assert.Equal(row[4], new Measurement(double.Parse(row[0], Invariant), double.Parse(row[1], Invariant), row[2]).ToString(row[3], Invariant)));

    [Theory]
    [InlineData(30, 0.5, "deg", "G", "(30.0 ± 0.5)°")]
    [InlineData(30, 0.5, "deg", "C", "30.0(5)°")]
    [InlineData(30, 0.5, "deg", "A", "30.0 +/- 0.5 deg")]
    [InlineData(20, 0.5, "degC", "G", "20.0 ± 0.5 °C")]
    [InlineData(12, 0.5, "%", "A", "(12.0 +/- 0.5) %")]
    [InlineData(-3.68e-4, 2e-6, "µm/s²", "A", "(-3.68 +/- 0.02)e-4 um/s^2")]
    [InlineData(0.00099996, 0.00002, "", "G", "0.00100 ± 0.00002")]
    [InlineData(999_994, 4, "", "G", "999994 ± 4")]
    [InlineData(3, 960_000, "", "G", "(0 ± 1) × 10⁶")]
    [InlineData(0.1, 1.5, "", "C2", "0.1(15)")]
    [InlineData(3, 1200, "J", "C", "0(1000) J")]
    [InlineData(1, 0.3549, "", "Gpdg", "1.00 ± 0.35")]
    [InlineData(1, 0.355, "", "Gpdg", "1.0 ± 0.4")]
    [InlineData(1, 0.949, "", "Gpdg", "1.0 ± 0.9")]
    [InlineData(1, 0.95, "", "Gpdg", "1.0 ± 1.0")]
    [InlineData(1, 0.1, "", "G15", "1.000000000000000 ± 0.100000000000000")]
    [InlineData(-0.0, 0, "m", "G", "0 ± 0 m")]
    [InlineData(1.25, 0, "m", "C", "1.25(0) m")]
    [InlineData(299792458, 0, "m/s", "G", "(2.99792458 ± 0) × 10⁸ m/s")]
    [InlineData(1.5e300, 2e299, "", "G", "(1.5 ± 0.2) × 10³⁰⁰")]
    [InlineData(1e-323, 5e-324, "", "G", "(1.0 ± 0.5) × 10⁻³²³")]
    [InlineData(1e-300, 2e300, "", "G", "(0 ± 2) × 10³⁰⁰")]
    [InlineData(1.5e300, 2.4e-300, "m", "C", "1.5e300 ± 2e-300 m")]
    [InlineData(double.NaN, 0.14, "m", "G", "NaN ± 0.1 m")]
    [InlineData(double.NegativeInfinity, 0.14, "m", "C", "-Infinity ± 0.1 m")]
    [InlineData(3.01e10, 3e8, "cm/s", "P", "3.01 × 10¹⁰ cm/s ± 1 %")]
    [InlineData(-12, 0.3, "V", "P", "-12.0 V ± 3 %")]
    [InlineData(5, 0, "V", "P", "5 V ± 0 %")]
    [InlineData(1, 2e-12, "V", "P", "1.000000000000 V ± 2e-10 %")]
    [InlineData(0, 0.3, "V", "P", "0.0 ± 0.3 V")]
    [InlineData(3, 1200, "J", "P", "0 ± 1000 J")]
    [InlineData(12, 0.6, "", "P", "12.0 × (1 ± 5 %)")]
    [InlineData(12, 0.6, "%", "P", "12.0 % × (1 ± 5 %)")]
    [InlineData(1.8037, 0.00566, "m", "R", "1.8037 ± 0.00566 m")]
    public void Prints(double value, double sigma, string unit, string format, string expected) =>
        Assert.Equal(expected, new Measurement(value, sigma, unit).ToString(format, Invariant));

    [Theory]
    [InlineData(3.01e10, 3e8, 1e8, "(3.01 ± 0.03 ± 0.01) × 10¹⁰ cm/s")]
    [InlineData(299852.4, 7.9, 50, "299852 ± 8 ± 50 cm/s")]
    [InlineData(1.2345, 0.03, 0, "1.23 ± 0.03 ± 0.00 cm/s")]
    [InlineData(1.2345, 1e-9, 0.03, "1.23 ± 0.00 ± 0.03 cm/s")]
    public void RandomComesBeforeSystematic(double value, double random, double systematic, string expected) =>
        Assert.Equal(expected, new Measurement(value, random, "cm/s").AddUncertainty(Sigma.Normal(systematic).AsSystematic()).ToString("S", Invariant));

    [Theory]
    [InlineData("G", "0 ± Infinity")]
    [InlineData("C", "0 ± Infinity")]
    [InlineData("P", "0 ± Infinity")]
    [InlineData("A", "0 +/- Infinity")]
    [InlineData("L", @"\num[parse-numbers=false]{(0 \pm \infty)}")]
    public void AnInfiniteUncertaintyIsShown(string format, string expected) =>
        Assert.Equal(expected, Math.Sqrt(new Measurement(0, 1)).ToString(format, Invariant));

    [Fact]
    public void CultureGivesSeparatorAndSign()
    {
        var x = new Measurement(-1.8037, 0.00566, "m");
        Assert.Equal("−1,804 ± 0,006 m", x.ToString("G", Swedish));
        Assert.Equal("-1,804 +/- 0,006 m", x.ToString("A", Swedish));
        Assert.Equal("-1.804 +/- 0.006 m", x.ToString("A", Arabic));
        Assert.Equal(@"\qty{-1.804 \pm 0.006}{\metre}", x.ToString("L", Swedish));
        Assert.Equal("-1,804 ± 0,006 m", Under(German, x.ToString));
    }

    [Theory]
    [InlineData("N2")]
    [InlineData("g")]
    [InlineData("G0")]
    [InlineData("G16")]
    [InlineData("G02")]
    [InlineData("G2pdg")]
    [InlineData("G ")]
    [InlineData("2")]
    [InlineData("G99999999999")]
    public void UnknownFormatsAreRefusedByName(string format) =>
        Assert.Contains($"\"{format}\" is not a measurement format", Assert.Throws<FormatException>(() => new Measurement(1, 1).ToString(format)).Message);

    [Fact]
    public void RoundingAgreesWithSystemDecimal() =>
        Gen.Select(Gen.Int[-9_999_999, 9_999_999], Gen.Int[1, 9999], Gen.Int[4, 7], Gen.Int[1, 3]).Check(
            sample =>
            {
                var (valueDigits, sigmaDigits, scale, figures) = sample;
                decimal value = valueDigits / 10_000m, sigma = sigmaDigits / (decimal)Math.Pow(10, scale);
                int decimals = Enumerable.Range(0, 12).Last(d => Round(sigma, d) * (decimal)Math.Pow(10, d) < (decimal)Math.Pow(10, figures));
                string expected = $"{Fixed(Round(value, decimals), decimals)} ± {Fixed(Round(sigma, decimals), decimals)}";
                Assert.Equal(expected, new Measurement(AsDouble(value), AsDouble(sigma)).ToString($"G{figures}", Invariant));
            },
            count: 3000);

    [Theory]
    [InlineData(0.0996, 2, "0.10")]
    [InlineData(-52750, 3, "-52800")]
    [InlineData(5.65e-9, 2, "5.7e-9")]
    [InlineData(0, 2, "0")]
    public void SingleNumbersFollowTheSameRule(double number, int figures, string expected) =>
        Assert.Equal(expected, NumberText.ToFigures(number, figures, Invariant));

    [Theory]
    [InlineData(2.675, 0.096, 2, "2.675")]
    [InlineData(2.675, 0.096, 1, "2.7")]
    [InlineData(2.675, 0, 1, "2.675")]
    public void SingleNumbersRoundToThePlaceOfSigma(double number, double sigma, int figures, string expected) =>
        Assert.Equal(expected, NumberText.ToPlaceOf(number, sigma, figures, Invariant));

    private static decimal Round(decimal number, int decimals) => Math.Round(number, decimals, MidpointRounding.AwayFromZero);

    private static string Fixed(decimal number, int decimals) => number.ToString($"F{decimals}", Invariant);

    private static double AsDouble(decimal number) => double.Parse(number.ToString(Invariant), NumberStyles.Float, Invariant);
}
