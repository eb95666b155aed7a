using UncGen.Units;
using static UncGen.Lab.LabTableException;

namespace UncGen.Lab;

/// <summary>Recognises a table whose quantities run along its rows. Each of its columns mixes them.</summary>
internal static class QuantitiesInRows
{
    private const int RowsExamined = 20;

    /// <summary>
    /// A sentence for a message, if the first column holds headings such as <c>m (g)</c> and <c>t (s)</c>. Otherwise null.
    /// </summary>
    public static string? Describe(TableData table)
    {
        int first = Array.FindIndex(table.Columns, column => column.Count > 0);
        if (first < 0 || table.Options.Transposed)
        {
            return null;
        }

        // The unit may have a cell of its own, after the name.
        string[] labels = TopCells(table, first);
        string[] units = first + 1 < table.Columns.Length ? TopCells(table, first + 1) : [];
        bool unitsFollow = units.Length == labels.Length && AreDifferentUnits(units) && !labels.Any(IsValue);
        string[] headings = unitsFollow ? labels : [.. labels.Where(IsNameWithUnit)];
        if (headings.Distinct().Count() < 2 || 2 * headings.Length <= labels.Length)
        {
            return null;
        }

        return $"Its rows begin with {Quote(headings[0])} and {Quote(headings[1])}, so each row may be a quantity. "
            + "If so, set LabTableOptions.Transposed.";
    }

    private static bool IsValue(string cell) => CellText.KindOf(cell) != CellKind.Text;

    /// <summary>The bracket in a label such as <c>Run (1)</c> holds no unit.</summary>
    private static bool IsNameWithUnit(string cell) =>
        !IsValue(cell) && HeadingParser.HasUnit(cell) && HeadingParser.Parse(cell).Unit != "1";

    private static bool AreDifferentUnits(string[] cells)
    {
        if (cells.Any(cell => IsValue(cell) || UnitText.Score(cell) < UnitText.LikelyUnit))
        {
            return false;
        }

        UnitSpec?[] units = [.. cells.Select(cell => UnitText.Parse(UnitText.InCell(cell) ?? ""))];
        return units.OfType<UnitSpec>().Select(unit => unit.Dimension).Distinct().Count() > 1;
    }

    private static string[] TopCells(TableData table, int column)
    {
        List<string> texts = [];
        var cells = table.Cells(column);
        while (texts.Count < RowsExamined && cells.MoveNext())
        {
            texts.Add(cells.Text);
        }

        return [.. texts];
    }
}
