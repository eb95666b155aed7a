using System.Globalization;
using UncGen.Units;

namespace UncGen;

/// <summary>A value and its one or two σ as text, rounded to one place, before any format arranges them.</summary>
/// <param name="Value">Over the shared power of ten.</param>
/// <param name="Sigmas">Likewise.</param>
/// <param name="Power">The shared power of ten, or zero.</param>
/// <param name="IsAligned">False where each number stands alone, with a power of its own or as a word for NaN or ∞.</param>
internal sealed record RoundedNumbers(string Value, string[] Sigmas, int Power, bool IsAligned)
{
    /// <summary>Past this many digits a value would be mostly padding: 1 ± 1e-300.</summary>
    public const int MaxAlignedDigits = 50;

    /// <summary>The smaller of two σ keeps its figures if that takes at most this many more places.</summary>
    private const int MaxExtraPlaces = 2;

    public static RoundedNumbers Of(double value, double[] sigmas, MeasurementFormat format, NumberFormatInfo culture)
    {
        if (format.Letter == 'R' || RoundsPastLargestDouble(value, sigmas, format))
        {
            string[] fullSigmas = Array.ConvertAll(sigmas, sigma => DoubleText.Shortest(Math.Abs(sigma), culture));
            return new(DoubleText.Shortest(value, culture), fullSigmas, Power: 0, IsAligned: false);
        }

        if (double.IsFinite(value) && sigmas.All(double.IsFinite)
            && Aligned(DecimalNumber.From(value), Array.ConvertAll(sigmas, DecimalNumber.From), format, culture) is { } aligned)
        {
            return aligned;
        }

        string[] roundedSigmas = Array.ConvertAll(sigmas, sigma => NumberText.Alone(sigma, digits => RoundSigma(digits, format), culture));
        return new(NumberText.Alone(value, digits => digits, culture), roundedSigmas, Power: 0, IsAligned: false);
    }

    /// <summary>σ to the figures that the format asks for.</summary>
    public static DecimalNumber RoundSigma(DecimalNumber sigma, MeasurementFormat format)
    {
        if (!format.IsPdg || sigma.IsZero)
        {
            return sigma.RoundToFigures(format.Digits);
        }

        // Particle Data Group: leading digits 100–354 keep two figures and 355–949 one; 950–999 round up and keep the two of "10".
        bool keepsTwo = string.CompareOrdinal(sigma.Digits.PadRight(3, '0'), "355") < 0;
        return sigma.RoundToPlace(keepsTwo ? sigma.FirstPlace - 1 : sigma.FirstPlace);
    }

    /// <summary>A σ of 1.5e308 would round to 2e308, which cannot be read back. Such numbers keep all their digits.</summary>
    private static bool RoundsPastLargestDouble(double value, double[] sigmas, MeasurementFormat format)
    {
        const double NearLargest = 1e308;
        if (!(Math.Abs(value) > NearLargest) && !sigmas.Any(sigma => sigma > NearLargest))
        {
            return false;
        }

        return sigmas
            .Where(sigma => double.IsFinite(sigma) && sigma != 0)
            .Select(sigma => RoundSigma(DecimalNumber.From(sigma), format))
            .Any(sigma => Overflows(sigma) || ValueOverflowsAt(sigma.LastPlace));

        bool ValueOverflowsAt(int place) => double.IsFinite(value) && Overflows(DecimalNumber.From(value).RoundToPlace(place));

        static bool Overflows(DecimalNumber number) => double.IsInfinity(DecimalArithmetic.ToDouble(number));
    }

    private static RoundedNumbers? Aligned(DecimalNumber value, DecimalNumber[] sigmas, MeasurementFormat format, NumberFormatInfo culture)
    {
        int[] places = [.. sigmas.Where(sigma => !sigma.IsZero).Select(sigma => RoundSigma(sigma, format).LastPlace)];
        if (places.Length == 0)
        {
            int exactPower = NumberText.PowerFor(value);
            return new(value.Shift(-exactPower).ToString(culture), [.. sigmas.Select(_ => "0")], exactPower, IsAligned: true);
        }

        int place = places.Max() - places.Min() <= MaxExtraPlaces ? places.Min() : places.Max();
        DecimalNumber[] rounded = [value.RoundToPlace(place), .. sigmas.Select(sigma => sigma.RoundToPlace(place))];
        var largest = rounded.MaxBy(number => number.Digits.Length);
        if (largest.Digits.Length > MaxAlignedDigits)
        {
            return null;
        }

        int power = NumberText.PowerFor(largest);
        string[] texts = [.. rounded.Select(number => number.Shift(-power).ToString(culture))];
        return new(texts[0], [.. texts.Skip(1)], power, IsAligned: true);
    }
}
