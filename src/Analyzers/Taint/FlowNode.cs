using Microsoft.CodeAnalysis;

namespace UncGen.Analyzers.Taint;

/// <summary>An operation whose result is tainted.</summary>
internal readonly record struct FlowNode(IOperation Operation, TaintState State = default)
{
    /// <summary>The taint is inside an object that does not print its members, so only a serializer can show it.</summary>
    public bool InOpaqueObject => State.Holder is { HidesTaint: true };

    /// <summary>The same taint at a number that is computed from this one.</summary>
    public FlowNode Computed(IOperation result) => new(result, State with { IsComputed = true });
}

/// <summary>How a result holds its taint. A sequence holds it as its items do.</summary>
/// <param name="Holder">The member that it is in; null if the result itself is tainted.</param>
/// <param name="IsComputed">It has been through arithmetic.</param>
internal readonly record struct TaintState(Holder? Holder = null, bool IsComputed = false);

/// <summary>The member of an object that holds a taint.</summary>
/// <param name="Member">Its name, as <see cref="AccessPaths.Normalize"/> writes it.</param>
/// <param name="IsOpaque">The object does not print its members.</param>
/// <param name="Inner">Where the taint is within that member, if that is an object too.</param>
internal sealed record Holder(string Member, bool IsOpaque, Holder? Inner = null)
{
    /// <summary>Stands for any member at any depth, in a search that asks whether an object is worth a closer look.</summary>
    public static readonly Holder Anywhere = new("*", IsOpaque: false);

    /// <summary>A call counts as an object, and each of its <c>out</c> parameters as a member.</summary>
    public static string NameOfOutput(IParameterSymbol parameter) => $"out {parameter.Ordinal}";

    public int Depth => 1 + (Inner?.Depth ?? 0);

    public bool HidesTaint => IsOpaque || Inner is { HidesTaint: true };
}
