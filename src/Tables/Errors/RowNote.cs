namespace UncGen.Lab;

/// <summary>A row that is not plain data: one that is left out, or one that leaves a column in doubt.</summary>
/// <param name="Line">Its line in the file.</param>
/// <param name="Text">The cell or the row to show.</param>
/// <param name="Reason">What it is, worded to follow that text in a message: "marks a summary".</param>
internal sealed record RowNote(int Line, string Text, string Reason)
{
    public const string Summary = "marks a summary";
    public const string PossibleSummary = "may mark a summary or a note, and no measurement";
    public const string PossibleHeading = "may head another table";

    public override string ToString() => $"{LabTableException.Quote(Text)} {Reason}";
}
