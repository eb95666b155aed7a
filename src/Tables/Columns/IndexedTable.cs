namespace UncGen.Lab;

/// <summary>A table with the look-ups that reading any of its columns needs. Safe to share between threads.</summary>
internal sealed class IndexedTable
{
    public IndexedTable(TableData data)
    {
        data = GivenUnits.Apply(data);
        Data = data;
        Index = new(data);
        Companions = new(data, Index);
        DecimalMarks = new(data);
    }

    public TableData Data { get; }

    public ColumnIndex Index { get; }

    public CompanionIndex Companions { get; }

    public DecimalMarks DecimalMarks { get; }
}
