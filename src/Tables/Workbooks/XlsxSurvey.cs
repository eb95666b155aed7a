using System.Globalization;
using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace UncGen.Lab;

/// <summary>Makes the <see cref="SheetSurvey"/> of each sheet of an .xlsx file (ECMA-376, part 1, section 18.3).</summary>
internal static class XlsxSurvey
{
    /// <summary>The last row that Excel has. ExcelDataReader would step through every row up to a later one.</summary>
    private const int LastLine = 1_048_576;

    private static readonly XNamespace Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static readonly XNamespace Relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /// <summary>Opens the workbook. Its sheets are surveyed when they are asked for.</summary>
    /// <exception cref="LabTableException">The archive is no workbook of a kind that is read.</exception>
    public static SheetSurveyor OfSheets(ZipArchive zip, string file)
    {
        if (Load(zip, "xl/workbook.xml") is not { } workbook || workbook.Name.Namespace != Main)
        {
            const string Reason = "it is a zip archive, but no .xlsx or .ods workbook. Unpack it. "
                + "If it is a workbook in another format, such as .xlsb or Strict Open XML, save it as .xlsx.";
            throw new LabTableException(file, null, Reason);
        }

        var links = Load(zip, "xl/_rels/workbook.xml.rels")?.Elements() ?? [];
        return (_, name) =>
        {
            var sheet = workbook.Descendants(Main + "sheet").First(each => (string?)each.Attribute("name") == name);
            var link = links.First(each => (string?)each.Attribute("Id") == (string?)sheet.Attribute(Relationships + "id"));
            string target = (string)link.Attribute("Target")!;
            string path = target is ['/', .. var absolute] ? absolute : "xl/" + target;
            using var part = Find(zip, path)?.Open() ?? throw new InvalidDataException($"The part {path} is missing.");
            return Survey(part);
        };
    }

    /// <summary>Some programs write the names of parts in another case, or with backslashes.</summary>
    private static ZipArchiveEntry? Find(ZipArchive zip, string path) =>
        zip.Entries.FirstOrDefault(entry => entry.FullName.Replace('\\', '/').Equals(path, StringComparison.OrdinalIgnoreCase));

    private static XElement? Load(ZipArchive zip, string path)
    {
        if (Find(zip, path) is not { } entry)
        {
            return null;
        }

        using var part = entry.Open();
        using var xml = XmlReader.Create(part);
        return XElement.Load(xml);
    }

    private static SheetSurvey Survey(Stream part)
    {
        var survey = new SheetSurvey { Widths = [] };
        using var xml = XmlReader.Create(part);
        int line = 0;
        int column = -1;
        while (xml.Read())
        {
            if (xml.NodeType != XmlNodeType.Element || xml.NamespaceURI != Main.NamespaceName)
            {
                continue;
            }

            // A row or a cell that does not say where it is follows the one before it.
            if (xml.LocalName == "row")
            {
                line = xml.GetAttribute("r") is { } number ? int.Parse(number, CultureInfo.InvariantCulture) : line + 1;
                column = -1;
                if (line > LastLine)
                {
                    throw new InvalidDataException("A row lies past the last one that a sheet can have.");
                }
            }
            else if (xml.LocalName == "c")
            {
                column = xml.GetAttribute("r") is { } reference ? ColumnOf(reference) : column + 1;
                SurveyCell(xml, line, column, survey);
            }
        }

        return survey;
    }

    /// <summary>The column of a reference such as <c>AB12</c>, counted from 0.</summary>
    private static int ColumnOf(string reference) =>
        CellRange.ParseCell(reference)?.Column ?? throw new InvalidDataException($"'{reference}' is no reference to a cell.");

    private static void SurveyCell(XmlReader xml, int line, int column, SheetSurvey survey)
    {
        if (xml.IsEmptyElement)
        {
            return;
        }

        string? type = xml.GetAttribute("t");
        int depth = xml.Depth;
        bool hasFormula = false;
        bool isInValue = false;
        string? value = null;
        while (xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType == XmlNodeType.Element && xml.Depth == depth + 1)
            {
                hasFormula |= xml.LocalName == "f";
                isInValue = xml.LocalName is "v" or "is";
            }
            else if (isInValue && xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA)
            {
                value = xml.Value;
            }
        }

        // A formula of the type "str" may well have the empty text as its result.
        if (type == "e")
        {
            survey.Errors[(line, column)] = value is not null && CellText.IsMissing(value) ? value : "#N/A";
        }
        else if (value is null && hasFormula && type != "str")
        {
            survey.Errors[(line, column)] = CellText.NotCalculated;
        }
        else if (value is null)
        {
            return;
        }

        survey.Widths![line] = Math.Max(survey.Widths.GetValueOrDefault(line), column + 1);
    }
}
