using System.ComponentModel;
using System.Text;
using UncGen.Lab;

namespace UncGen.CompilerServices;

/// <summary>Holds the properties of <see cref="LabTableOptions"/>, which is the type to use.</summary>
/// <remarks>
/// C# 7.3 cannot use init accessors, and programs built for .NET 10 call them. One class cannot have both kinds of accessor,
/// so the plain ones are here. The runtime finds them when a .NET Standard library runs on the .NET 10 build.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract record LabTableSettings
{
    private protected LabTableSettings()
    {
    }

    /// <summary>The encoding of a file that has no byte-order mark.</summary>
    public Encoding? Encoding { get; set; }

    /// <summary>The character between cells. A space means any run of spaces and tabs.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is a letter, a digit, a quote, a point or a line end.</exception>
    public char? Separator { get; set => field = CheckSeparator(value); }

    /// <summary>The decimal mark, <c>'.'</c> or <c>','</c>. The other of the two may then group thousands.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is another character.</exception>
    public char? DecimalMark { get; set => field = CheckDecimalMark(value); }

    /// <summary>The line that holds the column names, counted from 1. Lines above it are ignored.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is less than 1.</exception>
    public int? HeaderLine { get; set => field = CheckLine(value, nameof(HeaderLine)); }

    /// <summary>
    /// The last line of data, counted from 1. Lines below it are ignored, and no row up to it is taken for a footer or a summary.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">It is less than 1.</exception>
    public int? LastLine { get; set => field = CheckLine(value, nameof(LastLine)); }

    /// <summary>Reads a gap in a column, and a cell such as <c>n/a</c> or <c>#DIV/0!</c>, as NaN instead of refusing it.</summary>
    public bool MissingAsNaN { get; set; }

    private static char? CheckSeparator(char? separator)
    {
        if (separator is { } c && (char.IsLetterOrDigit(c) || c is '"' or '.' or '\r' or '\n' or '\0'))
        {
            throw new ArgumentOutOfRangeException(
                nameof(Separator), separator, "A separator cannot be a letter, a digit, a quote, a point or a line end.");
        }

        return separator;
    }

    private static char? CheckDecimalMark(char? mark)
    {
        if (mark is not (null or '.' or ','))
        {
            throw new ArgumentOutOfRangeException(nameof(DecimalMark), mark, "The decimal mark is '.' or ','.");
        }

        return mark;
    }

    private static int? CheckLine(int? line, string optionName)
    {
        if (line < 1)
        {
            throw new ArgumentOutOfRangeException(optionName, line, "Lines are counted from 1.");
        }

        return line;
    }
}
