using System.Numerics;
using UncGen.Units;

namespace UncGen;

/// <summary>The product of two matrices of measurements: d(A·B) = dA·B + A·dB.</summary>
internal static class MatrixProduct
{
    public static ComplexMeasurement[,] Of(MatrixEntries a, MatrixEntries b)
    {
        if (a.Columns != b.Rows)
        {
            throw new ArgumentException($"A product needs as many columns in a as rows in b, but {a.Shape} and {b.Shape}.", nameof(b));
        }

        return Grid.Of(a.Rows, b.Columns, (row, column) => Entry(a, b, row, column));
    }

    private static ComplexMeasurement Entry(MatrixEntries a, MatrixEntries b, int row, int column)
    {
        var value = Complex.Zero;
        var real = new Sweep();
        var imaginary = new Sweep();
        for (int k = 0; k < a.Columns; k++)
        {
            value += a.Values[row, k] * b.Values[k, column];
            Add(a.Deviations[row, k] * b.Values[k, column]);
            Add(b.Deviations[k, column] * a.Values[row, k]);
        }

        var unit = MatrixDimensions.UnitOf(DimensionOf(a, b, row, column), a.HoldsOnlyDifferences && b.HoldsOnlyDifferences);
        return new(value, new ComplexDeviation(Deviation.Of(real.Finish()), Deviation.Of(imaginary.Finish())), unit);

        void Add(ComplexDeviation term)
        {
            real.Add(term.Real);
            imaginary.Add(term.Imaginary);
        }
    }

    /// <summary>The dimension that all terms of one entry have. Terms with a plain 0 have no say.</summary>
    private static Dimension DimensionOf(MatrixEntries a, MatrixEntries b, int row, int column)
    {
        Dimension? common = null;
        for (int k = 0; k < a.Columns; k++)
        {
            if (a.DimensionAt(row, k) * b.DimensionAt(k, column) is not { } term)
            {
                continue;
            }

            if (common is { } earlier && term != earlier)
            {
                throw new UnitMismatchException(
                    $"The product's units are not consistent: {a.Describe(row, k)} and {b.Describe(k, column)}, " +
                    $"but the terms before theirs are in {CoherentUnits.Of(earlier).Name}.");
            }

            common = term;
        }

        return common ?? default;
    }
}
