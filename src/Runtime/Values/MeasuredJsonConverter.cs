using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;
using UncGen.Units;

namespace UncGen;

/// <summary>
/// Reads and writes <c>{"value":1.804,"uncertainty":0.006,"unit":"m"}</c>. What is read is a new, independent measurement in the
/// declared unit: correlations, labels, kinds and degrees of freedom are not kept. <see cref="MeasurementArchive"/> keeps them.
/// </summary>
/// <remarks>
/// Every measured type uses this by itself. Name it in a <see cref="JsonConverterAttribute"/> on your declaration where a
/// <see cref="JsonSerializerContext"/> of the same project reaches the type.
/// </remarks>
/// <typeparam name="T">The measured type.</typeparam>
public sealed class MeasuredJsonConverter<T> : JsonConverter<T>
    where T : IMeasured<T>
{
    /// <inheritdoc/>
    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (reader.TokenType != JsonTokenType.StartObject)
        {
            throw Refusal($"expected an object with \"value\", \"uncertainty\" and \"unit\", but found {reader.TokenType}");
        }

        double? value = null;
        double? uncertainty = null;
        string? unit = null;
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            string name = reader.GetString()!;
            reader.Read();
            switch (name.ToLowerInvariant())
            {
                case "value" when value is null:
                    value = ReadNumber(ref reader, name, options);
                    break;
                case "uncertainty" when uncertainty is null:
                    uncertainty = ReadNumber(ref reader, name, options);
                    break;
                case "unit" when unit is null:
                    unit = reader.TokenType == JsonTokenType.String ? reader.GetString() : throw Refusal($"\"{name}\" must be a string");
                    break;
                case "value" or "uncertainty" or "unit":
                    throw Refusal($"\"{name}\" is given twice");
                case var _ when options.UnmappedMemberHandling == JsonUnmappedMemberHandling.Disallow:
                    throw Refusal($"\"{name}\" is not one of its properties");
                default:
                    // The serializer has buffered the whole object, but Skip refuses any stream that has not ended.
                    reader.TrySkip();
                    break;
            }
        }

        return Create(
            value ?? throw Refusal("\"value\" is missing"),
            uncertainty ?? throw Refusal("\"uncertainty\" is missing; write 0 for an exact value"),
            unit ?? UnitWhereMissing());
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
    {
        if (!double.IsFinite(value.Uncertainty))
        {
            throw new JsonException($"Cannot write {value}: its uncertainty is not finite, so it could not be read back.");
        }

        if (!double.IsFinite(value.Value) && !options.NumberHandling.HasFlag(JsonNumberHandling.AllowNamedFloatingPointLiterals))
        {
            throw new JsonException(
                $"Cannot write the value {value.Value} as a JSON number. " +
                "Set JsonNumberHandling.AllowNamedFloatingPointLiterals to write it as a string.");
        }

        ResultJson.WriteObject(writer, value.ToMeasurement(), options);
    }

    private static string UnitWhereMissing()
    {
        if (MeasuredType<T>.DeclaredUnit is null or { Spec.IsOne: true })
        {
            return "";
        }

        throw Refusal($"\"unit\" is missing; write \"{MeasuredType<T>.DeclaredUnit}\" if that is meant");
    }

    private static T Create(double value, double uncertainty, string unit)
    {
        try
        {
            return MeasuredType<T>.From(Measurement.Create(value, uncertainty, PhysicalUnit.ParseStored(unit)));
        }
        catch (ArgumentOutOfRangeException)
        {
            throw Refusal(FormattableString.Invariant($"\"uncertainty\" is {uncertainty}, but must be finite and not negative"));
        }
        catch (Exception cause) when (cause is FormatException or UnitMismatchException)
        {
            throw Refusal(cause.Message.TrimEnd('.'), cause);
        }
    }

    private static double ReadNumber(ref Utf8JsonReader reader, string name, JsonSerializerOptions options)
    {
        if (reader.TokenType == JsonTokenType.Number && JsonNumber.Read(ref reader) is var number && double.IsFinite(number))
        {
            return number;
        }

        if (reader.TokenType == JsonTokenType.String
            && DoubleText.TryParse(reader.GetString()!, NumberStyles.Float, NumberFormatInfo.InvariantInfo, out number))
        {
            var needed = double.IsFinite(number)
                ? JsonNumberHandling.AllowReadingFromString
                : JsonNumberHandling.AllowNamedFloatingPointLiterals;
            if (options.NumberHandling.HasFlag(needed))
            {
                return number;
            }
        }

        throw Refusal($"\"{name}\" must be a finite number");
    }

    private static JsonException Refusal(string reason, Exception? cause = null) =>
        new($"Cannot read {typeof(T).Name} from JSON: {reason}.", cause);
}

[JsonConverter(typeof(MeasuredJsonConverter<Measurement>))]
public readonly partial struct Measurement;
