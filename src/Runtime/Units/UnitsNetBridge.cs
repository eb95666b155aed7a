using System.Collections.Concurrent;
using System.Globalization;
using UncGen.Units;
using UnitsNet;

namespace UncGen;

/// <summary>Takes quantities in and out of UnitsNet as a number and a unit, with none of its arithmetic.</summary>
internal static class UnitsNetBridge
{
    /// <summary>A decimal has 28 places, so a small number keeps fewer digits. With fewer than nine it is refused.</summary>
    private const double DecimalTolerance = 1e-9;

    private static readonly ConcurrentDictionary<Enum, UnitSpec> Known = new();

    /// <exception cref="ArgumentException">The unit is not linear, or is not one of UnitsNet's own.</exception>
    public static (double Value, UnitSpec Unit) Read(IQuantity quantity)
    {
        ArgumentNullException.ThrowIfNull(quantity);
        var unit = Known.GetOrAdd(quantity.Unit, SpecOf);
        return (quantity.Value.IsDecimal ? Nearest((decimal)quantity.Value) : (double)quantity.Value, unit);
    }

    /// <exception cref="OverflowException">UnitsNet cannot hold the number.</exception>
    public static TQuantity Write<TQuantity>(double value, Enum unit)
        where TQuantity : IQuantity
    {
        if (!double.IsFinite(value))
        {
            throw CannotHold<TQuantity>(value, unit, "it takes only finite numbers");
        }

        return (TQuantity)Quantity.From(Storage<TQuantity>.IsDecimal ? (QuantityValue)ToDecimal<TQuantity>(value, unit) : value, unit);
    }

    private static UnitSpec SpecOf(Enum unit)
    {
        var type = unit.GetType();
        if (type.Assembly != typeof(IQuantity).Assembly || UnitsNetCatalog.QuantityOfEnum(type.Name) is not { } quantity)
        {
            throw new ArgumentException(
                $"{type.Name}.{unit} is not among the units of UnitsNet {UnitsNetTable.Version}, so its size is not known. " +
                "Give the number and the unit as text.");
        }

        var result = UnitsNetCatalog.Unit(quantity, unit.ToString());
        return result.Unit ?? throw new ArgumentException(result.Message);
    }

    // Both ways go through text: the cast to decimal keeps only 15 digits, and the cast back may miss the nearest double.
    private static decimal ToDecimal<TQuantity>(double value, Enum unit)
    {
        string text = DoubleText.Shortest(value);
        if (decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal held)
            && Math.Abs(Nearest(held) - value) <= DecimalTolerance * Math.Abs(value))
        {
            return held;
        }

        throw CannotHold<TQuantity>(value, unit, "it keeps a decimal, which ends at 7.9e28 and has 28 places");
    }

    private static double Nearest(decimal value) => DoubleText.Parse(value.ToString(CultureInfo.InvariantCulture));

    private static OverflowException CannotHold<TQuantity>(double value, Enum unit, string reason)
    {
        string quantity = $"{DoubleText.Shortest(value)} {Known.GetOrAdd(unit, SpecOf).Symbol}";
        return new($"A UnitsNet {typeof(TQuantity).Name} cannot hold {quantity}: {reason}. Use Value and Uncertainty, which are doubles.");
    }

    private static class Storage<TQuantity>
    {
        public static readonly bool IsDecimal = typeof(IValueQuantity<decimal>).IsAssignableFrom(typeof(TQuantity));
    }
}
