using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Xml;
using UncGen.Units;

namespace UncGen.Lab;

/// <summary>
/// Reads the sheets of an .ods file (OpenDocument 1.3, part 3, chapter 9) as a stream, in which a run of empty rows is one step.
/// </summary>
internal sealed class OdsSheets(XmlReader xml, string file, char decimalMark)
{
    public const string ContentEntry = "content.xml";

    private const string Office = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    private const string Table = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
    private const string Text = "urn:oasis:names:tc:opendocument:xmlns:text:1.0";

    /// <summary>The last column that a spreadsheet has.</summary>
    private const int MostColumns = 16_384;

    public static IEnumerable<Worksheet> Read(ZipArchiveEntry content, string file, char decimalMark)
    {
        using var part = content.Open();
        using var xml = XmlReader.Create(part);
        if (!xml.ReadToFollowing("spreadsheet", Office))
        {
            throw new LabTableException(file, null, "it is an OpenDocument file, but no spreadsheet. Save the data as .ods or CSV.");
        }

        var reader = new OdsSheets(xml, file, decimalMark);
        int depth = xml.Depth;
        while (reader.MoveToElementBelow(depth))
        {
            if (xml.Depth == depth + 1 && reader.IsAt(Table, "table"))
            {
                List<CellRange> merges = [];
                yield return new(xml.GetAttribute("name", Table) ?? "", reader.Rows(merges), merges);
            }
        }
    }

    /// <summary>Moves to the next element that is inside the one at this depth. False once that one has ended.</summary>
    private bool MoveToElementBelow(int depth)
    {
        if (xml.Depth == depth && xml.IsEmptyElement)
        {
            return false;
        }

        while (xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                return true;
            }
        }

        return false;
    }

    private bool IsAt(string space, string name) => xml.LocalName == name && xml.NamespaceURI == space;

    private int CountAttribute(string name)
    {
        int count = xml.GetAttribute(name, Table) is { } text ? int.Parse(text, CultureInfo.InvariantCulture) : 1;
        return count > 0 ? count : throw new InvalidDataException($"{name} is not positive.");
    }

    /// <summary>Reads to the end of the element, so that a drawing's own table is not taken for part of the sheet.</summary>
    private void SkipElement()
    {
        int depth = xml.Depth;
        while (MoveToElementBelow(depth))
        {
        }
    }

    private IEnumerable<GridRow> Rows(List<CellRange> merges)
    {
        int depth = xml.Depth;
        long line = 1;
        while (MoveToElementBelow(depth))
        {
            if (IsAt(Table, "shapes"))
            {
                SkipElement();
            }
            else if (IsAt(Table, "table-row"))
            {
                int repeats = CountAttribute("number-rows-repeated");
                string[] cells = Cells(line, merges);
                if (cells.Length > 0 && (double)repeats * cells.Sum(cell => cell.Length + 1L) > TableLimits.Bytes)
                {
                    throw TableLimits.TooLargeUnpacked(file);
                }

                for (int repeat = 0; cells.Length > 0 && repeat < repeats; repeat++)
                {
                    yield return new(checked((int)(line + repeat)), cells);
                }

                line += repeats;
            }
        }
    }

    /// <summary>The cells of a row, up to the last one that is not empty.</summary>
    private string[] Cells(long line, List<CellRange> merges)
    {
        List<string> cells = [];
        int depth = xml.Depth;
        long column = 0;
        while (MoveToElementBelow(depth))
        {
            // A cell that a merged one covers may still hold a value, which no one sees.
            int repeats = CountAttribute("number-columns-repeated");
            if (!IsAt(Table, "table-cell"))
            {
                SkipElement();
                column += repeats;
                continue;
            }

            var (lines, columns) = (CountAttribute("number-rows-spanned"), CountAttribute("number-columns-spanned"));
            string text = CellValue();
            if (text.Length > 0)
            {
                if (column + repeats > MostColumns)
                {
                    throw TableLimits.TooWide(file, checked((int)line));
                }

                if (lines > 1 || columns > 1)
                {
                    merges.Add(checked(new((int)line, (int)column, (int)line + lines - 1, (int)column + columns - 1)));
                }

                cells.AddRange(Enumerable.Repeat("", (int)column - cells.Count));
                cells.AddRange(Enumerable.Repeat(text, repeats));
            }

            column += repeats;
        }

        return [.. cells];
    }

    private string CellValue()
    {
        string? type = xml.GetAttribute("value-type", Office);
        string? number = xml.GetAttribute("value", Office);
        string? date = xml.GetAttribute("date-value", Office);
        string? truth = xml.GetAttribute("boolean-value", Office);
        string? storedText = xml.GetAttribute("string-value", Office);
        bool hasFormula = xml.GetAttribute("formula", Table) is not null;
        string? shown = ShownText();

        // Some programs store a formula's error as the number 0, and only show it as an error.
        if (hasFormula && shown is not null && CellText.IsMissing(shown) && !shown.StartsWith("##", StringComparison.Ordinal))
        {
            return shown;
        }

        return type switch
        {
            "float" or "currency" when number is not null => StoredNumber.ToText(DoubleText.Parse(number), decimalMark),
            "percentage" when number is not null => StoredNumber.ToPercentText(DoubleText.Parse(number), decimalMark),
            "date" when date is not null => date,
            "time" when shown is not null => AsTimeOfDay(shown),
            "boolean" => truth == "true" ? "TRUE" : "FALSE",
            null when hasFormula && shown is null => CellText.NotCalculated,
            _ => shown ?? storedText ?? "",
        };
    }

    /// <summary>A time may be shown as its seconds alone, which must not be read as a plain number.</summary>
    private static string AsTimeOfDay(string shown) => shown.Contains(':') ? shown : "time " + shown;

    /// <summary>The text of the cell's own paragraphs, without that of a note or a drawing. Null if it has none.</summary>
    private string? ShownText()
    {
        StringBuilder? text = null;
        int depth = xml.Depth;
        while (MoveToElementBelow(depth))
        {
            if (!IsAt(Text, "p"))
            {
                SkipElement();
                continue;
            }

            text = text?.Append('\n') ?? new();
            bool isEmpty = xml.IsEmptyElement;
            while (!isEmpty && xml.Read() && xml.Depth > depth + 1)
            {
                bool isSpace = xml.NodeType == XmlNodeType.Element && xml.LocalName is "s" or "tab" or "line-break";
                text.Append(isSpace ? " " : xml.Value);
            }
        }

        return text?.ToString();
    }
}
