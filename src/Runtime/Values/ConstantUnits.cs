using System.Runtime.CompilerServices;
using UncGen.Units;

namespace UncGen;

/// <summary>
/// Ties the units that are measured constants (the dalton, the hartree and the bohr) to the <see cref="AdjustedConstants"/>.
/// </summary>
internal static class ConstantUnits
{
    // Each of these is a relative deviation, dx/x.
    private static readonly Deviation Alpha = -Relative(AdjustedConstants.InverseFineStructure);

    /// <summary>2hcR∞, in which only R∞ is uncertain.</summary>
    private static readonly Deviation Hartree = Relative(AdjustedConstants.Rydberg);

    /// <summary>α/(4πR∞).</summary>
    private static readonly Deviation Bohr = Alpha - Relative(AdjustedConstants.Rydberg);

    /// <summary>The electron's mass 2hR∞/(cα²), times mₚ/mₑ, over the proton's relative atomic mass.</summary>
    private static readonly Deviation Dalton = Relative(AdjustedConstants.Rydberg) - Alpha * 2
        + Relative(AdjustedConstants.ProtonElectronMassRatio) - Relative(AdjustedConstants.ProtonRelativeMass);

    /// <summary>
    /// A converted value with the uncertainty of the constants in its factor. The unit table has their values, so only σ changes.
    /// It falls where the value holds the same constant, as the proton's mass in u does.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Measurement WithUncertainty(Measurement converted, ConstantPowers powers)
    {
        var relative = Raised(Dalton, powers.AtomicMass) + Raised(Hartree, powers.Hartree) + Raised(Bohr, powers.BohrRadius);
        return new(converted.Value, converted.Deviation + relative * converted.Value, converted.Unit);
    }

    private static Deviation Relative(Measurement constant) => constant.Deviation / constant.Value;

    private static Deviation Raised(Deviation relative, int twelfths) => relative * ((double)twelfths / Dimension.Whole);
}
