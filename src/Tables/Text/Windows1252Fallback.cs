using System.Text;

namespace UncGen.Lab;

/// <summary>Reads the bytes that a UTF-8 decoder rejects as Windows-1252.</summary>
internal sealed class Windows1252Fallback : DecoderFallback
{
    private static readonly Encoding CodePage = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>A UTF-8 sequence can turn out invalid after at most three bytes.</summary>
    public override int MaxCharCount => 3;

    public override DecoderFallbackBuffer CreateFallbackBuffer() => new Buffer();

    private sealed class Buffer : DecoderFallbackBuffer
    {
        private string _text = "";
        private int _next;

        public override int Remaining => _text.Length - _next;

        public override bool Fallback(byte[] bytesUnknown, int index)
        {
            _text = CodePage.GetString(bytesUnknown);
            _next = 0;
            return true;
        }

        public override char GetNextChar() => Remaining > 0 ? _text[_next++] : '\0';

        public override bool MovePrevious()
        {
            if (_next == 0)
            {
                return false;
            }

            _next--;
            return true;
        }
    }
}
