namespace UncGen.Lab;

/// <summary>The rows above a header in which LabVIEW and oscilloscopes describe their axes. The first cell of each is its label.</summary>
internal sealed class InstrumentSettings(List<PreviewRow> preview, int firstLineOfTable)
{
    private static readonly string[] NamesOfAxis = ["X_Value", "Time", "X"];

    /// <summary>The row with each channel's unit, in that channel's column. Null if there is none.</summary>
    public PreviewRow? ChannelUnits { get; } = Last(preview, firstLineOfTable, "Y_Unit_Label", "Vertical Units");

    /// <summary>The unit of the horizontal axis. Null if no setting gives it.</summary>
    public string? AxisUnit
    {
        get
        {
            // Tektronix writes the second as S.
            string? unit = OnlyValue("X_Unit_Label", "Horizontal Units");
            bool isTime = unit is "S" || (unit is null && OnlyValue("X_Dimension") == "Time");
            return isTime ? "s" : unit;
        }
    }

    /// <summary>The first value on the axis, as text.</summary>
    public string? AxisStart => OnlyValue("X0", "XOrg", "Start");

    /// <summary>The step from one row to the next, as text.</summary>
    public string? AxisIncrement => OnlyValue("Delta_X", "XInc", "Increment");

    public static bool IsNameOfAxis(string name) => NamesOfAxis.Contains(name, StringComparer.OrdinalIgnoreCase);

    private static PreviewRow? Last(List<PreviewRow> rows, int beforeLine, params string[] labels) =>
        rows.LastOrDefault(row => row.Line < beforeLine && labels.Contains(row[0]));

    /// <summary>The value of a setting, if every channel has the same.</summary>
    private string? OnlyValue(params string[] labels)
    {
        var cells = Last(preview, firstLineOfTable, labels)?.Cells ?? [];
        string[] values = [.. cells.Where(cell => cell.Length > 0 && !labels.Contains(cell)).Distinct()];
        return values is [var only] ? only : null;
    }
}
