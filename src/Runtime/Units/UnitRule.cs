using UncGen.Units;

namespace UncGen;

/// <summary>The remembered outcome of one valid operation on two units.</summary>
internal sealed class UnitRule
{
    public UnitRule(UnitOperation operation, PhysicalUnit left, PhysicalUnit right, double argument)
    {
        var outcome = operation.Apply(left.Spec, right.Spec, argument);
        Result = PhysicalUnit.Of(outcome.Unit ?? throw new UnitMismatchException(outcome.Message));
        Operation = operation;
        Other = right;
        Argument = argument;
        Left = outcome.Left;
        Right = outcome.Right;
        IsPlain = Left.IsIdentity && Right.IsIdentity && !Result.Spec.DependsOnFactor;
    }

    public UnitOperation Operation { get; }

    public PhysicalUnit Other { get; }

    public double Argument { get; }

    public PhysicalUnit Result { get; }

    public UnitConversion Left { get; }

    public UnitConversion Right { get; }

    /// <summary>The operands' numbers are used as they are, and the result's unit does not depend on them.</summary>
    public bool IsPlain { get; }
}
