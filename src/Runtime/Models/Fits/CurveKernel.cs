using System.Buffers;
using System.Numerics;
using System.Runtime.InteropServices;
using UncGen.CompilerServices;
using UncGen.Units;

namespace UncGen;

/// <summary>Runs a model's kernel over the points of a fit, in the units of its axes. Several threads may use it.</summary>
/// <param name="kernel">Its inputs are x, the parameters, and then the static measurements.</param>
/// <param name="statics">The values of those.</param>
/// <param name="fromX">From the unit of the x axis to that of the model's x.</param>
/// <param name="toY">From the unit of the model's result to that of the y axis.</param>
internal sealed class CurveKernel(ModelKernel kernel, double[] statics, UnitConversion fromX, UnitConversion toY)
{
    private const int BlockLength = KernelWindow.BlockLength;

    /// <summary>Writes f at each x, and ∂f/∂βₖ to the k-th of the derivatives, of which there may be none.</summary>
    /// <remarks>A derivative is NaN or infinite where a step of the formula is.</remarks>
    public void Run(ReadOnlySpan<double> xs, double[] beta, Span<double> values, DoubleSegment[] derivatives)
    {
        double[] constants = [.. beta, .. statics];
        double[] scratch = ArrayPool<double>.Shared.Rent((2 + constants.Length + derivatives.Length) * BlockLength);
        int blocksTaken = 0;
        DoubleSegment[] inputs = [NewBlock(0), .. constants.Select(NewBlock)];
        var valueBlock = NewBlock(0);
        var derivativeBlocks = Array.ConvertAll(derivatives, _ => NewBlock(0));

        for (int start = 0; start < xs.Length; start += BlockLength)
        {
            int length = Math.Min(BlockLength, xs.Length - start);
            xs.Slice(start, length).CopyTo(inputs[0]);
            Convert(inputs[0], fromX, holdsChanges: false);

            var rows = new ModelRows(inputs, derivativeBlocks, valueBlock.Slice(0, length), resultDeviations: default);
            if (derivatives is [])
            {
                kernel.Evaluate(rows);
            }
            else
            {
                kernel.Linearize(rows);
            }

            Convert(valueBlock, toY, holdsChanges: false);
            valueBlock.AsSpan()[..length].CopyTo(values[start..]);
            for (int k = 0; k < derivatives.Length; k++)
            {
                Convert(derivativeBlocks[k], toY, holdsChanges: true);
                derivativeBlocks[k].AsSpan()[..length].CopyTo(derivatives[k].Slice(start, length));
            }
        }

        ArrayPool<double>.Shared.Return(scratch);

        DoubleSegment NewBlock(double filling)
        {
            var block = new DoubleSegment(scratch, blocksTaken++ * BlockLength, BlockLength);
            block.AsSpan().Fill(filling);
            return block;
        }
    }

    private static void Convert(DoubleSegment block, UnitConversion conversion, bool holdsChanges)
    {
        if (conversion.IsIdentity)
        {
            return;
        }

        var onVectors = new ModelConversion(conversion);
        foreach (ref var vector in MemoryMarshal.Cast<double, Vector<double>>(block.AsSpan()))
        {
            vector = holdsChanges ? onVectors.OfChange(vector) : onVectors.OfValue(vector);
        }
    }
}
