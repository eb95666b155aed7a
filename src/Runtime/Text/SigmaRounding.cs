using UncGen.Units;

namespace UncGen;

/// <summary>How far, and in which direction, a format rounds σ.</summary>
internal static class SigmaRounding
{
    /// <summary>Later figures of a computed σ are rounding errors, which must not raise 0.30000000000000004 to 0.4.</summary>
    private const int TrustedFigures = 12;

    /// <summary>σ to the figures or decimals that the format asks for.</summary>
    public static DecimalNumber Round(DecimalNumber sigma, MeasurementFormat format)
    {
        if (format.Letter == 'F')
        {
            var toDecimals = ToPlace(sigma, -format.Digits, format);
            return toDecimals.IsZero && !sigma.IsZero ? sigma.RoundToFigures(1) : toDecimals;
        }

        if (sigma.IsZero)
        {
            return sigma;
        }

        if (format.IsPdg)
        {
            // Particle Data Group: leading digits 100–354 keep two figures and 355–949 one; 950–999 round up and keep the two of "10".
            bool keepsTwo = string.CompareOrdinal(sigma.Digits.PadRight(3, '0'), "355") < 0;
            return ToPlace(sigma, keepsTwo ? sigma.FirstPlace - 1 : sigma.FirstPlace, format);
        }

        // A carry adds a figure, which the second rounding takes off again.
        return ToPlace(sigma, sigma.FirstPlace - format.Digits + 1, format).RoundToFigures(format.Digits);
    }

    /// <summary>σ to a decimal place: to the nearest, or up where the format says so.</summary>
    public static DecimalNumber ToPlace(DecimalNumber sigma, int place, MeasurementFormat format) => format.RoundsUp
        ? sigma.RoundToPlace(Math.Min(place, sigma.FirstPlace - TrustedFigures + 1)).RoundUpToPlace(place)
        : sigma.RoundToPlace(place);
}
