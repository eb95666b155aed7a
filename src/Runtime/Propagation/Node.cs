namespace UncGen;

/// <summary>A linear combination of sources, each source scaled to variance one. To its users a node is immutable.</summary>
internal abstract class Node
{
    public abstract Extent Extent { get; }

    /// <summary>The standard deviation of the combination.</summary>
    public abstract double Norm { get; }

    /// <summary>What a wide combination can tell about itself without listing its terms again.</summary>
    public virtual NodeSummary Summary => Flatten().Summary;

    /// <summary>The combination as a list of terms. Nodes for which this takes work remember the answer.</summary>
    public abstract TermList Flatten();
}
