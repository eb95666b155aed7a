using System.Globalization;
using UncGen.Tests.Text;

namespace UncGen.Tests.Integration;

public class SignificantRoundTripTests
{
    private static readonly SignificantNumber[] Numbers =
    [
        default,
        .. "1.20 -0.000368 52710 52710. 10000000 520e3 0.00 9.96 3 7e-300 1.5e300".Split(' ').Select(text => SignificantNumber.Parse(text)),
    ];

    [Fact]
    public void WhatTheFiguresDoNotShowFollowsInBrackets()
    {
        Assert.Equal("1.20", Text(SignificantNumber.Parse("1.20")));
        Assert.Equal("3.6 [3.55447]", Text(SignificantNumber.Parse("5.827") * SignificantNumber.Parse("0.61")));
        Assert.Equal("5.2 [5.2; ambiguous]", Text(SignificantNumber.Parse("520") / 100));

        static string Text(SignificantNumber number) => number.ToString("R", CultureInfo.InvariantCulture);
    }

    [Fact]
    public void NumbersAndTheirResultsReadBackEqual()
    {
        var sums = Numbers.SelectMany(_ => Numbers, (left, right) => left - right);
        var thirds = Numbers.Select(number => number / 3);
        Assert.All(Numbers.Concat(sums).Concat(thirds), number => Assert.All(Cultures.All, culture =>
            Assert.Equal(number, SignificantNumber.Parse(number.ToString("R", culture), culture))));
    }

    [Theory]
    [InlineData("3.7 [3.55447]")]
    [InlineData("3.6 []")]
    [InlineData("3.6 [NaN]")]
    [InlineData("3.6 [3.6e999999999]")]
    [InlineData("3.6 [3.6e-999999999]")]
    [InlineData("3.6 [3.6; exact]")]
    public void BracketsThatDoNotFitAreRefused(string text) =>
        Assert.Contains("the brackets must hold", Assert.Throws<FormatException>(() => SignificantNumber.Parse(text)).Message);
}
