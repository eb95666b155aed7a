using System.Globalization;
using System.Text.RegularExpressions;
using UncGen.Units;
using UnitsNet;

namespace UncGen.UnitTable;

/// <summary>One unit of UnitsNet in UncGen's terms.</summary>
/// <param name="Quantity">Its quantity.</param>
/// <param name="Unit">The unit as UnitsNet describes it.</param>
/// <param name="Spec">Its meaning; null where it is refused.</param>
/// <param name="TheirFactor">Its size in coherent SI according to UnitsNet.</param>
internal sealed record Translation(QuantityInfo Quantity, UnitInfo Unit, UnitSpec? Spec, double TheirFactor)
{
    /// <summary>
    /// A spelling whose size is this close to UnitsNet's factor is taken to be the unit, which UnitsNet has rounded.
    /// It is less than the difference between the two calories.
    /// </summary>
    private const double Rounding = 5e-4;

    public IReadOnlyList<string> Abbreviations => AbbreviationsOf(Unit);

    public Nonlinearity Refusal => Rulings.Refusal(Quantity.Name, Unit.Name);

    /// <summary>How far UnitsNet's factor is from the defined one, relatively.</summary>
    public double Error => Spec is null ? 0 : Math.Abs(TheirFactor / Spec.Factor - 1);

    public bool IsCorrected => Error > 1e-12;

    /// <exception cref="InvalidOperationException">A unit needs a row in NamedUnits or a ruling.</exception>
    public static IReadOnlyList<Translation> OfEveryUnit()
    {
        var units = UnitsNet.Quantity.Infos.OrderBy(quantity => quantity.Name, StringComparer.Ordinal).SelectMany(OfQuantity).ToList();
        var unmatched = units
            .Where(unit => unit is { Spec: null, Refusal: Nonlinearity.None })
            .Select(unit => $"{unit.Quantity.Name}.{unit.Unit.Name}")
            .ToList();
        if (unmatched.Count > 0)
        {
            throw new InvalidOperationException(
                $"No spelling has the size that UnitsNet gives {string.Join(", ", unmatched)}. Add a named unit or a ruling.");
        }

        return units;
    }

    private static IEnumerable<Translation> OfQuantity(QuantityInfo quantity)
    {
        var baseUnit = BaseUnitOf(quantity);
        return quantity.UnitInfos.OrderBy(unit => unit.Name, StringComparer.Ordinal).Select(unit => OfUnit(quantity, unit, baseUnit));
    }

    /// <summary>UnitsNet's base unit need not be coherent (degree, g/s, VAh), so its own spelling sets the scale.</summary>
    private static UnitSpec? BaseUnitOf(QuantityInfo quantity)
    {
        var stated = quantity.BaseDimensions;
        var dimension = Dimension.FromExponents(
            stated.Mass, stated.Length, stated.Time, stated.Current, stated.Temperature, stated.Amount, stated.LuminousIntensity);
        bool isStatedWrongly = Rulings.WrongDimensions.Contains(quantity.Name);
        return Readings(quantity, quantity.BaseUnitInfo).FirstOrDefault(spec => isStatedWrongly || spec.Dimension == dimension);
    }

    private static Translation OfUnit(QuantityInfo quantity, UnitInfo unit, UnitSpec? baseUnit)
    {
        if (baseUnit is null || Rulings.Refusal(quantity.Name, unit.Name) != Nonlinearity.None)
        {
            return new(quantity, unit, Spec: null, double.NaN);
        }

        // The factor is a slope. Over a long step, a temperature scale's offset costs no digits.
        double step = quantity.Name == "Temperature" ? 1 << 20 : 1;
        double theirFactor = (InBaseUnit(step) - InBaseUnit(0)) / step * baseUnit.Factor;
        bool isFarOff = Rulings.IsFarOff(quantity.Name, unit.Name);
        var match = Readings(quantity, unit)
            .Where(spec => spec.Dimension == baseUnit.Dimension)
            .FirstOrDefault(spec => isFarOff || Math.Abs(theirFactor / spec.Factor - 1) < Rounding);
        return new(quantity, unit, match, theirFactor);

        double InBaseUnit(double value) => UnitsNet.Quantity.From(value, unit.Value).As(quantity.BaseUnitInfo.Value);
    }

    /// <summary>What the unit may be: its ruling, else its abbreviations and then its name, read by the grammar alone.</summary>
    private static IEnumerable<UnitSpec> Readings(QuantityInfo quantity, UnitInfo unit)
    {
        string[] texts = Rulings.Symbol(quantity.Name, unit.Name) is { } ruled ? [ruled] : [.. AbbreviationsOf(unit), InWords(unit.Name)];
        return texts.Select(text => UnitReader.Read(text).Unit).OfType<UnitSpec>();
    }

    /// <summary>"Meter Per Second" for MeterPerSecond.</summary>
    private static string InWords(string name) => Regex.Replace(name, "(?<=.)(?=[A-Z])", " ").Replace("U S ", "US ");

    private static string[] AbbreviationsOf(UnitInfo unit) =>
    [
        .. UnitsNetSetup.Default.UnitAbbreviations.GetAbbreviations(unit, CultureInfo.GetCultureInfo("en-US"))
            .Where(text => text.Length > 0)
            .Select(UnitCharacters.Normalize)
            .Distinct(),
    ];
}
