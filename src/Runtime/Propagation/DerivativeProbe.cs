namespace UncGen;

/// <summary>
/// Finds exact derivatives of a function of measurements. One argument is given the probe's source, with a coefficient of one.
/// That source's coefficient in the result is then the derivative by that argument. Arithmetic on a single source allocates nothing.
/// </summary>
internal sealed class DerivativeProbe
{
    /// <summary>A graph with more unresolved links than this is flattened, since a recursive walk can take exponential time.</summary>
    private const int MaxLinksToWalk = 14;

    /// <summary>Probes, and no other sources, have this very instance.</summary>
    private static readonly SourceTraits Traits = new();

    private readonly Source _source = new(Source.ReserveIds(1), 0, 1, PhysicalUnit.One, Traits);

    /// <summary>The deviation to give to the argument by which to differentiate.</summary>
    public Deviation Seed => new(_source, 1);

    /// <summary>Whether a deviation holds a probe, so that its size says nothing of how far the value may move.</summary>
    /// <remarks>One with very many sources is not searched, since a running total would then list them all at each step.</remarks>
    public static bool IsIn(Deviation deviation) =>
        !deviation.IsWide && Array.Exists(deviation.Terms(), term => ReferenceEquals(term.Traits, Traits));

    /// <summary>The derivative of the result that has this deviation.</summary>
    public double DerivativeOf(Deviation result)
    {
        if (result.IsZero)
        {
            return 0;
        }

        // A zero coefficient stays zero even if the scale is infinite or NaN.
        double coefficient = CoefficientIn(result.Node!);
        return coefficient == 0 ? 0 : coefficient * result.Scale;
    }

    private double CoefficientIn(Node node)
    {
        if (node is Source source)
        {
            return source.Id == _source.Id ? 1 : 0;
        }

        // A measurement that the function captures may have very many sources. It cannot hold the probe, so it is left unopened.
        if (!node.Extent.Overlaps(_source.Extent))
        {
            return 0;
        }

        if (node is Link { Extent.Backlog: <= MaxLinksToWalk } link && link.TryGetOperands(out var left, out var right))
        {
            return DerivativeOf(new Deviation(left, link.LeftWeight)) + DerivativeOf(new Deviation(right, link.RightWeight));
        }

        return Array.FindLast(node.Flatten().Items, term => term.Id == _source.Id).Coefficient;
    }
}
