namespace UncGen.Units;

/// <summary>Why an operation is refused.</summary>
internal enum UnitFault
{
    None,

    /// <summary>The dimensions disagree, or the result has no valid dimension.</summary>
    Dimension,

    /// <summary>A temperature point stands where a difference must, or the other way round.</summary>
    Temperature,

    /// <summary>Cycles meet radians with no factor of 2π.</summary>
    Rotation,
}

/// <summary>
/// What an operation does to units. Convert the operands' numbers by <see cref="Left"/> and <see cref="Right"/>, do the
/// plain arithmetic, and the result is in <see cref="Unit"/>. Where that is null, <see cref="Message"/> says why.
/// </summary>
internal readonly record struct UnitOutcome(
    UnitSpec? Unit, UnitConversion Left, UnitConversion Right, UnitFault Fault = UnitFault.None, string Message = "")
{
    public static UnitOutcome Of(UnitSpec unit, UnitConversion? left = null, UnitConversion? right = null) =>
        new(unit, left ?? UnitConversion.Identity, right ?? UnitConversion.Identity);

    public static UnitOutcome Refused(UnitFault fault, string message) => new(null, default, default, fault, message);
}
