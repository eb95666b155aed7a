namespace UncGen;

/// <summary>What is known about a node without walking it.</summary>
/// <param name="MinId">No source behind the node, and none correlated with one, has a lower id.</param>
/// <param name="MaxId">Nor a higher one. Nodes whose ranges do not meet are independent.</param>
/// <param name="Size">The node's norm where <see cref="IsExact"/>, else an estimate that keeps numbers in range.</param>
/// <param name="Width">The number of terms where <see cref="IsExact"/>, else that of the widest exact part.</param>
internal readonly record struct Extent(long MinId, long MaxId, double Size, int Width)
{
    /// <summary>A chain of more additions than this is taken for a loop.</summary>
    private const int LoopDepth = 64;

    /// <summary>Keeps <see cref="Backlog"/> far from overflow.</summary>
    private const int MaxNewSources = 1 << 20;

    /// <summary>
    /// The links in the longest unresolved chain behind the node, plus the new sources that they brought. Zero for a node that
    /// is no unresolved link. It is greater than that of either operand, so it also orders the links for a <see cref="Sweep"/>.
    /// </summary>
    public int Backlog { get; init; }

    /// <summary>The width of the widest node at which the unresolved links end.</summary>
    public int ResolvedWidth { get; init; } = Width;

    /// <summary>The number of additions in the longest chain behind the node, resolved ones included. It stops at 255.</summary>
    public byte Depth { get; init; }

    /// <summary>Size and width are known.</summary>
    public bool IsExact { get; init; } = true;

    /// <summary>
    /// The unresolved links may hold more than the node needs, since they overlap or scale their earlier terms.
    /// That is never so for a plain running total, which gains nothing from being resolved.
    /// </summary>
    public bool MayShrink { get; init; }

    /// <summary>The node has few enough terms to be listed whenever they are needed.</summary>
    public bool IsNarrow => IsExact && Width <= Deviation.FewTerms;

    public bool IsFromLoop => Depth > LoopDepth;

    /// <summary>
    /// The node should be resolved before anything more is added to it. Resolving costs about the backlog plus the resolved
    /// width, so doing it at this point keeps the memory in proportion to the terms at a constant cost for each step.
    /// </summary>
    public bool IsOverdue => MayShrink && IsFromLoop && Backlog > LoopDepth + 2L * ResolvedWidth;

    /// <summary>The extent of a link between two nodes.</summary>
    public static Extent OfSum(in Extent left, double leftWeight, in Extent right, double rightWeight, double size)
    {
        double weightOfChain = left.Depth >= right.Depth ? leftWeight : rightWeight;
        bool scalesChain = left.Depth + right.Depth > 0 && weightOfChain != 1;
        bool overlap = left.Overlaps(right);
        int width = overlap ? Math.Max(left.Width, right.Width) : (int)Math.Min((long)left.Width + right.Width, int.MaxValue);
        int backlog = left.Backlog >= right.Backlog ? left.BacklogWith(right) : right.BacklogWith(left);
        return new(Math.Min(left.MinId, right.MinId), Math.Max(left.MaxId, right.MaxId), size, width)
        {
            Backlog = backlog,
            ResolvedWidth = Math.Max(left.ResolvedWidth, right.ResolvedWidth),
            Depth = (byte)Math.Min(Math.Max(left.Depth, right.Depth) + 1, byte.MaxValue),
            IsExact = left.IsExact && right.IsExact && !overlap,
            MayShrink = left.MayShrink || right.MayShrink || overlap || scalesChain,
        };
    }

    public bool Overlaps(in Extent other) => MinId <= other.MaxId && other.MinId <= MaxId;

    public bool Contains(long id) => MinId <= id && id <= MaxId;

    private int BacklogWith(in Extent added)
    {
        // Ids rise with time, so only those past this node's last one can be new.
        long newSources = Math.Clamp(added.MaxId - MaxId, 0, Math.Min(added.Width, MaxNewSources));
        return Backlog + 1 + (int)newSources;
    }
}
