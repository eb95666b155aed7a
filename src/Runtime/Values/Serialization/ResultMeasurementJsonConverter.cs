using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace UncGen.CompilerServices;

/// <summary>Writes a measurement inside a result, even one that is not finite. Public for source-generated JSON contexts only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ResultMeasurementJsonConverter : JsonConverter<Measurement>
{
    /// <inheritdoc/>
    public override Measurement Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        JsonConverters.Of<Measurement>(options).Read(ref reader, typeToConvert, options);

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, Measurement value, JsonSerializerOptions options) =>
        ResultJson.WriteMeasurement(writer, value, options);
}
