using System.Globalization;

namespace UncGen;

/// <summary>
/// An argument of a compiled model: a column, or a single value that all rows share. Both convert to it, so you need not name it.
/// </summary>
/// <typeparam name="T">The declared type of the model's parameter.</typeparam>
public sealed class ColumnOrValue<T>
    where T : IMeasured<T>
{
    private ColumnOrValue(ColumnOrValue argument) => Argument = argument;

    internal ColumnOrValue Argument { get; }

    /// <summary>A value for each row.</summary>
    public static implicit operator ColumnOrValue<T>(Column<T> column) => new(new(ColumnOrValue.DataOf(column)));

    /// <summary>A value for each row, in the declared unit.</summary>
    /// <exception cref="UnitMismatchException">The column measures something else.</exception>
    public static implicit operator ColumnOrValue<T>(Column<Measurement> column) => new Column<T>(ColumnOrValue.DataOf(column));

    /// <summary>One value for all rows.</summary>
    public static implicit operator ColumnOrValue<T>(T value) => new(value.ToMeasurement());

    /// <summary>One value for all rows, in the declared unit.</summary>
    /// <exception cref="UnitMismatchException">It measures something else.</exception>
    public static implicit operator ColumnOrValue<T>(Measurement value) => MeasuredType<T>.From(value);
}

/// <summary>
/// An argument for a compiled model's <see cref="Measurement"/> parameter: any column, or a single value that all rows share. Both
/// convert to it.
/// </summary>
public sealed class ColumnOrValue
{
    internal ColumnOrValue(ColumnData column) => Column = column;

    private ColumnOrValue(Measurement value) => Value = value;

    internal ColumnData? Column { get; }

    internal Measurement Value { get; }

    /// <summary>One value for all rows.</summary>
    public static implicit operator ColumnOrValue(Measurement value) => new(value);

    /// <summary>
    /// One value of a declared type, or one exact number, for all rows. C# has no conversion from an interface, so this takes any
    /// struct.
    /// </summary>
    /// <exception cref="ArgumentException">It is neither.</exception>
    public static implicit operator ColumnOrValue(ValueType value) => new(value switch
    {
        IMeasured measured => measured.ToMeasurement(),
        double or float or long or ulong or int or uint or short or ushort or byte or sbyte =>
            Convert.ToDouble(value, CultureInfo.InvariantCulture),
        _ => throw new ArgumentException(
            $"A model takes a column, a measurement or a number here, but this is {value?.GetType().Name ?? "null"}.", nameof(value)),
    });

    internal static ColumnData DataOf<T>(Column<T> column)
        where T : IMeasured<T> => (column ?? throw new ArgumentNullException(nameof(column))).Data;
}
