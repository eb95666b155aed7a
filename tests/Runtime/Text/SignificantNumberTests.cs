using static UncGen.Tests.Text.Cultures;

namespace UncGen.Tests.Text;

public class SignificantNumberTests
{
    [Theory]
    [InlineData("0.000368", 3, 1e-6, false, "0.000368")]
    [InlineData("52710", 4, 10, true, "52710")]
    [InlineData("5.271e4", 4, 10, false, "5.271 × 10⁴")]
    [InlineData("5.2710 × 10⁴", 5, 1, false, "5.2710 × 10⁴")]
    [InlineData("52710.", 5, 1, false, "5.2710 × 10⁴")]
    [InlineData("52 701", 5, 1, false, "52701")]
    [InlineData("-002.500", 4, 0.001, false, "-2.500")]
    [InlineData("6.0e-9", 2, 1e-10, false, "6.0 × 10⁻⁹")]
    [InlineData("0.00", 0, 0.01, false, "0.00")]
    [InlineData("0", 0, 1, false, "0")]
    [InlineData("3.14159265358979323846", 21, 1e-20, false, "3.14159265358979323846")]
    public void CountsFigures(string text, int digits, double implied, bool ambiguous, string printed)
    {
        var number = Read(text);
        Assert.Equal((digits, implied, ambiguous, printed), (number.Digits, number.ImpliedUncertainty, number.IsAmbiguous, Print(number)));
        Assert.Equal(number, Read(printed));
    }

    [Theory]
    [InlineData("5.827", '+', "0.61", "6.44")]
    [InlineData("5.827", '*', "0.61", "3.6")]
    [InlineData("5.827", '-', "5.82", "0.01")]
    [InlineData("5.827", '/', "-0.61", "-9.6")]
    [InlineData("9.96", '+', "0.1", "10.1")]
    [InlineData("1.00", '-', "1.001", "0.00")]
    [InlineData("1.15", '*', "3.0", "3.5")]
    [InlineData("3.33", '*', "3.0", "1.0 × 10¹")]
    [InlineData("100.0", '*', "2.0", "2.0 × 10²")]
    [InlineData("52710", '+', "6.2", "52720")]
    [InlineData("0.00", '*', "52.0", "0.0")]
    [InlineData("0.00", '/', "5.0", "0.000")]
    public void FollowsTheRules(string left, char operation, string right, string expected)
    {
        var (a, b) = (Read(left), Read(right));
        Assert.Equal(expected, Print(operation switch { '+' => a + b, '-' => a - b, '*' => a * b, _ => a / b }));
    }

    [Fact]
    public void RoundsOnlyWhenPrinted()
    {
        var product = Read("5.827") * Read("0.61");
        Assert.Equal(3.55447, product.Value);
        Assert.Equal("7.1", Print(product + product));
        Assert.Equal("3", Print(Read("1") / Read("3") * Read("7.5")));
    }

    [Fact]
    public void ADoubleIsExact()
    {
        var x = Read("2.50");
        Assert.Equal(["15.7", "1.25", "0.400", "102.50", "-1.50", "0.00"], new[] { 2 * Math.PI * x, x / 2, 1 / x, 100 + x, 1 - x, x * 0 }.Select(Print));
    }

    [Fact]
    public void AResultIsAmbiguousWhereAnAmbiguousOperandLimitsIt()
    {
        Assert.True((Read("200") * Read("1.234")).IsAmbiguous);
        Assert.False((Read("52710") * Read("1.2")).IsAmbiguous);
        Assert.False((Read("52710") + Read("1.2e2")).IsAmbiguous);
    }

    [Fact]
    public void BecomesAMeasurementWithItsImpliedUncertainty() => Assert.Equal(new Measurement(5.827, 0.001, "m"), Read("5.827").ToMeasurement("m"));

    [Fact]
    public void EqualityMindsTheLastPlace()
    {
        Assert.True(Read("2.0") == Read("0.20e1"));
        Assert.True(Read("2.0") != Read("2.00"));
        Assert.Equal(default, Read("-0"));
        Assert.Equal(default(SignificantNumber).GetHashCode(), Read("0").GetHashCode());
    }

    [Fact]
    public void FollowsCultureAndFormat()
    {
        var number = SignificantNumber.Parse("−2,0e2", Swedish);
        Assert.Equal("−2,0 × 10²", number.ToString("G", Swedish));
        Assert.Equal("-2.0e2", number.ToString("A", Invariant));
        Assert.Throws<FormatException>(() => number.ToString("G3"));
    }

    [Theory]
    [InlineData("1,234", "decimal separator")]
    [InlineData("1.8 m", "nothing after the number")]
    [InlineData("NaN", "finite")]
    [InlineData("1e309", "range")]
    [InlineData("0e-99999", "range")]
    public void RefusalsSayWhy(string text, string reason)
    {
        Assert.Contains(reason, Assert.Throws<FormatException>(() => Read(text)).Message);
        Assert.False(SignificantNumber.TryParse(text, Invariant, out _));
    }

    [Fact]
    public void ArithmeticWithNoAnswerThrows()
    {
        Assert.Throws<DivideByZeroException>(() => Read("1.0") / (Read("1.00") - Read("1.001")));
        Assert.Throws<DivideByZeroException>(() => Read("1.0") / 0);
        Assert.Throws<OverflowException>(() => Read("1e200") * Read("1e200"));
        Assert.Throws<ArgumentOutOfRangeException>(() => Read("1.0") * double.NaN);
    }

    private static SignificantNumber Read(string text) => SignificantNumber.Parse(text, Invariant);

    private static string Print(SignificantNumber number) => number.ToString(null, Invariant);
}
