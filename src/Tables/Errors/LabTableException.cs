using UncGen.Units;

namespace UncGen.Lab;

/// <summary>A table cannot be read as asked. The message says where, what was found, and what settles it.</summary>
public sealed class LabTableException : FormatException
{
    internal LabTableException(string fileName, int? line, string reason, string? column = null, string? text = null)
        : base($"{Location(fileName, line, column)}: {reason}")
    {
        FileName = fileName;
        Line = line;
        Column = column;
        Text = text;
    }

    /// <summary>The path or name that the table was read under.</summary>
    public string FileName { get; }

    /// <summary>The line at fault, counted from 1 as an editor does; null where the fault is with the whole file.</summary>
    public int? Line { get; }

    /// <summary>The name of the column at fault, if there is one.</summary>
    public string? Column { get; }

    /// <summary>The cell, heading or line at fault, if there is one.</summary>
    public string? Text { get; }

    /// <summary>Puts text from a file in quotes, for a message.</summary>
    internal static string Quote(string text) => UnitProblem.Quote(text);

    private static string Location(string fileName, int? line, string? column)
    {
        string location = fileName;
        if (line is not null)
        {
            location += $", line {line}";
        }

        if (column is not null)
        {
            location += $", column {Quote(column)}";
        }

        return location;
    }
}
