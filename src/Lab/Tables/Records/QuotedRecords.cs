using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace UncGen.Lab;

/// <summary>Has CsvHelper parse the records with separators, quotes or line ends inside their cells. It is fed a line at a time, so it takes only the lines that a record spans.</summary>
internal sealed class QuotedRecords(LineReader lines, char separator) : TextReader
{
    /// <summary>A quote still open after this many lines was never meant to be one.</summary>
    private const int MostLines = 100;

    private CsvParser? _parser;
    private char[] _pending = [];
    private int _length;
    private int _taken;
    private int _linesLeft;
    private bool _ranOut;

    /// <summary>Parses the record that begins with <paramref name="line"/>. False where a quote is never closed.</summary>
    public bool TryParse(ReadOnlySpan<char> line, bool mayContinue, Cells cells)
    {
        Offer(line);
        (_linesLeft, _ranOut) = (mayContinue ? MostLines : 0, false);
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
        if (_taken == _length)
        {
            if (_linesLeft-- <= 0 || !lines.TryRead(out var line))
            {
                _ranOut = true;
                return 0;
            }

            Offer(line);
        }

        count = Math.Min(count, _length - _taken);
        _pending.AsSpan(_taken, count).CopyTo(buffer.AsSpan(index));
        _taken += count;
        return count;
    }

    private void Offer(ReadOnlySpan<char> line)
    {
        _pending = line.Length < _pending.Length ? _pending : new char[2 * line.Length + 1];
        line.CopyTo(_pending);
        _pending[line.Length] = '\n';
        (_taken, _length) = (0, line.Length + 1);
    }
}
