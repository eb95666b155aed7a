using UncGen.Units;

namespace UncGen.Lab;

/// <summary>Compares two units that a file and a caller, or two parts of a file, give for the same numbers.</summary>
internal static class UnitComparison
{
    /// <summary>Whether a number means the same in both. A temperature scale agrees with any unit of differences of its size.</summary>
    public static bool Agree(UnitSpec first, UnitSpec second)
    {
        bool haveSameSize = UnitAlgebra.Convert(first.OfDifferences, second.OfDifferences) is { Unit: not null, Left.IsIdentity: true };
        bool eitherIsDifference = first.Role == TemperatureRole.Difference || second.Role == TemperatureRole.Difference;
        return haveSameSize && (first.Offset == second.Offset || eitherIsDifference);
    }
}
