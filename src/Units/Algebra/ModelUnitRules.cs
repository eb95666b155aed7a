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
    public static UnitOutcome Apply(string operation, UnitSpec left, UnitSpec right, double? leftNumber, double? rightNumber)
    {
        var outcome = operation switch
        {
            "+" => UnitAlgebra.Add(left, right),
            "-" => UnitAlgebra.Subtract(left, right),
            "*" => UnitAlgebra.Multiply(left, right, FactorOf(left, right, leftNumber, rightNumber, divides: false)),
            "/" => UnitAlgebra.Divide(left, right, FactorOf(left, right, leftNumber, rightNumber, divides: true)),
            Convert => UnitAlgebra.Convert(left, right),
            Compare => UnitAlgebra.Compare(left, right),
            Either when left.Role == right.Role && left.Rotation == right.Rotation => UnitAlgebra.Compare(left, right),
            Same when left.WithoutLastScaling().Equals(right.WithoutLastScaling()) => UnitOutcome.Of(left),
            Either or Same => UnitOutcome.Refused(UnitFault.Dimension, $"Some rows are in {left.Name} and others in {right.Name}."),
            _ => MathFunctions.Apply(operation, left, right, rightNumber),
        };
        return WithoutConstants(operation, left, right, outcome);
    }

    /// <summary>A product or quotient whose factor the caller has judged.</summary>
    public static UnitOutcome Apply(string operation, UnitSpec left, UnitSpec right, RateFactor factor)
    {
        var outcome = operation == "/" ? UnitAlgebra.Divide(left, right, factor) : UnitAlgebra.Multiply(left, right, factor);
        return WithoutConstants(operation, left, right, outcome);
    }

    /// <summary>Whether the outcome depends on the operands' numbers. A unit is null where it is not known.</summary>
    public static bool ReadsNumbers(string operation, UnitSpec? left, UnitSpec? right) => operation switch
    {
        "*" or "/" => left is not { DependsOnFactor: false } || right is not { DependsOnFactor: false },
        "Pow" => left is not { Dimension.IsPureNumber: true },
        _ => false,
    };

    /// <summary>
    /// A factor that differs from row to row has no number here, and counts as round. Where that leads to a refusal, the user's method
    /// decides for each row.
    /// </summary>
    private static RateFactor FactorOf(UnitSpec left, UnitSpec right, double? leftNumber, double? rightNumber, bool divides)
    {
        var (unit, number) = UnitAlgebra.FactorIsOnTheRight(left, right) ? (right, rightNumber) : (left, leftNumber);
        return number is { } known ? RateFactor.Of(known, unit, isExact: true, divides) : RateFactor.Round;
    }

    /// <summary>A kernel converts by plain numbers, so only the user's own method can bring in the uncertainty of the dalton.</summary>
    private static UnitOutcome WithoutConstants(string operation, UnitSpec left, UnitSpec right, UnitOutcome outcome)
    {
        bool needsConstant = operation != Compare && !(outcome.Left.Constants.IsNone && outcome.Right.Constants.IsNone);
        return needsConstant
            ? UnitOutcome.Refused(UnitFault.Dimension, $"The conversion between {left.Name} and {right.Name} has an uncertainty.")
            : outcome;
    }
}
