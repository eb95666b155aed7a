namespace UncGen.Tests.Analyzers;

/// <summary>UNC001.</summary>
public class UnitTextTests
{
    [Theory]
    [InlineData("""[Measured(Unit = «"mtr"»)] public readonly partial struct Span;""")]
    [InlineData("""[Measured(Unit = «"pt"»)] public readonly partial struct Glass;""")]
    [InlineData("""[Measured(Unit = «"m/"»)] public readonly partial record struct Rate;""")]
    [InlineData("""[Measured(Unit = «"dB"»)] public readonly partial struct Gain;""")]
    [InlineData("""[Measured(Unit = «Units.Bad»)] public readonly partial struct Span; static class Units { public const string Bad = "mtr"; }""")]
    [InlineData("""class Part { [Unit(«"milimeter"»)] public double Width; [UnitAttribute(«"Kg"»)] public double Load { get; set; } }""")]
    [InlineData("""class Part { [return: Unit(«"sekund"»)] double Wait([Unit(unit: «"m^"»)] double way) => 0; }""")]
    [InlineData("""record Part([Unit(«"mtr"»)] double Width, [property: Unit(«"mtr"»)] double Depth);""")]
    [InlineData("""Use(Inner(1)); double Inner([Unit(«"mtr"»)] double width) => width;""")]
    [InlineData("""Use(new Distance(1, 0.1, «"mtr"»), new Measurement(unit: «"m//s"», value: 1, uncertainty: 0.1));""")]
    [InlineData("""Use(x.In(«"kilometres per fortnite"»), any.In(«"dBm"»), Distance.Exact(1, «"fot"»));""")]
    [InlineData("""const string Unit = "mtr"; Use(PhysicalUnit.Parse(«Unit»));""")]
    [InlineData("""Use(new Column<Distance>([1.0], Sigma.Normal(0.1), «"mtr"»));""")]
    [InlineData("""Gravity wrong = x.In(«"mtr"») / t / t;""")]
    public Task MistakesAreFound(string source) => Case.Raises("UNC001", source);

    [Theory]
    [InlineData("""[Measured(Unit = "m s^-2")] public readonly partial struct Pull;""")]
    [InlineData("""[Measured(Unit = "mil", Quantity = typeof(Length))] public readonly partial struct Foil;""")]
    [InlineData("""[Measured(Unit = "")] public readonly partial struct Count;""")]
    [InlineData("""Use(new Foil(1, 0.1, "mil").In("mil")); [Measured(Unit = "mm", Quantity = typeof(Length))] public readonly partial struct Foil;""")]
    [InlineData("""class Part { [Unit("µm")] public double Width; [Unit("Newtons")] public double Load { get; set; } }""")]
    [InlineData("""class Part { [Mine.Unit("crates")] public double Stock; } namespace Mine { class UnitAttribute(string name) : Attribute; }""")]
    [InlineData("""Use(PhysicalUnit.TryParse("mtr", out _));""")]
    [InlineData("""Use(new Distance(1, 0.1, null, "mtr"), new Distance(1, 0.1, label: "ruler"));""")]
    [InlineData("""string typed = "mtr"; Use(x.In(typed));""")]
    [InlineData("""Sell("crates"); void Sell(string unit) { }""")]
    [InlineData("""Use(x.In("ft"), any.In("J/(kg·K)"), Measurement.Exact(1, ""));""")]
    [InlineData("""Use(new Span(1, "crates")); [Measured(Unit = "m")] public readonly partial struct Span { public Span(double value, string unit) : this(value, 0.1) { } }""")]
    [InlineData("""Use(Length.Parse("1 mtr"));""")]
    [InlineData("""Use(SignificantNumber.Parse("1.20").ToMeasurement("kg"));""")]
    public Task CorrectCodeIsSilent(string source) => Case.IsSilent(source);

    [Theory]
    [InlineData(
        """Use(x.In("metr"));""",
        "The unit 'metr' is unknown. Did you mean 'meter' or 'metre'?")]
    public async Task TheMessageSaysWhatIsWrong(string source, string message) => Assert.Equal(message, await Case.Message(source));
}
