using CsCheck;
using static UncGen.Tests.Text.Cultures;

namespace UncGen.Tests.Text;

/// <summary>Formats F, L before another letter, and up.</summary>
public class ReportFormatTests
{
    [Theory]
    [InlineData(9.81, 0.26, "m/s^2", "F1", "9.8 ± 0.3 m/s²")]
    [InlineData(9.81, 0.26, "m", "F3", "9.810 ± 0.260 m")]
    [InlineData(1234.5, 26, "m", "F0", "1235 ± 26 m")]
    [InlineData(3.01e7, 2e5, "m", "F0", "30100000 ± 200000 m")]
    [InlineData(-0.04, 0.3, "", "F1", "0.0 ± 0.3")]
    [InlineData(12.04, 0.5, "%", "F1", "(12.0 ± 0.5) %")]
    [InlineData(double.NaN, 0.26, "m", "F1", "NaN ± 0.3 m")]
    public void FGivesThatManyDecimals(double value, double sigma, string unit, string format, string expected) =>
        Assert.Equal(expected, new Measurement(value, sigma, unit).ToString(format, Invariant));

    [Theory]
    [InlineData(440.00000000000006, "kPa", "440.0 kPa")]
    [InlineData(0, "m", "0.0 m")]
    [InlineData(12, "%", "12.0 %")]
    [InlineData(30, "deg", "30.0°")]
    [InlineData(1e300, "m", "1e300 m")]
    public void FWritesAnExactValueAlone(double value, string unit, string expected) =>
        Assert.Equal(expected, Measurement.Exact(value, unit).ToString("F1", Invariant));

    [Theory]
    [InlineData(0.05, "1.8 ± 0.1")]
    [InlineData(0.049, "1.80 ± 0.05")]
    [InlineData(0.00566, "1.804 ± 0.006")]
    [InlineData(1e-300, "1.8037 ± 1e-300")]
    public void FNeverRoundsSigmaToZero(double sigma, string expected) =>
        Assert.Equal(expected, new Measurement(1.8037, sigma).ToString("F1", Invariant));

    [Theory]
    [InlineData(0.0121, "G2up", "1.234 ± 0.013")]
    [InlineData(0.012, "G2up", "1.234 ± 0.012")]
    [InlineData(0.30000000000000004, "Gup", "1.2 ± 0.3")]
    [InlineData(0.091, "Gup", "1.2 ± 0.1")]
    [InlineData(0.0351, "Gpdgup", "1.234 ± 0.036")]
    [InlineData(0.0121, "Cup", "1.23(2)")]
    [InlineData(0.001, "F1up", "1.2 ± 0.1")]
    [InlineData(0.0124, "Pup", "1.23 × (1 ± 2 %)")]
    [InlineData(0.0121, "Lup", @"\num{1.23 \pm 0.02}")]
    public void UpRaisesSigmaAndNotTheValue(double sigma, string format, string expected) =>
        Assert.Equal(expected, new Measurement(1.2341, sigma).ToString(format, Invariant));

    [Fact]
    public void UpAgreesWithTheCeilingOfSystemDecimal() => Gen.Select(Gen.Int[1, 9_999_999], Gen.Int[0, 4]).Check(
        sample =>
        {
            decimal sigma = sample.Item1 / 100_000m;
            decimal ceiling = Math.Round(sigma, sample.Item2, MidpointRounding.ToPositiveInfinity);
            string printed = new Measurement(0, (double)sigma).ToString($"F{sample.Item2}up", Invariant);
            Assert.EndsWith(" ± " + ceiling.ToString($"F{sample.Item2}", Invariant), printed);
        });

    [Theory]
    [InlineData("LG", @"\qty{4.70 \pm 0.05e-5}{\second}")]
    [InlineData("LC", @"\qty[uncertainty-mode=compact]{4.70(5)e-5}{\second}")]
    [InlineData("LE", @"\qty{47.0 \pm 0.5}{\micro\second}")]
    [InlineData("LF7", @"\qty{0.0000470 \pm 0.0000005}{\second}")]
    [InlineData("LS", @"\qty[parse-numbers=false]{(4.70 \pm 0.03 \pm 0.04) \times 10^{-5}}{\second}")]
    [InlineData("LP", @"\ensuremath{\qty{4.70e-5}{\second} \pm \qty{1}{\percent}}")]
    public void LBeforeALetterWritesThatStyleForSiunitx(string format, string expected)
    {
        var time = new Time(4.7e-5, 3e-7).AddUncertainty(Sigma.Normal(4e-7).AsSystematic());
        Assert.Equal(expected, time.ToString(format, Swedish));
    }

    [Theory]
    [InlineData("F")]
    [InlineData("F16")]
    [InlineData("Fpdg")]
    [InlineData("LL")]
    [InlineData("L0")]
    [InlineData("GL")]
    [InlineData("up")]
    [InlineData("Gup2")]
    public void MalformedFormatsAreRefused(string format) => Assert.Throws<FormatException>(() => new Measurement(1, 1).ToString(format));

    [Theory]
    [InlineData("m/s^2", "L", @"\unit{\metre\per\square\second}")]
    [InlineData("um/s^2", "A", "um/s^2")]
    [InlineData("m/s^2", "G2", "m/s²")]
    [InlineData("", "L", "")]
    public void AUnitPrintsAlone(string unit, string format, string expected) =>
        Assert.Equal(expected, string.Format(Invariant, $"{{0:{format}}}", PhysicalUnit.Parse(unit)));

    [Fact]
    public void AColumnGivesItsFormatAndCultureToEachRow() =>
        Assert.Equal("[1,0 m; 2,5 m]", string.Format(German, "{0:F1}", new Column<Distance>([1, 2.46])));

    [Fact]
    public void AColumnKeepsTheFormatOfItsType() => Assert.Equal("[1.00(10) mm]", new Column<Gap>([1.0], 0.1).ToString(null, Invariant));

    [Theory]
    [InlineData("F1", "1.4 +0.1/-0.2 m")]
    [InlineData("Gup", "1.4 +0.2/-0.3 m")]
    [InlineData("LF2", @"\qty[parse-numbers=false]{1.39^{+0.12}_{-0.21}}{\metre}")]
    public void AnAsymmetricResultTakesThem(string format, string expected) =>
        Assert.Equal(expected, new AsymmetricMeasurement(1.39, 0.12, 0.21, "m").ToString(format, Invariant));

    [Theory]
    [InlineData("F2", "(3.00 ± 0.12) - (4.00 ± 0.21)i Ω")]
    [InlineData("Gup", "(3.0 ± 0.2) - (4.0 ± 0.3)i Ω")]
    [InlineData("L", @"\ensuremath{[(\num{3.0 \pm 0.1}) - (\num{4.0 \pm 0.2})\mathrm{i}]\,\unit{\ohm}}")]
    public void AComplexResultTakesThem(string format, string expected) =>
        Assert.Equal(expected, ComplexMeasurement.Parse("(3 ± 0.12) - (4 ± 0.21)i Ω").ToString(format, Invariant));

    [Theory]
    [InlineData("2.0e2", "L", @"\num{2.0e2}")]
    [InlineData("2.675", "F2", "2.68")]
    [InlineData("2.675", "LF1", @"\num{2.7}")]
    public void ASignificantNumberTakesThem(string number, string format, string expected) =>
        Assert.Equal(expected, SignificantNumber.Parse(number).ToString(format, Invariant));

    // The squared deviations add up to 0.003, so s = √(0.003/4) = 0.0274 and s/√5 = 0.0122.
    [Theory]
    [InlineData(null, "2.00 ± 0.01 s (mean of 5 readings, standard deviation 0.027 s)")]
    [InlineData("E2up", "2.000 ± 0.013 s (mean of 5 readings, standard deviation 28 ms)")]
    [InlineData("L", @"\qty{2.00 \pm 0.01}{\second} (mean of 5 readings, standard deviation \qty{0.027}{\second})")]
    public void ReadingsPrintTheirSummary(string? format, string expected) =>
        Assert.Equal(expected, Readings.Of<Time>(2.01, 1.98, 2.04, 2.00, 1.97).ToString(format, Invariant));

    [Fact]
    public void AnInterpolatedColumnOrUnitIgnoresAFormatOfNumbers()
    {
        var column = new Column<Time>([1.5], 0.1);

        Assert.Equal("[1.5 ± 0.1 s] s", FormattableString.Invariant($"{column:N2} {column.Unit:N2}"));
        Assert.Throws<FormatException>(() => column.ToString("N2"));
    }
}
