namespace UncGen.Lab;

/// <summary>The sizes past which a table is refused.</summary>
internal static class TableLimits
{
    public const long Bytes = 1L << 30;

    public const int Columns = 10_000;

    /// <summary>Enough characters for the largest number of columns, each with the longest measurement text.</summary>
    public const int LineLength = 1 << 24;

    public static LabTableException TooLarge(string file) =>
        new(file, null, "it is larger than 1 GiB, the limit for a table. Split the file.");

    public static LabTableException TooLargeUnpacked(string file) =>
        new(file, null, "unpacked, it is larger than 1 GiB, the limit for a table. Split the workbook.");

    public static LabTableException TooWide(string file, int line) =>
        new(file, line, "it has more than 10,000 columns, the limit for a table. Put each series in a column, or split the file.");

    public static LabTableException LineTooLong(string file, int line) =>
        new(file, line, "the line has more than 16 million characters, the limit for a table.");
}
