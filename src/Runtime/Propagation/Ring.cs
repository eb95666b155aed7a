namespace UncGen;

/// <summary>
/// Two sources that are the cosine and the sine of one unknown angle. Each has an arcsine distribution. They are uncorrelated, so
/// first-order arithmetic takes them for independent, but together they lie on a circle.
/// </summary>
/// <remarks>They are a group of two without a factor. No other such group has arcsine members, so archives need no mark for it.</remarks>
internal static class Ring
{
    /// <summary>The deviations of a point at an unknown angle on a circle about zero.</summary>
    /// <param name="sigma">The σ of each coordinate: the radius over √2.</param>
    /// <param name="unit">Its unit.</param>
    /// <param name="label">The name of both sources in a budget.</param>
    public static (Deviation Cosine, Deviation Sine) Create(double sigma, PhysicalUnit unit, string? label)
    {
        if (sigma == 0)
        {
            return default;
        }

        var group = new SourceGroup(Source.ReserveIds(2), Count: 2, Factor: null);
        var traits = new SourceTraits(label, Distribution.Arcsine, Group: group);
        Deviation Member(long id) => new(new Source(id, 0, sigma, unit, traits), sigma);
        return (Member(group.FirstId), Member(group.LastId));
    }

    public static bool HasMember(SourceTraits traits) =>
        traits is { Distribution: Distribution.Arcsine, Group: { Count: 2, Factor: null } };
}
