using System.Runtime.CompilerServices;

namespace UncGen;

/// <summary>A linear combination of sources, each source scaled to variance one. To its users a node is immutable.</summary>
internal abstract class Node
{
    public abstract Extent Extent { get; }

    /// <summary>The standard deviation of the combination.</summary>
    public abstract double Norm { get; }

    /// <summary>What a wide combination can tell about itself without listing its terms again.</summary>
    public virtual NodeSummary Summary => Flatten().Summary;

    /// <summary>
    /// Whether a norm is near enough to one. A <see cref="Deviation"/> keeps its node's norm so, and its scale carries the magnitude.
    /// Otherwise the scale of 1/x at x = 1e-200 would overflow.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsModerate(double norm) => norm is > 1e-60 and < 1e60;

    /// <summary>The combination as a list of terms. Nodes for which this takes work remember the answer.</summary>
    public abstract TermList Flatten();
}
