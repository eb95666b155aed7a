namespace UncGen.Units;

/// <summary>
/// The unit rules of a compiled model, by name. The compiler applies them where it knows the units, and the generated code
/// applies the rest once for each call. A refusal means only that the rows cannot be computed together.
/// </summary>
internal static class ModelUnitRules
{
    public const string Convert = "in";
    public const string Compare = "compare";

    /// <summary>One of two values, as a branch chooses it, in the left one's unit.</summary>
    public const string Either = "either";

    /// <summary>Requires one unit on both sides.</summary>
    public const string Same = "same";

    /// <param name="operation">An arithmetic operator, a name of <see cref="MathFunctions"/>, or one of the constants here.</param>
    /// <param name="left">The unit of the first operand.</param>
    /// <param name="right">The unit of the second.</param>
    /// <param name="leftNumber">The first operand, where it is exact and the same in all rows.</param>
    /// <param name="rightNumber">Likewise the second.</param>
    public static UnitOutcome Apply(string operation, UnitSpec left, UnitSpec right, double? leftNumber, double? rightNumber) => operation switch
    {
        "+" => UnitAlgebra.Add(left, right),
        "-" => UnitAlgebra.Subtract(left, right),
        "*" => Scaled(UnitAlgebra.Multiply(left, right), right.IsOne ? rightNumber : leftNumber),
        "/" => Scaled(UnitAlgebra.Divide(left, right), rightNumber),
        Convert => UnitAlgebra.Convert(left, right),
        Compare => UnitAlgebra.Compare(left, right),
        Either when left.Role == right.Role && left.Rotation == right.Rotation => UnitAlgebra.Compare(left, right),
        Same when left.Equals(right) => UnitOutcome.Of(left),
        Either or Same => UnitOutcome.Refused(UnitFault.Dimension, $"Some rows are in {left.Name} and others in {right.Name}."),
        _ => MathFunctions.Apply(operation, left, right, rightNumber),
    };

    /// <summary>Whether the outcome depends on the operands' numbers. A unit is null where it is not known.</summary>
    public static bool ReadsNumbers(string operation, UnitSpec? left, UnitSpec? right) => operation switch
    {
        "*" or "/" => left?.Rotation != Rotation.Unspecified || right?.Rotation != Rotation.Unspecified,
        "Pow" => left is not { Dimension.IsPureNumber: true },
        _ => false,
    };

    // A factor that differs from row to row may be a round one in some, so the stricter unit stays.
    private static UnitOutcome Scaled(UnitOutcome outcome, double? factor) =>
        outcome.Unit is { } unit && factor is not null ? outcome with { Unit = UnitAlgebra.AfterScaling(unit, factor) } : outcome;
}
