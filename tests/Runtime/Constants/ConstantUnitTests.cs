using System.Globalization;
using UncGen.Units;

namespace UncGen.Tests.Constants;

/// <summary>The units that are measured constants. The expected texts are those of the CODATA 2022 table.</summary>
public class ConstantUnitTests
{
    [Fact]
    public void AUnitIsExactlyItsConstant()
    {
        var rydberg = Codata.PlanckConstant * Codata.SpeedOfLight * Codata.RydbergConstant;
        (Measurement Constant, string Unit)[] pairs =
            [(Codata.AtomicMassConstant, "u"), (1000 * Codata.AtomicMassConstant, "kDa"), (Codata.BohrRadius, "bohr"), (rydberg, "Ry"), (2 * rydberg, "Eh")];
        Assert.All(pairs, pair =>
        {
            var ratio = pair.Constant / Measurement.Exact(1, pair.Unit);
            Close.To(1, ratio.Value, 1e-15);
            Assert.InRange(ratio.Uncertainty, 0, 1e-20);
        });
    }

    [Fact]
    public void AMassOverTheDaltonHasThePublishedUncertainty()
    {
        Assert.Equal("1.0072764665789(83)", Compact(Codata.ProtonMass / Measurement.Exact(1, "u")));
        Assert.Equal("1.0072764665789(83) u", Compact(Codata.ProtonMass.In("u")));
        Close.To(0.52e-36, Measurement.Exact(1, "u").In("kg").Uncertainty, 0.03);
        Assert.Equal("1.00866491606(40) u", Compact(Measurement.Exact(0, "u") + Codata.NeutronMass));
    }

    [Fact]
    public void AnExactValueTakesOnTheUncertaintyOfItsUnit()
    {
        var hartree = Measurement.Exact(0, "eV") + Measurement.Exact(1, "hartree");
        Assert.Equal(27.211_386_245_981, hartree.Value, 1.5e-12);
        Close.To(30e-12, hartree.Uncertainty, 0.03);

        var energy = Measurement.Exact(1, "u") * Codata.SpeedOfLight * Codata.SpeedOfLight;
        Close.To(0.000_000_29, energy.In("MeV").Uncertainty, 0.03);
        Close.To(1, energy.CorrelationWith(Codata.AtomicMassConstant));
        Close.To(3 * 0.82 / 5.291_772_105_44e9, Math.Pow(Measurement.Exact(2, "bohr"), 3).RelativeUncertainty, 0.03);
    }

    [Fact]
    public void UnitsOfOneConstantConvertExactly()
    {
        Assert.Equal(Measurement.Exact(2, "Ry"), Measurement.Exact(0, "Ry") + Measurement.Exact(1, "hartree"));
        Assert.Equal(Measurement.Exact(1000, "u"), Measurement.Exact(0, "u") + Measurement.Exact(1, "kDa"));
    }

    [Fact]
    public void AModelLeavesSuchAConversionToTheMethod()
    {
        var (dalton, kilogram) = (PhysicalUnit.Parse("u").Spec, PhysicalUnit.Parse("kg").Spec);
        Assert.Null(ModelUnitRules.Apply(ModelUnitRules.Convert, dalton, kilogram, null, null).Unit);
        Assert.Equal(dalton, ModelUnitRules.Apply("+", dalton, dalton, null, null).Unit);
    }

    private static string Compact(Measurement x) => x.ToString("C2", CultureInfo.InvariantCulture);
}
