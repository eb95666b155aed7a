namespace UncGen;

/// <summary>The six measured constants of CODATA 2022 from which the other uncertain ones, and some units, are computed.</summary>
internal static class AdjustedConstants
{
    public static Measurement Gravitational { get; } = Measured(1, "gravitational constant", 6.674_30e-11, 0.000_15e-11, "m^3/(kg s^2)");

    public static Measurement InverseFineStructure { get; } =
        Measured(2, "inverse fine-structure constant", 137.035_999_177, 0.000_000_021);

    public static Measurement Rydberg { get; } = Measured(3, "Rydberg constant", 10_973_731.568_157, 0.000_012, "1/m");

    public static Measurement ProtonElectronMassRatio { get; } = Measured(4, "proton-electron mass ratio", 1836.152_673_426, 0.000_000_032);

    public static Measurement ProtonRelativeMass { get; } =
        Measured(5, "proton relative atomic mass", 1.007_276_466_578_9, 0.000_000_000_008_3);

    public static Measurement NeutronRelativeMass { get; } =
        Measured(6, "neutron relative atomic mass", 1.008_664_916_06, 0.000_000_000_40);

    private static Measurement Measured(int number, string label, double value, double uncertainty, string unit = "")
    {
        long id = ConstantSources.IdOf(number);
        var source = new Source(id, value, uncertainty, PhysicalUnit.Parse(unit), new SourceTraits(label));
        return new(value, new Deviation(source, uncertainty), source.Unit);
    }
}
