namespace UncGen.Tests.Models;

/// <summary>A compiled model refuses cycles as radians where its method does, and nowhere else.</summary>
public class ModelRateTests
{
    private static readonly Lazy<CompiledModels> Compiled = new(() => new("""
        [MeasurementModel] public static Measurement PerRate(Measurement u, Spin speed) => u / speed;
        [MeasurementModel] public static Frequency AsHertz(Measurement speed) => Math.Sqrt(speed * speed);
        [MeasurementModel] public static Measurement Damped(Measurement k, Frequency f) => 2 * Math.PI * k * f;
        [MeasurementModel] public static Spin Tuned(Measurement u, Measurement gain) => 2 * Math.PI * u * gain;
        """));

    private static Column<Measurement> ColumnIn(string unit) => new([2.0, 3.0], 0.1, unit);

    [Fact]
    public void ACoefficientKeepsItsCount()
    {
        var result = Compiled.Value.Check("PerRate", ColumnIn("V"), ColumnIn("rpm"));
        Close.To(1, result.In("V/rpm").Values[1]);
        Assert.Throws<UnitMismatchException>(() => result.In("V/Hz"));
    }

    [Fact]
    public void ARootKeepsItsCount() => Assert.Throws<UnitMismatchException>(() => Compiled.Value.Apply("AsHertz", ColumnIn("rpm")));

    [Fact]
    public void TwoPiInAFactorThatDiffersFromRowToRowCrosses() =>
        Close.To(18 * Math.PI, Compiled.Value.Check("Damped", ColumnIn(""), ColumnIn("Hz")).In("rad/s").Values[1]);

    [Fact]
    public void TwoPiInAQuantityCrosses() =>
        Close.To(18 * Math.PI, Compiled.Value.Check("Tuned", ColumnIn("V"), ColumnIn("Hz/V")).Values[1]);
}
