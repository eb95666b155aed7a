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
            "*" => Multiply(left, right, leftNumber, rightNumber),
            "/" => Divide(left, right, rightNumber),
            Convert => UnitAlgebra.Convert(left, right),
            Compare => UnitAlgebra.Compare(left, right),
            Either when left.Role == right.Role && left.Rotation == right.Rotation => UnitAlgebra.Compare(left, right),
            Same when left.Equals(right) => UnitOutcome.Of(left),
            Either or Same => UnitOutcome.Refused(UnitFault.Dimension, $"Some rows are in {left.Name} and others in {right.Name}."),
            _ => MathFunctions.Apply(operation, left, right, rightNumber),
        };

        // A kernel converts by plain numbers, so only the user's own method can bring in the uncertainty of the dalton.
        bool needsConstant = operation != Compare && !(outcome.Left.Constants.IsNone && outcome.Right.Constants.IsNone);
        return needsConstant
            ? UnitOutcome.Refused(UnitFault.Dimension, $"The conversion between {left.Name} and {right.Name} has an uncertainty.")
            : outcome;
    }

    /// <summary>Whether the outcome depends on the operands' numbers. A unit is null where it is not known.</summary>
    public static bool ReadsNumbers(string operation, UnitSpec? left, UnitSpec? right) => operation switch
    {
        "*" or "/" => left is not { DependsOnFactor: false } || right is not { DependsOnFactor: false },
        "Pow" => left is not { Dimension.IsPureNumber: true },
        _ => false,
    };

    // A factor that differs from row to row has no number here. It need not hold π in every row, so the unit stays as it is.
    private static UnitOutcome Multiply(UnitSpec left, UnitSpec right, double? leftNumber, double? rightNumber)
    {
        if (right.IsOne && rightNumber is { } rightFactor)
        {
            return UnitAlgebra.Scale(left, PiFactors.Classify(rightFactor, divides: false));
        }

        if (left.IsOne && leftNumber is { } leftFactor)
        {
            var scaled = UnitAlgebra.Scale(right, PiFactors.Classify(leftFactor, divides: false));
            return scaled with { Left = scaled.Right, Right = scaled.Left };
        }

        return UnitAlgebra.Multiply(left, right);
    }

    private static UnitOutcome Divide(UnitSpec left, UnitSpec right, double? rightNumber) => right.IsOne && rightNumber is { } divisor
        ? UnitAlgebra.Scale(left, PiFactors.Classify(divisor, divides: true))
        : UnitAlgebra.Divide(left, right);
}
