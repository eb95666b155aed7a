using CsCheck;
using static UncGen.Tests.Text.Cultures;

namespace UncGen.Tests.Asymmetry;

public class AsymmetricTextTests
{
    private static readonly Gen<string> UnitTexts = Gen.OneOfConst("", "%", "deg", "1/s", "kohm");

    [Theory]
    [InlineData(1.3863, 0.0412, 0.0468, "m", "G", "1.39 +0.04/-0.05 m")]
    [InlineData(1.3863, 0.0412, 0.0468, "m", "G2", "1.386 +0.041/-0.047 m")]
    [InlineData(1.3863, 0.123, 0.0468, "", "G", "1.39 +0.12/-0.05")]
    [InlineData(1, 0, 0.0468, "", "G", "1.00 +0.00/-0.05")]
    [InlineData(12, 1, 2, "%", "G", "(12 +1/-2) %")]
    [InlineData(3.01e10, 3e8, 4e8, "µm", "G", "(3.01 +0.03/-0.04) × 10¹⁰ µm")]
    [InlineData(3.01e10, 3e8, 4e8, "µm", "A", "(3.01 +0.03/-0.04)e10 um")]
    [InlineData(1.3863, 0.0412, 0.0468, "m", "L", @"\qty[parse-numbers=false]{1.39^{+0.04}_{-0.05}}{\metre}")]
    [InlineData(-3.01e10, 3e8, 4e8, "", "L", @"\num[parse-numbers=false]{-3.01^{+0.03}_{-0.04} \times 10^{10}}")]
    public void Prints(double value, double upper, double lower, string unit, string format, string expected) =>
        Assert.Equal(expected, new AsymmetricMeasurement(value, upper, lower, unit).ToString(format, Invariant));

    [Theory]
    [InlineData("1.39 +0.04/-0.05 m")]
    [InlineData("1.39+0.04−0.05m")]
    [InlineData("1.39 -0.05 / +0.04 m")]
    [InlineData("(139 +4 -5) × 10⁻² m")]
    public void Reads(string text) => Assert.Equal(new(1.39, 0.04, 0.05, "m"), AsymmetricMeasurement.Parse(text));

    [Theory]
    [InlineData("1.39 m", "two uncertainties")]
    [InlineData("1.39 ± 0.04 m", "Measurement.Parse")]
    [InlineData("1.39 +0.04 m", "the lower uncertainty")]
    [InlineData("1.39 +0.04/--0.05 m", "negative uncertainty")]
    [InlineData("12 +1/-2 %", "relative or absolute")]
    [InlineData("1.39 +0.04/-0.05 × 10³ m", "ambiguous")]
    [InlineData("1.39 +0.04/-0.05 m ± 1", "nothing more")]
    public void RefusalsSayWhy(string text, string reason)
    {
        Assert.Contains(reason, Assert.Throws<FormatException>(() => AsymmetricMeasurement.Parse(text)).Message);
        Assert.False(AsymmetricMeasurement.TryParse(text, out _));
    }

    [Fact]
    public void ReadsBackInEveryCulture() =>
        Gen.Select(Gen.Double[-1e9, 1e9], Gen.Double[0, 1], Gen.Double[0, 1], UnitTexts, Gen.OneOfConst(All)).Check(sample =>
        {
            var (value, upper, lower, unit, culture) = sample;
            var x = new AsymmetricMeasurement(value, upper, lower, unit);
            Assert.Equal(x, AsymmetricMeasurement.Parse(x.ToString("R", culture), culture));
            Assert.Equal(
                AsymmetricMeasurement.Parse(x.ToString("G3", culture), culture),
                AsymmetricMeasurement.Parse(x.ToString("A3", culture), culture));
        });

    [Fact]
    public void ConvertsTheValueAsAPointAndTheRestAsDifferences() =>
        Assert.Equal("68.0 +1.8/-3.6 °F", new AsymmetricMeasurement(20, 1, 2, "°C").In("°F").ToString("G2", Invariant));

    [Fact]
    public void TheDefaultIsAPureZero() => Assert.Equal(new AsymmetricMeasurement(0, 0, 0), default);

    [Fact]
    public void BadArgumentsAreRefused()
    {
        Assert.Throws<ArgumentOutOfRangeException>("lower", () => new AsymmetricMeasurement(1, 0.1, -0.1));
        Assert.Throws<FormatException>(() => default(AsymmetricMeasurement).ToString("C"));
    }
}
