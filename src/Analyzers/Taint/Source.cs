using Microsoft.CodeAnalysis;

namespace UncGen.Analyzers.Taint;

/// <summary>An operation that gives a measurement's bare value, its σ or the whole of it.</summary>
/// <param name="Node">The operation, and how its result holds that.</param>
/// <param name="Kind">Which of the three it is.</param>
/// <param name="Path">The measurement's access path.</param>
/// <param name="Measurement">The measurement, if this member names it.</param>
internal sealed record Source(FlowNode Node, TaintKind Kind, string Path, IOperation? Measurement = null);

/// <summary>
/// A <see cref="Source"/> inside another member, as its callers see it. A path that starts at a parameter starts with $0, $1…
/// </summary>
internal sealed record Origin(TaintKind Kind, string Path, TaintState State = default);

/// <summary>What a caller asks about another member.</summary>
internal enum Question
{
    /// <summary>Which bare values does its result hold?</summary>
    ValuesInResult,

    /// <summary>Which σs and whole measurements does its result hold?</summary>
    SigmasInResult,

    /// <summary>Which σs does it report itself?</summary>
    SigmasShown,
}
