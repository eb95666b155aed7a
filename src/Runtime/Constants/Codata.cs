namespace UncGen;

/// <summary>The CODATA 2022 recommended values of the constants that labs use, as published by NIST.</summary>
/// <remarks>
/// The published correlation matrix is rounded and not positive semi-definite, so the constants are tied through their definitions
/// to six measured ones instead. <c>ProtonMass / ElectronMass</c> thus has the small σ of the mass ratio.
/// </remarks>
public static class Codata
{
    /// <summary>The speed of light in vacuum, c. Exact.</summary>
    public static Measurement SpeedOfLight { get; } = Measurement.Exact(299_792_458, "m/s");

    /// <summary>The Planck constant, h. Exact.</summary>
    public static Measurement PlanckConstant { get; } = Measurement.Exact(6.626_070_15e-34, "J s");

    /// <summary>The elementary charge, e. Exact.</summary>
    public static Measurement ElementaryCharge { get; } = Measurement.Exact(1.602_176_634e-19, "C");

    /// <summary>The Boltzmann constant, k. Exact.</summary>
    public static Measurement BoltzmannConstant { get; } = Measurement.Exact(1.380_649e-23, "J/K");

    /// <summary>The Avogadro constant, N_A. Exact.</summary>
    public static Measurement AvogadroConstant { get; } = Measurement.Exact(6.022_140_76e23, "1/mol");

    /// <summary>The standard acceleration of gravity, gₙ: an exact convention, not the local value.</summary>
    public static Measurement StandardGravity { get; } = Measurement.Exact(9.806_65, "m/s^2");

    /// <summary>The standard atmosphere. Exact.</summary>
    public static Measurement StandardAtmosphere { get; } = Measurement.Exact(101_325, "Pa");

    /// <summary>ħ = h/2π. Exact.</summary>
    public static Measurement ReducedPlanckConstant { get; } = PlanckConstant / (2 * Math.PI);

    /// <summary>R = N_A·k. Exact.</summary>
    public static Measurement MolarGasConstant { get; } = (AvogadroConstant * BoltzmannConstant).In("J/(mol K)");

    /// <summary>F = N_A·e. Exact.</summary>
    public static Measurement FaradayConstant { get; } = (AvogadroConstant * ElementaryCharge).In("C/mol");

    /// <summary>σ = 2π⁵k⁴/(15h³c²). Exact.</summary>
    public static Measurement StefanBoltzmannConstant { get; } =
        (2 * Math.Pow(Math.PI, 5) / 15 * Math.Pow(BoltzmannConstant, 4) / (Math.Pow(PlanckConstant, 3) * SpeedOfLight * SpeedOfLight))
        .In("W/(m^2 K^4)");

    /// <summary>Wien's displacement constant, b = hc/(kx), where x solves x = 5(1 − e⁻ˣ). Exact.</summary>
    public static Measurement WienWavelengthConstant { get; } = PlanckConstant * SpeedOfLight / (4.965_114_231_744_276 * BoltzmannConstant);

    /// <summary>Φ₀ = h/2e. Exact.</summary>
    public static Measurement MagneticFluxQuantum { get; } = (PlanckConstant / (2 * ElementaryCharge)).In("Wb");

    /// <summary>The Newtonian constant of gravitation, G.</summary>
    public static Measurement GravitationalConstant { get; } = AdjustedConstants.Gravitational;

    /// <summary>The fine-structure constant, α, from its inverse, which is published with more digits.</summary>
    public static Measurement FineStructureConstant { get; } = 1 / AdjustedConstants.InverseFineStructure;

    /// <summary>The Rydberg constant, R∞.</summary>
    public static Measurement RydbergConstant { get; } = AdjustedConstants.Rydberg;

    /// <summary>mₚ/mₑ.</summary>
    public static Measurement ProtonElectronMassRatio { get; } = AdjustedConstants.ProtonElectronMassRatio;

    /// <summary>mₑ = 2hR∞/(cα²).</summary>
    public static Measurement ElectronMass { get; } =
        2 * PlanckConstant * RydbergConstant / (SpeedOfLight * FineStructureConstant * FineStructureConstant);

    /// <summary>mₚ: the electron's mass times the mass ratio.</summary>
    public static Measurement ProtonMass { get; } = ElectronMass * ProtonElectronMassRatio;

    /// <summary>The atomic mass constant, 1 u: the proton's mass over its relative atomic mass.</summary>
    public static Measurement AtomicMassConstant { get; } =
        ProtonMass / AdjustedConstants.ProtonRelativeMass;

    /// <summary>mₙ: its relative atomic mass times 1 u.</summary>
    public static Measurement NeutronMass { get; } =
        AtomicMassConstant * AdjustedConstants.NeutronRelativeMass;

    /// <summary>The magnetic constant, μ₀ = 2αh/(ce²).</summary>
    public static Measurement VacuumPermeability { get; } =
        (2 * FineStructureConstant * PlanckConstant / (SpeedOfLight * ElementaryCharge * ElementaryCharge)).In("N/A^2");

    /// <summary>The electric constant, ε₀ = 1/(μ₀c²).</summary>
    public static Measurement VacuumPermittivity { get; } = (1 / (VacuumPermeability * SpeedOfLight * SpeedOfLight)).In("F/m");

    /// <summary>The characteristic impedance of vacuum, Z₀ = μ₀c.</summary>
    public static Measurement VacuumImpedance { get; } = VacuumPermeability * SpeedOfLight;

    /// <summary>a₀ = α/(4πR∞).</summary>
    public static Measurement BohrRadius { get; } = FineStructureConstant / (4 * Math.PI * RydbergConstant);

    /// <summary>The electron's Compton wavelength, h/(mₑc).</summary>
    public static Measurement ComptonWavelength { get; } = PlanckConstant / (ElectronMass * SpeedOfLight);

    /// <summary>μ_B = eħ/(2mₑ).</summary>
    public static Measurement BohrMagneton { get; } = (ElementaryCharge * ReducedPlanckConstant / (2 * ElectronMass)).In("J/T");

    /// <summary>μ_N = eħ/(2mₚ).</summary>
    public static Measurement NuclearMagneton { get; } = BohrMagneton / ProtonElectronMassRatio;
}
