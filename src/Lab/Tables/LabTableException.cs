using UncGen.Units;

namespace UncGen.Lab;

/// <summary>A table cannot be read as asked. The message says where, what was found, and what settles it.</summary>
public sealed class LabTableException : FormatException
{
    internal LabTableException(string fileName, int? line, string reason, string? column = null, string? text = null)
        : base($"{fileName}{(line is null ? "" : $", line {line}")}{(column is null ? "" : $", column {Quote(column)}")}: {reason}") =>
        (FileName, Line, Column, Text) = (fileName, line, column, text);

    /// <summary>The path or name that the table was read under.</summary>
    public string FileName { get; }

    /// <summary>The line at fault, counted from 1 as an editor does; null where the fault is with the whole file.</summary>
    public int? Line { get; }

    /// <summary>The name of the column at fault, if there is one.</summary>
    public string? Column { get; }

    /// <summary>The cell, heading or line at fault, if there is one.</summary>
    public string? Text { get; }

    /// <summary>A file's text as a message shows it.</summary>
    internal static string Quote(string text) => UnitProblem.Quote(text);
}
