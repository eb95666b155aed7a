namespace UncGen.Lab;

/// <summary>What a cell looks like. This is enough to find the layout; the cell is parsed only when its column is asked for.</summary>
internal enum CellKind
{
    Empty,

    /// <summary>A number, perhaps with a σ or a unit.</summary>
    Number,

    /// <summary>A date or a time of day.</summary>
    Timestamp,

    /// <summary>What programs write where a number should be: NaN, inf, n/a, #DIV/0!.</summary>
    Placeholder,

    Text,
}
