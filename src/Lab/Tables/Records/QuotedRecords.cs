using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace UncGen.Lab;

/// <summary>Has CsvHelper parse the records that hold quotes. It is fed a line at a time, so it takes only the lines that a record spans.</summary>
internal sealed class QuotedRecords(LineReader lines, char separator) : TextReader
{
    /// <summary>A quote still open after this many lines was never meant to be one.</summary>
    private const int MostLines = 100;

    private CsvParser? _parser;
    private string _pending = "";
    private int _taken;
    private int _linesLeft;
    private bool _ranOut;

    /// <summary>Parses the record that begins with <paramref name="line"/>. False where a quote is never closed.</summary>
    public bool TryParse(ReadOnlySpan<char> line, bool mayContinue, Cells cells)
    {
        (_pending, _taken, _linesLeft, _ranOut) = (string.Concat(line, "\n"), 0, mayContinue ? MostLines : 0, false);
        _parser ??= new(this, new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator.ToString(),
            TrimOptions = TrimOptions.Trim,
            BadDataFound = null,
        });
        if (!_parser.Read() || _ranOut)
        {
            _parser = null;
            return false;
        }

        for (int i = 0; i < _parser.Count && !cells.IsTooWide; i++)
        {
            cells.Add(_parser[i]);
        }

        return true;
    }

    public override int Read(char[] buffer, int index, int count)
    {
        if (_taken == _pending.Length)
        {
            if (_linesLeft-- <= 0 || !lines.TryRead(out var line))
            {
                _ranOut = true;
                return 0;
            }

            (_pending, _taken) = (string.Concat(line, "\n"), 0);
        }

        count = Math.Min(count, _pending.Length - _taken);
        _pending.CopyTo(_taken, buffer, index, count);
        _taken += count;
        return count;
    }
}
