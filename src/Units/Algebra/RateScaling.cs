namespace UncGen.Units;

/// <summary>The unit of a rate after a factor that holds π: 2π times Hz is rad/s, and rad/s over 2π is Hz.</summary>
/// <remarks>
/// Only 2π itself shows that the rate has crossed. <c>f * Math.PI</c> may go on as <c>* 2</c>, an angular frequency, or as <c>/ 2</c>,
/// a noise bandwidth. Such a result has <see cref="Rotation.Unspecified"/>, and so converts to both.
/// </remarks>
internal static class RateScaling
{
    /// <summary>Past mega the prefix moves to the second, as in rad/ns, since Grad is German for a degree.</summary>
    private const int LargestRadianPrefix = 6;

    private static readonly Dimension Time = Dimension.FromExponents(time: 1);

    /// <summary>The unit of the multiple. <c>Left</c> converts the rate's number first, as rpm needs on its way to Hz.</summary>
    public static UnitOutcome Apply(UnitSpec unit, PiFactor factor)
    {
        if (factor == PiFactor.None || !unit.DependsOnFactor)
        {
            return UnitOutcome.Of(unit);
        }

        bool multiplies = factor is PiFactor.TwoPi or PiFactor.WholeMultipleOfPi or PiFactor.FractionOfPi;
        var countedNow = unit.Rotation == Rotation.Unspecified ? unit.WrittenRotation : unit.Rotation;
        if (countedNow == (multiplies ? Rotation.Angle : Rotation.Cycles))
        {
            // The factor leads away from the other kind of rate: 2π times rad/s is still no frequency.
            return UnitOutcome.Of(unit);
        }

        List<UnitTerm> terms = [.. UnitComposer.TermsOf(unit)];
        var crossedTerms = factor switch
        {
            PiFactor.TwoPi or PiFactor.WholeMultipleOfPi => InRadians(terms),
            PiFactor.OverTwoPi or PiFactor.OverWholeMultipleOfPi => InCycles(terms),
            PiFactor.FractionOfPi => AsPlainRate(terms),
            _ => InCycles(terms) is { } cycles ? AsPlainRate(cycles) : null,
        };
        var crossed = crossedTerms is null ? null : UnitComposer.Compose(crossedTerms).Unit;
        if (crossed is null)
        {
            return UnitOutcome.Of(unit with { Rotation = Rotation.Unspecified });
        }

        bool isCertain = factor is PiFactor.TwoPi or PiFactor.OverTwoPi && unit.Rotation != Rotation.Unspecified;
        var result = isCertain ? crossed : crossed with { Rotation = Rotation.Unspecified };
        return UnitOutcome.Of(result, UnitConversion.OfDifferences(unit, result));
    }

    /// <summary>kHz as krad/s, and cpm or 1/min as rad/min. Null for a unit that has no such form.</summary>
    private static List<UnitTerm>? InRadians(List<UnitTerm> terms)
    {
        if (terms is [{ Twelfths: -Dimension.Whole } perTime] && perTime.Unit.Meaning.Dimension == Time)
        {
            return [Term("rad"), perTime];
        }

        if (terms.Find(CountsCycles) is not { } cycles)
        {
            return null;
        }

        return cycles is { Unit.Symbol: "Hz", Prefix.Exponent: <= LargestRadianPrefix }
            ? Replace(terms, cycles, Term("rad") with { Prefix = cycles.Prefix }, Term("s").Invert())
            : Replace(terms, cycles, Term("rad"), PeriodOf(cycles).Invert());
    }

    /// <summary>kHz as 1/ms, which counts neither cycles nor radians.</summary>
    private static List<UnitTerm>? AsPlainRate(List<UnitTerm> terms) =>
        terms.Find(CountsCycles) is { } cycles ? Replace(terms, cycles, PeriodOf(cycles).Invert()) : null;

    /// <summary>krad/s as kHz, rpm as Hz, and °/s² as Hz/s. Null for a unit that has no such form.</summary>
    private static List<UnitTerm>? InCycles(List<UnitTerm> terms)
    {
        if (terms.Find(term => term is { Unit.Meaning.Angles: 1, Twelfths: Dimension.Whole }) is not { } angle)
        {
            return null;
        }

        // rpm holds its own time.
        if (!angle.Unit.Meaning.Dimension.IsPureNumber)
        {
            return Replace(terms, angle, Term("Hz"));
        }

        if (terms.Find(term => term.Twelfths <= -Dimension.Whole && term.Unit.Meaning.Dimension == Time) is not { } time)
        {
            return null;
        }

        bool isSi = angle.Unit.Symbol == "rad" && time.Unit.Symbol == "s";
        var hertz = Term("Hz") with { Prefix = isSi ? PrefixOrNone(angle.Prefix.Exponent - time.Prefix.Exponent) : UnitPrefix.None };
        return Replace(Replace(terms, angle, hertz), time, time with { Twelfths = time.Twelfths + Dimension.Whole });
    }

    private static bool CountsCycles(UnitTerm term) => term is { Unit.Meaning.Cycles: 1, Twelfths: Dimension.Whole };

    /// <summary>The time of one cycle: ms for kHz.</summary>
    private static UnitTerm PeriodOf(UnitTerm cycles) => cycles.Unit.Symbol switch
    {
        "cpm" or "BPM" => Term("min"),
        "cph" => Term("h"),
        _ => Term("s") with { Prefix = PrefixOrNone(-cycles.Prefix.Exponent) },
    };

    private static UnitPrefix PrefixOrNone(int exponent) =>
        UnitPrefix.All.FirstOrDefault(prefix => prefix.Radix == 10 && prefix.Exponent == exponent) ?? UnitPrefix.None;

    private static UnitTerm Term(string symbol) => UnitWords.WithSymbol(symbol)!;

    private static List<UnitTerm> Replace(List<UnitTerm> terms, UnitTerm old, params UnitTerm[] replacements) =>
        [.. terms.SelectMany(term => term == old ? replacements : [term])];
}
