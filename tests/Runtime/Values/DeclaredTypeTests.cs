using System.Globalization;
using UnitsNet;
using UnitsNet.Units;

namespace UncGen.Tests.Values;

public class DeclaredTypeTests
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    [Fact]
    public void AFallGivesGravity()
    {
        var (drop, fall) = (new Distance(1.804, 0.006), Time.Parse("606(2) ms"));
        Gravity g = 2 * drop / (fall * fall);
        Assert.Equal("9.82 ± 0.07 m/s²", g.ToString(null, Invariant));
        Assert.Equal("0 ± 0 m", (drop - drop).ToString(null, Invariant));

        // The drop cancels, which leaves π√2 times the fall.
        Time period = 2 * Math.PI * Math.Sqrt(drop / g);
        Close.To(Math.PI * Math.Sqrt(2) * 0.002, period.Uncertainty);
    }

    [Fact]
    public void NumbersAreKeptAsGivenAndConvertedToTheDeclaredUnit()
    {
        Assert.Equal((0.1 + 0.2, 0.07), (new Tilt(0.1 + 0.2, 0.07).Value, new Tilt(0.1 + 0.2, 0.07).Uncertainty));
        Assert.Equal(new Distance(1.804, 0.006), new Distance(1804, 6, "mm"));
        Assert.Equal(0.3048, Distance.Exact(1, "ft").Value);
    }

    [Fact]
    public void TheDefaultIsAnExactZeroInTheDeclaredUnit()
    {
        Assert.Equal(Distance.Exact(0), default);
        Assert.Equal("0 ± 0 m", default(Distance).ToString());
        Assert.Equal(273.15, default(Celsius).In("K").Value);
        Assert.Equal(Measurement.Exact(0), default);
    }

    [Fact]
    public void EveryPairOfOperandsBinds()
    {
        var (d, gap, eta) = (new Distance(2, 0), new Gap(500, 0), new Efficiency(25, 0));
        Measurement m = d;
        Distance sum = d + d, mixed = d - gap, twice = 2 * d;
        Assert.Equal([4, 1.5, 4, 4, 0, 4, 1, 1, 0.5, -2, 1.25, 0.75, 125], new Measurement[]
        {
            sum, mixed, twice, m + d, d - m, m * d, d / m, d * gap, 1 / d, -d, 1 + eta, 1 - eta, eta + 1,
        }.Select(x => x.Value));
        Assert.True(gap < d && d >= m && m <= d && 0.3 > eta && eta > 0.2 && d != sum);
    }

    [Fact]
    public void AWrongDimensionNamesBothUnits()
    {
        var error = Assert.Throws<UnitMismatchException>(() => (Gravity)(new Distance(1, 0.1) / new Time(1, 0.1)));
        Assert.Equal("Cannot convert m/s to m/s²: their dimensions differ.", error.Message);
        Assert.Throws<UnitMismatchException>(() => new Distance(1, 0.1, "s"));
        Assert.Throws<UnitMismatchException>(() => Distance.Parse("1 ± 0.1 s"));
        Assert.False(Distance.TryParse("1 ± 0.1 s", out _));
    }

    [Fact]
    public void AProductShowsANamedUnitWhereOneFits()
    {
        Assert.Equal(Measurement.Exact(2000, "Ω"), Measurement.Exact(4, "V") / Measurement.Exact(2, "mA"));
        Assert.Equal(Measurement.Exact(6, "kg m/s"), Measurement.Exact(2, "kg") * Measurement.Exact(3, "m/s"));
        Assert.Equal(Measurement.Exact(6, "cm"), Measurement.Exact(2) * Measurement.Exact(3, "cm"));
    }

    [Fact]
    public void UnitsNetQuantitiesGoInAndComeOut()
    {
        var d = new Distance(Length.FromFeet(10), Length.FromMillimeters(2));
        Assert.Equal((3.048, LengthUnit.Meter, 0.002), (d.Quantity.Value, d.Quantity.Unit, d.UncertaintyQuantity.Value));
        Assert.Equal(4, new Moment(4, 0.1).Quantity.NewtonMeters);

        var t = new Celsius(Temperature.FromDegreesFahrenheit(68), TemperatureDelta.FromDegreesFahrenheit(1.8));
        Close.To(20, t.Quantity.DegreesCelsius);
        Close.To(1, t.UncertaintyQuantity.Kelvins);
        Assert.Throws<UnitMismatchException>(() => Measurement.From(Temperature.FromDegreesCelsius(20), Temperature.FromDegreesCelsius(1)));
        Assert.Throws<UnitMismatchException>(() => Measurement.From(Length.FromMeters(1), Mass.FromGrams(1)));
        Assert.Throws<ArgumentOutOfRangeException>(() => Measurement.From(Length.FromMeters(1), Length.FromMeters(-1)));
    }

    [Fact]
    public void TemperaturesAndRatesChangeTypeWhereTheirMeaningDoes()
    {
        Warming rise = new Celsius(25, 0.3) - new Celsius(20, 0.4);
        Celsius warmer = rise + Celsius.Exact(1);
        Assert.Equal(new Celsius(6, 0.5), warmer);

        AngularVelocity omega = 2 * Math.PI * new Frequency(50, 1);
        Close.To(100 * Math.PI, omega.Value);
        Assert.Throws<UnitMismatchException>(() => (AngularVelocity)(2 * new Frequency(50, 1)));
    }

    [Fact]
    public void TheDeclaredFormatIsTheDefault()
    {
        var gap = new Gap(724.2, 2.64);
        Assert.Equal("724.2(26) mm, 724 ± 3 mm", string.Create(Invariant, $"{gap}, {gap:G}"));
    }

    [Fact]
    public void EqualityIsByNumbersAndOrderIsByValue()
    {
        Measurement a = new(1, 0.1, "m"), same = new(1, 0.1, "m");
        Assert.True(a == same && a.Equals((object)same) && a.GetHashCode() == same.GetHashCode());
        Assert.All([new Measurement(1, 0.2, "m"), new Measurement(1, 0.1, "s"), a.In("cm")], other => Assert.NotEqual(a, other));
        Assert.Equal([2, 1, 3], new Measurement[] { a, new(3, 0, "km"), new(2, 0, "cm") }.Order().Select(x => x.Value));
        Assert.True(new Gap(1, 0.1) == new Gap(1, 0.1));
    }
}
