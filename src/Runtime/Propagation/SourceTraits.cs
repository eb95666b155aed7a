namespace UncGen;

/// <summary>The shape of a source's distribution. Each is scaled to the source's standard uncertainty.</summary>
internal enum Distribution
{
    Normal,
    Uniform,
    Triangular,
    Arcsine,
}

/// <summary>How a source's σ came from its value.</summary>
internal enum SigmaForm
{
    Absolute,
    Relative,
    Counting,
}

/// <summary>What statistics need to know about a source, and arithmetic does not. Plain sources share <see cref="Plain"/>.</summary>
internal sealed record SourceTraits(
    string? Label = null,
    Distribution Distribution = Distribution.Normal,
    double DegreesOfFreedom = double.PositiveInfinity,
    bool IsSystematic = false,
    SourceGroup? Group = null,
    SigmaForm Form = SigmaForm.Absolute)
{
    public static readonly SourceTraits Plain = new();
}
