namespace UncGen;

/// <summary>A linear combination of sources, each source scaled to variance one. To its users a node is immutable.</summary>
internal abstract class Node
{
    public abstract Extent Extent { get; }

    /// <summary>The standard deviation of the combination.</summary>
    public abstract double Norm { get; }

    /// <summary>The combination as a list of terms. Nodes for which this takes work remember the answer.</summary>
    public abstract TermList Flatten();
}

/// <summary>What is known about a node without walking it.</summary>
/// <param name="MinId">No source behind the node, and none correlated with one, has a lower id.</param>
/// <param name="MaxId">Nor a higher one. Nodes whose ranges do not meet are independent.</param>
/// <param name="Size">The node's norm where <paramref name="IsExact"/>, else an estimate that keeps numbers in range.</param>
/// <param name="Width">The number of terms where <paramref name="IsExact"/>, else that of the widest exact part.</param>
/// <param name="Height">The longest chain of unresolved links, this one included.</param>
/// <param name="IsExact">Size and width are known.</param>
internal readonly record struct Extent(long MinId, long MaxId, double Size, int Width, int Height = 0, bool IsExact = true)
{
    public bool Overlaps(in Extent other) => MinId <= other.MaxId && other.MinId <= MaxId;
}
