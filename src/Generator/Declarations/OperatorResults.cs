using UncGen.Units;

namespace UncGen.Generator.Declarations;

/// <summary>
/// Which operators of a declared type return that type: those whose result is sure to mean the same kind of thing.
/// The others return a <c>Measurement</c>. The unit is null where the declaration's text cannot be read.
/// </summary>
internal static class OperatorResults
{
    /// <summary>A temperature difference plus a temperature is no difference.</summary>
    public static bool SumKeepsType(UnitSpec? unit) => !IsTemperature(unit) || unit?.Role != TemperatureRole.Difference;

    /// <summary>A temperature less another is a difference.</summary>
    public static bool DifferenceKeepsType(UnitSpec? unit) => !IsTemperature(unit) || unit?.Role == TemperatureRole.Difference;

    /// <summary>2π times a frequency in Hz is an angular velocity.</summary>
    public static bool MultipleKeepsType(UnitSpec? unit) => unit is null || unit.Rotation == Rotation.Unspecified;

    private static bool IsTemperature(UnitSpec? unit) => unit?.Dimension == Dimension.OfTemperature;
}
