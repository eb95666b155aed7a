using CsvHelper;
using CsvHelper.Configuration;
using CsvHelper.TypeConversion;

namespace UncGen.Lab;

/// <summary>Refuses a <see cref="Column{T}"/> in a record. With no converter, CsvHelper would leave it out in silence.</summary>
internal sealed class ColumnRefusal : ITypeConverter
{
    public string ConvertToString(object? value, IWriterRow row, MemberMapData memberMapData) => throw Refusal(memberMapData);

    public object ConvertFromString(string? text, IReaderRow row, MemberMapData memberMapData) => throw Refusal(memberMapData);

    private static NotSupportedException Refusal(MemberMapData column) => new(
        $"The column '{column.Member?.Name}' does not fit in one cell. Store it with LabTable, or mark the property [Ignore].");
}
