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
    /// False if the columns have no names, so that they go by position. True if they have, even where the names are numbers.
    /// </summary>
    public bool? HasHeader { get; set; }

    /// <summary>The first line of data, counted from 1. Lines above it are at most the header.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is less than 1.</exception>
    public int? FirstDataLine { get; set => field = CheckLine(value, nameof(FirstDataLine)); }

    /// <summary>
    /// The last line of data, counted from 1. Lines below it are ignored, and no row up to it is taken for a footer or a summary.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">It is less than 1.</exception>
    public int? LastLine { get; set => field = CheckLine(value, nameof(LastLine)); }

    /// <summary>Reads a gap in a column, and a cell such as <c>n/a</c> or <c>#DIV/0!</c>, as NaN instead of refusing it.</summary>
    public bool MissingAsNaN { get; set; }

    /// <summary>Units that overrule those of the file. A key is a column's name, or its position as in <c>Column 3</c>.</summary>
    public IReadOnlyDictionary<string, string>? Units { get; set; }

    /// <summary>Each quantity is a row of the file, with its name in the first cell. Lines are still those of the file.</summary>
    public bool Transposed { get; set; }

    /// <summary>The sheet of a workbook, by its name in any case. It is needed where several sheets hold numbers.</summary>
    public string? Sheet { get; set; }

    /// <summary>The cells of a sheet that hold the table and its header, such as <c>B3:E20</c>, <c>B3:E</c> or <c>B:E</c>.</summary>
    /// <exception cref="ArgumentException">It has none of these forms.</exception>
    public string? Range { get; set => field = CheckRange(value); }

    /// <summary>Throws if two options contradict each other.</summary>
    internal void RequireConsistent(string parameterName)
    {
        string? conflict = this switch
        {
            { HasHeader: false, HeaderLine: not null } => "HeaderLine is set, but HasHeader is false. Set FirstDataLine instead.",
            { Transposed: true, HeaderLine: not null } =>
                "The names of a transposed table are on no one line. Set FirstDataLine in place of HeaderLine.",
            _ when FirstDataLine <= HeaderLine => "FirstDataLine must come after HeaderLine.",
            _ when FirstDataLine > LastLine => "FirstDataLine cannot come after LastLine.",
            _ => null,
        };
        if (conflict is not null)
        {
            throw new ArgumentException(conflict, parameterName);
        }
    }

    private static string? CheckRange(string? range)
    {
        if (range is not null && CellRange.Parse(range) is null)
        {
            throw new ArgumentException($"'{range}' is no range of cells. Write one such as B3:E20, B3:E or B:E.", nameof(Range));
        }

        return range;
    }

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
