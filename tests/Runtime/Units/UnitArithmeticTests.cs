namespace UncGen.Tests.UnitRules;

/// <summary>The rules for temperatures, angles and hertz, as a user meets them.</summary>
public class UnitArithmeticTests
{
    [Theory]
    [InlineData(20, "°C", 68, 1.8, "°F")]
    [InlineData(-40, "°F", -40, 5.0 / 9, "°C")]
    [InlineData(20, "°C", 293.15, 1, "K")]
    [InlineData(0, "K", -459.67, 1.8, "°F")]
    [InlineData(0, "°C", 491.67, 1.8, "°R")]
    [InlineData(100, "°C", 80, 0.8, "°Ré")]
    [InlineData(0, "°C", 150, 1.5, "°De")]
    [InlineData(9, "Δ°F", 5, 5.0 / 9, "ΔK")]
    [InlineData(9, "°F/s", 5, 5.0 / 9, "K/s")]
    [InlineData(60, "rpm", 2 * Math.PI, Math.PI / 30, "rad/s")]
    [InlineData(50, "Hz", 50, 1, "1/s")]
    [InlineData(2, "Hz", 120, 60, "BPM")]
    public void AValueMovesAlongTheScaleAndItsSigmaOnlyStretches(double value, string from, double expected, double sigma, string to)
    {
        var converted = new Measurement(value, 1, from).In(to);
        Close.To(expected, converted.Value);
        Close.To(sigma, converted.Uncertainty);
    }

    [Fact]
    public void TurnsOverATimeAndSumsWithAnAngularRateAreNotHertz()
    {
        Is(600, "rpm", (Of(10, "rev") / Of(1, "s")).In("rpm"));
        Assert.Throws<UnitMismatchException>(() => (Of(10, "rev") / Of(1, "s")).In("Hz"));
        Assert.Throws<UnitMismatchException>(() => (Of(0, "1/s") + Of(60, "rpm")).In("Hz"));
    }

    [Fact]
    public void ADifferenceInsideAProductSurvivesPrinting()
    {
        var reread = Measurement.Parse((Of(3, "°C/s") * Of(2, "kg")).ToString("R"));
        Assert.Throws<UnitMismatchException>(() => (reread * Of(1, "s/kg")).In("°C"));
    }

    [Fact]
    public void PointsAndDifferencesCombine()
    {
        Is(10, "Δ°C", Of(30, "°C") - Of(68, "°F"));
        Is(25, "°C", Of(20, "°C") + Of(9, "Δ°F"));
        Is(25, "°C", Of(9, "Δ°F") + Of(20, "°C"));
        Is(15, "°C", Of(20, "°C") - Of(5, "ΔK"));
        Is(25, "°C", Of(20, "°C") + Of(5, "K"));
        Is(298.15, "K", Of(5, "K") + Of(20, "°C"));
        Is(6.85, "ΔK", Of(300, "K") - Of(20, "°C"));
        Is(41800, "J", Of(4.18, "J/(g·°C)") * Of(1, "kg") * Of(18, "Δ°F"));
        Is(600, "J", Of(2, "J/K") * Of(300, "K"));
        Is(22, "°C", Of(20, "°C") + Of(0.5, "°C/min") * Of(4, "min"));
    }

    [Fact]
    public void APointIsNoDifference()
    {
        var point = Of(20, "°C");
        Refused("Mean()", () => point + point);
        Refused(".In(\"K\")", () => point * Of(1, "J/K"));
        Refused(".In(\"K\")", () => 2 * point);
        Refused(".In(\"K\")", () => 1 / point);
        Refused(".In(\"K\")", () => -point);
        Refused(".In(\"K\")", () => Math.Sqrt(point));
        Refused("ambiguous", () => point - Of(5, "K"));
        Refused("difference", () => (point - point).In("°C"));
        Refused("difference", () => point.In("ΔK"));
        Refused("difference", () => Of(5, "ΔK") - point);
        Refused("difference", () => (Of(0.5, "°C/min") * Of(4, "min")).In("°C"));
    }

    [Theory]
    [InlineData("Hz", "rad/s")]
    [InlineData("kHz", "rpm")]
    [InlineData("rev/s", "Hz")]
    [InlineData("MHz/T", "rad/(s·T)")]
    public void CyclesNeverMeetAnglesDirectly(string one, string other)
    {
        Refused("2 * Math.PI", () => Of(1, one).In(other));
        Refused("2 * Math.PI", () => Of(1, one) + Of(1, other));
        Refused("2 * Math.PI", () => (Of(1, one) / 60).In(other));
    }

    [Fact]
    public void TheUserWritesTheTwoPi()
    {
        Is(100 * Math.PI, "rad/s", (2 * Math.PI * Of(50, "Hz")).In("rad/s"));
        Is(1, "Hz", (Of(60, "rpm") / (2 * Math.PI)).In("Hz"));
        Is(0.02, "s", 1 / Of(50, "Hz"));
    }

    [Fact]
    public void DegreesEnterAFunctionAsRadians()
    {
        var sine = Math.Sin(new Measurement(30, 0.5, "°"));
        Close.To(0.5, sine.Value);
        Close.To(Math.Sqrt(3) / 2 * Math.PI / 360, sine.Uncertainty);
    }

    private static Measurement Of(double value, string unit) => new(value, 0.1, unit);

    private static void Is(double value, string unit, Measurement actual)
    {
        Assert.Equal(unit, actual.Unit.ToString());
        Close.To(value, actual.Value);
    }

    private static void Refused(string advice, Func<Measurement> operation) =>
        Assert.Contains(advice, Assert.Throws<UnitMismatchException>(() => operation()).Message);
}
