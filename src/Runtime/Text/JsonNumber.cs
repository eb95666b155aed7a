using System.Buffers;
using System.Text;
using System.Text.Json;
using UncGen.Units;

namespace UncGen;

/// <summary>Doubles in JSON, the same to the last bit on every runtime. System.Text.Json is only as exact as its runtime.</summary>
internal static class JsonNumber
{
    /// <summary>The number at which the reader stands. One that is too large for a double is infinite.</summary>
    public static double Read(ref Utf8JsonReader reader)
    {
        if (DoubleText.RuntimeIsExact)
        {
            return reader.GetDouble();
        }

        byte[] digits = reader.HasValueSequence ? reader.ValueSequence.ToArray() : reader.ValueSpan.ToArray();
        return DoubleText.Parse(Encoding.UTF8.GetString(digits));
    }

    /// <exception cref="InvalidOperationException">The element is no number.</exception>
    public static double Read(JsonElement number) =>
        DoubleText.RuntimeIsExact || number.ValueKind != JsonValueKind.Number ? number.GetDouble() : DoubleText.Parse(number.GetRawText());

    public static void Write(Utf8JsonWriter writer, double finite)
    {
        if (DoubleText.RuntimeIsExact)
        {
            writer.WriteNumberValue(finite);
        }
        else
        {
            writer.WriteRawValue(DoubleText.Shortest(finite), skipInputValidation: true);
        }
    }
}
