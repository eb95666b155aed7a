using System.Reflection;
using CsvHelper.TypeConversion;
using UncGen.CompilerServices;

namespace UncGen.Lab;

/// <summary>Gives CsvHelper a <see cref="CellConverter"/> for each of our types. It wraps the nullable ones itself.</summary>
internal sealed class CellConverterFactory : ITypeConverterFactory
{
    public bool CanCreate(Type type)
    {
        bool isText = typeof(IStoredAsText).IsAssignableFrom(type) || typeof(IMeasured).IsAssignableFrom(type);
        return (isText && !type.IsInterface) || IsColumn(type);
    }

    public bool Create(Type type, TypeConverterCache cache, out ITypeConverter typeConverter)
    {
        typeConverter = IsColumn(type) ? new ColumnRefusal() : new CellConverter(ParserOf(type), isNullable: !type.IsValueType);
        return true;
    }

    private static bool IsColumn(Type type) => type.IsGenericType && type.GetGenericTypeDefinition() == typeof(Column<>);

    private static CellConverter.Parser ParserOf(Type type)
    {
        if (BlankInstance.Of(type) is IStoredAsText blank)
        {
            return blank.FromText;
        }

        // A declared type of a library that was built with UncGen 0.1.0 lacks that interface.
        var parse = type.GetMethod(nameof(Measurement.Parse), [typeof(string), typeof(IFormatProvider)])!;
        return (text, culture) =>
        {
            try
            {
                return parse.Invoke(null, [text, culture])!;
            }
            catch (TargetInvocationException wrapper) when (wrapper.InnerException is { } cause)
            {
                throw new FormatException(cause.Message, cause);
            }
        };
    }
}
