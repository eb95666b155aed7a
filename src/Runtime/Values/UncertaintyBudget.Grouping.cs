namespace UncGen;

public sealed partial class UncertaintyBudget
{
    private UncertaintyBudget(Measurement result, List<Row> rows)
    {
        Result = result;
        _rows = rows;
        _rows.Sort();
    }

    /// <summary>This budget with the rows of one column, and the inputs that have one label, each as one line.</summary>
    /// <remarks>A line's uncertainty and degrees of freedom are those of its inputs together, and its share is the sum of theirs.</remarks>
    public UncertaintyBudget Grouped() => new(Result, [.. _rows.GroupBy(GroupKey).Select(rows => Merged([.. rows]))]);

    /// <summary>The label where there is one, else the column that the source is a row of, else the source's own id.</summary>
    private static object GroupKey(Row row)
    {
        if (WithoutRowNumber(row.Term.Traits.Label) is { } label)
        {
            return label;
        }

        return row.Term.Family is Source ? row.Term.Id : row.Term.Family;
    }

    /// <summary>L for L[3], which is how a column's row is labelled once it has been read by itself.</summary>
    private static string? WithoutRowNumber(string? label)
    {
        int bracketAt = label?.LastIndexOf('[') ?? -1;
        bool endsInRowNumber = bracketAt > 0 && label is [.., >= '0' and <= '9', ']'] && label[(bracketAt + 1)..^1].All(char.IsAsciiDigit);
        return endsInRowNumber ? label![..bracketAt] : label;
    }

    private Row Merged(Row[] rows)
    {
        if (rows is [var only])
        {
            return only;
        }

        var joint = Deviation.Of(TermSort.Collect(Array.ConvertAll(rows, row => row.Term)));
        double sigma = joint.StandardDeviation;
        var traits = new SourceTraits(
            WithoutRowNumber(rows[0].Term.Traits.Label),
            DegreesOfFreedom: WelchSatterthwaite.DegreesOfFreedom(joint),
            IsSystematic: rows.All(row => row.Term.Traits.IsSystematic));
        var source = new Source(Source.ReserveIds(1), 0, sigma, PhysicalUnit.Of(Result.Unit.Spec.OfDifferences), traits);
        return new(new Term(source.Id, source, sigma), rows.Sum(row => row.Share), rows.Sum(row => row.SourceCount))
        {
            FirstId = rows.Min(row => row.FirstId),
        };
    }
}
