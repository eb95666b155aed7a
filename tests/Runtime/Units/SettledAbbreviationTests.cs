using static UncGen.Tests.UnitRules.UnitText;

namespace UncGen.Tests.UnitRules;

[Measured(Unit = "grain")]
public readonly partial struct BulletMass;

[Measured(Unit = "g")]
public readonly partial struct SampleMass;

[Measured(Unit = "nmi")]
public readonly partial struct Passage;

[Measured(Unit = "megagauss")]
public readonly partial struct StellarField;

/// <summary>An ambiguous abbreviation is read where the declared type, or the rest of the unit, leaves it one meaning.</summary>
public class SettledAbbreviationTests
{
    [Fact]
    public void GrIsTheGrainForATypeInGrains()
    {
        Assert.Equal(new BulletMass(150, 1), BulletMass.Parse("150 ± 1 gr"));
        Assert.Equal(new BulletMass(150, 1), BulletMass.Parse("150 gr ± 1 gr"));
        Assert.Equal(new BulletMass(150, 1), new BulletMass(150, 1, "gr"));
        Assert.Equal(150, new BulletMass(150, 1).In("gr").Value);
        Assert.Equal(150, new Column<BulletMass>([150.0], 1, "gr").Values[0]);
    }

    [Fact]
    public void CapitalsAreTheNauticalMileForATypeInIt() => Assert.Equal(new Passage(12, 1), Passage.Parse("12 ± 1 NM"));

    [Fact]
    public void CapitalsAreTheMegagaussForATypeInIt() => Assert.Equal(new StellarField(12, 1), StellarField.Parse("12 ± 1 MG"));

    [Fact]
    public void ChIsTheChainForAnyLength() => Close.To(2 * 66 * 0.3048, Distance.Parse("2.0 ± 0.1 ch").Value);

    [Fact]
    public void GrStaysAmbiguousForATypeInGrams() =>
        Assert.Contains("ambiguous", Assert.Throws<FormatException>(() => SampleMass.Parse("150 ± 1 gr")).Message);

    [Fact]
    public void CapitalsStayAmbiguousForATypeInMetres() => Assert.False(Distance.TryParse("12 ± 1 NM", out _));

    [Fact]
    public void GradStaysAmbiguousForAnAngle() => Assert.Throws<FormatException>(() => new Tilt(30, 1, "Grad"));

    [Theory]
    [InlineData("gr/ft^3", 64.79891e-6 / 0.028316846592, "kg/m^3")]
    [InlineData("gr/lb", 1.0 / 7000, "")]
    [InlineData("gr/gal_US", 64.79891 / 3.785411784, "mg/L")]
    [InlineData("ch/mi", 1.0 / 80, "")]
    public void ACustomaryUnitSettlesItsNeighbour(string text, double expected, string unit) =>
        Close.To(expected, Measurement.Exact(1, text).In(unit).Value);

    [Theory]
    [InlineData("gr/cm^3")]
    [InlineData("gr/L")]
    [InlineData("ch/s")]
    public void AMetricUnitSettlesNothing(string text) => Refuse(text, "ambiguous");
}
