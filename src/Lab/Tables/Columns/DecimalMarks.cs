using static UncGen.Lab.MarkEvidence;

namespace UncGen.Lab;

/// <summary>Decides each column's decimal mark: by the option, else by its own numbers, else by those of the other columns.</summary>
internal sealed class DecimalMarks
{
    /// <summary>Enough numbers to go by. One further down that disagrees is refused when it is read.</summary>
    private const int MostExamined = 1000;

    private readonly TableData _table;
    private readonly Lazy<MarkEvidence> _everywhere;

    public DecimalMarks(TableData table)
    {
        _table = table;
        _everywhere = new(() => Enumerable.Range(0, table.Columns.Length).Aggregate(None, (all, column) => all | Examine(column).Evidence));
    }

    /// <summary>The column's decimal mark, and whether the other mark is known to group thousands.</summary>
    public (char Mark, bool Groups) Of(int column)
    {
        if (_table.Options.DecimalMark is { } given)
        {
            return (given, true);
        }

        var (own, firstMark, firstUnsure) = Examine(column);
        if (firstMark is { } mark)
        {
            return (mark, own.HasFlag(Grouped));
        }

        if (firstUnsure is not { } row)
        {
            return ('.', false);
        }

        // Three decimals after a point are ordinary. They are doubted where commas are about, and in a semicolon file, which is made for decimal commas.
        var elsewhere = _everywhere.Value & (Point | Comma);
        bool plainlyPoints = _table.Dialect.Separator == ',' || (_table.Dialect.Separator != ';' && !own.HasFlag(Hundreds));
        return (own & (PointOrGroup | CommaOrGroup), elsewhere) switch
        {
            (PointOrGroup, Point) => ('.', false),
            (PointOrGroup, None) when plainlyPoints => ('.', false),
            (CommaOrGroup, Comma) => (',', false),
            _ => throw _table.CellFault(column, row, CellParser.AmbiguousMark),
        };
    }

    private (MarkEvidence Evidence, char? FirstMark, int? FirstUnsure) Examine(int column)
    {
        (MarkEvidence all, char? firstMark, int? firstUnsure) = (None, null, null);
        var cells = _table.Cells(column);
        for (int examined = 0; examined < MostExamined && cells.MoveNext();)
        {
            if (!cells.Bytes.ContainsAny(".,"u8) && System.Text.Ascii.IsValid(cells.Bytes))
            {
                all |= cells.Bytes.TrimStart((byte)'-').Length == 3 ? Hundreds : None;
                continue;
            }

            string text = CellText.Narrow(cells.Text);
            var evidence = CellText.KindOf(text) == CellKind.Number ? NumberMarks.In(text) : None;
            examined += text.AsSpan().ContainsAny('.', ',') ? 1 : 0;
            all |= evidence;
            firstMark ??= evidence.HasFlag(Point) ? '.' : evidence.HasFlag(Comma) ? ',' : null;
            firstUnsure ??= (evidence & (PointOrGroup | CommaOrGroup)) != None ? cells.Row : null;
        }

        return (all, firstMark, firstUnsure);
    }
}
