namespace UncGen;

/// <summary>An interval that holds a stated fraction of the trials.</summary>
/// <param name="Low">Its lower end, in the result's unit.</param>
/// <param name="High">Its upper end, in the result's unit.</param>
public readonly record struct CoverageInterval(double Low, double High)
{
    /// <summary>Both ends, to the third figure of the interval's width: <c>[1.084, 1.384]</c>.</summary>
    public override string ToString() => $"[{Rounded(Low)}, {Rounded(High)}]";

    private string Rounded(double end)
    {
        double place = Math.Floor(Math.Log10(High - Low)) - 2;
        return place is <= 0 and >= -6 ? end.ToString($"F{(int)-place}")
            : double.IsFinite(place) && end != 0 ? end.ToString($"G{(int)Math.Clamp(Math.Floor(Math.Log10(Math.Abs(end))) - place + 1, 1, 17)}")
            : end.ToString();
    }
}
