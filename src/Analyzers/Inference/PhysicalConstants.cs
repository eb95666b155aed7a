using UncGen.Units;

namespace UncGen.Analyzers.Inference;

/// <summary>The unit of each member of <c>Codata</c>, and whether it is exact. A test holds this to the run time.</summary>
internal static class PhysicalConstants
{
    public static Fact Find(string name) => name switch
    {
        "SpeedOfLight" => Exact("m/s"),
        "PlanckConstant" or "ReducedPlanckConstant" => Exact("J·s"),
        "ElementaryCharge" => Exact("C"),
        "BoltzmannConstant" => Exact("J/K"),
        "AvogadroConstant" => Exact("1/mol"),
        "StandardGravity" => Exact("m/s²"),
        "StandardAtmosphere" => Exact("Pa"),
        "MolarGasConstant" => Exact("J/(mol·K)"),
        "FaradayConstant" => Exact("C/mol"),
        "StefanBoltzmannConstant" => Exact("W/(m²·K⁴)"),
        "WienWavelengthConstant" => Exact("m·K"),
        "MagneticFluxQuantum" => Exact("Wb"),
        "GravitationalConstant" => Measured("m³/(kg·s²)"),
        "FineStructureConstant" or "ProtonElectronMassRatio" => Measured(""),
        "RydbergConstant" => Measured("1/m"),
        "ElectronMass" or "ProtonMass" or "NeutronMass" or "AtomicMassConstant" => Measured("kg"),
        "VacuumPermeability" => Measured("N/A²"),
        "VacuumPermittivity" => Measured("F/m"),
        "VacuumImpedance" => Measured("Ω"),
        "BohrRadius" or "ComptonWavelength" => Measured("m"),
        "BohrMagneton" or "NuclearMagneton" => Measured("J/T"),
        _ => Fact.Unknown,
    };

    private static Fact Exact(string unit) => new() { Unit = UnitParser.Parse(unit).Unit, Exactness = Exactness.Exact };

    private static Fact Measured(string unit) => Exact(unit) with { Exactness = Exactness.Uncertain };
}
