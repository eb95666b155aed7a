using System.Globalization;
using System.Text.RegularExpressions;

namespace UncGen.Lab;

/// <summary>A rectangle of a sheet's cells, its edges included. Lines are counted from 1, and columns from 0.</summary>
internal readonly record struct CellRange(int FirstLine, int FirstColumn, int LastLine, int LastColumn)
{
    private const int LettersInAlphabet = 26;

    private static readonly Regex Corner =
        new(@"^\s*\$?(?<column>[A-Z]{1,3})(\$?(?<line>[1-9][0-9]{0,8}))?\s*$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    public static CellRange All { get; } = new(1, 0, int.MaxValue, int.MaxValue);

    /// <summary>Reads <c>B3:E20</c>, <c>B3:E</c> or <c>B:E</c>. Null for other text, or if the corners are out of order.</summary>
    public static CellRange? Parse(string text)
    {
        if (text.Split(':') is not [var first, var last] || ParseCell(first) is not { } from || ParseCell(last) is not { } to)
        {
            return null;
        }

        var range = new CellRange(from.Line ?? 1, from.Column, to.Line ?? int.MaxValue, to.Column);
        return range.FirstLine <= range.LastLine && range.FirstColumn <= range.LastColumn ? range : null;
    }

    /// <summary>Reads <c>B3</c>, or <c>B</c> with no line. Null for other text.</summary>
    public static (int? Line, int Column)? ParseCell(string text)
    {
        var corner = Corner.Match(text);
        if (!corner.Success)
        {
            return null;
        }

        int number = 0;
        foreach (char letter in corner.Groups["column"].Value.ToUpperInvariant())
        {
            number = LettersInAlphabet * number + (letter - 'A' + 1);
        }

        var line = corner.Groups["line"];
        return (line.Success ? int.Parse(line.Value, CultureInfo.InvariantCulture) : null, number - 1);
    }

    public bool ContainsLine(int line) => FirstLine <= line && line <= LastLine;
}
