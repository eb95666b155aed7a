using System.Text;
using UncGen.Units;

namespace UncGen;

/// <summary>Saves a table or a set of values in the form that the file's ending names.</summary>
internal static class ReportFile
{
    public static void Save(string path, Func<PrintedTable> table, Func<string> latex)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        string content = Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".tex" => latex(),
            ".md" => PlainTableWriter.Markdown(table()),
            ".html" => HtmlTableWriter.Page(Path.GetFileNameWithoutExtension(path), HtmlTableWriter.Write(table())),
            ".txt" => PlainTableWriter.Text(table()),
            _ => throw new ArgumentException(
                $"The ending of {TextScanner.Quote(Path.GetFileName(path))} does not say what to write. Use .tex, .md, .html or .txt.",
                nameof(path)),
        };
        byte[] bytes = Encoding.UTF8.GetBytes(content + Environment.NewLine);
        AtomicFile.Write(path, stream => stream.Write(bytes, 0, bytes.Length));
    }
}
