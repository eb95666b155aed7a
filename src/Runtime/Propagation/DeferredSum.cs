namespace UncGen;

/// <summary>A wide sum of sources whose σ is known, divided by that σ. Its terms are listed only if they are asked for.</summary>
internal sealed class DeferredSum : Node
{
    private readonly Lazy<TermList> _terms;

    private DeferredSum(Extent extent, Func<TermList> listTerms)
    {
        Extent = extent;
        _terms = new(listTerms);
    }

    public override Extent Extent { get; }

    public override double Norm => 1;

    /// <summary>A deviation that calls <paramref name="sum"/> only when its terms are needed.</summary>
    /// <remarks>Where σ is zero, subnormal or not finite, nothing can be divided by it, and the sum is worked out at once.</remarks>
    /// <param name="sigma">The sum's σ.</param>
    /// <param name="minId">As in <see cref="UncGen.Extent"/>.</param>
    /// <param name="maxId">Likewise.</param>
    /// <param name="width">About how many terms it has.</param>
    /// <param name="sum">Works it out.</param>
    public static Deviation Of(double sigma, long minId, long maxId, int width, Func<Deviation> sum)
    {
        if (!double.IsNormal(sigma))
        {
            return sum();
        }

        var node = new DeferredSum(new(minId, maxId, Size: 1, width), () => new TermList((sum() / sigma).Terms()));
        return new(node, sigma);
    }

    public override TermList Flatten() => _terms.Value;
}
