namespace UncGen.Analyzers.Symbols;

/// <summary>The kinds of type that the analyzers tell apart. A nullable type has the category of its underlying type.</summary>
internal enum TypeCategory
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

    /// <summary><c>ComplexMeasurement</c>. It has a unit, but no single value or σ.</summary>
    Complex,
}

internal static class TypeCategories
{
    /// <summary>Whether values of this category have a value, a σ and a unit.</summary>
    public static bool IsMeasured(this TypeCategory category) =>
        category is TypeCategory.AnyMeasured or TypeCategory.Measurement or TypeCategory.Declared;
}
