namespace UncGen.Units;

/// <summary>A number of a measurement's text, and the unit text written after it.</summary>
internal readonly record struct Term(double Number, string Unit = "");

/// <summary>A measurement's text taken apart, before its units mean anything.</summary>
/// <param name="Value">With the unit, where the form puts it outside brackets and so applies it to every number.</param>
/// <param name="First">The only σ, or the random one.</param>
/// <param name="Second">The systematic σ, if there is one.</param>
/// <param name="IsFactor">Whether the form is <c>x × (1 ± σ)</c>, where σ is relative beyond doubt.</param>
internal readonly record struct MeasurementTerms(Term Value, Term First, Term? Second, bool IsFactor = false);

/// <summary>
/// The three forms of a measurement's text: bracketed, <c>(x ± σ) × 10ⁿ unit</c>; compact, <c>x(σ) × 10ⁿ unit</c>; and open,
/// <c>x unit ± σ unit</c>. A method that returns false has left the reason with the scanner.
/// </summary>
internal static class MeasurementGrammar
{
    public static bool ReadTerms(this TextScanner scanner, out MeasurementTerms terms)
    {
        terms = default;
        bool isBracketed = scanner.TakeAfterSpaces('(');
        if (!scanner.ReadNumber(out var value))
        {
            return false;
        }

        bool read;
        if (isBracketed)
        {
            read = ReadBracketed(scanner, value, out terms);
        }
        else if (TakeCompact(scanner, value) is { } first)
        {
            var second = TakeCompact(scanner, value);
            read = ReadSharedEnding(scanner, value, first, second, out terms);
        }
        else
        {
            read = ReadOpen(scanner, value, out terms);
        }

        return read && scanner.ReadEnd();
    }

    /// <summary>Refuses a text that goes on after its last unit.</summary>
    public static bool ReadEnd(this TextScanner scanner)
    {
        scanner.SkipSpaces();
        return scanner.AtEnd || scanner.RefuseHere("nothing more");
    }

    public static bool ReadClosingBracket(this TextScanner scanner) =>
        scanner.TakeAfterSpaces(')') || scanner.RefuseHere("')', with the unit after it");

    /// <summary>Reads a σ that follows <paramref name="value"/>, with a power of ten only where it cannot be meant for both.</summary>
    public static bool ReadUncertainty(this TextScanner scanner, in WrittenNumber value, out WrittenNumber sigma)
    {
        if (!scanner.ReadNumber(out sigma))
        {
            return false;
        }

        if (!sigma.IsFinite)
        {
            return scanner.Refuse("an uncertainty must be a finite number.");
        }

        if (sigma.IsNegative)
        {
            return scanner.Refuse("it has a negative uncertainty. An uncertainty is zero or more: leave out the sign.");
        }

        if (PowerMayBeShared(value, sigma))
        {
            return scanner.Refuse("the power of ten is ambiguous: it may be for both numbers or for the uncertainty alone. "
                + "Write (3.01 ± 0.03) × 10⁴ for both, or give each number its own power.");
        }

        return true;
    }

    /// <summary>0.71 ± 1e-7 is plain enough, but those who write 3.01 ± 0.03e10 or 5 ± 2 × 10³ often mean the power for both.</summary>
    private static bool PowerMayBeShared(in WrittenNumber value, in WrittenNumber sigma)
    {
        if (sigma.Power == 0 || value.Notation != PowerNotation.None)
        {
            return false;
        }

        bool isAlignedWithValue = sigma.Decimals > 0 && sigma.Decimals == value.Decimals && sigma.Text[sigma.Start] == '0';
        return (sigma.Notation == PowerNotation.Product || isAlignedWithValue) && value.ToDouble() != 0;
    }

    private static bool ReadBracketed(TextScanner scanner, in WrittenNumber value, out MeasurementTerms terms)
    {
        terms = default;
        if (!scanner.TakePlusMinus())
        {
            return RefuseMissingUncertainty(scanner, value);
        }

        if (!scanner.ReadUncertainty(value, out var first))
        {
            return false;
        }

        WrittenNumber? second = null;
        if (scanner.TakePlusMinus())
        {
            if (!scanner.ReadUncertainty(value, out var systematic))
            {
                return false;
            }

            second = systematic;
        }

        return scanner.ReadClosingBracket() && ReadSharedEnding(scanner, value, first, second, out terms);
    }

    /// <summary>The <c>(26)</c> or <c>(2.6)</c> of <c>724.2(26)</c>; null, with nothing taken, where none comes next.</summary>
    private static WrittenNumber? TakeCompact(TextScanner scanner, in WrittenNumber value)
    {
        int start = scanner.Position;
        bool opens = value is { IsFinite: true, Notation: PowerNotation.None }
            && scanner.TakeAfterSpaces('(')
            && (TextScanner.IsDigit(scanner.Current) || scanner.Current is '.' or '-');
        if (opens && scanner.ReadUncertainty(value, out var sigma) && sigma.Notation == PowerNotation.None && scanner.TakeAfterSpaces(')'))
        {
            // Without a decimal separator, the digits count the value's last place.
            return sigma.HasSeparator ? sigma : sigma with { Power = -value.Decimals };
        }

        scanner.Position = start;
        return null;
    }

    /// <summary>Reads the power of ten and the unit that apply to all the numbers before them.</summary>
    private static bool ReadSharedEnding(
        TextScanner scanner, in WrittenNumber value, in WrittenNumber first, WrittenNumber? second, out MeasurementTerms terms)
    {
        int power = scanner.ReadPower().Power;
        scanner.Evaluate(value, power, out double estimate);
        scanner.Evaluate(first, power, out double sigma);
        Term? systematic = null;
        if (second is { } written && scanner.Evaluate(written, power, out double systematicSigma))
        {
            systematic = new(systematicSigma);
        }

        terms = new(new(estimate, scanner.TakeUntilPlusMinus()), new(sigma), systematic);
        return scanner.Reason is null;
    }

    private static bool ReadOpen(TextScanner scanner, in WrittenNumber value, out MeasurementTerms terms)
    {
        terms = default;
        int afterValue = scanner.Position;
        string unit = scanner.TakeUntilPlusMinus();
        if (!scanner.TakePlusMinus())
        {
            scanner.Position = afterValue;
            return RefuseMissingUncertainty(scanner, value);
        }

        // A unit between the numbers shows that each has its own power of ten, as a power on the value would.
        var valueBeforeSigma = unit.Length == 0 ? value : value with { Notation = PowerNotation.Letter };
        if (!scanner.Evaluate(value, 0, out double estimate) || ReadOpenSigma(scanner, valueBeforeSigma) is not { } first)
        {
            return false;
        }

        if (UnitBeforeFactor(unit) is { } valueUnit && first.Unit is [.., ')'])
        {
            terms = new(new(estimate, valueUnit), first with { Unit = first.Unit[..^1].TrimEnd() }, Second: null, IsFactor: true);
        }
        else
        {
            var second = scanner.TakePlusMinus() ? ReadOpenSigma(scanner, valueBeforeSigma) : null;
            terms = new(new(estimate, unit), first, second);
        }

        return scanner.Reason is null;
    }

    private static Term? ReadOpenSigma(TextScanner scanner, in WrittenNumber value)
    {
        if (scanner.ReadUncertainty(value, out var written) && scanner.Evaluate(written, 0, out double sigma))
        {
            return new(sigma, scanner.TakeUntilPlusMinus());
        }

        return null;
    }

    /// <summary>The <c>m</c> of <c>m × (1</c>; null where the text does not end so.</summary>
    private static string? UnitBeforeFactor(string text)
    {
        if (!text.EndsWith("(1", StringComparison.Ordinal))
        {
            return null;
        }

        string beforeBracket = text[..^2].TrimEnd();
        return beforeBracket is [.., '×' or '*' or '·'] ? beforeBracket[..^1].TrimEnd() : null;
    }

    private static bool RefuseMissingUncertainty(TextScanner scanner, in WrittenNumber value)
    {
        scanner.SkipSpaces();
        if (scanner.Current == '+')
        {
            return scanner.Refuse("it has no ± uncertainty. Read separate upper and lower uncertainties with AsymmetricMeasurement.Parse.");
        }

        if (scanner.Current == '(' && value.Notation != PowerNotation.None)
        {
            return scanner.Refuse("the uncertainty goes before the power of ten, as in 1.804(6)e3.");
        }

        bool looksCompact = scanner.Current == '(' && TextScanner.IsDigit(scanner.Peek(1));
        if (looksCompact || scanner.Text.IndexOf('±') >= 0)
        {
            return scanner.RefuseHere("± and an uncertainty, or digits in brackets as in 1.804(6)");
        }

        return scanner.Refuse("it has no uncertainty. Write it as in 1.804 ± 0.006 m or 1.804(6) m, and ± 0 for an exact value.");
    }
}
