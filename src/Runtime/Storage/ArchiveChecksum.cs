using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace UncGen;

/// <summary>Hashes the tokens of JSON text rather than its bytes, so that other line ends, indentation or escapes change nothing.</summary>
internal static class ArchiveChecksum
{
    private const int BufferSize = 1 << 16;

    public static string Of(ReadOnlySpan<byte> content)
    {
        using var hash = SHA256.Create();
        using (var hashed = new BinaryWriter(new BufferedStream(new CryptoStream(Stream.Null, hash, CryptoStreamMode.Write), BufferSize)))
        {
            var reader = new Utf8JsonReader(content);
            while (reader.Read())
            {
                WriteToken(ref reader, hashed);
            }
        }

        return Convert.ToHexStringLower(hash.Hash!);
    }

    private static void WriteToken(ref Utf8JsonReader reader, BinaryWriter hashed)
    {
        switch (reader.TokenType)
        {
            case JsonTokenType.Number:
                // Adding zero turns −0 into 0, which some JSON tools do too.
                hashed.Write((byte)'#');
                hashed.Write(JsonNumber.Read(ref reader) + 0.0);
                break;
            case JsonTokenType.String or JsonTokenType.PropertyName:
                var text = reader.ValueIsEscaped ? Encoding.UTF8.GetBytes(reader.GetString()!) : reader.ValueSpan;
                hashed.Write((byte)'"');
                hashed.Write(text.Length);
                hashed.Write(text);
                break;
            default:
                hashed.Write(reader.ValueSpan[0]);
                break;
        }
    }
}
