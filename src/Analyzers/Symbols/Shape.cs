namespace UncGen.Analyzers.Symbols;

/// <summary>What a type is to the analyzers. A nullable type has the shape of its value.</summary>
internal enum Shape
{
    Other,

    /// <summary>A built-in number, or UnitsNet's <c>QuantityValue</c>.</summary>
    Number,

    /// <summary>A UnitsNet quantity.</summary>
    Quantity,

    Sigma,

    PhysicalUnit,

    /// <summary><c>IMeasured</c>, or a type parameter constrained to it.</summary>
    AnyMeasured,

    Measurement,

    /// <summary>A <c>[Measured]</c> type.</summary>
    Declared,
}
