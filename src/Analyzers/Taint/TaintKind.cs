using Microsoft.CodeAnalysis;

namespace UncGen.Analyzers.Taint;

/// <summary>What a <see cref="TaintFlow"/> follows. The kind decides which operations pass it on.</summary>
internal enum TaintKind
{
    /// <summary>A value without its σ. It survives rounding, casts and formatting, but not arithmetic.</summary>
    Value,

    /// <summary>A whole measurement, or an object that holds one.</summary>
    Measurement,

    /// <summary>A σ. It survives arithmetic too, since any number computed from σ says something about it.</summary>
    Sigma,
}

/// <summary>An operation whose result is tainted.</summary>
/// <param name="Operation">The operation.</param>
/// <param name="InOpaqueObject">The taint is inside an object that does not print its members, so only a serializer can show it.</param>
internal readonly record struct FlowNode(IOperation Operation, bool InOpaqueObject = false);
