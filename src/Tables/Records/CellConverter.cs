using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using CsvHelper.TypeConversion;
using UncGen.CompilerServices;

namespace UncGen.Lab;

/// <summary>Converts one of our types to and from a cell of a CsvHelper record.</summary>
/// <param name="parse">Reads the type from text.</param>
/// <param name="isNullable">Whether an empty cell stands for null.</param>
internal sealed class CellConverter(CellConverter.Parser parse, bool isNullable) : ITypeConverter
{
    public delegate object Parser(string text, IFormatProvider? culture);

    public string ConvertToString(object? value, IWriterRow row, MemberMapData memberMapData) => value switch
    {
        null => "",
        IMeasured measured => StoredText.Of(measured.ToMeasurement()),
        _ => StoredText.Of((IStoredAsText)value),
    };

    public object? ConvertFromString(string? text, IReaderRow row, MemberMapData memberMapData)
    {
        if (isNullable && string.IsNullOrEmpty(text))
        {
            return null;
        }

        try
        {
            return Read(text ?? "", memberMapData.TypeConverterOptions.CultureInfo ?? row.Configuration.CultureInfo);
        }
        catch (Exception cause) when (cause is FormatException or UnitMismatchException)
        {
            throw new TypeConverterException(this, memberMapData, text, row.Context, cause.Message, cause);
        }
    }

    private object Read(string text, CultureInfo culture)
    {
        try
        {
            return parse(text, CultureInfo.InvariantCulture);
        }
        catch (FormatException) when (!ReferenceEquals(culture, CultureInfo.InvariantCulture))
        {
            return parse(text, culture);
        }
    }
}
