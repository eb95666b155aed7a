namespace UncGen.Analyzers.Taint;

/// <summary>What a <see cref="TaintFlow"/> follows. The kind decides which operations pass it on.</summary>
internal enum TaintKind
{
    /// <summary>A value without its σ. It survives rounding, formatting and arithmetic, but not a comparison.</summary>
    Value,

    /// <summary>A whole measurement, or an object that holds one.</summary>
    Measurement,

    /// <summary>A σ. It survives any call too, since whatever is computed from σ says something about it.</summary>
    Sigma,
}
