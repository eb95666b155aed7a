namespace UncGen;

/// <summary>Which of a list's sources to take.</summary>
internal enum SourceKinds
{
    All,
    Random,

    /// <summary>The random ones, and the systematic ones that a single row has.</summary>
    RandomAndUnshared,
}

/// <summary>
/// What ties the rows of a <see cref="Series"/> together. The rows' covariance is diag(Own²) plus, for each shared source, the outer
/// product of its coefficients.
/// </summary>
/// <param name="Own">Each row's σ from the sources that no other row has.</param>
/// <param name="Shared">Independent sources that two or more rows have.</param>
internal sealed record RowSources(ReadOnlyMemory<double> Own, IReadOnlyList<SharedSource> Shared)
{
    /// <summary>The inputs behind <see cref="Own"/>, listed when they are asked for. A row that has very many lists none.</summary>
    public IEnumerable<OwnInput> Inputs { get; init; } = [];

    /// <summary>False where no input's σ came from its value.</summary>
    public bool HasFollowingSigma { get; init; }
}

/// <summary>How far rows move when one source that they share moves by its σ.</summary>
/// <param name="IsSystematic">The source's kind.</param>
/// <param name="Rows">The rows that have it, rising; null for all rows.</param>
/// <param name="Coefficients">One for each of those rows.</param>
internal sealed record SharedSource(bool IsSystematic, int[]? Rows, ReadOnlyMemory<double> Coefficients)
{
    /// <summary>The source's <see cref="RandomErrors.KeyOf">key</see>. Null where it stands for a combination, as in a column.</summary>
    public long? Key { get; init; }

    /// <summary>The size of the group of correlated inputs that it comes from, or zero.</summary>
    public int CorrelatedInputs { get; init; }
}

/// <summary>A measured input that only one row has.</summary>
/// <param name="Row">That row.</param>
/// <param name="Value">The input's value, in its own unit.</param>
/// <param name="Uncertainty">Its σ, in that unit.</param>
/// <param name="Sensitivity">How the row changes with it. It is not zero.</param>
/// <param name="Form">How the σ came from the value.</param>
internal readonly record struct OwnInput(int Row, double Value, double Uncertainty, double Sensitivity, SigmaForm Form)
{
    /// <summary>The part of the row's value that is this input, if the input is only scaled.</summary>
    public double Part => Sensitivity * Value;

    /// <param name="row">The row.</param>
    /// <param name="source">The input.</param>
    /// <param name="coefficient">How far the row moves when the input moves by its σ.</param>
    public static OwnInput Of(int row, Source source, double coefficient) =>
        new(row, source.Value, source.Uncertainty, coefficient / source.Uncertainty, source.Traits.Form);

    public static OwnInput ZeroCount(int row, double sensitivity) => new(row, 0, 0, sensitivity, SigmaForm.Counting);
}
