namespace UncGen.Lab;

/// <summary>Surveys the worksheet that has this place among the worksheets, and this name.</summary>
internal delegate SheetSurvey SheetSurveyor(int index, string name);

/// <summary>
/// What ExcelDataReader does not tell about a sheet. It gives an error cell as an empty one, so an error at the end of a column would
/// shorten that column in silence. And it lists every empty cell that has a format.
/// </summary>
internal sealed class SheetSurvey
{
    /// <summary>The text of each error cell, by its line, counted from 1, and its column, counted from 0.</summary>
    public Dictionary<(int Line, int Column), string> Errors { get; } = [];

    /// <summary>For each line that holds a value or an error, the count of cells up to the last one. Null if that is not known.</summary>
    public Dictionary<int, int>? Widths { get; init; }
}
