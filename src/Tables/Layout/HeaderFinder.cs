namespace UncGen.Lab;

/// <summary>Splits a row again as the header of so many columns. Where spaces separate cells, that count tells where a name ends.</summary>
internal delegate PreviewRow HeaderSplitter(PreviewRow row, int width);

/// <summary>Finds the rows of names and units among the rows of a preview.</summary>
internal sealed class HeaderFinder(List<PreviewRow> preview, HeaderSplitter split)
{
    /// <summary>How many rows above the data are searched for a header, and how many below a given header for numbers.</summary>
    private const int RowsSearched = 8;

    /// <summary>The header of a block of data. Null if it has none.</summary>
    public Header? For(NumberRows data)
    {
        var header = BestAbove(data);
        if (data.Rows.Count < 2 || !data.Rows[0].Kinds.Contains(CellKind.Text))
        {
            return header;
        }

        // The block's first row may belong to the header though it holds numbers: "t,1,2" names channels, and "1,cm" gives units.
        var first = data.Rows[0];
        var rest = new NumberRows(preview, data.Start + 1, data.Rows.Count - 1);
        bool mayBeUnits = UnitsRow.Matches(first, rest.NumericColumns);
        bool mayBeNames = header is not { NamesAllColumns: true } && !first.StartsWithValue && rest.IsFullyNamedBy(first);
        if ((mayBeUnits || mayBeNames) && HasTextIn(first, rest.NumericColumns))
        {
            return BestAbove(rest, nearestRowIsHeader: true) ?? header;
        }

        return header;
    }

    /// <summary>The header of data whose first line the caller has given. That line may be part of the way down a block.</summary>
    public Header? Above(NumberRows data)
    {
        var whole = NumberRows.FindAll(preview).Last(block => block.Start <= data.Start);
        var header = whole.Start == data.Start ? BestAbove(data) : For(whole);
        return header is null ? null : header with { Data = data };
    }

    /// <summary>A row as the names, because the caller said so. The next row gives their units if it looks like units.</summary>
    /// <param name="index">The row's place in the preview.</param>
    /// <param name="firstDataLine">Where the data start, if the caller said that too.</param>
    public Header FromRow(int index, int? firstDataLine)
    {
        var data = NumberRows.FindAll(preview, firstDataLine ?? preview[index].Line + 1).FirstOrDefault() ?? NumberRows.Empty;
        var names = split(preview[index], data.UsualWidth);
        var nextRow = preview.Skip(index + 1).FirstOrDefault(row => !row.IsRule);
        if (nextRow is null || nextRow.Line >= firstDataLine)
        {
            return new(data, names);
        }

        var rowsBelow = preview.Skip(index + 2).Where(row => !(row.Line < firstDataLine)).Take(RowsSearched);
        int[] numericColumns = Enumerable.Range(0, names.TrimmedCount)
            .Where(column => rowsBelow.Any(row => row.KindAt(column) == CellKind.Number))
            .ToArray();
        var units = split(nextRow, data.UsualWidth);
        bool isUnits = HasTextIn(units, numericColumns) && UnitsRow.Matches(units, numericColumns);
        return new(data, names, isUnits ? units : null);
    }

    /// <summary>The header of a file with no data at all: its widest row, and preferably not a comment.</summary>
    public Header FromWidestRow()
    {
        var widest = preview.MaxBy(row => (row.TrimmedCount, !row.IsComment))!;
        return new(NumberRows.Empty, split(widest, widest.Cells.Length));
    }

    private static bool HasTextIn(PreviewRow row, int[] columns) => columns.Any(column => row.KindAt(column) == CellKind.Text);

    /// <summary>Headers are compared by the count of columns named, then by having units, then by not being a comment.</summary>
    private static (int NamedColumns, bool HasUnits, bool IsNotComment) Rank(Header header) =>
        (header.Data.CountNamedBy(header.Names), header.HasUnits, !header.Names.IsComment);

    /// <summary>The header whose lowest row is the first of <paramref name="rowsUpwards"/>.</summary>
    private static Header HeaderEndingAt(NumberRows data, ReadOnlySpan<PreviewRow> rowsUpwards)
    {
        var lower = rowsUpwards[0];
        if (rowsUpwards.Length == 1)
        {
            return new(data, lower);
        }

        var upper = rowsUpwards[1];
        if (UnitsRow.RepeatsNames(lower, upper))
        {
            return new(data, Names: upper, Units: lower);
        }

        int lowerScore = UnitsRow.Score(lower, data.NumericColumns);

        // The cm of a note such as "r = 32.5 | cm" belongs to that note, and not to the column below it.
        bool upperIsSetting = data.NumericColumns.Any(column => upper[column].Contains('='));
        int upperScore = upper.MayBeData || upperIsSetting ? 0 : UnitsRow.Score(upper, data.NumericColumns);
        if (upperScore > lowerScore)
        {
            return new(data, Names: lower, Units: upper);
        }

        // Numbers may name channels, but the last row of a table above names nothing.
        var third = rowsUpwards.Length > 2 ? rowsUpwards[2] : null;
        bool endsOtherTable = upper.MayBeData && third is { MayBeData: true, StartsWithValue: true };
        if (lowerScore > 0 && !endsOtherTable && data.CountNamedBy(upper) >= data.CountNamedBy(lower))
        {
            return new(data, Names: upper, Units: lower, Above: IfJustAbove(third, upper));
        }

        if (IsBadDataUnderNames(lower, upper, data))
        {
            return new(data, Names: upper);
        }

        return new(data, Names: lower, Above: IfJustAbove(upper, lower));
    }

    /// <summary>Text such as <c>over,over</c> under <c>L (m),T (s)</c> is a row of bad cells, and not a second row of names.</summary>
    private static bool IsBadDataUnderNames(PreviewRow lower, PreviewRow upper, NumberRows data)
    {
        if (lower.IsComment || upper.MayBeData || upper.Merged.Count > 0 || data.NumericColumns.Length < 2)
        {
            return false;
        }

        return data.NumericColumns
            .Take(HeadingParser.MostTried)
            .All(column => HeadingParser.HasUnit(upper[column]) && !HeadingParser.HasUnit(lower[column]));
    }

    /// <summary>The row, if it touches the names and is a comment exactly if they are. Otherwise null.</summary>
    private static PreviewRow? IfJustAbove(PreviewRow? row, PreviewRow names)
    {
        bool touches = row is not null && row.LastLine == names.Line - 1 && row.IsComment == names.IsComment;
        return touches ? row : null;
    }

    /// <summary>Tries each row above the data as the header's lowest, going upwards until it meets other data.</summary>
    private Header? BestAbove(NumberRows data, bool nearestRowIsHeader = false)
    {
        PreviewRow[] rowsUpwards = Enumerable.Range(1, Math.Min(data.Start, RowsSearched))
            .Select(distance => preview[data.Start - distance])
            .Where(row => !row.IsRule)
            .Select(row => split(row, data.UsualWidth))
            .ToArray();
        Header? best = null;
        for (int i = 0; i < rowsUpwards.Length; i++)
        {
            var row = rowsUpwards[i];
            bool isKnownHeader = nearestRowIsHeader && i == 0;
            if (row.MayBeData && !isKnownHeader)
            {
                break;
            }

            bool isCommentedOutData = row.IsComment && row.NumberCount > 0 && row.StartsWithValue;
            if (isCommentedOutData)
            {
                continue;
            }

            var header = HeaderEndingAt(data, rowsUpwards.AsSpan(i));
            if (best is null || Rank(header).CompareTo(Rank(best)) > 0)
            {
                best = header;
            }

            if (header.NamesAllColumns && !header.Names.IsComment)
            {
                break;
            }
        }

        return best;
    }
}
