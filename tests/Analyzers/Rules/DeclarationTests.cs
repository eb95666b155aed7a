namespace UncGen.Tests.Analyzers;

/// <summary>UNC002.</summary>
public class DeclarationTests
{
    [Theory]
    [InlineData("""[Measured(Unit = "m")] public readonly struct «Span»;""")]
    [InlineData("""class «Outer» { [Measured(Unit = "m")] public readonly partial struct Span; }""")]
    [InlineData("""[Measured(Unit = "m")] public readonly partial struct «Span»<T>;""")]
    [InlineData("""[Measured(Unit = "m")] public partial class «Span»;""")]
    [InlineData("""[Measured(Unit = "m")] public partial struct Span { public int «Count»; }""")]
    [InlineData("""[Measured(Unit = "m", Quantity = «typeof(Mass)»)] public readonly partial struct Span;""")]
    [InlineData("""[Measured(Unit = "m", Quantity = «typeof(string)»)] public readonly partial struct Span;""")]
    [InlineData("""[Measured(Unit = "m", Format = «"N2"»)] public readonly partial struct Span; public readonly partial struct Span;""")]
    public Task MistakesAreFound(string source) => Case.Raises("UNC002", source);

    [Theory]
    [InlineData("""[Measured(Unit = "m")] public readonly partial struct Span;""")]
    [InlineData("""[Measured(Unit = "m")] partial record struct Span;""")]
    [InlineData("""partial class Outer { [Measured(Unit = "m")] public readonly partial struct Span; }""")]
    [InlineData("""[Measured(Unit = "N*m", Quantity = typeof(Torque), Format = "C2")] public readonly partial struct Moment;""")]
    [InlineData("""[Measured(Unit = "m")] public readonly partial struct Span { public static readonly int Count; public double Twice => 2 * Value; }""")]
    [InlineData("""[Obsolete("Use Distance")] [Measured(Unit = "m")] public readonly partial struct Span;""")]
    [InlineData("""[Mine.Measured(Unit = "m")] class Span; namespace Mine { class MeasuredAttribute : Attribute { public string Unit = ""; } }""")]
    [InlineData("""namespace A.B { [UncGen.MeasuredAttribute(Unit = "m")] public readonly partial struct Span; }""")]
    public Task CorrectCodeIsSilent(string source) => Case.IsSilent(source);

    [Theory]
    [InlineData(
        """[Measured(Unit = "m")] struct Span;""",
        "'Span' cannot be generated: it must be partial")]
    public async Task TheMessageSaysWhatIsWrong(string source, string message) => Assert.Equal(message, await Case.Message(source));
}
