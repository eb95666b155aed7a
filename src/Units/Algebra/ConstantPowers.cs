namespace UncGen.Units;

/// <summary>
/// The powers, in twelfths, of the measured constants that the size of a unit or a conversion holds.
/// The dalton, the hartree and the bohr are known in SI units only as well as CODATA knows them.
/// </summary>
internal readonly record struct ConstantPowers(short AtomicMass = 0, short Hartree = 0, short BohrRadius = 0)
{
    public bool IsNone => AtomicMass == 0 && Hartree == 0 && BohrRadius == 0;

    public static ConstantPowers operator *(ConstantPowers a, ConstantPowers b) =>
        new((short)(a.AtomicMass + b.AtomicMass), (short)(a.Hartree + b.Hartree), (short)(a.BohrRadius + b.BohrRadius));

    public static ConstantPowers operator /(ConstantPowers a, ConstantPowers b) => a * b.Pow(-Dimension.Whole);

    /// <summary>These powers, which must be whole ones, raised to an exponent given in twelfths.</summary>
    public ConstantPowers Pow(int twelfths)
    {
        return new(Raise(AtomicMass), Raise(Hartree), Raise(BohrRadius));

        short Raise(short power) => (short)(power * twelfths / Dimension.Whole);
    }
}
