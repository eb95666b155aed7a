using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace UncGen.CompilerServices;

/// <summary>Reads and writes a unit as its symbol. Public for source-generated JSON contexts only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class UnitJsonConverter : JsonConverter<PhysicalUnit>
{
    /// <inheritdoc/>
    public override PhysicalUnit Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var result = Units.UnitParser.ParseStored(reader.GetString()!);
        return PhysicalUnit.Of(result.Unit ?? throw new JsonException(result.Message));
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, PhysicalUnit value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value.ToString());
}
