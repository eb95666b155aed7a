namespace UncGen.Tests.Analyzers;

/// <summary>The fix of UNC101 and UNC102.</summary>
public class ConvertNumberFixTests
{
    [Theory]
    [InlineData("""
        Use(new Distance(
            l.Meters,       // The tape.
            e.«Millimeters→Meters» /* its marks */));
        """)]
    [InlineData("Use(new Distance(l.«Feet→Meters», e.«Inches→Meters»), new Distance(l.Meters, Sigma.Uniform(e.As(LengthUnit.«Inch→Meter»)).AsSystematic()));")]
    [InlineData("""Use(new Distance(x.Value, gap«→.In("m")».Uncertainty), new Distance(x.Value, y.In("«cm→m»").Uncertainty), x.AddUncertainty(Play«→ / 1000»));""")]
    [InlineData("Use(new Distance(l.Meters, flag ? e.«Millimeters→Meters» : Play«→ / 1000»), new Distance(l.Meters, «→(»Play + Play«→) / 1000»));")]
    [InlineData("var sigma = Sigma.Normal(e.«Millimeters→Meters»); Use(new Distance(l.Meters, sigma));")]
    [InlineData("Length[] all = [l]; Use(new Column<Distance>([l.Meters], all.Select(each => each.«Millimeters→Meters»).ToArray()));")]
    [InlineData("""Use($"{l.Meters:F3} ± {e.«Millimeters:F0→Meters:F3»} m", string.Format("{0} ± {1«:F0→»} m", l.Meters, e.«Millimeters→Meters»), l.Meters + " ± " + «Play→(Play / 1000)»);""")]
    [InlineData("Use(new Distance(l.«Feet→Meters», e.«Feet→Meters»), Drill(l.«Meters→Millimeters»), Readings.Of<Distance>(l.«Feet→Meters», 1, e.«Feet→Meters»));")]
    [InlineData("""Use(Math.Sin(tilt«→.In("rad")».Value), Length.FromMeters(l.«Feet→Meters»), Sigma.Relative(Ratio.Zero.«Percent→DecimalFractions»));""")]
    [InlineData("""void Go([Unit("in")] float width, [Unit("µm")] int play, [Unit("m")] decimal way) => Use(Drill(width«→ * 25.4f»), Drill(play«→ / 1000.0»), Drill(«→(»(double)way«→) * 1000»));""")]
    public Task NumbersAreConverted(string source) => Fixer.FixAllGives(source);

    // 1 ft = 0.3048 m and 1 in = 0.0254 m exactly; 68 °F is 20 °C, and a degree Fahrenheit is 5/9 K.
    [Theory]
    [InlineData("new Distance(l.Meters, e.Millimeters)", 1.8, 0.006)]
    [InlineData("new Distance(l.Feet, e.Millimeters)", 1.8, 0.006)]
    [InlineData("new Distance(l.Feet, e.Feet)", 1.8, 0.006)]
    [InlineData("new Distance(l.Meters, e.Meters, \"mm\")", 1.8, 0.006)]
    [InlineData("new Distance(Feet, Inches)", 3.048, 0.0508)]
    [InlineData("new Distance(l.Meters, Sigma.FromExpanded(Whole, 2))", 1.8, 0.0035)]
    [InlineData("new Gap(x.Value, x.Uncertainty)", 1804, 6)]
    [InlineData("Distance.Exact(2).AddUncertainty(gap.Uncertainty)", 2, 0.0005)]
    [InlineData("new Celsius(Fahrenheit, Tolerance)", 20, 0.5)]
    [InlineData("new Kelvin(warm.Value, warm.In(\"°F\").Uncertainty)", 303.15, 0.5)]
    [InlineData("new Celsius(air.Kelvins, drift.DegreesFahrenheit)", 20, 0.5)]
    public async Task TheFixedCodeComputesTheRightNumbers(string expression, double value, double sigma)
    {
        var result = (IMeasured)Case.Run(await Fixer.FixAll($$"""
            public static class Work
            {
                [Unit("ft")] const double Feet = 10;
                [Unit("in")] const double Inches = 2;
                [Unit("mm")] const int Whole = 7;
                [Unit("°F")] const double Fahrenheit = 68, Tolerance = 0.9;

                public static object Result() => {{expression}};
            }
            """));
        Close.To(value, result.Value);
        Close.To(sigma, result.Uncertainty);
    }

    [Theory]
    [InlineData("{l.Meters:F3} ± {e.Millimeters:F0} m", "1.800 ± 6 m", "1.800 ± 0.006 m")]
    [InlineData("{l.Meters:F1} ± {e.Millimeters:F0} m", "1.8 ± 6 m", "1.8 ± 0.006 m")]
    [InlineData("{l.Meters:0.0} ± {e.Millimeters:0.0} m", "1.8 ± 6.0 m", "1.8 ± 0.0060 m")]
    [InlineData("{l.Meters:F1} ± {e.Millimeters:#.#} m", "1.8 ± 6 m", "1.8 ± 0.006 m")]
    [InlineData("{l.Meters:F1} ± {e.Millimeters:G2} m", "1.8 ± 6 m", "1.8 ± 0.006 m")]
    [InlineData("{l.Meters:F1} m ± {e.Meters:F3} mm", "1.8 m ± 0.006 mm", "1.8 m ± 6 mm")]
    [InlineData("{l.Millimeters:F0} ± {e.Millimeters:F0} m", "1800 ± 6 m", "1.800 ± 0.006 m")]
    public async Task TheFixedTextStillShowsSigma(string text, string before, string after)
    {
        string source = $$"""
            public static class Work { public static string Result() => string.Create(CultureInfo.InvariantCulture, $"{{text}}"); }
            """;
        Assert.Equal(before, Case.Run(source));
        Assert.Equal(after, Case.Run(await Fixer.FixAll(source)));
    }

    [Fact]
    public async Task ATemperatureThatMayBeADifferenceIsLeftToTheUser()
    {
        const string Source = """
            public static class Work
            {
                [Unit("°F")] const double Fahrenheit = 68;

                public static object Result() => new Kelvin(Fahrenheit, 1);
            }
            """;
        await Fixer.FixAllLeaves(Source);
        Close.To(68, ((IMeasured)Case.Run(Source)).Value);
        Close.To(293.15, ((IMeasured)Case.Run(await Fixer.Pick(Source))).Value);
    }

    [Fact]
    public Task APairInAnUnknownUnitIsLeftToTheUser() =>
        Fixer.FixAllLeaves("void Go(string unit) => Use(new Measurement(l.Meters, e.Millimeters, unit));");

    [Theory]
    [InlineData("""const string Format = "{0:F1} ± {1:F0} m"; Use(string.Format(Format, l.Meters, e.Millimeters));""")]
    [InlineData("Use(new Distance(l.Meters, lap.Seconds));")]
    [InlineData("var sigma = Sigma.Normal(e.Millimeters); Use(new Distance(l.Meters, sigma), new Gap(1, sigma));")]
    [InlineData("""void Go([Unit("mm")] int play) => Take(play); void Take([Unit("m")] int way) { }""")]
    public async Task NoFixIsOfferedThatWouldBeWrong(string source) => Assert.Empty(await Fixer.Offers(source));
}
