using System.Globalization;
using static UncGen.Units.UnitCharacters;

namespace UncGen.Units;

internal sealed partial class UnitReader
{
    /// <summary>An exponent written straight after a word: the 2 of <c>m2</c>, the -1 of <c>s-1</c>. It never starts with 0.</summary>
    private bool AtBareExponent => IsOfWord(text[position - 1]) && At(Next == '-' ? position + 1 : position) is >= '1' and <= '9';

    private bool AtExponent()
    {
        int start = position;
        Exponent();
        bool found = position > start;
        position = start;
        return found;
    }

    /// <summary>The exponent that follows; 1 where there is none.</summary>
    private double? Exponent()
    {
        if (IsSuperscript(Next))
        {
            return Number(string.Concat(TakeWhile(IsSuperscript).Select(c => c switch
            {
                '⁻' => '-',
                '⁺' => '+',
                _ => (char)('0' + UnitSymbol.SuperscriptDigits.IndexOf(c)),
            })));
        }

        if (AtBareExponent)
        {
            return SignedDecimal();
        }

        int start = position;
        SkipSpaces();
        if (Take("^") || Take("**"))
        {
            SkipSpaces();
            return Take("(") ? Fraction(")") : Take("{") ? Fraction("}") : SignedDecimal();
        }

        double spoken = TakeWord("squared") ? 2 : TakeWord("cubed") ? 3 : 1;
        position = spoken == 1 ? start : position;
        return spoken;
    }

    private double? Fraction(string close)
    {
        double? value = SpacedDecimal();
        if (value is not null && Take("/"))
        {
            value /= SpacedDecimal();
        }

        if (value is null || Take(close))
        {
            return value;
        }

        Malformed("the bracket of an exponent is not closed", 0, close);
        return null;
    }

    private double? SpacedDecimal()
    {
        SkipSpaces();
        double? value = SignedDecimal();
        SkipSpaces();
        return value;
    }

    private double? SignedDecimal()
    {
        int start = position;
        TakeWhile(c => c is '-' or '+');
        TakeWhile(IsDigit);

        // A point before a letter multiplies: m2.s-1.
        if (IsDigit(At(position + 1)) && Take("."))
        {
            TakeWhile(IsDigit);
        }

        return Number(text[start..position]);
    }

    private double? Number(string digits)
    {
        if (double.TryParse(digits, NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double value))
        {
            return value;
        }

        Malformed("an exponent needs a number, as in m^2, s^-1 or Hz^(1/2)");
        return null;
    }

    private List<UnitTerm>? Raise(List<UnitTerm> terms, double exponent)
    {
        List<UnitTerm> raised = [];
        foreach (var term in terms)
        {
            double twelfths = term.Twelfths * exponent;
            if (!(Math.Abs(twelfths) <= Dimension.MaxExponent * Dimension.Whole + 1e-9))
            {
                return Fail(UnitProblem.ExponentPastLimit);
            }

            if (Math.Abs(twelfths - Math.Round(twelfths)) > 1e-9)
            {
                return Malformed("a unit's exponents are whole numbers, halves, thirds or quarters, as in m^2, m^0.5 or m^(1/3)");
            }

            raised.Add(term with { Twelfths = (int)Math.Round(twelfths) });
        }

        return raised;
    }
}
