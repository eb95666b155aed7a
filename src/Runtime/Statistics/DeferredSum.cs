namespace UncGen;

/// <summary>A wide sum of sources whose σ is known, divided by that σ. Its terms are listed only if they are asked for.</summary>
internal sealed class DeferredSum : Node
{
    private readonly Lazy<TermList> _terms;

    private DeferredSum(Extent extent, Func<TermList> list) => (Extent, _terms) = (extent, new(list));

    public override Extent Extent { get; }

    public override double Norm => 1;

    /// <summary>What <paramref name="sum"/> gives, which is put off where <paramref name="sigma"/> is a number that can be divided by.</summary>
    /// <param name="sigma">The sum's σ.</param>
    /// <param name="minId">As in <see cref="UncGen.Extent"/>.</param>
    /// <param name="maxId">Likewise.</param>
    /// <param name="width">About how many terms it has.</param>
    /// <param name="sum">Works it out.</param>
    public static Deviation Of(double sigma, long minId, long maxId, int width, Func<Deviation> sum) => double.IsNormal(sigma)
        ? new(new DeferredSum(new(minId, maxId, 1, width), () => new((sum() / sigma).Terms())), sigma)
        : sum();

    public override TermList Flatten() => _terms.Value;
}
