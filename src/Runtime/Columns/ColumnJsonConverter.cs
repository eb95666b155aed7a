using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace UncGen.CompilerServices;

/// <summary>Reads and writes a <see cref="Column{T}"/> as the array of its rows. Public for source-generated JSON contexts only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ColumnJsonConverter : JsonConverterFactory
{
    /// <summary>A column of any type of row.</summary>
    internal interface IColumn
    {
        /// <summary>The converter for this type of column. It does not depend on the instance.</summary>
        JsonConverter CreateConverter();
    }

    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) => typeof(IColumn).IsAssignableFrom(typeToConvert);

    /// <inheritdoc/>
    public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        ((IColumn)BlankInstance.Of(typeToConvert)).CreateConverter();

    internal sealed class OfRows<T> : JsonConverter<Column<T>>
        where T : IMeasured<T>
    {
        public override Column<T> Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            if (reader.TokenType != JsonTokenType.StartArray)
            {
                throw new JsonException($"Cannot read a column from JSON: expected an array of rows, but found {reader.TokenType}.");
            }

            var rowConverter = JsonConverters.Of<T>(options);
            var rows = new List<T>();
            try
            {
                while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
                {
                    rows.Add(rowConverter.Read(ref reader, typeof(T), options)!);
                }

                return new Column<T>(rows);
            }
            catch (JsonException cause)
            {
                throw new JsonException($"Cannot read row {rows.Count} of a column. {cause.Message}", cause);
            }
            catch (UnitMismatchException cause)
            {
                throw new JsonException($"Cannot read a column from JSON. {cause.Message}", cause);
            }
        }

        public override void Write(Utf8JsonWriter writer, Column<T> value, JsonSerializerOptions options)
        {
            var rowConverter = JsonConverters.Of<T>(options);
            writer.WriteStartArray();
            foreach (var row in value)
            {
                rowConverter.Write(writer, row, options);
            }

            writer.WriteEndArray();
        }
    }
}
