using System.Numerics;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace UncGen;

/// <summary>The values of a square matrix, factorised once.</summary>
/// <remarks>
/// Rows and columns are first scaled by powers of two until their largest entries are near one. Otherwise picofarads beside gigaohms
/// would spoil the pivoting, and look singular.
/// </remarks>
internal sealed class MatrixFactors
{
    /// <summary>At this condition number, rounding the entries to doubles leaves about one digit of the inverse.</summary>
    private const double SingularCondition = 1e15;

    private readonly int _size;
    private readonly int[] _rowExponents;
    private readonly int[] _columnExponents;
    private readonly Matrix<Complex> _scaled;
    private readonly LU<Complex> _lu;
    private readonly Matrix<Complex> _scaledInverse;

    public MatrixFactors(Complex[,] values)
    {
        _size = values.GetLength(0);
        var indices = Enumerable.Range(0, _size).ToArray();
        _rowExponents = Array.ConvertAll(indices, i => ExponentOf(indices.Max(j => SizeOf(values[i, j]))));
        _columnExponents = Array.ConvertAll(
            indices, j => ExponentOf(indices.Max(i => Math.ScaleB(SizeOf(values[i, j]), -_rowExponents[i]))));
        _scaled = Matrix<Complex>.Build.Dense(_size, _size, (i, j) => ScaleB(values[i, j], -_rowExponents[i] - _columnExponents[j]));
        _lu = _scaled.LU();
        _scaledInverse = _lu.Inverse();

        // The scaled matrix has a norm near one, so the size of its inverse is about its condition number.
        IsSingular = !(_scaledInverse.Enumerate().Sum(SizeOf) / _size < SingularCondition);
    }

    public bool IsSingular { get; }

    public Complex Determinant => IsSingular ? Complex.Zero : ScaleB(_lu.Determinant, TotalExponent);

    private int TotalExponent => _rowExponents.Sum() + _columnExponents.Sum();

    /// <summary>|re| + |im|, which is within √2 of the magnitude.</summary>
    public static double SizeOf(Complex z) => Math.Abs(z.Real) + Math.Abs(z.Imaginary);

    public Complex[,] Inverse() => Grid.Of(_size, _size, (i, j) => ScaleB(_scaledInverse[i, j], -_columnExponents[i] - _rowExponents[j]));

    public Complex[,] Solve(Complex[,] rightSide)
    {
        int columns = rightSide.GetLength(1);
        var scaled = _lu.Solve(Matrix<Complex>.Build.Dense(_size, columns, (i, j) => ScaleB(rightSide[i, j], -_rowExponents[i])));
        return Grid.Of(_size, columns, (i, j) => ScaleB(scaled[i, j], -_columnExponents[i]));
    }

    /// <summary>The derivative of the determinant by each entry.</summary>
    public Complex[,] Cofactors()
    {
        var adjugate = IsSingular ? SingularAdjugate() : _scaledInverse * _lu.Determinant;
        int total = TotalExponent;
        return Grid.Of(_size, _size, (i, j) => ScaleB(adjugate[j, i], total - _rowExponents[i] - _columnExponents[j]));
    }

    private static int ExponentOf(double size) => size == 0 ? 0 : Math.ILogB(size);

    private static Complex ScaleB(Complex z, int exponent) => new(Math.ScaleB(z.Real, exponent), Math.ScaleB(z.Imaginary, exponent));

    /// <summary>
    /// With A = U·S·Vᴴ, adj A = det U · det Vᴴ · V · adj S · Uᴴ. That needs no inverse (Stewart, Linear Algebra Appl. 283, 151).
    /// </summary>
    private Matrix<Complex> SingularAdjugate()
    {
        var svd = _scaled.Svd();
        var singularValues = svd.S.ToArray();
        var adjugateOfS = Matrix<Complex>.Build.DenseDiagonal(
            _size, _size, k => singularValues.Where((_, other) => other != k).Aggregate(Complex.One, (product, value) => product * value));
        return svd.U.Determinant() * svd.VT.Determinant() * (svd.VT.ConjugateTranspose() * adjugateOfS * svd.U.ConjugateTranspose());
    }
}
