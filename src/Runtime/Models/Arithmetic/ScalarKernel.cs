using System.Numerics;
using System.Runtime.InteropServices;
using UncGen.CompilerServices;
using UncGen.Units;

namespace UncGen;

/// <summary>The kernel of an operation that has no vector form. It applies the operation on single values to pure numbers.</summary>
/// <remarks>All changes are multiples of one source, so a row makes no object.</remarks>
internal sealed class ScalarKernel(Func<Measurement, Measurement, Measurement> operation, KernelOperands operands) : ModelKernel
{
    private static readonly Deviation UnitChange = Deviation.OfNewSource(0, 1, PhysicalUnit.One, SourceTraits.Plain);

    public override void Evaluate(ModelRows rows)
    {
        var lefts = Numbers(rows.Values(0));
        var rights = Numbers(rows.Values(1));
        var results = MemoryMarshal.Cast<Vector<double>, double>(rows.Results);
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = operation(Operand(lefts[i], 0, operands.Left), Operand(rights[i], 0, operands.Right)).Value;
        }
    }

    /// <summary>Does nothing, since one pass of <see cref="Differentiate"/> for each uncertain input costs no more.</summary>
    public override bool Propagate(ModelRows rows) => false;

    public override void Differentiate(ModelRows rows)
    {
        var lefts = Numbers(rows.Values(0));
        var leftChanges = Numbers(rows.Deviations(0));
        var rights = Numbers(rows.Values(1));
        var rightChanges = Numbers(rows.Deviations(1));
        var results = MemoryMarshal.Cast<Vector<double>, double>(rows.Results);
        var resultChanges = MemoryMarshal.Cast<Vector<double>, double>(rows.ResultDeviations);
        for (int i = 0; i < results.Length; i++)
        {
            var result = operation(Operand(lefts[i], leftChanges[i], operands.Left), Operand(rights[i], rightChanges[i], operands.Right));
            results[i] = result.Value;

            // Near overflow the result depends on all of a row's sources together. A NaN has the row worked out with them.
            resultChanges[i] = Overflow.IsNear(result.Value) ? double.NaN : result.Deviation.Scale;
        }
    }

    private static ReadOnlySpan<double> Numbers(ReadOnlySpan<Vector<double>> vectors) =>
        MemoryMarshal.Cast<Vector<double>, double>(vectors);

    private static Measurement Operand(double value, double change, in UnitConversion conversion) =>
        new Measurement(value, UnitChange * change, PhysicalUnit.One).Converted(conversion, PhysicalUnit.One);
}
