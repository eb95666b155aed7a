using UncGen.Units;
using static UncGen.Tests.UnitRules.UnitText;

namespace UncGen.Tests.UnitRules;

public class UnitsNetCatalogTests
{
    [Theory]
    [InlineData("m", "Length.Meter")]
    [InlineData("am", "Length.Meter")]
    [InlineData("ms", "Duration.Millisecond")]
    [InlineData("m/s^2", "Acceleration.MeterPerSecondSquared")]
    [InlineData("N/kg", "Acceleration.MeterPerSecondSquared")]
    [InlineData("Mm/s", "Speed.MeterPerSecond")]
    [InlineData("cm^2", "Area.SquareCentimeter")]
    [InlineData("barn", "Area.SquareMeter")]
    [InlineData("J", "Energy.Joule")]
    [InlineData("meV", "Energy.Joule")]
    [InlineData("kg m^2/s^2", "Energy.Joule")]
    [InlineData("N*m", "Torque.NewtonMeter")]
    [InlineData("µN*m", "Torque.NewtonMeter")]
    [InlineData("ozf*in", "Torque.NewtonMeter")]
    [InlineData("W", "Power.Watt")]
    [InlineData("Pa", "Pressure.Pascal")]
    [InlineData("N/m", "ForcePerLength.NewtonPerMeter")]
    [InlineData("Hz", "Frequency.Hertz")]
    [InlineData("PHz", "Frequency.Hertz")]
    [InlineData("1/s", "Frequency.PerSecond")]
    [InlineData("counts/s", "Frequency.PerSecond")]
    [InlineData("Bq", "Radioactivity.Becquerel")]
    [InlineData("rad/s", "RotationalSpeed.RadianPerSecond")]
    [InlineData("°/h", "RotationalSpeed.RadianPerSecond")]
    [InlineData("K", "Temperature.Kelvin")]
    [InlineData("mK", "Temperature.Kelvin")]
    [InlineData("°C", "Temperature.DegreeCelsius")]
    [InlineData("ΔK", "TemperatureDelta.Kelvin")]
    [InlineData("ΔmK", "TemperatureDelta.MillidegreeCelsius")]
    [InlineData("Δ°C", "TemperatureDelta.DegreeCelsius")]
    [InlineData("1/K", "CoefficientOfThermalExpansion.PerKelvin")]
    [InlineData("V", "ElectricPotential.Volt")]
    [InlineData("F", "ElectricCapacitance.Farad")]
    [InlineData("kΩ", "ElectricResistance.Kiloohm")]
    [InlineData("S", "ElectricConductance.Siemens")]
    [InlineData("mAh", "ElectricCharge.MilliampereHour")]
    [InlineData("°", "Angle.Degree")]
    [InlineData("mas", "Angle.Radian")]
    [InlineData("%", "Ratio.Percent")]
    [InlineData("", "Ratio.DecimalFraction")]
    [InlineData("counts", "Ratio.DecimalFraction")]
    [InlineData("kg/m³", "Density.KilogramPerCubicMeter")]
    [InlineData("pSv", "RadiationEquivalentDose.Sievert")]
    [InlineData("m²/s²", "SpecificEnergy.JoulePerKilogram")]
    [InlineData("m³/s", "VolumeFlow.CubicMeterPerSecond")]
    [InlineData("J·s", null)]
    [InlineData("s/m", null)]
    [InlineData("Hz/s", null)]
    [InlineData("m^(1/2)", null)]
    public void AUnitHasItsNaturalCounterpart(string text, string? expected) => Assert.Equal(expected, NameOf(UnitsNetCatalog.Counterpart(Read(text))));

    [Theory]
    [InlineData("J", "Torque", "Torque.NewtonMeter")]
    [InlineData("K", "TemperatureDelta", "TemperatureDelta.Kelvin")]
    [InlineData("F", "Capacitance", "Capacitance.Farad")]
    [InlineData("m", "Duration", null)]
    [InlineData("Hz", "RotationalSpeed", null)]
    [InlineData("°C", "TemperatureDelta", null)]
    [InlineData("ΔK", "Temperature", null)]
    [InlineData("", "Level", null)]
    [InlineData("m", "NoSuchQuantity", null)]
    public void AGivenQuantityMustFit(string text, string quantity, string? expected) => Assert.Equal(expected, NameOf(UnitsNetCatalog.Counterpart(Read(text), quantity)));

    [Theory]
    [InlineData("Length", "mm", "Millimeters")]
    [InlineData("Pressure", "N/cm^2", "NewtonsPerSquareCentimeter")]
    [InlineData("Energy", "kN·m", "Kilojoules")]
    [InlineData("Length", "am", null)]
    [InlineData("Length", "s", null)]
    public void FindGivesOnlyAnEqualUnit(string quantity, string text, string? property) => Assert.Equal(property, UnitsNetCatalog.Find(quantity, Read(text))?.PropertyName);

    [Fact]
    public void WhatUnitsNetLacksIsNotFound()
    {
        Assert.True(UnitsNetCatalog.HasQuantity("Length"));
        Assert.False(UnitsNetCatalog.HasQuantity("Distance"));
        Assert.Null(UnitsNetCatalog.QuantityOfEnum("Unit"));
        Assert.Null(UnitsNetCatalog.QuantityOfEnum("Length"));
        Assert.Contains("Length.Value", UnitsNetCatalog.Property("Length", "Value").Message);
    }

    private static string NameOf(UnitsNetUnit unit) => unit is null ? null : $"{unit.Quantity}.{unit.Name}";
}
