using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace UncGen.CompilerServices;

/// <summary>
/// Writes <see cref="Readings"/>, whose values are a span that the serializer cannot write itself. Public for source-generated JSON
/// contexts only.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ReadingsJsonConverter : JsonConverter<Readings>
{
    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) => typeof(Readings).IsAssignableFrom(typeToConvert);

    /// <inheritdoc/>
    public override Readings Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        throw new NotSupportedException("Readings are not read from JSON. Read the values and the unit, and call Readings.Of.");

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, Readings value, JsonSerializerOptions options)
    {
        writer.WriteStartObject();
        WriteName(nameof(Readings<>.Mean));
        value.WriteMean(writer, byRange: false, options);
        WriteName(nameof(Readings<>.MeanByRange));
        value.WriteMean(writer, byRange: true, options);
        WriteNumber(nameof(value.Count), value.Count);
        WriteName(nameof(value.Unit));
        writer.WriteStringValue(value.Unit.ToString());

        WriteName(nameof(value.Values));
        writer.WriteStartArray();
        foreach (double reading in value.Values)
        {
            ResultJson.WriteNumber(writer, reading, options);
        }

        writer.WriteEndArray();
        WriteNumber(nameof(value.StandardDeviation), value.StandardDeviation);
        WriteNumber(nameof(value.RmsDeviation), value.RmsDeviation);
        WriteNumber(nameof(value.StandardError), value.StandardError);
        writer.WriteEndObject();

        void WriteName(string name) => writer.WritePropertyName(options.PropertyNamingPolicy?.ConvertName(name) ?? name);

        void WriteNumber(string name, double number)
        {
            WriteName(name);
            ResultJson.WriteNumber(writer, number, options);
        }
    }
}
