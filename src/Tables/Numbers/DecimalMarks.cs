using System.Text;

namespace UncGen.Lab;

/// <summary>Decides each column's decimal mark: by the option, else by its own numbers, else by those of the other columns.</summary>
internal sealed class DecimalMarks
{
    /// <summary>How many cells with a point or a comma are examined. A later one that disagrees is refused when it is read.</summary>
    private const int MostExamined = 1000;

    private readonly TableData _table;
    private readonly Lazy<MarkEvidence> _evidenceInTable;

    public DecimalMarks(TableData table)
    {
        _table = table;
        _evidenceInTable = new(ExamineAllColumns);
    }

    public NumberFormat FormatOf(int column)
    {
        if (_table.Options.DecimalMark is { } given)
        {
            return new(given, GroupsThousands: true);
        }

        var (evidence, firstSureMark, firstAmbiguousRow) = Examine(column);
        if (firstSureMark is { } sureMark)
        {
            return new(sureMark, evidence.HasFlag(MarkEvidence.GroupedThousands));
        }

        // A column of whole numbers reads the same with either mark.
        if (firstAmbiguousRow is not { } row)
        {
            return new('.');
        }

        return new(SettleAmbiguousMark(evidence) ?? throw _table.CellError(column, row, CellParser.AmbiguousMark));
    }

    /// <summary>The decimal mark of a column whose only marks are like that of 1.234 or 1,234. Null if it stays open.</summary>
    private char? SettleAmbiguousMark(MarkEvidence evidence)
    {
        var ambiguous = evidence & MarkEvidence.AnyAmbiguous;
        var sureInTable = _evidenceInTable.Value & (MarkEvidence.DecimalPoint | MarkEvidence.DecimalComma);
        return (ambiguous, sureInTable) switch
        {
            (MarkEvidence.AmbiguousPoint, MarkEvidence.DecimalPoint) => '.',
            (MarkEvidence.AmbiguousPoint, MarkEvidence.None) when !PointMayGroupThousands(evidence) => '.',
            (MarkEvidence.AmbiguousComma, MarkEvidence.DecimalComma) => ',',
            _ => null,
        };
    }

    /// <summary>Three decimals after a point are ordinary, so the point is doubted only for a reason.</summary>
    private bool PointMayGroupThousands(MarkEvidence evidence) => _table.Separator switch
    {
        // Programs separate cells by commas where the decimal mark is a point, and by semicolons where it is a comma.
        ',' => false,
        ';' => true,
        _ => evidence.HasFlag(MarkEvidence.ThreeDigitInteger),
    };

    private MarkEvidence ExamineAllColumns()
    {
        var evidence = MarkEvidence.None;
        for (int column = 0; column < _table.Columns.Length; column++)
        {
            evidence |= Examine(column).Evidence;
        }

        return evidence;
    }

    private (MarkEvidence Evidence, char? FirstSureMark, int? FirstAmbiguousRow) Examine(int column)
    {
        var evidence = MarkEvidence.None;
        char? firstSureMark = null;
        int? firstAmbiguousRow = null;
        int examined = 0;
        var cells = _table.Cells(column);
        while (examined < MostExamined && cells.MoveNext())
        {
            // A cell with no mark is judged from its bytes. One that is not ASCII may have a full-width mark.
            if (!cells.Bytes.ContainsAny(".,"u8) && Ascii.IsValid(cells.Bytes))
            {
                if (cells.Bytes.TrimStart((byte)'-').Length == 3)
                {
                    evidence |= MarkEvidence.ThreeDigitInteger;
                }

                continue;
            }

            string text = CellText.ToHalfWidth(cells.Text);
            if (text.AsSpan().ContainsAny('.', ','))
            {
                examined++;
            }

            var inCell = CellText.KindOf(text) == CellKind.Number ? NumberMarks.EvidenceIn(text) : MarkEvidence.None;
            evidence |= inCell;
            if (inCell.HasFlag(MarkEvidence.DecimalPoint))
            {
                firstSureMark ??= '.';
            }
            else if (inCell.HasFlag(MarkEvidence.DecimalComma))
            {
                firstSureMark ??= ',';
            }

            if ((inCell & MarkEvidence.AnyAmbiguous) != MarkEvidence.None)
            {
                firstAmbiguousRow ??= cells.Row;
            }
        }

        return (evidence, firstSureMark, firstAmbiguousRow);
    }
}
