using System.Globalization;
using UncGen.Units;

namespace UncGen;

/// <summary>A value and its σ as text, rounded to one place, before any format arranges them.</summary>
/// <param name="Value">Over the shared power of ten.</param>
/// <param name="Sigmas">Likewise. There are one or two, or none for an exact value in a format that leaves out its ± 0.</param>
/// <param name="Power">The shared power of ten, or zero.</param>
/// <param name="IsAligned">False where each number stands alone, with a power of its own or as a word for NaN or ∞.</param>
internal sealed record RoundedNumbers(string Value, string[] Sigmas, int Power, bool IsAligned)
{
    /// <summary>Past this many digits a value would be mostly padding: 1 ± 1e-300.</summary>
    public const int MaxAlignedDigits = 50;

    /// <summary>The smaller of two σ keeps its figures if that takes at most this many more places.</summary>
    private const int MaxExtraPlaces = 2;

    /// <summary>The value, and then each σ.</summary>
    public IEnumerable<string> All => Sigmas.Prepend(Value);

    public static RoundedNumbers Of(double value, double[] sigmas, MeasurementFormat format, NumberFormatInfo culture)
    {
        if (format.Letter == 'R' || RoundsPastLargestDouble(value, sigmas, format))
        {
            string[] fullSigmas = Array.ConvertAll(Shown(sigmas, format), sigma => DoubleText.Shortest(Math.Abs(sigma), culture));
            return new(DoubleText.Shortest(value, culture), fullSigmas, Power: 0, IsAligned: false);
        }

        int power = format.Letter != 'F' && Largest(value, sigmas, format) is { } largest ? NumberText.PowerFor(largest) : 0;
        return Over(power, value, sigmas, format, culture) with { Power = power };
    }

    /// <summary>The numbers over a power of ten that is shown elsewhere: in a unit's prefix, or in the heading of a column.</summary>
    public static RoundedNumbers Over(int power, double value, double[] sigmas, MeasurementFormat format, NumberFormatInfo culture)
    {
        sigmas = Shown(sigmas, format);
        if (ToOnePlace(value, sigmas, format) is { } rounded)
        {
            // An exact value has no place that its zero σ could be padded to.
            bool isExact = sigmas.All(sigma => sigma == 0);
            string[] texts = [.. rounded.Select(number => number.Shift(-power).ToString(culture))];
            string valueText = isExact && value == 0 && format.Letter != 'F' ? "0" : texts[0];
            return new(valueText, [.. texts.Skip(1).Select(text => isExact ? "0" : text)], Power: 0, IsAligned: true);
        }

        string[] roundedSigmas = Array.ConvertAll(sigmas, sigma => Alone(sigma, digits => SigmaRounding.Round(digits, format)));
        return new(Alone(value, digits => digits), roundedSigmas, Power: 0, IsAligned: false);

        string Alone(double number, Func<DecimalNumber, DecimalNumber> round) =>
            NumberText.Alone(number, digits => digits.IsZero ? digits : round(digits).Shift(-power), culture);
    }

    /// <summary>The largest of the numbers once they are rounded. Null where they cannot share a decimal place.</summary>
    public static DecimalNumber? Largest(double value, double[] sigmas, MeasurementFormat format) =>
        ToOnePlace(value, sigmas, format)?.MaxBy(number => number.Digits.Length);

    private static double[] Shown(double[] sigmas, MeasurementFormat format) =>
        format.OmitsZeroSigma && sigmas.All(sigma => sigma == 0) ? [] : sigmas;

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
            .Select(sigma => SigmaRounding.Round(DecimalNumber.From(sigma), format))
            .Any(sigma => Overflows(sigma) || ValueOverflowsAt(sigma.LastPlace));

        bool ValueOverflowsAt(int place) => double.IsFinite(value) && Overflows(DecimalNumber.From(value).RoundToPlace(place));

        static bool Overflows(DecimalNumber number) => double.IsInfinity(DecimalArithmetic.ToDouble(number));
    }

    /// <summary>The value and then each σ. Null where one is not finite, or would have too many digits.</summary>
    private static DecimalNumber[]? ToOnePlace(double value, double[] sigmas, MeasurementFormat format)
    {
        if (!double.IsFinite(value) || !sigmas.All(double.IsFinite))
        {
            return null;
        }

        var estimate = DecimalNumber.From(value);
        var spreads = Array.ConvertAll(sigmas, DecimalNumber.From);
        int place = PlaceFor(spreads, format) ?? estimate.LastPlace;
        DecimalNumber[] rounded = [estimate.RoundToPlace(place), .. spreads.Select(sigma => SigmaRounding.ToPlace(sigma, place, format))];
        bool isTooFine = format.Letter == 'F' && -place > MaxAlignedDigits;
        return isTooFine || rounded.Any(number => number.Digits.Length > MaxAlignedDigits) ? null : rounded;
    }

    /// <summary>The power of ten that the last digits count. Null for an exact value that keeps every digit.</summary>
    private static int? PlaceFor(DecimalNumber[] sigmas, MeasurementFormat format)
    {
        int[] places = [.. sigmas.Where(sigma => !sigma.IsZero).Select(sigma => SigmaRounding.Round(sigma, format).LastPlace)];
        if (format.Letter == 'F')
        {
            return places.Append(-format.Digits).Min();
        }

        if (places.Length == 0)
        {
            return null;
        }

        return places.Max() - places.Min() <= MaxExtraPlaces ? places.Min() : places.Max();
    }
}
