namespace UncGen.Units;

/// <summary>One unit of UnitsNet.</summary>
/// <param name="Quantity">The quantity it belongs to.</param>
/// <param name="Name">The member of the unit enum.</param>
/// <param name="PropertyName">The property that reads a quantity in this unit.</param>
/// <param name="Symbol">The unit as UncGen prints it, which gives its size.</param>
/// <param name="Abbreviations">Its en-US abbreviations in UnitsNet.</param>
/// <param name="Refusal">Why it is refused, if it is.</param>
/// <param name="IsObsolete">Whether UnitsNet marks the unit obsolete.</param>
internal sealed record UnitsNetRow(
    UnitsNetQuantity Quantity,
    string Name,
    string PropertyName,
    string Symbol,
    IReadOnlyList<string> Abbreviations,
    Nonlinearity Refusal,
    bool IsObsolete);
