namespace UncGen.Units;

/// <summary>The last factor of a rate, and the rate's unit before it. It lets <c>f * 2 * Math.PI</c> count as 2π times f.</summary>
internal sealed record LastScaling(UnitSpec Before, RateFactor Factor);

/// <summary>
/// The unit of a rate times a number. A round number changes nothing. Any other may hold 2π, so the result converts both to cycles and
/// to radians. Where π shows in the number, so does the result's symbol: 2π times Hz is in rad/s, and π/2 times Hz in 1/s.
/// </summary>
internal static class RateScaling
{
    /// <summary>Past mega the prefix moves to the second, as in rad/ns, since Grad is German for a degree.</summary>
    private const int LargestRadianPrefix = 6;

    private static readonly Dimension Time = Dimension.FromExponents(time: 1);

    /// <summary>The unit of the multiple. <c>Left</c> converts the rate's number first, as rpm needs on its way to Hz.</summary>
    public static UnitOutcome Apply(UnitSpec unit, RateFactor factor)
    {
        var result = unit.DependsOnFactor ? UnitOfMultiple(unit, factor) : unit;
        return UnitOutcome.Of(result, UnitConversion.OfDifferences(unit, result));
    }

    private static UnitSpec UnitOfMultiple(UnitSpec unit, RateFactor factor)
    {
        var rate = unit.WithoutLastScaling();
        if (unit.LastScaling is var (before, last))
        {
            if (last.MakesTwoPiWith(factor))
            {
                return (AsOtherKind(before, factor) ?? rate).Opened();
            }

            // 2π·f/4 may be a quarter of an angular frequency, or a noise bandwidth in Hz.
            if (last.Kind == FactorKind.TwoPi && factor.IsRound && factor.IsReciprocal != last.IsReciprocal)
            {
                rate = rate.Opened();
            }
        }

        bool isCertain = factor.Kind == FactorKind.TwoPi && rate.Rotation != Rotation.Unspecified;
        if (!LeadsToOtherKind(rate, factor))
        {
            // 2π times rad/s is still no frequency.
            return factor.IsRound || isCertain ? rate : rate.Opened();
        }

        var scaling = new LastScaling(rate, factor);
        return factor.Kind switch
        {
            FactorKind.Round => rate,
            FactorKind.Two => rate with { LastScaling = scaling },
            FactorKind.Pi => (AsNeitherKind(rate, factor) ?? rate).Opened() with { LastScaling = scaling },
            FactorKind.TwoPi when isCertain && AsOtherKind(rate, factor) is { } crossed => crossed with { LastScaling = scaling },
            FactorKind.TwoPi or FactorKind.MultipleOfTwoPi => (AsOtherKind(rate, factor) ?? rate).Opened(),
            FactorKind.OtherMultipleOfPi => (AsNeitherKind(rate, factor) ?? rate).Opened(),
            _ => rate.Opened(),
        };
    }

    /// <summary>Cycles become radians by a factor, and radians become cycles by its reciprocal.</summary>
    private static bool LeadsToOtherKind(UnitSpec rate, RateFactor factor)
    {
        var counted = rate.Rotation == Rotation.Unspecified ? rate.WrittenRotation : rate.Rotation;
        return factor.IsReciprocal ? counted == Rotation.Angle : counted == Rotation.Cycles || rate.CountsEvents;
    }

    /// <summary>Hz as rad/s or, for a reciprocal factor, rad/s as Hz. Null for a unit that has no such form.</summary>
    private static UnitSpec? AsOtherKind(UnitSpec rate, RateFactor factor)
    {
        List<UnitTerm> terms = [.. UnitComposer.TermsOf(rate)];
        return UnitOf(factor.IsReciprocal ? InCycles(terms) : InRadians(terms));
    }

    /// <summary>Hz or, for a reciprocal factor, rad/s as 1/s. Null for a unit that has no such form.</summary>
    private static UnitSpec? AsNeitherKind(UnitSpec rate, RateFactor factor)
    {
        List<UnitTerm> terms = [.. UnitComposer.TermsOf(rate)];
        var cycles = factor.IsReciprocal ? InCycles(terms) : terms;
        return UnitOf(cycles is null ? null : AsPlainRate(cycles));
    }

    private static UnitSpec? UnitOf(List<UnitTerm>? terms) => terms is null ? null : UnitComposer.Compose(terms).Unit;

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
