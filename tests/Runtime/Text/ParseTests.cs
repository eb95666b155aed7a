using System.Globalization;
using UncGen.Units;
using static UncGen.Tests.Text.Cultures;

namespace UncGen.Tests.Text;

public class ParseTests
{
    [SharedFact]
    public void ReferenceCasesReadAsListed() => Assert.All(SharedData.Rows("cases/parse.tsv"), row =>
    {
        Measurement Read() => Under(Invariant, () => Measurement.Parse(row[0], row[1] == "" ? null : new CultureInfo(row[1])));
        if (row[2].StartsWith("refused", StringComparison.Ordinal))
        {
            string reason = row[2].Split(": ")[1];
            Assert.Contains(reason.Contains(" is not a ") ? "dimensions differ" : reason, Assert.Throws<FormatException>(() => Read()).Message);
            return;
        }

        Assert.Equal(new Measurement(double.Parse(row[2], Invariant), double.Parse(row[3], Invariant), row.ElementAtOrDefault(4)), Read());
    });

    [Theory]
    [InlineData("41.2±0.2", 41.2, 0.2, "")]
    [InlineData("  +.5 ± 1.\tm ", 0.5, 1, "m")]
    [InlineData("299 792 458 ± 1 200 m/s", 299792458, 1200, "m/s")]
    [InlineData("1\u202f234.567\u20098 ± 0.000 1 m", 1234.5678, 0.0001, "m")]
    [InlineData("7.297 352 5643 e-3 ± 0.000 000 0011 e-3", 7.2973525643e-3, 1.1e-12, "")]
    [InlineData("5.000 ± 0.002 1/s", 5, 0.002, "1/s")]
    [InlineData("1.8 (1/s) ± 0.1 (1/s)", 1.8, 0.1, "1/s")]
    [InlineData("1.804 (6) m", 1.804, 0.006, "m")]
    [InlineData("52700(300) N", 52700, 300, "N")]
    [InlineData("1.5(3)E+3eV", 1500, 300, "eV")]
    [InlineData("1.5 ± 0.3eV", 1.5, 0.3, "eV")]
    [InlineData("(1.5 ± 0.3)*10**-3", 0.0015, 0.0003, "")]
    [InlineData("(1.5 ± 0.3)·10^{−3}", 0.0015, 0.0003, "")]
    [InlineData("3.01 × 10¹⁰ ± 3 × 10⁸ cm/s", 3.01e10, 3e8, "cm/s")]
    [InlineData("0.71 ± 1e-7", 0.71, 1e-7, "")]
    [InlineData("1.804 m ± 0.006", 1.804, 0.006, "m")]
    [InlineData("1.804 m ± 0.7 mm", 1.804, 0.0007, "m")]
    [InlineData("-3 V ± 10 %", -3, 0.3, "V")]
    [InlineData("10 V ± 50 ppm", 10, 0.0005, "V")]
    [InlineData("400 ppm ± 5 ppm", 400, 5, "ppm")]
    [InlineData("400 ppm ± 5 %", 400, 20, "ppm")]
    [InlineData("400 ± 5 ppm", 400, 5, "ppm")]
    [InlineData("12 × (1 ± 5 %)", 12, 0.6, "")]
    [InlineData("12 m × (1 ± 0.05)", 12, 0.6, "m")]
    [InlineData("30° ± 0.5°", 30, 0.5, "°")]
    [InlineData("20 °C ± 0.5 K", 20, 0.5, "°C")]
    [InlineData("20 °C ± 0.5 °C", 20, 0.5, "°C")]
    [InlineData("NaN ± 0.1 m", double.NaN, 0.1, "m")]
    [InlineData("-∞ ± 0 m", double.NegativeInfinity, 0, "m")]
    [InlineData("(9007199254740993.000000000000000000001 ± 0)e0", 9007199254740994, 0, "")]
    public void Reads(string text, double value, double sigma, string unit)
    {
        var read = Measurement.Parse(text, Invariant);
        Assert.Equal((value, sigma, PhysicalUnit.Parse(unit)), (read.Value, read.Uncertainty, read.Unit));
    }

    [Theory]
    [InlineData("(3.01 ± 0.04 ± 0.03) m")]
    [InlineData("3.01 ± 0.04 ± 0.03 m")]
    [InlineData("3.01(4)(3) m")]
    [InlineData("3.01 m ± 4 cm ± 30 mm")]
    public void TheSecondUncertaintyIsSystematic(string text)
    {
        var read = Measurement.Parse(text, Invariant);
        Close.To(0.04, read.RandomUncertainty);
        Close.To(0.03, read.SystematicUncertainty);
    }

    [Theory]
    [InlineData("", "expected a number")]
    [InlineData("1.804", "no uncertainty")]
    [InlineData("1.804 ±", "expected a number, but found the end")]
    [InlineData("1,234 ± 5", "decimal separator")]
    [InlineData("1,234.5 ± 0.5", "thousands")]
    [InlineData("1.234.567 ± 5", "thousands")]
    [InlineData("1.8(-1) m", "negative uncertainty")]
    [InlineData("1.8 ± NaN m", "finite")]
    [InlineData("1e999 ± 1", "range of a double")]
    [InlineData("1 ± 1e-999", "range of a double")]
    [InlineData("(1 ± 1)e99999999999999", "range of a double")]
    [InlineData("(1 ± 1)e2.5", "whole number")]
    [InlineData("1e308 m ± 1e9 %", "not a finite number")]
    [InlineData("3.01 ± 0.03 × 10¹⁰ cm/s", "power of ten is ambiguous")]
    [InlineData("3.01 ± 0.03e10 cm/s", "power of ten is ambiguous")]
    [InlineData("1.8e3(2) m", "before the power of ten")]
    [InlineData("12 % ± 5 %", "relative or absolute")]
    [InlineData("(1.8 ± 0.1 m", "expected ')'")]
    [InlineData("1.8(1 m", "digits in brackets")]
    [InlineData("1 ± 2 ± 3 ± 4", "expected nothing more")]
    [InlineData("1 m ± 2 ± 3 mm", "some of its numbers have a unit")]
    [InlineData("1.39 +0.04/-0.05 m", "AsymmetricMeasurement.Parse")]
    [InlineData("1.8 ± 0.1 metr", "metr")]
    [InlineData("50 Hz ± 1 rad/s", "cycles")]
    public void RefusalsSayWhy(string text, string reason)
    {
        string message = Assert.Throws<FormatException>(() => Measurement.Parse(text, Invariant)).Message;
        Assert.Contains($"\"{text}\"", message);
        Assert.Contains(reason, message);
        Assert.False(Measurement.TryParse(text, Invariant, out _));
    }

    [Theory]
    [InlineData("12 34 ± 1")]
    [InlineData("1234 567 ± 1")]
    [InlineData("1.2 3 ± 1")]
    [InlineData("5 ± 1 2")]
    [InlineData("1'000 ± 1")]
    [InlineData("1.5 ± 0.1\0")]
    public void StrayDigitsAreNeverJoinedOrDropped(string text) => Assert.False(Measurement.TryParse(text, Invariant, out _));

    [Fact]
    public void WithNoProviderAPointAndTheCurrentSeparatorAreRead()
    {
        Assert.Equal(1.5, Under(German, () => Measurement.Parse("1.500 ± 0.100 m")).Value);
        Assert.Equal(1.5, Under(German, () => Measurement.Parse("1,500 ± 0,100 m")).Value);
        Assert.Contains("both", Assert.Throws<FormatException>(() => Under(German, () => Measurement.Parse("1,500 ± 0.5 m"))).Message);
        Assert.Throws<FormatException>(() => Under(German, () => Measurement.Parse("1,5 ± 0,1 m", Invariant)));
        Assert.Throws<FormatException>(() => Measurement.Parse("1.500 ± 0.100 m", German));
    }

    [Fact]
    public void ATypeInPercentSettlesAPercentage() => Assert.Equal(new Efficiency(12, 5), Efficiency.Parse("12 ± 5 %"));

    [Fact]
    public void ADeclaredTypeNeedsAUnit()
    {
        Assert.Contains("no unit. Write m,", Assert.Throws<FormatException>(() => Distance.Parse("12 ± 5")).Message);
        Assert.Contains("no unit. Write m,", Assert.Throws<FormatException>(() => Distance.Parse("12 ± 5 %")).Message);
        Assert.Contains("no unit. Write °,", Assert.Throws<FormatException>(() => Tilt.Parse("30 ± 1")).Message);
    }

    [Fact]
    public void TextIsLimitedTo1024Characters()
    {
        Assert.Equal(2, Measurement.Parse("2 ± 1".PadLeft(1024, '0')).Value);
        string message = Assert.Throws<FormatException>(() => Measurement.Parse("2 ± 1".PadLeft(1025, '0'))).Message;
        Assert.Contains("the limit is 1024", message);
        Assert.InRange(message.Length, 0, 200);
    }

    [Theory]
    [InlineData("1.5 ± 0.1 m", null, false)]
    [InlineData("1,5 ± 0,1 m", "mm", false)]
    [InlineData("1,5 ± 0.1 m", null, true)]
    [InlineData("1,5 m", null, true)]
    [InlineData("1.5 ± 0.1 m", "s", true)]
    public void TheCompilerLearnsWhetherATextFailsEverywhere(string text, string? declared, bool fails) =>
        Assert.Equal(fails, MeasurementText.FailsInEveryCulture(text, declared is null ? null : UnitParser.Parse(declared).Unit, out _));

    [Theory]
    [InlineData(" −1 234,5e-1 ", -123.45)]
    [InlineData("1.234", null)]
    [InlineData("12 m", null)]
    [InlineData("", null)]
    public void PlainNumbersFollowTheSameRules(string text, double? expected) =>
        Assert.Equal(expected, NumberReader.TryParse(text, German.NumberFormat, out double value, out _) ? value : null);
}
