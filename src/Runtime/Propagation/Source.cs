namespace UncGen;

/// <summary>One measured input. As a node it has variance one; value, σ and unit are kept to describe it in a budget or archive.</summary>
internal sealed class Source(long id, double value, double uncertainty, PhysicalUnit unit, SourceTraits traits) : Node, ISourceFamily
{
    private static long s_lastId;

    public long Id { get; } = id;

    public double Value { get; } = value;

    public double Uncertainty { get; } = uncertainty;

    public PhysicalUnit Unit { get; } = unit;

    public SourceTraits Traits { get; } = traits;

    public override Extent Extent => Traits.Group is { Factor: not null } group ? new(group.FirstId, group.LastId, 1, 1) : new(Id, Id, 1, 1);

    public override double Norm => 1;

    /// <summary>Takes <paramref name="count"/> consecutive ids, unique in this process, and returns the first.</summary>
    public static long ReserveIds(int count) => Interlocked.Add(ref s_lastId, count) - count + 1;

    public override TermList Flatten() => new([new(Id, this, 1)]);

    public Source SourceAt(long id) => this;
}
