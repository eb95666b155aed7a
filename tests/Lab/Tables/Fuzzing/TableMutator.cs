using System.Text;
using UncGen.Lab;

namespace UncGen.Tests.Tables;

/// <summary>Makes damaged files, with options and arguments for reading them. The same seed gives the same results.</summary>
internal sealed class TableMutator(int seed)
{
    private const string Separators = ",;\t |:-#%'(/\\±\u00A0\uD800";

    private static readonly string[] Tokens =
    [
        ",", ";", "\t", " ", "  ", "\n", "\r", "\r\n", "\n\n", "\"", "\"\"", "'", "\\", "\\u0041", "#", "# ", "%", "//", "!",
        "sep=", "sep=;\n",
        "(", ")", "[", "]", "{", "}", "()", "/", " / ", ":", " in ", "_", "^", "*", "×", "·", "=", "<", "-", "+", "−", "---", "```", ".",
        "±", " ± ", "+/-", "+-", " ±0.1", "(2)", " ± 2 %", " ± 1e308",
        "0", "1", "-0", "1,234", "1.234", "1 000", "e", "e308", "e-320", "D+03",
        "1e999", "1.7e308", "5e-324", "99999999999999999999", "×10⁻³", "²", "１", "٣", "NaN", "inf", "-Infinity", "n/a", "#DIV/0!", "####",
        "10:00:00", "2024-03-01", "Mean", "Total", "Max", "End", "note", "unit", "Column 1", "Run #1", "Y_Unit_Label", "Vertical Units",
        "d", "Δ", "σ", "u(", "U(L)", "_err", " error", " uncertainty", " rel", "_sys", " rise", "L", "T", "x",
        "m", "mm", " cm", " (m)", " (s)", " (1)", " (%)", " (°C)", " (Δ°C)", " (K)",
        " (deg)", " (dB)", " (ppm)", " (in)", " (Hz^-0.5)", " (km^99)",
        "\0", "\u001A", "\u0085", "\u00A0", "\u200B", "\u2028", "\uFEFF", "\uFFFE", "\uFFFF", "\u0301", "\uD800",
        "😀", "é", "İ", "µ", "μ", "（",
    ];

    private static readonly string[] Units = ["m", "cm", "s", "V", "K", "°C", "Δ°C", "%", "1", "", "rad", "deg", "ppm", "g", "km^99"];

    /// <summary>Units that are also common names of quantities, and a few that are not.</summary>
    private static readonly string[] Symbols = ["t", "L", "T", "d", "F", "m", "s", "V", "dL", "in", "min", "°C", "K", "%", "1/s"];

    private static readonly string[] NameEndings = ["", "", "", "", " 2", "_m", " cm", " in s", " rel", " abs", " unit", " max", " rise"];

    private static readonly string[] NameStarts =
        ["", "", "", "", "u", "U", "u_", "d", "Δ", "σ", "s_", "Error ", "Error in ", "sd ", "rel ", "Mean ", "Column "];

    private static readonly Encoding[] Encodings =
    [
        Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32, Encoding.Latin1, Encoding.ASCII,
        CodePagesEncodingProvider.Instance.GetEncoding(1252), CodePagesEncodingProvider.Instance.GetEncoding(932),
    ];

    /// <summary>These throw on bytes that are not valid, where the others put in a replacement character.</summary>
    private static readonly Encoding[] StrictEncodings = [new UTF8Encoding(false, true), new UnicodeEncoding(false, false, true)];

    private readonly Random _random = new(seed);

    public T OneOf<T>(IReadOnlyList<T> choices) => choices[_random.Next(choices.Count)];

    public bool OneIn(int count) => _random.Next(count) == 0;

    public byte[] File()
    {
        string text = OneOf(ValidTables.All);
        for (int edits = _random.Next(5); edits > 0; edits--)
        {
            text = OneIn(4) ? EditLines(text) : EditText(text);
        }

        var encoding = OneIn(5) ? OneOf(Encodings) : Encoding.UTF8;
        byte[] byteOrderMark = OneIn(4) ? encoding.GetPreamble() : [];
        List<byte> bytes = [.. byteOrderMark, .. encoding.GetBytes(text)];
        while (OneIn(6) && bytes.Count > 0)
        {
            EditBytes(bytes);
        }

        return [.. bytes];
    }

    public LabTableOptions Options()
    {
        var options = OptionsForText();
        if (options.HeaderLine is null)
        {
            options.HasHeader = OneIn(8) ? OneIn(2) : null;
            options.Transposed = OneIn(12);
        }

        int firstDataLine = OneOf([1, 2, 2, 3, 4, 9, int.MaxValue]);
        bool isInOrder = !(firstDataLine <= options.HeaderLine) && !(firstDataLine > options.LastLine);
        options.FirstDataLine = isInOrder && OneIn(8) ? firstDataLine : null;
        options.Units = OneIn(10) ? new Dictionary<string, string> { ["Column 1"] = OneOf(Units) } : null;
        return options;
    }

    private LabTableOptions OptionsForText() => new()
    {
        Encoding = OneIn(16) ? OneOf([.. Encodings, .. StrictEncodings]) : null,
        Separator = OneIn(10) ? OneOf(Separators.ToCharArray()) : null,
        DecimalMark = OneIn(6) ? OneOf(['.', ',']) : null,
        HeaderLine = OneIn(6) ? OneOf([1, 1, 1, 1, 2, 2, 3, 4, 9, int.MaxValue]) : null,
        LastLine = OneIn(8) ? OneOf([1, 2, 3, 3, 4, 4, 5, 9, int.MaxValue]) : null,
        MissingAsNaN = OneIn(3),
    };

    /// <summary>An argument for a parameter that takes a unit. It is mostly left out.</summary>
    public string Unit()
    {
        if (!OneIn(4))
        {
            return null;
        }

        string unit = OneOf(Units);
        return OneIn(8) ? EditText(unit) : unit;
    }

    /// <summary>Columns whose names and units could be taken for each other, or for another column's σ.</summary>
    public Dictionary<string, Column<Measurement>> ColumnsWithConfusableNames()
    {
        Dictionary<string, Column<Measurement>> columns = [];
        string[] symbols = [OneOf(Symbols), OneOf(Symbols)];
        for (int count = _random.Next(1, 5); count > 0; count--)
        {
            string name = OneIn(4) ? OneOf(["u", "U", "uc", "ur", "Error", "unit", "note", "2"]) : OneOf(NameStarts) + OneOf(symbols);
            double[] values = [.. Enumerable.Range(0, _random.Next(5)).Select(row => OneOf([row, 1, 1.234, 987, double.NaN]))];
            columns.TryAdd(name + OneOf(NameEndings), new(values, values.Select(_ => OneOf([0, 1, 0.125])), OneOf(symbols)));
        }

        return columns;
    }

    public string EditText(string text)
    {
        int start = _random.Next(text.Length + 1);
        int end = Math.Min(text.Length, start + _random.Next(1, 6));
        string before = text[..start], chosen = text[start..end], after = text[end..];
        switch (_random.Next(10))
        {
            case 0:
                return before + after;
            case 1:
                return before + OneOf(Tokens) + after;
            case 2:
                return before + string.Concat(Enumerable.Repeat(chosen, Repeats())) + after;
            case 3:
                string other = OneOf(ValidTables.All);
                int from = _random.Next(other.Length);
                return before + other.Substring(from, Math.Min(12, other.Length - from)) + chosen + after;
            case 4 or 5:
                return ReplaceCell(text, start);
            case 6:
                int cellEnd = CellEnd(text, start);
                return text.Insert(cellEnd, OneOf(Tokens));
            default:
                return before + OneOf(Tokens) + chosen + after;
        }
    }

    private static int CellEnd(string text, int position)
    {
        int end = text.IndexOfAny([',', ';', '\t', '\n'], position);
        return end < 0 ? text.Length : end;
    }

    /// <summary>Now and then enough to pass the limit for a cell, or to show a search that takes quadratic time.</summary>
    private int Repeats() => _random.Next(200) switch
    {
        0 => 30_000,
        < 10 => 700,
        _ => 2,
    };

    private string ReplaceCell(string text, int position)
    {
        int start = text.AsSpan(0, position).LastIndexOfAny(",;\t\n") + 1;
        return text[..start] + (OneIn(5) ? "" : OneOf(Tokens)) + text[CellEnd(text, position)..];
    }

    private string EditLines(string text)
    {
        List<string> lines = [.. text.Split('\n')];
        int index = _random.Next(lines.Count);
        switch (_random.Next(6))
        {
            case 0:
                lines.RemoveAt(index);
                break;
            case 1:
                // Many copies reach past the lines from which the layout is found.
                lines.InsertRange(index, Enumerable.Repeat(OneOf(lines), OneIn(30) ? 450 : 1));
                break;
            case 2:
                lines.Insert(index, OneOf(OneOf(ValidTables.All).Split('\n')));
                break;
            case 3:
                lines[index] = OneOf(Tokens) + lines[index];
                break;
            case 4:
                lines.Add(OneOf(ValidTables.All));
                break;
            default:
                lines.RemoveRange(index, lines.Count - index);
                break;
        }

        return string.Join('\n', lines);
    }

    private void EditBytes(List<byte> bytes)
    {
        int index = _random.Next(bytes.Count);
        switch (_random.Next(4))
        {
            case 0:
                bytes[index] ^= (byte)(1 << _random.Next(8));
                break;
            case 1:
                bytes.Insert(index, (byte)_random.Next(256));
                break;
            case 2:
                bytes.RemoveAt(index);
                break;
            default:
                bytes.RemoveRange(index, bytes.Count - index);
                break;
        }
    }
}
