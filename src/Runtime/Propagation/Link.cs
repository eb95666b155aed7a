using System.Diagnostics.CodeAnalysis;

namespace UncGen;

/// <summary>
/// A weighted sum of two nodes, made in constant time. Its terms are worked out when first asked for; the link then keeps
/// them and lets go of its operands. Threads may race to do so: they find the same terms.
/// </summary>
internal sealed class Link(Node left, double leftWeight, Node right, double rightWeight, in Extent extent) : Node
{
    private readonly Extent _extent = extent;
    private Node? _left = left;
    private Node? _right = right;
    private volatile TermList? _terms;

    // Kept once found: the two ways to find it round differently, and σ must not change between reads.
    private double _norm = extent.IsExact ? extent.Size : -1;

    public double LeftWeight { get; } = leftWeight;

    public double RightWeight { get; } = rightWeight;

    public override Extent Extent => _terms is { } terms ? terms.Extent : _extent;

    public override double Norm => Volatile.Read(ref _norm) is var norm && norm != -1 ? norm : FindNorm();

    /// <summary>The operands, unless the link has been resolved.</summary>
    public bool TryGetOperands([NotNullWhen(true)] out Node? left, [NotNullWhen(true)] out Node? right)
    {
        (left, right) = (Volatile.Read(ref _left), Volatile.Read(ref _right));
        return left is not null && right is not null;
    }

    public override TermList Flatten()
    {
        if (TryGetOperands(out var left, out var right))
        {
            // A short chain may recurse; a long one would overflow the stack.
            _terms = new(_extent.Height <= 3
                ? Terms.Merge(left.Flatten().Items, LeftWeight, right.Flatten().Items, RightWeight)
                : Sweep.Of(left, LeftWeight, right, RightWeight));
            Volatile.Write(ref _left, null);
            Volatile.Write(ref _right, null);
        }

        return _terms!;
    }

    private double FindNorm()
    {
        Interlocked.CompareExchange(ref _norm, NormFromCorrelation() ?? Flatten().Norm, -1);
        return _norm;
    }

    /// <summary>
    /// The norm of a wide node plus a narrow one, from their correlation, so that the σ of each xᵢ − mean does not cost
    /// a list of all the sources. Null where that does not pay, or where the two nearly cancel and digits would be lost.
    /// </summary>
    private double? NormFromCorrelation()
    {
        if (_extent.Width <= Deviation.FewTerms || !TryGetOperands(out var left, out var right))
        {
            return null;
        }

        var (l, r) = (left.Extent, right.Extent);
        if (!l.IsExact || !r.IsExact || Math.Min(l.Width, r.Width) > Deviation.FewTerms)
        {
            return null;
        }

        double size = Quadrature.Of(LeftWeight * l.Size, RightWeight * r.Size);
        double variance = 1 + 2 * left.Flatten().CorrelationWith(right.Flatten()) * (LeftWeight * l.Size / size) * (RightWeight * r.Size / size);
        return variance > 0.1 ? size * Math.Sqrt(variance) : null;
    }
}
