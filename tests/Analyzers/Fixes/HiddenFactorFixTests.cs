namespace UncGen.Tests.Analyzers;

/// <summary>The fixes of UNC106 to UNC110. Each program is run before and after its fix.</summary>
public class HiddenFactorFixTests
{
    private const double Degree = Math.PI / 180;

    [Theory]
    [InlineData("return new Distance(l.Meters, e.Millimeters / 2).Uncertainty;", "Convert to m", 3, 0.003)]
    [InlineData("double lengthMm = 1800, sigmaMm = 6; var way = new Distance(lengthMm, sigmaMm); return way.Value + way.Uncertainty;", "Convert to m", 1806, 1.806)]
    [InlineData("double tempC = 20; return new Kelvin(tempC, 0.1).Value;", "Convert to K", 20, 293.15)]
    [InlineData("return (tilt + 5).Value;", "Take the number in °", 30 + 5 / Degree, 35)]
    [InlineData("return (tilt + 5).Value;", "Take the number in radians", 30 + 5 / Degree, 30 + 5 / Degree)]
    [InlineData("""return (180 - tilt).NominalIn("deg");""", "Take the number in °", 180 / Degree - 30, 150)]
    [InlineData("return tilt > (10 + 10) ? 1 : 0;", "Take the number in °", 0, 1)]
    [InlineData("""return (100 - new Measurement(55, 1, "%")).NominalIn("%");""", "Take the number in %", 9945, 45)]
    [InlineData("return Math.Asin(Math.Sin(tilt * Math.PI / 180)).Value;", "Leave out", 30 * Degree * Degree, 30 * Degree)]
    [InlineData("""return (Math.PI / 180 * -tilt * x).NominalIn("m");""", "Leave out", -1.804 * 30 * Degree * Degree, -1.804 * 30 * Degree)]
    [InlineData("Tilt back = Math.Asin(Math.Sin(tilt)) * (180 / Math.PI); return back.Value;", "Leave out", 30 / Degree, 30)]
    [InlineData("""return (100 * y / x).NominalIn("%");""", "Leave out", 1.2e4 / 1.804, 120 / 1.804)]
    [InlineData("""return (1 / t).NominalIn("rpm");""", "Multiply", 60 / 0.606 / Math.Tau, 60 / 0.606)]
    [InlineData("Pitch turning = tilt / t; return turning.Value;", "Divide", 30 * Degree / 0.606, 30.0 / 360 / 0.606)]
    [InlineData("""return (Math.PI * y * new Measurement(60, 1, "rpm")).NominalIn("m/s");""", "Divide", Math.PI * 1.2 * Math.Tau, Math.PI * 1.2)]
    [InlineData("Celsius change = new Kelvin(303, 1) - room; return change.Value;", "Convert to Δ°C", -263.15, 10)]
    [InlineData("""return (new Kelvin(303, 1) - room).In("°F").Value;""", "Convert to Δ°F", -441.67, 18)]
    public async Task AFixGivesTheNumberThatWasMeant(string statements, string title, double before, double after)
    {
        string source = Program(statements);
        Assert.Equal(before, (double)Case.Run(source), 1e-8);
        Assert.Equal(after, (double)Case.Run(await Fixer.Pick(source, title)), 1e-8);
    }

    [Fact]
    public async Task FixAllTakesAConversionOutOfASine() =>
        Assert.Equal(0.5, (double)Case.Run(await Fixer.FixAll(Program("return Math.Sin(tilt * Math.PI / 180).Value;"))), 1e-12);

    [Theory]
    [InlineData("Use(new Distance(l.Meters, e.Millimeters / 2));")]
    [InlineData("Use(tilt + 5);")]
    [InlineData("""Use((100 * y / x).In("%"));""")]
    [InlineData("var radians = tilt * Math.PI / 180; Use(Math.Sin(radians), Math.Cos(radians.Value));")]
    [InlineData("Pitch turning = tilt / t;")]
    [InlineData("Celsius change = new Kelvin(303, 1) - room;")]
    public Task FixAllLeavesWhatHasTwoReadings(string source) => Fixer.FixAllLeaves(source);

    [Theory]
    [InlineData("Use(Math.Sin(tilt * Math.PI / 360));")]
    [InlineData("Use(Math.Sin(3 * Math.PI / 180 / 2 * tilt));")]
    [InlineData("Use(Math.Sin(tilt * /* to radians */ Math.PI / 180));")]
    [InlineData("Use(Math.Sin(tilt * -Math.PI / 180));")]
    [InlineData("""Use((60 / t).In("rpm"));""")]
    [InlineData("Use(new Distance(1, l.Feet / 2 + e.Inches));")]
    public async Task NoFixIsOfferedWhereOneFactorWouldNotMendIt(string source) => Assert.Empty(await Fixer.Offers(source));

    private static string Program(string statements) => $"public static class Work {{ public static double Result() {{ {statements} }} }}";
}
