namespace UncGen.Analyzers.Project;

/// <summary>How many levels of calls one analysis may follow, and how many it has asked for. The limit is what ends recursion.</summary>
internal sealed class CallDepth(int allowed = CallDepth.Limit)
{
    public const int Limit = 8;

    public int Allowed => allowed;

    /// <summary>More than <see cref="Allowed"/> if some call could not be followed.</summary>
    public int Needed { get; private set; }

    public bool WasCutShort => Needed > Allowed;

    public void Need(int levels) => Needed = Math.Max(Needed, levels);
}
