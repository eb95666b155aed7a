using System.Text.Json.Serialization;

namespace UncGen;

/// <summary>An interval that holds a stated fraction of the trials.</summary>
/// <param name="Low">Its lower end, in the result's unit.</param>
/// <param name="High">Its upper end, in the result's unit.</param>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals | JsonNumberHandling.AllowReadingFromString)]
public readonly record struct CoverageInterval(double Low, double High)
{
    /// <summary>Both ends, to the third figure of the interval's width: <c>[1.084, 1.384]</c>.</summary>
    public override string ToString() => $"[{Rounded(Low)}, {Rounded(High)}]";

    private string Rounded(double end)
    {
        // The power of ten of the last digit to print.
        double place = Math.Floor(Math.Log10(High - Low)) - 2;
        if (place is <= 0 and >= -6)
        {
            int decimals = (int)-place;
            return end.ToString($"F{decimals}");
        }

        if (!double.IsFinite(place) || end == 0)
        {
            return end.ToString();
        }

        double firstPlace = Math.Floor(Math.Log10(Math.Abs(end)));
        int figures = (int)Math.Clamp(firstPlace - place + 1, 1, 17);
        return end.ToString($"G{figures}");
    }
}
