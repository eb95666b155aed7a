namespace UncGen.Units;

/// <summary>A number of a measurement's text, and the unit text written after it.</summary>
internal readonly record struct Term(double Number, string Unit = "");

/// <summary>A measurement's text taken apart, before its units mean anything.</summary>
/// <param name="Value">With the unit, where the form puts it outside brackets and so applies it to every number.</param>
/// <param name="First">The only σ, or the random one.</param>
/// <param name="Second">The systematic σ, if there is one.</param>
/// <param name="IsFactor">Whether the form is <c>x × (1 ± σ)</c>, where σ is relative beyond doubt.</param>
internal readonly record struct MeasurementTerms(Term Value, Term First, Term? Second, bool IsFactor = false);

/// <summary>The forms of a measurement's text: <c>(x ± σ) × 10ⁿ unit</c>, <c>x(σ) × 10ⁿ unit</c> and <c>x unit ± σ unit</c>.</summary>
internal static class MeasurementGrammar
{
    public static bool ReadTerms(this TextScanner scanner, out MeasurementTerms terms)
    {
        terms = default;
        bool bracketed = scanner.TakeAfterSpaces('(');
        if (!scanner.ReadNumber(out var value))
        {
            return false;
        }

        bool read = bracketed ? ReadBracketed(scanner, value, out terms)
            : TakeCompact(scanner, value) is { } first ? ReadSharedEnding(scanner, value, first, TakeCompact(scanner, value), out terms)
            : ReadOpen(scanner, value, out terms);
        return read && scanner.ReadEnd();
    }

    /// <summary>Refuses a text that goes on after its last unit.</summary>
    public static bool ReadEnd(this TextScanner scanner)
    {
        scanner.SkipSpaces();
        return scanner.AtEnd || scanner.RefuseHere("nothing more");
    }

    public static bool ReadClosingBracket(this TextScanner scanner) => scanner.TakeAfterSpaces(')') || scanner.RefuseHere("')', with the unit after it");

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

        // 0.71 ± 1e-7 is plain enough, but those who write 3.01 ± 0.03e10 or 5 ± 2 × 10³ often mean the power for both numbers.
        bool looksShared = sigma.Notation == PowerNotation.Product
            || (sigma.Notation == PowerNotation.Letter && sigma.Decimals == value.Decimals && sigma.Decimals > 0 && sigma.Text[sigma.Start] == '0');
        return !looksShared || sigma.Power == 0 || value.Notation != PowerNotation.None || value.ToDouble() == 0
            || scanner.Refuse("the power of ten is ambiguous: it may be for both numbers or for the uncertainty alone. Write (3.01 ± 0.03) × 10⁴ for both, or give each number its own power.");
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

        WrittenNumber? second = scanner.TakePlusMinus() && scanner.ReadUncertainty(value, out var read) ? read : null;
        return scanner.Reason is null && scanner.ReadClosingBracket() && ReadSharedEnding(scanner, value, first, second, out terms);
    }

    /// <summary>The <c>(26)</c> or <c>(2.6)</c> of <c>724.2(26)</c>: without a separator it counts the value's last digit.</summary>
    private static WrittenNumber? TakeCompact(TextScanner scanner, in WrittenNumber value)
    {
        int start = scanner.Position;
        if (value is { IsFinite: true, Notation: PowerNotation.None } && scanner.TakeAfterSpaces('(') && (TextScanner.IsDigit(scanner.Current) || scanner.Current is '.' or '-')
            && scanner.ReadUncertainty(value, out var sigma) && sigma.Notation == PowerNotation.None && scanner.TakeAfterSpaces(')'))
        {
            return sigma.HasSeparator ? sigma : sigma with { Power = -value.Decimals };
        }

        scanner.Position = start;
        return null;
    }

    private static bool ReadSharedEnding(TextScanner scanner, in WrittenNumber value, in WrittenNumber first, WrittenNumber? second, out MeasurementTerms terms)
    {
        int power = scanner.ReadPower().Power;
        scanner.Evaluate(value, power, out double x);
        scanner.Evaluate(first, power, out double sigma);
        Term? systematic = second is { } written && scanner.Evaluate(written, power, out double number) ? new Term(number) : null;
        terms = new(new(x, scanner.TakeUntilPlusMinus()), new(sigma), systematic);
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

        // A unit between the numbers shows that each has its own power of ten.
        var before = unit.Length == 0 ? value : value with { Notation = PowerNotation.Letter };
        if (!scanner.Evaluate(value, 0, out double x) || ReadOpenTerm(scanner, before) is not { } first)
        {
            return false;
        }

        terms = UnitBeforeFactor(unit) is { } factorUnit && first.Unit is [.., ')']
            ? new(new(x, factorUnit), first with { Unit = first.Unit.Substring(0, first.Unit.Length - 1).TrimEnd() }, null, IsFactor: true)
            : new(new(x, unit), first, scanner.TakePlusMinus() ? ReadOpenTerm(scanner, before) : null);
        return scanner.Reason is null;
    }

    private static Term? ReadOpenTerm(TextScanner scanner, in WrittenNumber value) =>
        scanner.ReadUncertainty(value, out var sigma) && scanner.Evaluate(sigma, 0, out double number) ? new Term(number, scanner.TakeUntilPlusMinus()) : null;

    /// <summary>The <c>m</c> of <c>m × (1</c>; null where the text does not end so.</summary>
    private static string? UnitBeforeFactor(string text)
    {
        string? before = text.EndsWith("(1", StringComparison.Ordinal) ? text.Substring(0, text.Length - 2).TrimEnd() : null;
        return before is [.., '×' or '*' or '·'] ? before.Substring(0, before.Length - 1).TrimEnd() : null;
    }

    private static bool RefuseMissingUncertainty(TextScanner scanner, in WrittenNumber value)
    {
        scanner.SkipSpaces();
        return scanner.Current switch
        {
            '+' => scanner.Refuse("it has no ± uncertainty. Read separate upper and lower uncertainties with AsymmetricMeasurement.Parse."),
            '(' when value.Notation != PowerNotation.None => scanner.Refuse("the uncertainty goes before the power of ten, as in 1.804(6)e3."),
            _ when scanner.Text.IndexOf('±') >= 0 || (scanner.Current == '(' && TextScanner.IsDigit(scanner.Peek(1))) => scanner.RefuseHere("± and an uncertainty, or digits in brackets as in 1.804(6)"),
            _ => scanner.Refuse("it has no uncertainty. Write it as in 1.804 ± 0.006 m or 1.804(6) m, and ± 0 for an exact value."),
        };
    }
}
