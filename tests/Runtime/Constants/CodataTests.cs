using System.Globalization;

namespace UncGen.Tests.Constants;

public class CodataTests
{
    private static readonly Dictionary<string, string> PublishedNames = new()
    {
        ["SpeedOfLight"] = "speed of light in vacuum",
        ["PlanckConstant"] = "Planck constant",
        ["ElementaryCharge"] = "elementary charge",
        ["BoltzmannConstant"] = "Boltzmann constant",
        ["AvogadroConstant"] = "Avogadro constant",
        ["StandardGravity"] = "standard acceleration of gravity",
        ["StandardAtmosphere"] = "standard atmosphere",
        ["ReducedPlanckConstant"] = "reduced Planck constant",
        ["MolarGasConstant"] = "molar gas constant",
        ["FaradayConstant"] = "Faraday constant",
        ["StefanBoltzmannConstant"] = "Stefan-Boltzmann constant",
        ["WienWavelengthConstant"] = "Wien wavelength displacement law constant",
        ["MagneticFluxQuantum"] = "mag. flux quantum",
        ["GravitationalConstant"] = "Newtonian constant of gravitation",
        ["FineStructureConstant"] = "fine-structure constant",
        ["RydbergConstant"] = "Rydberg constant",
        ["ProtonElectronMassRatio"] = "proton-electron mass ratio",
        ["ElectronMass"] = "electron mass",
        ["ProtonMass"] = "proton mass",
        ["AtomicMassConstant"] = "atomic mass constant",
        ["NeutronMass"] = "neutron mass",
        ["VacuumPermeability"] = "vacuum mag. permeability",
        ["VacuumPermittivity"] = "vacuum electric permittivity",
        ["VacuumImpedance"] = "characteristic impedance of vacuum",
        ["BohrRadius"] = "Bohr radius",
        ["ComptonWavelength"] = "Compton wavelength",
        ["BohrMagneton"] = "Bohr magneton",
        ["NuclearMagneton"] = "nuclear magneton",
    };

    public static TheoryData<string> Constants => [.. typeof(Codata).GetProperties().Select(property => property.Name)];

    [SharedTheory]
    [MemberData(nameof(Constants))]
    public void EachConstantIsThePublishedOne(string name)
    {
        string line = File.ReadLines(SharedData.PathOf("reference/codata-2022.txt")).Single(line => line.StartsWith(PublishedNames[name] + "  ", StringComparison.Ordinal)).PadRight(111);
        var constant = ((Measurement)typeof(Codata).GetProperty(name).GetValue(null)).In(line[110..].Trim().Replace("Hz^-1", "s"));
        if (line.Contains("(exact)"))
        {
            // An exact value that does not end is cut off after ten digits.
            Close.To(Number(line[60..85]), constant.Value, line.Contains("...") ? 1e-9 : 0);
            Assert.Equal(0, constant.Uncertainty);
        }
        else
        {
            // Value and σ are published to σ's second digit, and so are the inputs: the 21 of 1/α is itself rounded by up to 2.4 %.
            double sigma = Number(line[85..110]), lastDigit = Math.Pow(10, Math.Floor(Math.Log10(sigma)) - 1);
            Assert.Equal(Number(line[60..85]), constant.Value, 1.5 * lastDigit);
            Assert.Equal(sigma, constant.Uncertainty, 0.5 * lastDigit + 0.024 * sigma);
        }
    }

    [Fact]
    public void ConstantsAreTiedByTheirDefinitions()
    {
        Assert.Equal("1836.152673426(32)", (Codata.ProtonMass / Codata.ElectronMass).ToString("C2", CultureInfo.InvariantCulture));
        Assert.Equal(0, (Codata.VacuumPermeability * Codata.VacuumPermittivity).Uncertainty);
        Assert.Equal(0, Codata.GravitationalConstant.CorrelationWith(Codata.ElectronMass));
    }

    private static double Number(string text) => double.Parse(text.Replace(" ", "").Replace("...", ""), CultureInfo.InvariantCulture);
}
