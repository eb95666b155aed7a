namespace UncGen;

/// <summary>A node that lists its terms: in order of id, each source once, none with a zero coefficient.</summary>
internal sealed class TermList : Node
{
    private volatile NodeSummary? _summary;

    /// <summary>Takes the array over.</summary>
    /// <param name="items">The terms.</param>
    /// <param name="norm">Their norm, where it was found before and must not change in its last bits.</param>
    public TermList(Term[] items, double? norm = null)
    {
        Items = items;
        Independent = Groups.Decorrelate(items);
        Norm = norm ?? Terms.Norm(Independent);
    }

    public Term[] Items { get; }

    /// <summary>The same combination on independent sources; see <see cref="Groups.Decorrelate"/>.</summary>
    public Term[] Independent { get; }

    public override double Norm { get; }

    public override Extent Extent
    {
        get
        {
            if (Items.Length == 0)
            {
                return new(MinId: 0, MaxId: 0, Size: 0, Width: 0);
            }

            long minId = Items[0].Traits.Group?.FirstId ?? Items[0].Id;
            long maxId = Items[^1].Traits.Group?.LastId ?? Items[^1].Id;
            return new(minId, maxId, Norm, Items.Length);
        }
    }

    public override NodeSummary Summary => _summary ??= NodeSummary.Of(this);

    public override TermList Flatten() => this;

    public double CorrelationWith(TermList other) => Terms.Correlation(Independent, Norm, other.Independent, other.Norm);
}
