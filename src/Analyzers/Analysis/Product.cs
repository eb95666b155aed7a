using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Inference;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;
using UncGen.Units;

namespace UncGen.Analyzers.Analysis;

/// <summary>A constant in a product. <paramref name="Factor"/> is positive, and the reciprocal for a divisor.</summary>
internal sealed record ConstantFactor(IOperation Operand, double Factor);

/// <summary>A measurement in a product. <paramref name="Power"/> is 1, or −1 for a divisor.</summary>
internal sealed record MeasuredFactor(IOperation Operand, UnitSpec? Unit, int Power);

/// <summary>A chain of multiplications and divisions of measurements, as a flat list of its factors.</summary>
internal sealed class Product
{
    // A longer chain is not a conversion, and the search among its constants would be slow.
    private const int MaxOperations = 24;
    private const int MaxConstants = 6;

    // As well as 57.3 agrees with 180/π, or 3.14 with π.
    private const double Tolerance = 6e-4;

    private Product(IOperation root) => Root = root;

    public IOperation Root { get; }

    public List<ConstantFactor> Constants { get; } = [];

    public List<MeasuredFactor> Measurements { get; } = [];

    /// <summary>Some factor is a number of unknown value that is not an integer, and so may hold π.</summary>
    public bool HasUnknownFactor { get; private set; }

    /// <summary>How often π multiplies the product, less how often it divides it.</summary>
    public int PowerOfPi => Constants.Sum(constant => Turns.PowerOfPi(constant.Factor));

    public double ConstantPart => Constants.Aggregate(1.0, (product, constant) => product * constant.Factor);

    /// <summary>
    /// Whether an operation is a whole product of measurements, and not a part of a longer one. A root counts as a product.
    /// </summary>
    public static bool EndsAt(MemberAnalysis member, IOperation operation)
    {
        bool isProduct = OperandsOf(operation) is not null || operation is IInvocationOperation { TargetMethod.Name: "Sqrt" };
        return isProduct && member.Symbols.IsMeasured(operation.Type) && operation.Consumer() is var next && OperandsOf(next) is null;
    }

    /// <summary>Null if the chain is too long.</summary>
    /// <param name="member">The member that the product is in.</param>
    /// <param name="root">The last operation of the product.</param>
    /// <param name="expandsLocals">Whether a local that is assigned once stands for the factors of its value.</param>
    public static Product? Read(MemberAnalysis member, IOperation root, bool expandsLocals)
    {
        var product = new Product(root);
        var pending = new Stack<(IOperation Operand, int Power)>([(root, 1)]);
        for (int visited = 0; pending.Count > 0; visited++)
        {
            var (next, power) = pending.Pop();
            var operand = WithoutSign(next);
            var value = expandsLocals ? Expand(member, operand) : operand;
            if (visited > MaxOperations)
            {
                return null;
            }

            // A division of integers rounds, so it is not taken apart.
            if (OperandsOf(value) is var (left, right, divides) && (member.Symbols.IsMeasured(value.Type) || value.Type.IsFractional()))
            {
                pending.Push((right, divides ? -power : power));
                pending.Push((left, power));
            }
            else
            {
                product.Add(member, operand, power);
            }
        }

        return product.Constants.Count <= MaxConstants ? product : null;
    }

    /// <summary>
    /// Whether a value is an angle times 180/π, or a proportion times 100. Beside a plain number, which has no unit either, that is right.
    /// </summary>
    public static bool IsScaledToPlainNumber(MemberAnalysis member, IOperation value) =>
        member.Facts[value].KnownUnit is { } unit
        && Read(member, value, expandsLocals: true) is { } product
        && Factors.AreClose(product.ConstantPart, unit.IsAngle() ? 180 / Math.PI : 1 / unit.Factor);

    /// <summary>The fewest of the given constants that together make a factor; null if none do.</summary>
    public static List<ConstantFactor>? Choose(List<ConstantFactor> constants, double factor)
    {
        List<ConstantFactor>? fewest = null;
        for (int subset = 1; subset < 1 << constants.Count; subset++)
        {
            double product = 1;
            for (int i = 0; i < constants.Count; i++)
            {
                product *= (subset & (1 << i)) != 0 ? constants[i].Factor : 1;
            }

            if (Math.Abs(product / factor - 1) < Tolerance)
            {
                List<ConstantFactor> chosen = [.. constants.Where((_, i) => (subset & (1 << i)) != 0)];
                fewest = fewest is null || chosen.Count < fewest.Count ? chosen : fewest;
            }
        }

        return fewest;
    }

    /// <summary>Whether some of the constants together make a factor.</summary>
    public bool Holds(double factor) => Choose(Constants, factor) is not null;

    private static (IOperation Left, IOperation Right, bool Divides)? OperandsOf(IOperation? operation) => operation switch
    {
        IBinaryOperation { OperatorKind: BinaryOperatorKind.Multiply or BinaryOperatorKind.Divide } binary =>
            (binary.LeftOperand, binary.RightOperand, binary.OperatorKind == BinaryOperatorKind.Divide),
        ICompoundAssignmentOperation { OperatorKind: BinaryOperatorKind.Multiply or BinaryOperatorKind.Divide } compound =>
            (compound.Target, compound.Value, compound.OperatorKind == BinaryOperatorKind.Divide),
        _ => null,
    };

    /// <summary>The value of a local, unless the local's own unit already says whether it counts cycles or radians.</summary>
    private static IOperation Expand(MemberAnalysis member, IOperation operand)
    {
        bool saysWhatItCounts = member.Facts[operand].Unit is { } unit && (unit.Rotation != Rotation.Unspecified || unit.IsAngle());
        return !saysWhatItCounts && member.Body.OnlyValueOf(operand) is { } definition ? WithoutSign(definition) : operand;
    }

    /// <summary>A sine, an exponential and a root such as √(1 − ζ²) are corrections, whatever their value.</summary>
    private static bool CannotHoldPi(IOperation factor)
    {
        if (Squares.RadicandOf(factor) is IBinaryOperation { OperatorKind: BinaryOperatorKind.Add or BinaryOperatorKind.Subtract } sum)
        {
            return sum.LeftOperand.ConstantNumber() == 1;
        }

        return factor.Callee() is { } function && (function.TakesRadians() || (function.Name == "Exp" && function.IsSystemMath()));
    }

    private static IOperation WithoutSign(IOperation operand)
    {
        var value = operand.AsWritten();
        while (value is IUnaryOperation { OperatorKind: UnaryOperatorKind.Minus or UnaryOperatorKind.Plus } unary)
        {
            value = unary.Operand.AsWritten();
        }

        return value;
    }

    private void Add(MemberAnalysis member, IOperation operand, int power)
    {
        var fact = member.Facts[operand];
        bool isExactNumber = fact is { KnownUnit.IsOne: true, Exactness: Exactness.Exact, Constant: not (null or 0) };
        if (member.Symbols.IsMeasured(operand.Type) && !isExactNumber)
        {
            Measurements.Add(new(operand, fact.KnownUnit, power));
        }
        else if (fact.Constant is { } constant and not 0)
        {
            Constants.Add(new(operand, Math.Pow(Math.Abs(constant), power)));
        }
        else
        {
            HasUnknownFactor |= operand.Type.IsFractional() && !CannotHoldPi(Expand(member, operand));
        }
    }
}
