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
    private LinkNorm? _norm;

    public double LeftWeight { get; } = leftWeight;

    public double RightWeight { get; } = rightWeight;

    public override Extent Extent => _terms is { } terms ? terms.Extent : _extent;

    public override double Norm => _extent.IsExact ? _extent.Size : (KnownNorm ?? FindNorm()).Norm;

    /// <summary>Null until the norm of a link with overlapping operands has been asked for.</summary>
    public LinkNorm? KnownNorm => Volatile.Read(ref _norm);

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

    private LinkNorm FindNorm()
    {
        var norm = _extent.Width > Deviation.FewTerms && TryGetOperands(out var left, out var right)
            ? LinkNorm.TryOfSum(left, LeftWeight, right, RightWeight) ?? LinkNorm.TryOfSum(right, RightWeight, left, LeftWeight)
            : null;
        norm ??= LinkNorm.Of(Flatten().Norm);
        return Interlocked.CompareExchange(ref _norm, norm, null) ?? norm;
    }
}
