using System.Runtime.CompilerServices;
using UncGen.Units;

namespace UncGen;

/// <summary>Ties the units that are measured constants (the dalton, the hartree and the bohr) to the sources of <see cref="Codata"/>.</summary>
internal static class ConstantUnits
{
    /// <summary>
    /// A converted value with the uncertainty of the constants in its factor. The unit table has their values, so only σ changes.
    /// It falls where the value holds the same constant, as the proton's mass in u does.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Measurement WithUncertainty(Measurement converted, ConstantPowers powers)
    {
        // The hartree is 2hcR∞, in which only R∞ is uncertain.
        var relative = RelativeDeviation(Codata.AtomicMassConstant, powers.AtomicMass)
            + RelativeDeviation(Codata.RydbergConstant, powers.Hartree)
            + RelativeDeviation(Codata.BohrRadius, powers.BohrRadius);
        return new(converted.Value, converted.Deviation + relative * converted.Value, converted.Unit);
    }

    private static Deviation RelativeDeviation(Measurement constant, int twelfths) =>
        constant.Deviation / constant.Value * ((double)twelfths / Dimension.Whole);
}
