using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Operations;

namespace UncGen.Analyzers.Inference;

/// <summary>A plain number that is another one times some constants.</summary>
/// <param name="Number">The one operand that is no constant.</param>
/// <param name="Factor">All the constants multiplied together, with each divisor as its reciprocal.</param>
internal readonly record struct Scaling(IOperation Number, double Factor);

// Numbers that are multiplied by constants, and the angles among them.
internal sealed partial class UnitInference
{
    // A longer chain is no conversion, and reading it again at each step would take quadratic time.
    private const int MaxConstantFactors = 8;

    /// <summary>Takes the constant factors off a number. One that has none is its own number, with a factor of 1.</summary>
    public Scaling ScalingOf(IOperation value)
    {
        var scaling = new Scaling(value.WithoutConversions(), 1);
        for (int step = 0; step < MaxConstantFactors && WithoutLastFactor(scaling.Number) is { } inner; step++)
        {
            scaling = new(inner.Number.WithoutConversions(), scaling.Factor * inner.Factor);
        }

        return scaling;
    }

    private Scaling? WithoutLastFactor(IOperation product)
    {
        var (kind, left, right) = product switch
        {
            IBinaryOperation binary => (binary.OperatorKind, binary.LeftOperand, binary.RightOperand),
            ICompoundAssignmentOperation compound => (compound.OperatorKind, compound.Target, compound.Value),
            _ => default,
        };
        if (kind is not (BinaryOperatorKind.Multiply or BinaryOperatorKind.Divide) || !_symbols.IsNumber(product.Type))
        {
            return null;
        }

        return (kind, this[left].Constant, this[right].Constant) switch
        {
            (BinaryOperatorKind.Multiply, null, { } factor and not 0) => new(left, factor),
            (BinaryOperatorKind.Multiply, { } factor and not 0, null) => new(right, factor),
            (BinaryOperatorKind.Divide, null, { } divisor and not 0) => new(left, 1 / divisor),
            _ => null,
        };
    }

    /// <summary>A number times 180/π is in degrees, and one times π/180 is in radians.</summary>
    private LikelyUnit? UnitOfConvertedAngle(IOperation product)
    {
        var (number, factor) = ScalingOf(product);
        if (factor == 1 || Turns.ConversionBy(factor) is not var (_, unit))
        {
            return null;
        }

        // A radius times π/180 is the length of an arc.
        var source = LikelyUnitOf(number)?.Terms[0];
        return source is null || source.Unit.IsAngle() ? LikelyUnit.Of(new(unit) { IsSigma = source is { IsSigma: true } }) : null;
    }
}
