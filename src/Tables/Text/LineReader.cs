namespace UncGen.Lab;

/// <summary>The lines of a stream that is read once. The first lines are kept as a preview, so that each dialect can be tried.</summary>
internal sealed class LineReader
{
    // The preview ends at whichever of these limits comes first. A "row" is a line that is neither empty nor a # comment.
    private const int MostPreviewRows = 400;
    private const int MostPreviewRowCharacters = 1 << 19;
    private const int MostPreviewLines = 100_000;
    private const int MostPreviewCharacters = TableLimits.LineLength;

    /// <summary>The preview of a very wide table gets this many rows, even past <see cref="MostPreviewRowCharacters"/>.</summary>
    private const int FewestPreviewRows = 8;

    /// <summary>Above a given first line of data, this many lines are searched for the header and the instrument's settings.</summary>
    private const int LinesAboveData = 400;

    private readonly LineDecoder _decoder;
    private readonly List<string> _preview = [];
    private bool _stopAfterPreview;

    public LineReader(LineDecoder decoder, string file, LabTableOptions options)
    {
        File = file;
        int firstDataLine = options.FirstDataLine ?? 1;
        bool headerMayBeAbove = options is { HasHeader: not false, Transposed: false };
        FirstLine = options.HeaderLine ?? (headerMayBeAbove ? Math.Max(firstDataLine - LinesAboveData, 1) : firstDataLine);
        _decoder = decoder;
        FillPreview(firstDataLine);
    }

    /// <summary>What messages call the file.</summary>
    public string File { get; }

    /// <summary>The number of the preview's first line.</summary>
    public int FirstLine { get; }

    public IReadOnlyList<string> Preview => _preview;

    /// <summary>The number of the line last read.</summary>
    public int LineNumber { get; private set; }

    /// <summary>A line of the preview, by its number in the file.</summary>
    public string PreviewLine(int number) => _preview[number - FirstLine];

    /// <summary>Makes <paramref name="line"/> the next to be read. It must be in the preview or just after it.</summary>
    public void Rewind(int line, bool stopAfterPreview)
    {
        LineNumber = line - 1;
        _stopAfterPreview = stopAfterPreview;
    }

    /// <summary>Reads the next line, without its line end. The span is valid until the next call.</summary>
    public bool TryRead(out ReadOnlySpan<char> line)
    {
        line = default;
        int indexInPreview = LineNumber + 1 - FirstLine;
        if (indexInPreview < _preview.Count)
        {
            line = _preview[indexInPreview];
        }
        else if (_stopAfterPreview || !_decoder.TryRead(out line))
        {
            return false;
        }

        LineNumber++;
        return true;
    }

    private void FillPreview(int firstDataLine)
    {
        int lines = 0;
        int characters = 0;
        int rows = 0;
        int rowCharacters = 0;
        while (_decoder.TryRead(out var line))
        {
            if (_decoder.LineNumber < FirstLine)
            {
                continue;
            }

            // Lines that the caller has ruled out as data do not use up the preview. Far below the header, their text is of no use.
            if (_decoder.LineNumber < firstDataLine)
            {
                _preview.Add(_preview.Count < LinesAboveData ? line.ToString() : "");
                continue;
            }

            _preview.Add(line.ToString());
            lines++;
            characters += line.Length;
            if (line.TrimStart() is not ([] or ['#', ..]))
            {
                rows++;
                rowCharacters += line.Length;
            }

            bool hasEnoughRows = rows >= MostPreviewRows || (rows >= FewestPreviewRows && rowCharacters >= MostPreviewRowCharacters);
            if (hasEnoughRows || lines >= MostPreviewLines || characters >= MostPreviewCharacters)
            {
                break;
            }
        }
    }
}
