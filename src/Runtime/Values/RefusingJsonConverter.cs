using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace UncGen.CompilerServices;

/// <summary>
/// Refuses a struct that would otherwise be read back as zero in silence. Public for source-generated JSON contexts only.
/// </summary>
/// <typeparam name="T">The struct.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class RefusingJsonConverter<T> : JsonConverter<T>
    where T : struct
{
    /// <inheritdoc/>
    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => throw Refusal();

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) => throw Refusal();

    private static NotSupportedException Refusal() =>
        new($"{typeof(T).Name} has no JSON form. Store the numbers or the text that it is made from.");
}
