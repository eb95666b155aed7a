using System.Globalization;
using UncGen.Units;

namespace UncGen.Lab;

/// <summary>A column's numbers as the file has them, before any unit is converted.</summary>
internal sealed class RawColumn
{
    private readonly TableData _table;
    private readonly int _column;
    private readonly bool _isSigmaColumn;

    /// <summary>A missing cell becomes NaN. Otherwise it is refused.</summary>
    private readonly bool _allowsMissing;

    private RawColumn(IndexedTable table, int column, UnitSpec? unit, int rowCount, bool isSigmaColumn)
    {
        _table = table.Data;
        _column = column;
        _isSigmaColumn = isSigmaColumn;
        _allowsMissing = isSigmaColumn || _table.Options.MissingAsNaN;
        Numbers = GC.AllocateUninitializedArray<double>(rowCount);
        ReadCells(table.DecimalMarks.FormatOf(column), unit);
    }

    public double[] Numbers { get; }

    /// <summary>The units that cells give themselves. Null if none does.</summary>
    public UnitSpec?[]? Units { get; private set; }

    /// <summary>The σ that cells give themselves, with NaN for those that do not. Null if none does.</summary>
    public double[]? Sigmas { get; private set; }

    /// <summary>Reads a column of values down to its last cell. <paramref name="unit"/> is that of its bare numbers.</summary>
    public static RawColumn OfValues(IndexedTable table, int column, UnitSpec? unit) =>
        new(table, column, unit, table.Data.LengthOf(column), isSigmaColumn: false);

    /// <summary>Reads one σ for each of <paramref name="valueCount"/> values. Missing cells are NaN, for the caller to judge.</summary>
    public static RawColumn OfSigmas(IndexedTable table, int column, UnitSpec? unit, int valueCount) =>
        new(table, column, unit, valueCount, isSigmaColumn: true);

    /// <summary>Gives each row that has no unit of its own the one in <paramref name="unitColumn"/>.</summary>
    public void TakeUnitsFrom(int unitColumn)
    {
        Units ??= new UnitSpec?[Numbers.Length];
        var cells = _table.Columns[unitColumn].Before(Numbers.Length);
        while (cells.MoveNext())
        {
            Units[cells.Row] ??= ParseUnit(cells.Text, unitColumn, cells.Row);
        }
    }

    /// <summary>A cell of a σ column may be written <c>±0.2</c>.</summary>
    private static string WithoutPlusMinus(string sigma)
    {
        var scanner = TextScanner.For(sigma, NumberFormatInfo.InvariantInfo);
        return scanner.TakePlusMinus() ? sigma[scanner.Position..].TrimStart() : sigma;
    }

    private static string AdviceForTopRow(int row) => row == 0 ? " If the data start lower down, set LabTableOptions.FirstDataLine." : "";

    private UnitSpec ParseUnit(string text, int unitColumn, int row)
    {
        if (UnitText.Parse(text) is { } unit)
        {
            return unit;
        }

        throw _table.CellError(unitColumn, row, $"is no unit. Correct it, or pass unit: for all rows. {UnitParser.Parse(text).Message}");
    }

    private void ReadCells(NumberFormat format, UnitSpec? unit)
    {
        double[] numbers = Numbers;
        var parser = new CellParser(format, unit);
        var cells = _table.Columns[_column].Before(numbers.Length);
        int nextRow = 0;
        while (cells.MoveNext())
        {
            if (cells.Row > nextRow)
            {
                FillGap(nextRow, cells.Row);
            }

            if (!PlainNumber.TryRead(cells.Bytes, format.DecimalMark, out numbers[cells.Row]))
            {
                ReadOtherCell(cells.Text, cells.Row, parser);
            }

            nextRow = cells.Row + 1;
        }

        // A σ column may end before its values do.
        numbers.AsSpan(nextRow).Fill(double.NaN);
    }

    private void FillGap(int firstRow, int endRow)
    {
        if (!_allowsMissing)
        {
            throw _table.CellError(_column, firstRow, "is a gap: the column goes on below it. "
                + "Fill it, set LabTableOptions.MissingAsNaN to keep the row, or set LabTableOptions.LastLine if the table ends above."
                + AdviceForTopRow(firstRow));
        }

        Numbers.AsSpan(firstRow..endRow).Fill(double.NaN);
    }

    /// <summary>Reads a cell that is not a plain number.</summary>
    private void ReadOtherCell(string text, int row, CellParser parser)
    {
        if (_isSigmaColumn)
        {
            text = WithoutPlusMinus(text);
        }

        if (text == CellText.NotCalculated)
        {
            throw _table.CellError(_column, row, "is a formula whose result was never stored. Open the file in a spreadsheet and save it.");
        }

        if (CellText.IsMissing(text) || text is "-" or "--" or "---" or "–" or "—")
        {
            const string Problem = "stands for a missing number. Correct it, or set LabTableOptions.MissingAsNaN to keep the row.";
            Numbers[row] = _allowsMissing ? double.NaN : throw _table.CellError(_column, row, Problem);
            return;
        }

        var cell = parser.Parse(text);
        if (cell.Problem is not null)
        {
            throw _table.CellError(_column, row, cell.Problem + AdviceForTopRow(row));
        }

        Numbers[row] = cell.Number;
        if (cell.Unit is not null)
        {
            Units ??= new UnitSpec?[Numbers.Length];
            Units[row] = cell.Unit;
        }

        if (cell.Sigma is { } sigma)
        {
            Sigmas ??= [.. Enumerable.Repeat(double.NaN, Numbers.Length)];
            Sigmas[row] = sigma;
        }
    }
}
