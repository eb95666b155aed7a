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
    /// <summary>A spelling this close to UnitsNet's factor is the unit, and UnitsNet has rounded it. The two calories are further apart.</summary>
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
        var lost = units.Where(unit => unit is { Spec: null, Refusal: Nonlinearity.None }).Select(unit => $"{unit.Quantity.Name}.{unit.Unit.Name}").ToList();
        return lost.Count == 0 ? units : throw new InvalidOperationException($"No spelling has the size that UnitsNet gives {string.Join(", ", lost)}. Add a named unit or a ruling.");
    }

    private static IEnumerable<Translation> OfQuantity(QuantityInfo quantity)
    {
        var stated = quantity.BaseDimensions;
        var dimension = Dimension.FromExponents(stated.Mass, stated.Length, stated.Time, stated.Current, stated.Temperature, stated.Amount, stated.LuminousIntensity);

        // The base unit need not be coherent (degree, g/s, VAh), so its own spelling sets the scale.
        var basis = Readings(quantity, quantity.BaseUnitInfo).FirstOrDefault(spec => spec.Dimension == dimension || Rulings.WrongDimensions.Contains(quantity.Name));
        foreach (var unit in quantity.UnitInfos.OrderBy(unit => unit.Name, StringComparer.Ordinal))
        {
            if (basis is null || Rulings.Refusal(quantity.Name, unit.Name) != Nonlinearity.None)
            {
                yield return new(quantity, unit, null, double.NaN);
                continue;
            }

            // A long step, so that a temperature scale's offset costs no digits.
            double step = quantity.Name == "Temperature" ? 1 << 20 : 1;
            double factor = (InBase(step) - InBase(0)) / step * basis.Factor;
            var match = Readings(quantity, unit).FirstOrDefault(spec =>
                spec.Dimension == basis.Dimension && (Math.Abs(factor / spec.Factor - 1) < Rounding || Rulings.IsFarOff(quantity.Name, unit.Name)));
            yield return new(quantity, unit, match, factor);

            double InBase(double value) => UnitsNet.Quantity.From(value, unit.Value).As(quantity.BaseUnitInfo.Value);
        }
    }

    /// <summary>What the unit may be: its ruling, else its abbreviations and then its name, read by the grammar alone.</summary>
    private static IEnumerable<UnitSpec> Readings(QuantityInfo quantity, UnitInfo unit)
    {
        IEnumerable<string> texts = Rulings.Symbol(quantity.Name, unit.Name) is { } ruled ? [ruled] : [.. AbbreviationsOf(unit), Regex.Replace(unit.Name, "(?<=.)(?=[A-Z])", " ").Replace("U S ", "US ")];
        return texts.Select(text => UnitReader.Read(text).Unit).OfType<UnitSpec>();
    }

    private static string[] AbbreviationsOf(UnitInfo unit) =>
    [
        .. UnitsNetSetup.Default.UnitAbbreviations.GetAbbreviations(unit, CultureInfo.GetCultureInfo("en-US")).Where(text => text.Length > 0).Select(UnitCharacters.Normalize).Distinct(),
    ];
}
