using System.Globalization;
using static UncGen.Units.UnitCharacters;

namespace UncGen.Units;

// The exponents of unit text.
internal sealed partial class UnitReader
{
    /// <summary>An exponent written straight after a word: the 2 of <c>m2</c>, the -1 of <c>s-1</c>. It never starts with 0.</summary>
    private bool AtBareExponent
    {
        get
        {
            char firstDigit = At(Next == '-' ? _position + 1 : _position);
            return IsOfWord(_text[_position - 1]) && firstDigit is >= '1' and <= '9';
        }
    }

    private bool AtExponent()
    {
        int start = _position;
        Exponent();
        bool found = _position > start;
        _position = start;
        return found;
    }

    /// <summary>The exponent of a word that stands before a unit, as in <c>√Hz</c> or <c>square meter</c>; 1 where there is none.</summary>
    private double LeadingExponent()
    {
        if (Take("√") || TakeWord("sqrt"))
        {
            return 0.5;
        }

        if (TakeWord("square") || TakeWord("sq"))
        {
            return 2;
        }

        return TakeWord("cubic") ? 3 : 1;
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

        int start = _position;
        SkipSpaces();
        if (Take("^") || Take("**"))
        {
            SkipSpaces();
            return ExponentAfterCaret();
        }

        if (TakeWord("squared"))
        {
            return 2;
        }

        if (TakeWord("cubed"))
        {
            return 3;
        }

        _position = start;
        return 1;
    }

    private double? ExponentAfterCaret()
    {
        if (Take("("))
        {
            return Fraction(close: ")");
        }

        return Take("{") ? Fraction(close: "}") : SignedDecimal();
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

        Malformed("the bracket of an exponent is not closed", length: 0, repair: close);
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
        int start = _position;
        TakeWhile(c => c is '-' or '+');
        TakeWhile(IsDigit);

        // A point before a letter multiplies: m2.s-1.
        if (IsDigit(At(_position + 1)) && Take("."))
        {
            TakeWhile(IsDigit);
        }

        return Number(_text[start.._position]);
    }

    private double? Number(string digits)
    {
        const NumberStyles Style = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;
        if (double.TryParse(digits, Style, CultureInfo.InvariantCulture, out double value))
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
