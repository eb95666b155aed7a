using System.Globalization;
using System.IO.Compression;
using System.Text;

namespace UncGen.Tests.Tables;

/// <summary>Small workbooks, made in memory.</summary>
internal static class Workbook
{
    /// <summary>An .xlsx file whose sheet "Run" has these lines as its rows, with a bar between cells.</summary>
    public static byte[] Of(string lines)
    {
        return Xlsx(string.Concat(lines.Split('\n').Select(line => $"<row>{string.Concat(line.Split('|').Select(Cell))}</row>")));

        static string Cell(string text) => text switch
        {
            "" => "<c/>",
            _ when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _) => $"<c><v>{text}</v></c>",
            _ => $"""<c t="inlineStr"><is><t>{text}</t></is></c>""",
        };
    }

    public static byte[] Ods(string rows) => Zip(("content.xml", $"""
        <o:document-content xmlns:o="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
        xmlns:t="urn:oasis:names:tc:opendocument:xmlns:table:1.0">
        <o:body><o:spreadsheet><t:table t:name="Empty"/><t:table t:name="Run">{rows}</t:table></o:spreadsheet></o:body></o:document-content>
        """));

    public static byte[] Xlsx(string rows, string columns = "", string cellFormats = "")
    {
        const string Schemas = "http://schemas.openxmlformats.org";
        return Zip(
            ("xl/workbook.xml", $"""
                <workbook xmlns="{Schemas}/spreadsheetml/2006/main" xmlns:r="{Schemas}/officeDocument/2006/relationships">
                <sheets><sheet name="Run" sheetId="1" r:id="rId1"/></sheets></workbook>
                """),
            ("xl/_rels/workbook.xml.rels", $"""
                <Relationships xmlns="{Schemas}/package/2006/relationships">
                <Relationship Id="rId1" Target="/xl/worksheets/run.xml"/></Relationships>
                """),
            ("xl/worksheets/run.xml", $"""
                <worksheet xmlns="{Schemas}/spreadsheetml/2006/main">{columns}<sheetData>{rows}</sheetData></worksheet>
                """),
            ("xl/styles.xml", $"""
                <styleSheet xmlns="{Schemas}/spreadsheetml/2006/main"><cellStyleXfs><xf numFmtId="0"/></cellStyleXfs>
                <cellXfs><xf numFmtId="0" xfId="0"/>{cellFormats}</cellXfs></styleSheet>
                """));
    }

    public static byte[] Zip(params (string Name, string Text)[] parts)
    {
        var archive = new MemoryStream();
        using (var zip = new ZipArchive(archive, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in parts)
            {
                using var part = zip.CreateEntry(name).Open();
                part.Write(Encoding.UTF8.GetBytes(text));
            }
        }

        return archive.ToArray();
    }
}
