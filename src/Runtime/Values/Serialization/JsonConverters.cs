using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace UncGen;

/// <summary>Finds the converter for the measurements inside a column or a result, which may be the user's own.</summary>
internal static class JsonConverters
{
    public static JsonConverter<T> Of<T>(JsonSerializerOptions options)
        where T : IMeasured<T>
    {
        if (options.TryGetTypeInfo(typeof(T), out var known) && known.Converter is JsonConverter<T> resolved)
        {
            return resolved;
        }

        // A source-generated context knows nothing of a type that it reaches only through another type's converter.
        var chosen = options.Converters.FirstOrDefault(converter => converter.CanConvert(typeof(T))) ?? NamedOn(typeof(T));
        if (chosen is JsonConverterFactory factory)
        {
            chosen = factory.CreateConverter(typeof(T), options);
        }

        return chosen as JsonConverter<T> ?? new MeasuredJsonConverter<T>();
    }

    private static JsonConverter? NamedOn(Type type) =>
        type.GetCustomAttribute<JsonConverterAttribute>()?.ConverterType is { } converterType
            ? Activator.CreateInstance(converterType) as JsonConverter
            : null;
}
