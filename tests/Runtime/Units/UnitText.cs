using UncGen.Units;

namespace UncGen.Tests.UnitRules;

internal static class UnitText
{
    public static UnitSpec Read(string text, string quantity = null)
    {
        var result = UnitParser.Parse(text, quantity);
        Assert.True(result.Unit is not null, result.Message);
        return result.Unit;
    }

    public static UnitParseResult Refuse(string text, string cause, string quantity = null)
    {
        var result = UnitParser.Parse(text, quantity);
        Assert.True(result.Unit is null, $"'{text}' was read as '{result.Unit}'.");
        Assert.Contains(cause, result.Message);
        Assert.All(result.Suggestions, suggestion => Read(suggestion, quantity));
        return result;
    }

    /// <summary>A prefixed symbol, or the name that its refusal offers where it is a false friend.</summary>
    public static string SymbolOrName(string symbol) => FalseFriends.Contains(symbol, []) ? Refuse(symbol, "ambiguous").Suggestions[^1] : symbol;

    /// <summary>Asserts that one of the first unit is so many of the second.</summary>
    public static void OneIs(string from, double expected, string to, double relative = 1e-12)
    {
        var outcome = UnitAlgebra.Convert(Read(from), Read(to));
        Assert.True(outcome.Unit is not null, outcome.Message);
        Close.To(expected, outcome.Left.Apply(1), relative);
    }

    public static void ReadsBack(UnitSpec unit)
    {
        string ascii = UnitSymbol.Write(unit.Parts, ascii: true);
        Assert.True(System.Text.Ascii.IsValid(ascii), ascii);
        Assert.Equal(unit, Read(unit.Symbol));
        Assert.Equal(unit, Read(ascii));
    }
}
