using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace UncGen.CompilerServices;

/// <summary>
/// Reads and writes <c>{"real":{…},"imaginary":{…},"correlation":0.5}</c>, each part in the JSON form of a measurement.
/// Public for source-generated JSON contexts only.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ComplexJsonConverter : JsonConverter<ComplexMeasurement>
{
    private static readonly MeasuredJsonConverter<Measurement> Parts = new();

    /// <inheritdoc/>
    public override ComplexMeasurement Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (reader.TokenType != JsonTokenType.StartObject)
        {
            throw Refusal($"expected an object with \"real\" and \"imaginary\", but found {reader.TokenType}");
        }

        Measurement? real = null;
        Measurement? imaginary = null;
        double? correlation = null;
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            string name = reader.GetString()!;
            reader.Read();
            switch (name.ToLowerInvariant())
            {
                case "real" when real is null:
                    real = Parts.Read(ref reader, typeof(Measurement), options);
                    break;
                case "imaginary" when imaginary is null:
                    imaginary = Parts.Read(ref reader, typeof(Measurement), options);
                    break;
                case "correlation" when correlation is null:
                    correlation = reader.TokenType == JsonTokenType.Number ? JsonNumber.Read(ref reader) : double.NaN;
                    break;
                default:
                    // A misspelt correlation must not pass for none.
                    throw Refusal($"\"{name}\" is given twice, or is not one of \"real\", \"imaginary\" and \"correlation\"");
            }
        }

        return Create(
            real ?? throw Refusal("\"real\" is missing"),
            imaginary ?? throw Refusal("\"imaginary\" is missing"),
            correlation ?? 0);
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, ComplexMeasurement value, JsonSerializerOptions options)
    {
        writer.WriteStartObject();
        writer.WritePropertyName("real");
        Parts.Write(writer, value.Real, options);
        writer.WritePropertyName("imaginary");
        Parts.Write(writer, value.Imaginary, options);
        writer.WritePropertyName("correlation");
        JsonNumber.Write(writer, value.Real.CorrelationWith(value.Imaginary));
        writer.WriteEndObject();
    }

    private static ComplexMeasurement Create(Measurement real, Measurement imaginary, double correlation)
    {
        if (!(Math.Abs(correlation) <= 1))
        {
            throw Refusal("\"correlation\" must be a number from -1 to 1");
        }

        try
        {
            return ComplexMeasurement.Correlated(real, imaginary, correlation);
        }
        catch (UnitMismatchException mismatch)
        {
            throw Refusal(mismatch.Message.TrimEnd('.'), mismatch);
        }
    }

    private static JsonException Refusal(string reason, Exception? cause = null) =>
        new($"Cannot read ComplexMeasurement from JSON: {reason}.", cause);
}
