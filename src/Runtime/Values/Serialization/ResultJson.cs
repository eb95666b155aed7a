using System.Text.Json;
using System.Text.Json.Serialization;
using UncGen.Units;

namespace UncGen;

/// <summary>
/// Writes the parts of a result, such as a budget. It is only reported and never read back, so any of its numbers may be infinite or NaN.
/// </summary>
internal static class ResultJson
{
    public static void WriteNumber(Utf8JsonWriter writer, double number, JsonSerializerOptions options)
    {
        if (double.IsFinite(number) && !options.NumberHandling.HasFlag(JsonNumberHandling.WriteAsString))
        {
            JsonNumber.Write(writer, number);
        }
        else
        {
            writer.WriteStringValue(DoubleText.Shortest(number));
        }
    }

    public static void WriteMeasurement<T>(Utf8JsonWriter writer, T measurement, JsonSerializerOptions options)
        where T : IMeasured<T>
    {
        var converter = JsonConverters.Of<T>(options);
        if (converter is MeasuredJsonConverter<T>)
        {
            WriteObject(writer, measurement.ToMeasurement(), options);
        }
        else
        {
            converter.Write(writer, measurement, options);
        }
    }

    /// <summary>The JSON form of a measurement, whatever its numbers.</summary>
    public static void WriteObject(Utf8JsonWriter writer, Measurement measurement, JsonSerializerOptions options)
    {
        writer.WriteStartObject();
        writer.WritePropertyName("value");
        WriteNumber(writer, measurement.Value, options);
        writer.WritePropertyName("uncertainty");
        WriteNumber(writer, measurement.Uncertainty, options);
        writer.WriteString("unit", measurement.Unit.ToString());
        writer.WriteEndObject();
    }
}
