using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace UncGen.Lab;

/// <summary>Parses, with CsvHelper, the records that have separators, quotes or line ends inside their cells.</summary>
/// <remarks>
/// This class is also the <see cref="TextReader"/> that CsvHelper reads from. It hands over one line at a time,
/// so that CsvHelper takes only the lines that the record spans.
/// </remarks>
internal sealed class QuotedRecordParser(LineReader lines, char separator) : TextReader
{
    /// <summary>A quote that is still open after this many more lines is taken for a stray one.</summary>
    private const int MostContinuationLines = 100;

    private CsvParser? _parser;

    // The line that CsvHelper is reading, with a line feed after it.
    private char[] _line = [];
    private int _lineLength;
    private int _position;

    private int _linesLeft;
    private bool _ranOutOfLines;

    /// <summary>Parses the record that begins with <paramref name="line"/>. Returns false if a quote is never closed.</summary>
    public bool TryParse(ReadOnlySpan<char> line, bool mayContinue, RecordCells cells)
    {
        SetLine(line);
        _linesLeft = mayContinue ? MostContinuationLines : 0;
        _ranOutOfLines = false;
        _parser ??= CreateParser();
        if (!_parser.Read() || _ranOutOfLines)
        {
            // This parser has seen the end of its input, so the next record needs a new one.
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
        if (_position == _lineLength)
        {
            if (_linesLeft == 0 || !lines.TryRead(out var nextLine))
            {
                _ranOutOfLines = true;
                return 0;
            }

            _linesLeft--;
            SetLine(nextLine);
        }

        int copied = Math.Min(count, _lineLength - _position);
        _line.AsSpan(_position, copied).CopyTo(buffer.AsSpan(index));
        _position += copied;
        return copied;
    }

    private CsvParser CreateParser() => new(this, new CsvConfiguration(CultureInfo.InvariantCulture)
    {
        Delimiter = separator.ToString(),
        TrimOptions = TrimOptions.Trim,
        BadDataFound = null,
    });

    private void SetLine(ReadOnlySpan<char> line)
    {
        _lineLength = line.Length + 1;
        if (_lineLength > _line.Length)
        {
            _line = new char[2 * _lineLength];
        }

        line.CopyTo(_line);
        _line[line.Length] = '\n';
        _position = 0;
    }
}
