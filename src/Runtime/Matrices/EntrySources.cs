using System.Numerics;

namespace UncGen;

/// <summary>The uncertain parts of the entries of a matrix and its right-hand side, ready to be summed with any derivatives.</summary>
internal sealed class EntrySources
{
    private readonly EntryPart[] _parts;
    private readonly Series _series;
    private readonly long _minId;
    private readonly long _maxId;

    /// <param name="matrix">The matrix.</param>
    /// <param name="rightSide">Its columns are numbered on from those of the matrix.</param>
    public EntrySources(MatrixEntries matrix, MatrixEntries? rightSide)
    {
        List<EntryPart> parts = [];
        Collect(matrix, firstColumn: 0, parts);
        if (rightSide is not null)
        {
            Collect(rightSide, firstColumn: matrix.Columns, parts);
        }

        // In order of id, entries that are each one source are summed without a list of terms.
        _parts = [.. parts];
        long[] ids = Array.ConvertAll(_parts, part => part.Deviation.Node!.Extent.MinId);
        Array.Sort(ids, _parts);
        _series = Series.Of(Array.ConvertAll(_parts, part => new Measurement(0, part.Deviation, PhysicalUnit.One)));
        _minId = ids.FirstOrDefault();
        _maxId = _parts.Select(part => part.Deviation.Node!.Extent.MaxId).DefaultIfEmpty().Max();
    }

    /// <summary>The real or the imaginary part of Σ derivative(i, j) × the deviation of entry (i, j).</summary>
    public Deviation Sum(Func<int, int, Complex> derivative, bool imaginary)
    {
        var weights = new double[_parts.Length];
        for (int k = 0; k < weights.Length; k++)
        {
            var part = _parts[k];
            var byEntry = derivative(part.Row, part.Column);
            var byPart = part.IsImaginary ? new Complex(-byEntry.Imaginary, byEntry.Real) : byEntry;
            weights[k] = imaginary ? byPart.Imaginary : byPart.Real;
        }

        return _series.WeightedSum(weights);
    }

    /// <summary>The same, put off until it is used. The inverse of a 200 × 200 matrix has 40,000 entries of 40,000 terms each.</summary>
    /// <param name="derivative">As for <see cref="Sum"/>.</param>
    /// <param name="imaginary">As for <see cref="Sum"/>.</param>
    /// <param name="bound">At least the sum's σ, and not far above it.</param>
    public Deviation SumWhenNeeded(Func<int, int, Complex> derivative, bool imaginary, double bound)
    {
        if (!double.IsNormal(bound))
        {
            return bound == 0 ? default : Sum(derivative, imaginary);
        }

        var extent = new Extent(_minId, _maxId, Size: 1, _parts.Length) { IsExact = false };
        return new(new LazyNode(extent, () => Sum(derivative, imaginary) / bound), bound);
    }

    private static void Collect(MatrixEntries entries, int firstColumn, List<EntryPart> parts)
    {
        for (int i = 0; i < entries.Rows; i++)
        {
            for (int j = 0; j < entries.Columns; j++)
            {
                var (real, imaginary) = entries.Deviations[i, j];
                if (!real.IsZero)
                {
                    parts.Add(new(i, firstColumn + j, IsImaginary: false, real));
                }

                if (!imaginary.IsZero)
                {
                    parts.Add(new(i, firstColumn + j, IsImaginary: true, imaginary));
                }
            }
        }
    }

    private readonly record struct EntryPart(int Row, int Column, bool IsImaginary, Deviation Deviation);
}
