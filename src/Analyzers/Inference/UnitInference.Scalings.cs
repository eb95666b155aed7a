using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Vocabulary;
using UncGen.Units;

namespace UncGen.Analyzers.Inference;

/// <summary>A plain number that is another one times some constants.</summary>
/// <param name="Number">The one operand that is no constant.</param>
/// <param name="Factor">All the constants multiplied together, with each divisor as its reciprocal.</param>
internal readonly record struct Scaling(IOperation Number, double Factor);

// Numbers that are multiplied by constants, and the conversions among them.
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

    /// <summary>
    /// The units that a product converts its number between: by π/180 or its reciprocal, by 2π/60 for a number in rpm,
    /// or by a constant that is named as a conversion and has that value.
    /// </summary>
    public (UnitSpec From, UnitSpec To)? ConversionBy(IOperation product)
    {
        var (number, factor) = ScalingOf(product);
        if (factor == 1)
        {
            return null;
        }

        if (LikelyUnitOf(number) is { Terms: [{ Factors.IsScaled: false, Unit: var rate }] }
            && rate.CountsRevolutions()
            && Factors.AreClose(factor, rate.Factor))
        {
            return (rate, Turns.RadianPerSecond);
        }

        return Turns.ConversionBy(factor) ?? product.ChildOperations.Select(ByName).FirstOrDefault(units => units is not null);

        (UnitSpec, UnitSpec)? ByName(IOperation constant)
        {
            if (this[constant].Constant is null
                || Expressions.NameOf(constant) is not { } name
                || NameReader.ReadFactor(name) is not var (from, to))
            {
                return null;
            }

            // The same constant converts the other way when it divides.
            double ratio = from.Factor / to.Factor;
            if (from.Dimension == Dimension.OfTemperature || !(Factors.AreClose(factor, ratio) || Factors.AreClose(factor, 1 / ratio)))
            {
                return null;
            }

            return Factors.AreClose(factor, ratio) ? (from, to) : (to, from);
        }
    }

    /// <summary>A number times 180/π is in degrees, and one times <c>MetresPerFoot</c> is in metres.</summary>
    private LikelyUnit? UnitOfConversion(IOperation product)
    {
        if (ConversionBy(product) is not var (from, to))
        {
            return null;
        }

        // A radius times π/180 is the length of an arc.
        var source = LikelyUnitOf(ScalingOf(product).Number)?.Terms[0];
        if (source is not null && (source.Unit.Dimension != from.Dimension || source.Unit.IsAngle() != from.IsAngle()))
        {
            return null;
        }

        return LikelyUnit.Of(new(to) { IsSigma = source is { IsSigma: true } });
    }
}
