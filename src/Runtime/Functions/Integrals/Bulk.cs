namespace UncGen;

/// <summary>A rough area under the samples of a function, and where the middle of that area lies.</summary>
internal sealed class Bulk
{
    /// <summary>The most that may lie beside a gap, as a fraction of the area.</summary>
    private const double Negligible = 1e-7;

    private readonly IReadOnlyList<Sample> _samples;
    private readonly Func<Sample, double> _height;

    /// <param name="samples">At least one, in order of x.</param>
    /// <param name="height">The magnitude, σ or size of a sample.</param>
    public Bulk(IReadOnlyList<Sample> samples, Func<Sample, double> height)
    {
        _samples = samples;
        _height = height;
        var areaUpTo = new double[samples.Count];
        for (int i = 1; i < samples.Count; i++)
        {
            areaUpTo[i] = areaUpTo[i - 1] + Math.Min(height(samples[i - 1]), height(samples[i])) * (samples[i].X - samples[i - 1].X);
        }

        Area = areaUpTo[^1];
        Median = samples[Math.Max(Array.FindIndex(areaUpTo, area => area >= Area / 2), 0)].X;
    }

    public double Area { get; }

    public double Median { get; }

    /// <summary>Whether the function is negligible beside a gap: over the gap's width, or halfway to the median if that is less.</summary>
    /// <param name="edge">The index of the finite sample next to the gap. There is none where the gap reaches a limit.</param>
    /// <param name="direction">1 or −1: the way out of the gap.</param>
    /// <param name="gapWidth">It may be infinite.</param>
    public bool IsNegligibleFrom(int edge, int direction, double gapWidth)
    {
        if (edge < 0 || edge == _samples.Count)
        {
            return true;
        }

        double stretch = Math.Min(gapWidth, Math.Abs(_samples[edge].X - Median) / 2);
        double highest = 0;
        for (int i = edge; i >= 0 && i < _samples.Count && Math.Abs(_samples[i].X - _samples[edge].X) <= stretch; i += direction)
        {
            highest = Math.Max(highest, _height(_samples[i]));
        }

        return highest == 0 || (stretch > 0 && highest * stretch <= Negligible * Area);
    }
}
