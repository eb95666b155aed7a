namespace UncGen.Units;

/// <summary>Chooses among the UnitsNet quantities of one dimension by how a unit is written: J is an Energy and µN·m a Torque.</summary>
internal static class NaturalQuantity
{
    /// <summary>Where several quantities fit equally well, the earliest of these wins.</summary>
    private static readonly string[] Preferred =
    [
        "Ratio", "Area", "Speed", "Frequency", "Temperature", "Density", "Force", "ForcePerLength", "Pressure", "Torque", "Energy",
        "Power", "SpecificEnergy", "MassFlow", "VolumeFlow", "Irradiance", "Illuminance", "LuminousIntensity", "ElectricResistance",
        "ElectricConductance", "ForceChangeRate", "PowerDensity",
    ];

    /// <summary>Quantities too narrow to stand for their whole dimension: kg·m²/s² is no torque, and s/m no fuel consumption.</summary>
    private static readonly string[] Narrow =
    [
        "Torque", "BrakeSpecificFuelConsumption", "SpecificFuelConsumption", "DoseAreaProduct", "RadiationEquivalentDoseRate",
        "RadiationExposure", "RotationalAcceleration",
    ];

    /// <summary>How alike two units are written, from least to most.</summary>
    private enum Likeness
    {
        /// <summary>They share only their dimension.</summary>
        Dimension,

        /// <summary>Term by term of one kind: lbf·yd and N·m.</summary>
        Kinds,

        /// <summary>The same but for prefixes: pSv and Sv.</summary>
        Units,

        /// <summary>They print the same.</summary>
        Symbol,
    }

    /// <summary>
    /// The best quantity for <paramref name="unit"/>, given the units of each that it converts to.
    /// UnitsNet counts rad/s among its frequencies, but an angle per time is a rotational speed first.
    /// </summary>
    public static UnitsNetQuantity? Of(UnitSpec unit, Func<UnitsNetQuantity, IEnumerable<UnitsNetUnit>> fitting) => (
        from quantity in UnitsNetTable.Quantities
        where !quantity.IsObsolete
        from candidate in fitting(quantity)
        where !(quantity.Name == "Frequency" && unit.Rotation == Rotation.Angle)
        let likeness = Compare(unit, candidate.Spec)
        where likeness > Likeness.Dimension || !Narrow.Contains(quantity.Name)
        orderby likeness descending, Rank(quantity)
        select quantity).FirstOrDefault();

    private static int Rank(UnitsNetQuantity quantity)
    {
        int index = Array.IndexOf(Preferred, quantity.Name);
        return index < 0 ? Preferred.Length : index;
    }

    private static Likeness Compare(UnitSpec a, UnitSpec b)
    {
        if (a.Symbol == b.Symbol)
        {
            return Likeness.Symbol;
        }

        if (Units(a).SetEquals(Units(b)))
        {
            return Likeness.Units;
        }

        return Kinds(a).SetEquals(Kinds(b)) ? Likeness.Kinds : Likeness.Dimension;
    }

    private static HashSet<(NamedUnit Unit, bool Delta, int Twelfths)> Units(UnitSpec unit) =>
        [.. UnitComposer.TermsOf(unit).Select(term => (term.Unit, term.Delta, term.Twelfths))];

    private static HashSet<(Dimension Dimension, int Angles, int Twelfths)> Kinds(UnitSpec unit) =>
    [
        .. from term in UnitComposer.TermsOf(unit)
           let meaning = term.Unit.Meaning
           where !meaning.Dimension.IsPureNumber || meaning.Angles != 0
           select (meaning.Dimension, meaning.Angles, term.Twelfths),
    ];
}
