using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Operations;
using UncGen.Units;

namespace UncGen.Analyzers.Inference;

// Arithmetic on plain numbers. After a product or a quotient the unit is at best likely, since the factor may be a conversion.
internal sealed partial class UnitInference
{
    private Fact EvaluateNumberOperator(IOperation operation, BinaryOperatorKind kind, IOperation left, IOperation right)
    {
        var x = this[left];
        var y = this[right];
        if (x.IsUnreachable || y.IsUnreachable)
        {
            return Fact.Unreachable;
        }

        var result = ComputedFrom(x, y);
        bool isDouble = operation.Type?.SpecialType == SpecialType.System_Double;
        var unit = kind is BinaryOperatorKind.Add or BinaryOperatorKind.Subtract ? UnitOfSum(x, y) : null;
        return result with
        {
            Unit = unit,
            Likely = unit is null ? UnitOfConversion(operation) ?? LikelyUnitOfArithmetic(kind, left, right) : null,

            // A quotient shrinks as its divisor grows.
            GrowsWithSigmaOf = kind == BinaryOperatorKind.Divide ? x.GrowsWithSigmaOf : result.GrowsWithSigmaOf,
            Constant = isDouble ? FoldConstants(kind, x.Constant, y.Constant) : null,
        };
    }

    private static UnitSpec? UnitOfSum(Fact x, Fact y)
    {
        // The sum or difference of two temperatures may be a point, a difference or neither.
        // So a temperature unit survives only if it is already a unit of differences, as the unit of σ is.
        var unit = SharedUnit(x, y);
        return unit is not null && unit == unit.SigmaUnit() ? unit : null;
    }

    private static double? FoldConstants(BinaryOperatorKind kind, double? x, double? y) => kind switch
    {
        BinaryOperatorKind.Add => x + y,
        BinaryOperatorKind.Subtract => x - y,
        BinaryOperatorKind.Multiply => x * y,
        BinaryOperatorKind.Divide => x / y,
        _ => null,
    };

    /// <summary>What holds for any number that is computed from these two.</summary>
    private static Fact ComputedFrom(Fact x, Fact y) => new() { GrowsWithSigmaOf = x.GrowsWithSigmaOf ?? y.GrowsWithSigmaOf };

    private static UnitSpec? SharedUnit(Fact x, Fact y) =>
        x.Unit is null || y.Unit is null ? null : Fact.InUnit(x.Unit).Join(Fact.InUnit(y.Unit)).KnownUnit;

    private Fact EvaluateNumberFunction(IOperation call, string name)
    {
        var x = this[call.Argument(0)];
        var y = this[call.Argument(1)];
        if (x.IsUnreachable || y.IsUnreachable)
        {
            return Fact.Unreachable;
        }

        return name switch
        {
            "Round" or "Floor" or "Ceiling" or "Truncate" => x with { Constant = null },
            "Abs" => x with { Constant = null, ValueOf = null },
            "Min" or "Max" or "Hypot" when SharedUnit(x, y) is { } unit => ComputedFrom(x, y) with { Unit = unit },
            "Sqrt" when x is { Constant: >= 0 and var square, Likely: null } => new() { Constant = Math.Sqrt(square) },
            "Pow" when y.Constant < 0 => ComputedFrom(x, y) with { GrowsWithSigmaOf = null },
            _ => ComputedFrom(x, y) with { Likely = LikelyUnitOfFunction(call, name) },
        };
    }
}
