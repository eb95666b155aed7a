using UncGen.Units;

namespace UncGen;

/// <summary>
/// The dimensions of a square matrix. Its equations are consistent if each row and each column has a dimension such that entry (i, j)
/// has that of row i over that of column j. Those are then the dimensions of the right-hand side and of the unknowns, but for a factor.
/// </summary>
/// <remarks>Zeros can split a matrix into blocks that share no row or column. Each block then has a factor of its own.</remarks>
internal sealed class MatrixDimensions
{
    private readonly MatrixEntries _matrix;
    private readonly bool _ignoresZeros;
    private readonly Line?[] _rows;
    private readonly Line?[] _columns;

    /// <param name="matrix">The matrix.</param>
    /// <param name="ignoresZeros">Whether an exact zero fits any unit even if it has one.</param>
    public MatrixDimensions(MatrixEntries matrix, bool ignoresZeros = false)
    {
        _matrix = matrix;
        _ignoresZeros = ignoresZeros;
        _rows = new Line?[matrix.Rows];
        _columns = new Line?[matrix.Columns];
        for (int row = 0; row < matrix.Rows; row++)
        {
            if (_rows[row] is null)
            {
                FillBlockFrom(row);
            }
        }
    }

    public Dimension OfDeterminant
    {
        get
        {
            var product = _rows.Aggregate(default(Dimension), (total, row) => total * row!.Dimension);
            return _columns.Aggregate(product, (total, column) => column is null ? total : total / column.Dimension);
        }
    }

    /// <exception cref="UnitMismatchException">An exponent is past the limit for units.</exception>
    public static PhysicalUnit UnitOf(Dimension dimension, RateCount count, bool isDifference) => dimension.IsWithinLimit
        ? PhysicalUnit.Of(CoherentUnits.Of(dimension, isDifference).Carrying(dimension.IsPureNumber ? default : count))
        : throw new UnitMismatchException(
            $"The result's unit would have an exponent past ±{Dimension.MaxExponent}. Divide the entries by their unit first.");

    /// <summary>For a matrix that is not singular.</summary>
    public Dimension OfInverse(int row, int column) => _columns[row]!.Dimension / _rows[column]!.Dimension;

    /// <summary>The dimension of each unknown for one column of the right-hand side, for a matrix that is not singular.</summary>
    public Dimension[] OfUnknowns(MatrixEntries rightSide, int column)
    {
        var factors = new Dictionary<int, Dimension>();
        for (int row = 0; row < _rows.Length; row++)
        {
            if (rightSide.DimensionAt(row, column) is not { } given)
            {
                continue;
            }

            var (block, ofRow) = _rows[row]!;
            if (factors.TryGetValue(block, out var factor) && factor * ofRow != given)
            {
                // The zeros between the blocks of an inverse have units, which must not tie those blocks together.
                return _ignoresZeros
                    ? throw Mismatch(rightSide.Describe(row, column), factor * ofRow)
                    : new MatrixDimensions(_matrix, ignoresZeros: true).OfUnknowns(rightSide, column);
            }

            factors[block] = given / ofRow;
        }

        // A block whose right-hand side is all plain zeros has unknowns that are plain zeros too.
        return Array.ConvertAll(_columns, line => factors.TryGetValue(line!.Block, out var factor) ? factor * line.Dimension : default);
    }

    private static UnitMismatchException Mismatch(string found, Dimension needed) =>
        new($"The equations' units are not consistent: {found}, but the other entries need {CoherentUnits.Of(needed).Name} there.");

    private Dimension? DimensionAt(int row, int column) =>
        _ignoresZeros && _matrix.IsExactZero(row, column) ? null : _matrix.DimensionAt(row, column);

    private void FillBlockFrom(int firstRow)
    {
        _rows[firstRow] = new(Block: firstRow, default);
        var waiting = new Queue<int>([firstRow]);
        while (waiting.Count > 0)
        {
            int row = waiting.Dequeue();
            for (int column = 0; column < _columns.Length; column++)
            {
                if (DimensionAt(row, column) is not { } entry)
                {
                    continue;
                }

                var ofRow = _rows[row]!.Dimension;
                if (_columns[column] is not { } known)
                {
                    _columns[column] = new(firstRow, ofRow / entry);
                    AddRowsOf(column, waiting);
                }
                else if (ofRow / known.Dimension != entry)
                {
                    throw Mismatch(_matrix.Describe(row, column), ofRow / known.Dimension);
                }
            }
        }
    }

    private void AddRowsOf(int column, Queue<int> waiting)
    {
        var (block, ofColumn) = _columns[column]!;
        for (int row = 0; row < _rows.Length; row++)
        {
            if (_rows[row] is null && DimensionAt(row, column) is { } entry)
            {
                _rows[row] = new(block, entry * ofColumn);
                waiting.Enqueue(row);
            }
        }
    }

    /// <summary>A row or a column. Its block is named by the block's first row.</summary>
    private sealed record Line(int Block, Dimension Dimension);
}
