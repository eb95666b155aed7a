using UncGen.Units;

namespace UncGen.Lab;

/// <summary>What one cell says, or why it is refused.</summary>
/// <param name="Number">Its value.</param>
/// <param name="Unit">Its own unit, if it has one.</param>
/// <param name="Sigma">Its own σ, if it has one, in the unit of its value.</param>
/// <param name="Problem">What is wrong with it, worded to follow the cell's text in a message.</param>
internal readonly record struct ParsedCell(double Number, UnitSpec? Unit = null, double? Sigma = null, string? Problem = null)
{
    public static ParsedCell Refused(string problem) => new(double.NaN, Problem: problem);
}
