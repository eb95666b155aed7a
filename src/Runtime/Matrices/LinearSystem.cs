using System.Numerics;
using MathNet.Numerics.LinearAlgebra;
using UncGen.Units;

namespace UncGen;

/// <summary>A square matrix of measurements. Its values are factorised once, and deviations follow from dx = A⁻¹(db − dA·x).</summary>
internal sealed class LinearSystem
{
    private readonly MatrixEntries _matrix;
    private readonly MatrixDimensions _dimensions;
    private readonly MatrixFactors _factors;
    private readonly int _size;

    public LinearSystem(MatrixEntries matrix)
    {
        if (matrix.Rows != matrix.Columns)
        {
            throw new ArgumentException(
                $"This needs a square matrix, but {matrix.Shape}. For more equations than unknowns, use a fit.", "a");
        }

        _matrix = matrix;
        _size = matrix.Rows;
        _dimensions = new(matrix);
        _factors = new(matrix.Values);
    }

    public ComplexMeasurement[,] Solve(MatrixEntries rightSide)
    {
        if (rightSide.Rows != _size)
        {
            throw new ArgumentException(
                $"There must be a right-hand side for each equation, but {_matrix.Shape} and {rightSide.Shape}.", "b");
        }

        RequireRegular();
        var dimensions = Enumerable.Range(0, rightSide.Columns).Select(column => _dimensions.OfUnknowns(rightSide, column)).ToList();
        return Results(_factors.Solve(rightSide.Values), rightSide, (row, column) => dimensions[column][row]);
    }

    public ComplexMeasurement[,] Inverse()
    {
        RequireRegular();
        return Results(_factors.Inverse(), rightSide: null, _dimensions.OfInverse);
    }

    public ComplexMeasurement Determinant()
    {
        var unit = MatrixDimensions.UnitOf(_dimensions.OfDeterminant, MatrixCounts.OfDeterminant(_matrix), _matrix.HoldsOnlyDifferences);
        var determinant = _factors.Determinant;
        if (!_factors.IsSingular && !double.IsNormal(MatrixFactors.SizeOf(determinant)))
        {
            throw new OverflowException("The determinant is outside the range of a double. Scale the entries first.");
        }

        var cofactors = _factors.Cofactors();
        var sources = new EntrySources(_matrix, rightSide: null);
        Deviation Part(bool imaginary) => sources.Sum((row, column) => cofactors[row, column], imaginary);
        return new(determinant, new ComplexDeviation(Part(imaginary: false), _matrix.IsReal ? default : Part(imaginary: true)), unit);
    }

    private static Matrix<double> Sizes<T>(T[,] entries, Func<T, double> size) =>
        Matrix<double>.Build.Dense(entries.GetLength(0), entries.GetLength(1), (i, j) => size(entries[i, j]));

    private static double SigmaOf(ComplexDeviation entry) => entry.Real.StandardDeviation + entry.Imaginary.StandardDeviation;

    private void RequireRegular()
    {
        if (_factors.IsSingular)
        {
            throw new ArgumentException(
                "The matrix is singular, or so nearly that rounding decides the result. One of its equations follows from the others.",
                "a");
        }
    }

    /// <param name="values">The solution, or the inverse.</param>
    /// <param name="rightSide">Null for the inverse, whose right-hand side is exact.</param>
    /// <param name="dimensionAt">The dimension of each result.</param>
    private ComplexMeasurement[,] Results(Complex[,] values, MatrixEntries? rightSide, Func<int, int, Dimension> dimensionAt)
    {
        var inverse = rightSide is null ? values : _factors.Inverse();
        var sources = new EntrySources(_matrix, rightSide);
        var bounds = SigmaBounds(inverse, values, rightSide);
        bool isReal = _matrix.IsReal && rightSide?.IsReal != false;
        bool isDifference = _matrix.HoldsOnlyDifferences && rightSide?.HoldsOnlyDifferences != false;
        var counts = Enumerable.Range(0, values.GetLength(1)).Select(l => MatrixCounts.OfUnknowns(_matrix, rightSide, l)).ToList();
        int size = _size;
        return Grid.Of(size, values.GetLength(1), (k, l) =>
        {
            // The derivative of result (k, l) by entry (i, j). The columns of the right-hand side follow those of the matrix.
            Complex Derivative(int i, int j)
            {
                if (j < size)
                {
                    return -inverse[k, i] * values[j, l];
                }

                return j - size == l ? inverse[k, i] : Complex.Zero;
            }

            var real = sources.SumWhenNeeded(Derivative, imaginary: false, bounds[k, l]);
            var imaginary = isReal ? default : sources.SumWhenNeeded(Derivative, imaginary: true, bounds[k, l]);
            var unit = MatrixDimensions.UnitOf(dimensionAt(k, l), counts[l][k], isDifference);
            return new ComplexMeasurement(values[k, l], new(real, imaginary), unit);
        });
    }

    /// <summary>|A⁻¹|·(σ(A)·|x| + σ(b)): what each result's σ would be if all errors added up.</summary>
    private Matrix<double> SigmaBounds(Complex[,] inverse, Complex[,] values, MatrixEntries? rightSide)
    {
        var ofEquations = Sizes(_matrix.Deviations, SigmaOf) * Sizes(values, MatrixFactors.SizeOf);
        if (rightSide is not null)
        {
            ofEquations += Sizes(rightSide.Deviations, SigmaOf);
        }

        return Sizes(inverse, MatrixFactors.SizeOf) * ofEquations;
    }
}
