namespace UncGen.Lab;

/// <summary>Follows a block's first column, which may number the rows or go in even steps, as times and settings do.</summary>
internal sealed class EvenSteps(ReadOnlySpan<char> firstCell)
{
    /// <summary>Further rows would show no more, and would slow the reading of a long file.</summary>
    private const int RowsFollowed = 100;

    /// <summary>A spreadsheet's sums of steps are rounded. This is a fraction of the step.</summary>
    private const double Tolerance = 1e-6;

    private readonly double _first = NumberIn(firstCell);

    /// <summary>NaN unless all steps so far are the same.</summary>
    private double _step = double.NaN;

    /// <summary>Takes the cell that has so many rows above it.</summary>
    public void Add(ReadOnlySpan<char> cell, int rowsAbove)
    {
        if (rowsAbove == 1)
        {
            _step = NumberIn(cell) - _first;
        }
        else if (rowsAbove < RowsFollowed && !IsReached(cell, rowsAbove, _step))
        {
            _step = double.NaN;
        }
    }

    /// <summary>Any two numbers make a step, so it takes three rows to show that the steps are even.</summary>
    public bool AreEven(int rowCount) => rowCount > 2 && Math.Abs(_step) > 0;

    /// <summary>Whether a cell holds the next step, or else the next row number.</summary>
    public bool GoOnWith(ReadOnlySpan<char> cell, int rowsAbove) =>
        AreEven(rowsAbove) ? IsReached(cell, rowsAbove, _step) : rowsAbove > 1 && _first % 1 == 0 && IsReached(cell, rowsAbove, step: 1);

    /// <summary>NaN if the cell holds no plain number. The decimal mark is not settled yet, so either one counts.</summary>
    private static double NumberIn(ReadOnlySpan<char> cell) => CellText.ParseWithEitherMark(cell.ToString()) ?? double.NaN;

    private bool IsReached(ReadOnlySpan<char> cell, int stepCount, double step) =>
        Math.Abs(NumberIn(cell) - _first - stepCount * step) < Tolerance * Math.Abs(step);
}
