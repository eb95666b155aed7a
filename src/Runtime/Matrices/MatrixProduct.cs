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

        bool isDifference = a.HoldsOnlyDifferences && b.HoldsOnlyDifferences;
        var unit = MatrixDimensions.UnitOf(DimensionOf(a, b, row, column), MatrixCounts.OfProduct(a, b, row, column), isDifference);
        return new(value, new ComplexDeviation(Deviation.Of(real.Finish()), Deviation.Of(imaginary.Finish())), unit);

        void Add(ComplexDeviation term)
        {
            real.Add(term.Real);
            imaginary.Add(term.Imaginary);
        }
    }

    /// <summary>
    /// The dimension that all terms of one entry have. A term that is exactly zero has a say only where all are, since the zeros between
    /// the blocks of an inverse have arbitrary units. A term with a plain 0 has none.
    /// </summary>
    private static Dimension DimensionOf(MatrixEntries a, MatrixEntries b, int row, int column)
    {
        Dimension? common = null;
        Dimension? ofZeros = null;
        for (int k = 0; k < a.Columns; k++)
        {
            if (a.DimensionAt(row, k) * b.DimensionAt(k, column) is not { } term)
            {
                continue;
            }

            if (a.IsExactZero(row, k) || b.IsExactZero(k, column))
            {
                ofZeros ??= term;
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

        return common ?? ofZeros ?? default;
    }
}
