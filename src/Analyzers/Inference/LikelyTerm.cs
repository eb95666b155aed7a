using Microsoft.CodeAnalysis;
using UncGen.Analyzers.Symbols;
using UncGen.Analyzers.Vocabulary;
using UncGen.Units;

namespace UncGen.Analyzers.Inference;

/// <summary>A number that is probably in a unit: a name says so, or it was in that unit before some arithmetic.</summary>
/// <param name="Unit">The unit before the <see cref="Factors"/>.</param>
internal sealed record LikelyTerm(UnitSpec Unit)
{
    private static readonly Dimension Length = Dimension.FromExponents(length: 1);

    /// <summary>The name that gives the unit; null if the unit was known.</summary>
    public string? Name { get; init; }

    /// <summary>The unit is in the comment on <see cref="Name"/>, and not in the name itself.</summary>
    public bool IsDocumented { get; init; }

    public Factors Factors { get; init; } = Factors.None;

    /// <summary>The variable or member that the number was read from: the <c>v</c> of <c>v.Volts</c>.</summary>
    public ISymbol? Origin { get; init; }

    /// <summary>The number is an uncertainty, or something that one is made from.</summary>
    public bool IsSigma { get; init; }

    /// <summary>The number is a measured value.</summary>
    public bool IsReading { get; init; }

    /// <summary>Length errors are often specified as so many µm for each metre, so a multiple of a length may be in another unit.</summary>
    public bool MayBeSpecification => Factors.HoldCoefficient && !IsSigma && Unit.Dimension == Length;

    /// <summary>Whether the number is probably wrong as one in <paramref name="expected"/>.</summary>
    /// <param name="expected">The unit that it is taken to be in.</param>
    /// <param name="valueOrigin">If the number is given as σ, where its value comes from.</param>
    public bool IsWrongIn(UnitSpec expected, ISymbol? valueOrigin = null)
    {
        if (RatioTo(expected) is not { } ratio || MayBePartsPerMillion(ratio))
        {
            return false;
        }

        return !Factors.MayConvertBy(ratio) || IsConvertedBackward(expected) || IsFractionOfReading(ratio, valueOrigin);
    }

    /// <summary>Whether its factor is the reciprocal of the one that converts it, as in <c>seconds = milliseconds * 1000</c>.</summary>
    public bool IsConvertedBackward(UnitSpec expected) =>
        RatioTo(expected) is { } ratio && !Factors.AreStatistical && Factors.AreClose(Factors.Product, 1 / ratio);

    /// <summary>Whether it needs a power of 10 or of 60, and has one that goes the wrong way or not far enough.</summary>
    public bool FallsShortOf(UnitSpec expected)
    {
        if (RatioTo(expected) is not { } ratio)
        {
            return false;
        }

        return FallsShortIn(10) || FallsShortIn(60);

        bool FallsShortIn(int radix) =>
            Factors.PowerOf(radix, ratio) is { } needed
            && Factors.PowerOf(radix, Factors.Product) is { } given and not 0
            && given * Math.Sign(needed) < Math.Abs(needed);
    }

    public bool Equals(LikelyTerm? other) =>
        other is not null && Unit == other.Unit && Name == other.Name && Factors == other.Factors && IsSigma == other.IsSigma;

    public override int GetHashCode() => Unit.GetHashCode();

    /// <summary>The factor that converts it; null if it needs no conversion, or if that cannot be told.</summary>
    private double? RatioTo(UnitSpec expected)
    {
        // A factor may change the dimension, and a name may be misread, so only units of one kind are compared.
        if (!IsOfKind(expected) || !Unit.IsWrongIn(expected))
        {
            return null;
        }

        double ratio = Unit.Factor / expected.Factor;
        return MayBeSpeltAlike(ratio, expected) ? null : ratio;
    }

    private bool IsOfKind(UnitSpec expected)
    {
        bool mixesAngleAndProportion = (Unit.IsAngle() && expected.IsProportion()) || (Unit.IsProportion() && expected.IsAngle());
        bool isUnlabelledNumber = Unit.Dimension.IsPureNumber && !Unit.IsAngle() && !Unit.IsProportion();
        return Unit.Dimension == expected.Dimension && !mixesAngleAndProportion && !isUnlabelledNumber;
    }

    /// <summary>The <c>Mw</c> of a name may be mW or MW, and sailors write nm for the nautical mile.</summary>
    private bool MayBeSpeltAlike(double ratio, UnitSpec expected)
    {
        bool differBy1E9 = Factors.AreClose(ratio, 1e9) || Factors.AreClose(ratio, 1e-9);
        return (differBy1E9 && Unit.Symbol.Is(expected.Symbol)) || (Unit.Symbol, expected.Symbol) is ("nm", "nmi") or ("nmi", "nm");
    }

    /// <summary><c>2.5 * megahertz</c> is 2.5 ppm of the frequency, in hertz.</summary>
    private bool MayBePartsPerMillion(double ratio) =>
        Factors is { HoldCoefficient: true, AreStatistical: false } && !IsSigma && Factors.AreClose(ratio, 1e6);

    /// <summary>
    /// If the 0.0005 of <c>0.0005 * v.Millivolts</c> converted to volts, σ would be half of the reading. So it is a fraction.
    /// </summary>
    private bool IsFractionOfReading(double ratio, ISymbol? valueOrigin)
    {
        bool isOfReading = !IsSigma && valueOrigin is not null && (IsReading || valueOrigin.IsSameAs(Origin));
        return isOfReading && !Factors.HoldConversion && Factors.Product < 0.1 && Factors.Product / ratio > 0.09;
    }
}
