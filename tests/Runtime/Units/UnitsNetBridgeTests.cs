using UnitsNet;
using UnitsNet.Units;

namespace UncGen.Tests.UnitRules;

public class UnitsNetBridgeTests
{
    [Theory]
    [InlineData(0.1 + 0.2)]
    [InlineData(-1.2345678901234567e20)]
    [InlineData(1e-28)]
    [InlineData(0)]
    public void DecimalQuantitiesKeepEveryDigit(double value)
    {
        Assert.Equal(value, UnitsNetBridge.Read(UnitsNetBridge.Write<Power>(value, PowerUnit.Milliwatt)).Value);
        Assert.Equal(value, UnitsNetBridge.Read(UnitsNetBridge.Write<Information>(value, InformationUnit.Bit)).Value);
    }

    [Theory]
    [InlineData(1e-30)]
    [InlineData(1.2345678e-25)]
    [InlineData(1e29)]
    [InlineData(double.NaN)]
    public void WhatADecimalCannotHoldIsRefused(double value) =>
        Assert.Contains("Power cannot hold", Assert.Throws<OverflowException>(() => UnitsNetBridge.Write<Power>(value, PowerUnit.Watt)).Message);

    [Fact]
    public void DoubleQuantitiesHoldAnyFiniteNumber()
    {
        var length = UnitsNetBridge.Write<Length>(1e-200, LengthUnit.Inch);
        Assert.Equal((1e-200, LengthUnit.Inch), (length.Value, length.Unit));
        Assert.Contains("Infinity in", Assert.Throws<OverflowException>(() => UnitsNetBridge.Write<Length>(double.PositiveInfinity, LengthUnit.Inch)).Message);
    }

    [Fact]
    public void AnUndefinedUnitIsRefused() =>
        Assert.Contains("Length.999", Assert.Throws<ArgumentException>(() => UnitsNetBridge.Read(new Length(1, (LengthUnit)999))).Message);

    [Fact]
    public void ACustomQuantityIsRefused() =>
        Assert.Contains("DayOfWeek.Monday", Assert.Throws<ArgumentException>(() => UnitsNetBridge.Read(System.Reflection.DispatchProxy.Create<IQuantity, CustomQuantity>())).Message);

    /// <summary>Answers only <see cref="IQuantity.Unit"/>, with an enum that is not UnitsNet's.</summary>
    public class CustomQuantity : System.Reflection.DispatchProxy
    {
        protected override object Invoke(System.Reflection.MethodInfo targetMethod, object[] args) => DayOfWeek.Monday;
    }
}
