using System.Globalization;

namespace UncGen.Lab;

/// <summary>Formats the numbers on an axis with enough digits to tell the ticks apart.</summary>
/// <remarks>
/// ScottPlot's own labels round to ten decimals, and above 1000 to none: 6.67e-11 would read 0, and 299852.5 would read 299,852.
/// </remarks>
internal static class TickLabels
{
    /// <summary>A label shows digits down to one part in this many of the axis's span. Finer ones are rounding noise.</summary>
    private const double PartsOfSpan = 1e4;

    private const int MostDecimals = 14;
    private const string FixedFormat = "0.##################";
    private const string ScientificFormat = "0.##############e0";

    /// <summary>
    /// The label of the tick at <paramref name="count"/> × 10^<paramref name="decade"/>. All of one axis end at that decade.
    /// </summary>
    public static string Even(long count, int decade, double largestOnAxis)
    {
        if (IsWrittenOut(largestOnAxis))
        {
            return WithDecimals(count, -decade);
        }

        int exponent = (int)Math.Floor(Math.Log10(largestOnAxis));
        return count == 0 ? "0" : FormattableString.Invariant($"{WithDecimals(count, exponent - decade)}e{exponent}");
    }

    /// <summary>The label of a tick at any position, without zeros at its end.</summary>
    public static string Format(double position, double axisMin, double axisMax)
    {
        double resolution = Math.Abs(axisMax - axisMin) / PartsOfSpan;
        if (Math.Abs(position) <= resolution)
        {
            return "0";
        }

        // The format follows the whole axis, so that all of its labels have the same one.
        double largest = Math.Max(Math.Abs(axisMin), Math.Abs(axisMax));
        string format = IsWrittenOut(largest) ? FixedFormat : ScientificFormat;
        return Round(position, resolution).ToString(format, CultureInfo.InvariantCulture);
    }

    private static bool IsWrittenOut(double largestOnAxis) => largestOnAxis is >= 1e-3 and < 1e7;

    /// <summary>Writes count / 10^decimals, which a decimal holds exactly.</summary>
    private static string WithDecimals(long count, int decimals)
    {
        decimal number = count * (decimal)Math.Pow(10, -decimals);
        return number.ToString(FormattableString.Invariant($"F{Math.Max(decimals, 0)}"), CultureInfo.InvariantCulture);
    }

    /// <summary>Rounds to the decade of the resolution. It goes through text because Math.Round stops at 15 decimals.</summary>
    private static double Round(double position, double resolution)
    {
        int decadesAboveResolution = (int)(Math.Floor(Math.Log10(Math.Abs(position))) - Math.Floor(Math.Log10(resolution)));
        int decimals = Math.Clamp(decadesAboveResolution, 0, MostDecimals);
        string scientific = position.ToString($"E{decimals}", CultureInfo.InvariantCulture);
        return double.Parse(scientific, CultureInfo.InvariantCulture);
    }
}
