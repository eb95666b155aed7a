using System.Globalization;
using UncGen.Units;

namespace UncGen.Lab;

/// <summary>A column's numbers as the file has them, before any unit is converted.</summary>
internal sealed class WrittenColumn
{
    private readonly TableData _table;
    private readonly int _column;

    /// <param name="table">The table.</param>
    /// <param name="marks">Its decimal marks.</param>
    /// <param name="column">The column.</param>
    /// <param name="unit">The unit of its bare numbers.</param>
    /// <param name="sigmaRows">For a σ column, the count of its values. Its missing cells are NaN, for the caller to judge.</param>
    public WrittenColumn(TableData table, DecimalMarks marks, int column, UnitSpec? unit, int? sigmaRows = null)
    {
        (_table, _column) = (table, column);
        double[] numbers = Numbers = GC.AllocateUninitializedArray<double>(sigmaRows ?? table.LengthOf(column));
        bool mayLack = table.Options.MissingAsNaN || sigmaRows is not null;
        var (mark, groups) = marks.Of(column);
        var parser = new CellParser(mark, groups, unit);
        int next = 0;
        for (var cells = table.Columns[column].Before(numbers.Length); cells.MoveNext(); next = cells.Row + 1)
        {
            if (cells.Row > next)
            {
                numbers.AsSpan(next..cells.Row).Fill(mayLack ? double.NaN : throw table.CellFault(column, next,
                    "is a gap: the column goes on below it. Fill it, set LabTableOptions.MissingAsNaN to keep the row, or set LabTableOptions.LastLine if the table ends above."));
            }

            if (!PlainNumber.TryRead(cells.Bytes, mark, out numbers[cells.Row]))
            {
                Read(sigmaRows is null ? cells.Text : WithoutSign(cells.Text), cells.Row, parser, mayLack);
            }
        }

        numbers.AsSpan(next).Fill(double.NaN);
    }

    public double[] Numbers { get; }

    /// <summary>The units that cells give themselves; null where none does.</summary>
    public UnitSpec?[]? Units { get; private set; }

    /// <summary>The σ that cells give themselves, and NaN for those that do not; null where none does.</summary>
    public double[]? Sigmas { get; private set; }

    /// <summary>Gives the rows the units that another column has for them.</summary>
    public void TakeUnits(int unitColumn)
    {
        Units ??= new UnitSpec?[Numbers.Length];
        for (var cells = _table.Columns[unitColumn].Before(Numbers.Length); cells.MoveNext();)
        {
            string text = cells.Text;
            Units[cells.Row] ??= HeadingParser.UnitOf(text) ?? throw _table.CellFault(unitColumn, cells.Row, $"is no unit. Correct it, or pass unit: for all rows. {UnitParser.Parse(text).Message}");
        }
    }

    private static string WithoutSign(string sigma) =>
        TextScanner.For(sigma, NumberFormatInfo.InvariantInfo) is var scanner && scanner.TakePlusMinus() ? sigma[scanner.Position..].TrimStart() : sigma;

    private void Read(string text, int row, CellParser parser, bool mayLack)
    {
        var cell = !CellText.IsMissing(text) && text is not ("-" or "--" or "---" or "–" or "—") ? parser.Parse(text)
            : mayLack ? new(double.NaN)
            : ParsedCell.Refused("stands for a missing number. Correct it, or set LabTableOptions.MissingAsNaN to keep the row.");
        Numbers[row] = cell.Fault is null ? cell.Number : throw _table.CellFault(_column, row, cell.Fault);
        if (cell.Unit is not null)
        {
            (Units ??= new UnitSpec?[Numbers.Length])[row] = cell.Unit;
        }

        if (cell.Sigma is { } sigma)
        {
            if (Sigmas is null)
            {
                Array.Fill(Sigmas = new double[Numbers.Length], double.NaN);
            }

            Sigmas[row] = sigma;
        }
    }
}
