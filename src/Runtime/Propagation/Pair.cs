namespace UncGen;

/// <summary>
/// A weighted sum of two independent sources, the first with the lower id. The commonest node, at half the size of a
/// <see cref="Link"/>.
/// </summary>
internal sealed class Pair(Source first, double firstWeight, Source second, double secondWeight, double norm) : Node
{
    public Term First => new(first.Id, first, firstWeight);

    public Term Second => new(second.Id, second, secondWeight);

    public override Extent Extent => new(first.Id, second.Id, norm, Width: 2);

    public override double Norm => norm;

    public override TermList Flatten() => new([First, Second], norm);
}
