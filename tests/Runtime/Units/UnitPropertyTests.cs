using CsCheck;
using UncGen.Units;
using static UncGen.Tests.UnitRules.UnitText;

namespace UncGen.Tests.UnitRules;

public class UnitPropertyTests
{
    private static readonly UnitTerm[] Terms =
        [.. NamedUnits.All.SelectMany(unit => UnitPrefix.All.Where(unit.Takes).Prepend(UnitPrefix.None), (unit, prefix) => new UnitTerm(unit, prefix))];

    [Fact]
    public void NoSpellingOfANamedUnitIsTakenByAnother() => Assert.All(Terms, term =>
    {
        // "asec" is UnitsNet's arcsecond. The attosecond is "as".
        Assert.All(term.Unit.Symbols.Where(symbol => (term.Prefix.Symbol, symbol) != ("a", "sec")), symbol => Assert.Equal(term, UnitWords.Find(term.Prefix.Symbol + symbol)));
        Assert.All(term.Unit.Names, name => Assert.Equal(term, UnitWords.Find(term.Prefix.Name + name)));
        var printed = FalseFriends.Contains(term.Part.Symbol, []) ? term.SpelledOut : term.Part;
        Assert.Equal(printed with { Twelfths = -Dimension.Whole }, Assert.Single(Read("1/" + SymbolOrName(term.Part.Ascii)).Parts));
    });

    [Fact]
    public void TheDifferenceOfAnyTemperatureReadsBack() =>
        Assert.All(Terms.Where(term => term.Unit.Meaning.Dimension == Dimension.OfTemperature), term => ReadsBack(Read(term.Part.Symbol).AsDifference()));

    [Fact]
    public void ProductsReadBackAndMultiplyOut()
    {
        var named = Terms.Where(term => Math.Abs(term.Prefix.Exponent) <= 6 && term.Unit.Symbol is not ("°De" or "lb" or "oz" or "ft" or "100mL" or "100g")).ToArray();
        Gen.Select(Gen.OneOfConst(named), Gen.OneOfConst(-24, -12, -6, 3, 4, 12, 18)).Array[1, 3].Check(
            factors =>
            {
                var unit = Read(string.Join("*", factors.Select(factor => FormattableString.Invariant($"{NameOrSymbol(factor.Item1)}^({factor.Item2}/12)"))));
                ReadsBack(unit);
                Close.To(factors.Aggregate(1.0, (product, factor) => product * Math.Pow(Read(NameOrSymbol(factor.Item1)).Factor, factor.Item2 / 12.0)), unit.Factor, 1e-13);
            },
            1000);
    }

    [Fact]
    public void WhatTheAlgebraMakesReadsBack() => Gen.OneOf(Gen.Const(0), Gen.Int[-3, 3].Select(n => 12 * n), Gen.Int[-240, 240]).Array[7].Check(
        twelfths => ReadsBack(CoherentUnits.Of(new(twelfths[0], twelfths[1], twelfths[2], twelfths[3], twelfths[4], twelfths[5], twelfths[6]))));

    [Fact]
    public void AnyTextIsAUnitThatReadsBackOrARefusalWhoseSuggestionsParse()
    {
        string[] pieces =
        [
            .. "m s kg K °C Δ delta_ Hz rad lb in ft kft Nm gal pt dB per square squared sqrt GPM metr 100km Sm cc µ u ( ) ( ) { } / / * ** · ^ ^ - . 1 2 3 0 0.5 ² ³ ⁻ ⁰ √ % ' \" _ \0 \uD800".Split(' '),
            " ", " ", " ", "\n",
        ];
        Gen.OneOf(Gen.OneOfConst(pieces).Array[0, 7].Select(string.Concat), Gen.OneOfConst(pieces).Array[0, 3].Select(string.Concat), Gen.String[0, 300]).Check(
            text =>
            {
                if (UnitParser.Parse(text).Unit is { } unit)
                {
                    ReadsBack(unit);
                }
                else
                {
                    Assert.DoesNotContain('\n', Refuse(text, "The unit ").Message);
                }
            },
            1500);
    }

    /// <summary>A name is never a false friend, whatever stands beside it.</summary>
    private static string NameOrSymbol(UnitTerm term) => term.Name ?? term.Part.Symbol;
}
