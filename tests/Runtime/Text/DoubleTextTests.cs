using System.Globalization;
using UncGen.Units;

namespace UncGen.Tests.Text;

/// <summary>The conversions that old runtimes get in place of their own, held to those of .NET, which are exact.</summary>
public class DoubleTextTests
{
    private static readonly NumberFormatInfo Invariant = NumberFormatInfo.InvariantInfo;

    [Fact]
    public void DoublesPrintAndReadAsOnDotNet()
    {
        var random = new Random(1);
        var german = CultureInfo.GetCultureInfo("de-DE").NumberFormat;
        double[] edges = [0, -0.0, 1, 0.1, 1e-4, 1e-5, 1e15, 1e16, 1e17, 1e22, 1e23, 5e-324, 1e-320, 2.2250738585072014e-308, double.MaxValue];
        var anyBits = Enumerable.Range(0, 2000).Select(_ => BitConverter.Int64BitsToDouble(random.NextInt64(long.MinValue, long.MaxValue)));
        var everyday = Enumerable.Range(0, 4000).Select(i => Math.Round(random.NextDouble(), i % 16) * Math.Pow(10, random.Next(-8, 20)));

        foreach (double number in edges.Concat(anyBits).Concat(everyday).Append(double.NegativeInfinity))
        {
            Assert.Equal(number.ToString("R", german), DoubleText.FormatExactly(number, german));
            AssertReadsAsOnDotNet(number.ToString("R", Invariant));
            AssertReadsAsOnDotNet(number.ToString("E" + random.Next(25), Invariant));
        }
    }

    [Fact]
    public void PowersOfTwoReadBack() => Assert.All(
        Enumerable.Range(-1074, 2098).Select(exponent => Math.ScaleB(1, exponent)),
        number => Assert.Equal(number, double.Parse(DoubleText.FormatExactly(number, Invariant), Invariant)));

    [Theory]
    [InlineData("9007199254740993")]
    [InlineData("9007199254740995")]
    [InlineData("9007199254740991.5")]
    [InlineData("2.4703282292062327e-324")]
    [InlineData("2.4703282292062328e-324")]
    [InlineData("2.2250738585072011e-308")]
    [InlineData("1.7976931348623158e308")]
    [InlineData("1.7976931348623159e308")]
    [InlineData("1e99999999999999999999")]
    [InlineData("-1e-99999999999999999999")]
    [InlineData(" +.5E+0 ")]
    [InlineData("0e500")]
    [InlineData("NaN")]
    [InlineData("1e")]
    [InlineData("1.2.3")]
    [InlineData("")]
    public void TiesLimitsAndBadTextReadAsOnDotNet(string text) => AssertReadsAsOnDotNet(text);

    [Fact]
    public void ADigitFarOutBreaksATie() => AssertReadsAsOnDotNet("9007199254740993." + new string('0', 900) + "1");

    private static void AssertReadsAsOnDotNet(string text)
    {
        bool isNumber = double.TryParse(text, NumberStyles.Float, Invariant, out double expected);

        Assert.Equal(isNumber, DoubleText.TryParseExactly(text, NumberStyles.Float, Invariant, out double found));
        Assert.Equal((text, BitConverter.DoubleToInt64Bits(expected)), (text, BitConverter.DoubleToInt64Bits(found)));
    }
}
