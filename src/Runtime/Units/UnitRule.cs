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
        ReadsFactor = (operation == UnitOperation.Multiply || operation == UnitOperation.Divide)
            && UnitAlgebra.ReadsFactor(left.Spec, right.Spec, divides: operation == UnitOperation.Divide);
        IsPlain = Left.IsIdentity && Right.IsIdentity && !ReadsFactor;
    }

    public UnitOperation Operation { get; }

    public PhysicalUnit Other { get; }

    public double Argument { get; }

    public PhysicalUnit Result { get; }

    public UnitConversion Left { get; }

    public UnitConversion Right { get; }

    /// <summary>This is a product or quotient whose unit depends on the number beside a rate.</summary>
    public bool ReadsFactor { get; }

    /// <summary>The operands' numbers are used as they are, and the result's unit does not depend on them.</summary>
    public bool IsPlain { get; }
}
