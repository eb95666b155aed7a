namespace UncGen.Tests.Analyzers;

/// <summary>UNC105.</summary>
public class ThrowingConstantTests
{
    [Theory]
    [InlineData("""Use(Distance.Parse(«"1.8 m"»), Distance.Parse(«"about two metres"»), Measurement.Parse(«"12 ± 5 %"»));""")]
    [InlineData("""Use(Distance.Parse(«"1.8 ± 0.1 s"»), Distance.Parse(«"1.8 ± 0.1"»), Distance.Parse(«"1.8 ± 0.1 mtr"»));""")]
    [InlineData("""const string Text = "1,8 ± 0,1 m"; Use(Distance.Parse(«Text», CultureInfo.InvariantCulture));""")]
    [InlineData("""Use(x.ToString(«"N2"»), any.ToString(«"G16"», null));""")]
    [InlineData("""Use($"{«x»:N2}", string.Format("{0} {1:N1}", 1, «g»)); new StringBuilder().Append($"{«any»,10:0.00}");""")]
    [InlineData("""log.LogInformation("Way {Way:N2}", «x»);""")]
    [InlineData("Use(new Distance(1, «-0.1»), new Distance(1, «-1»), new Measurement(1, «double.NaN»), x.AddUncertainty(«double.PositiveInfinity»));")]
    [InlineData("Use(Sigma.Normal(«-1»), Sigma.Uniform(«-0.5»), Sigma.Relative(«-0.01»), Sigma.FromExpanded(1, «0»), Sigma.Normal(1).WithDegreesOfFreedom(«0»), x.Expanded(«95»));")]
    [InlineData("Use(new Distance(l, «Length.FromMeters(-1)»), new Measurement(«-4», Sigma.Counting), new Column<Distance>([1.0], «[-0.1]»));")]
    public Task MistakesAreFound(string source) => Case.Raises("UNC105", source);

    [Theory]
    [InlineData("""Use(Distance.Parse("1.804(6) m"), Distance.Parse("1.8 m ± 6 mm"), Measurement.Parse("(12 ± 5) %"), Distance.Parse("6 ± 1 ft"));""")]
    [InlineData("""Use(Distance.Parse("1,8 ± 0,1 m"), Distance.Parse("1,8 ± 0,1 m", new CultureInfo("de-DE")));""")]
    [InlineData("""Use(Distance.TryParse("about two metres", out _), double.Parse("1.8 m"));""")]
    [InlineData("""Use(x.ToString("C2"), any.ToString("Gpdg", null), x.ToString(null), x.ToString(""));""")]
    [InlineData("""Use($"{x:A2} {x:F1} {x:LSup} {x,20} {x.Value:F2} {l:F2}", string.Format("{0:F1} {1:L}", 1, g));""")]
    [InlineData("""string text = "soon", format = "N2"; double sigma = -1; Use(Distance.Parse(text), x.ToString(format), new Distance(1, sigma));""")]
    [InlineData("Use(new Distance(-1, 0.1), new Measurement(double.NaN, 0.1), new Distance(1, Math.Abs(-0.1)));")]
    [InlineData("Use(Sigma.Normal(0), Sigma.FromExpanded(1, 2), Sigma.Normal(1).WithDegreesOfFreedom(double.PositiveInfinity), x.Expanded(0.95));")]
    [InlineData("Use(new Distance(Length.FromMeters(-1), e), new Measurement(4, Sigma.Counting), new Column<Distance>([-1.0], [0.1]));")]
    public Task CorrectCodeIsSilent(string source) => Case.IsSilent(source);

    [Theory]
    [InlineData(
        "Use(new Distance(1, -0.1));",
        "An uncertainty must be finite and not negative, but this is -0.1")]
    public async Task TheMessageSaysWhatIsWrong(string source, string message) => Assert.Equal(message, await Case.Message(source));
}
