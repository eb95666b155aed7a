namespace UncGen.Tests.Analyzers;

/// <summary>UNC201 where the value passes through the project's own members.</summary>
public class UnreportedThroughHelpersTests
{
    private const string Helpers = """
        static void Line(string name, double number) => Console.WriteLine($"{name} {number}");
        static void Line(string name, double number, double spread) => Console.WriteLine($"{name} {number} {spread}");
        static void Twice(double number) => Line("twice", 2 * number);
        static void Cells(params object[] cells) => Console.WriteLine(string.Join(",", cells));
        static string Cell(double number) => number.ToString("R");
        static string Grade(double number) => number > 1 ? "long" : "short";
        static string Digits(Distance way) => way.Value.ToString("F3");
        static string Doubt(Distance way) => Cell(way.Uncertainty);
        static string Both(Distance way) => $"{Digits(way)},{Doubt(way)}";
        static double Scaled(Distance way) => way.In("mm").Value;
        static double Spread(Distance way) => way.In("mm").Uncertainty;
        static double Round3(double number) => Math.Round(number, 3);
        static void Tail(Distance way) => Console.WriteLine(way.Uncertainty);
        static bool TryRead(Distance way, out double number, out double doubt) { number = way.Value; doubt = way.Uncertainty; return true; }
        static Row RowOf(Distance way) => new("a", way.Value);
        static (double Mean, int Count) Stats(Distance[] ways) => (ways.Average(way => way.Value), ways.Length);
        static async Task<double> Later() { await Task.Yield(); return x.Value; }
        record Row(string Name, double Way);
        """;

    [Theory]
    [InlineData("""Line("x", «x.Value»); Twice(«y.Value»); Cells("t", «t.Value»);""")]
    [InlineData("Console.WriteLine(Cell(«x.Value»)); Console.WriteLine(Round3(«y.Value»)); Console.WriteLine(«Digits(xs[0])»);")]
    [InlineData("""Console.WriteLine($"{«Scaled(x)»} mm"); Console.WriteLine(«Later()».Result); Line("y", «Scaled(y)»);""")]
    [InlineData("""Console.WriteLine($"{«Scaled(x)»},{Spread(y)}");""")]
    [InlineData("Use(JsonSerializer.Serialize(«RowOf(x)»)); Console.WriteLine(RowOf(y).Name); Console.WriteLine(«RowOf(y)».Way);")]
    [InlineData("Use(JsonSerializer.Serialize(xs.Select(«RowOf»))); Console.WriteLine(xs.Average(«Scaled»));")]
    [InlineData("""Console.WriteLine(string.Join(" ", xs.Select(way => «way.Value»).Select(Cell)));""")]
    [InlineData("var (mean, count) = Stats(xs); Console.WriteLine(count); Console.WriteLine(«mean»);")]
    [InlineData("Say(«x.Value»); Console.WriteLine(«Bare(y)»); void Say(double number) => Console.WriteLine(number); double Bare(Distance way) => way.Value;")]
    [InlineData("""Func<double, string> format = number => $"{number:F2}"; Console.WriteLine(format(«x.Value»));""")]
    [InlineData("if (TryRead(x, out double number, out _)) { Console.WriteLine(«number»); }")]
    public Task TheCallThatBringsTheMistakeIsReported(string statements) => Case.Raises("UNC201", InClass(statements));

    [Theory]
    [InlineData("""Line("x", x.Value, x.Uncertainty); Cells(y.Value, y.Uncertainty); Line("t", t.Value); Line("σ", t.Uncertainty); Line("n", 3);""")]
    [InlineData("""Console.WriteLine($"{Scaled(x)},{Spread(x)}"); Console.WriteLine(Digits(y) + "," + Doubt(y));""")]
    [InlineData("Console.WriteLine(x.Value); Tail(x); Console.WriteLine(Scaled(y)); Console.WriteLine(y);")]
    [InlineData("Console.WriteLine(Grade(x.Value)); Use(Cell(x.Value), Scaled(x), RowOf(x)); Console.WriteLine(Stats(xs).Count);")]
    [InlineData("Console.WriteLine(Scaled(Distance.Exact(2)));")]
    [InlineData("""Console.WriteLine($"VOLT {Digits(x)}"); Line("x", x.Value, e.Meters);""")]
    [InlineData("""Console.WriteLine(TryRead(x, out double number, out double doubt)); Console.WriteLine($"{number},{doubt}");""")]
    public Task RightCallersAreSilent(string statements) => Case.IsSilent(InClass(statements));

    [Theory]
    [InlineData("class Rig(Distance way) { readonly double _length = way.Value; void Go() => Console.WriteLine(«_length»); }")]
    [InlineData("class Rig { double _length; void Keep(Distance way) => _length = way.Value; void Go() => Console.WriteLine(«_length»); }")]
    [InlineData("class Part(Distance way) { public double Length => way.Value; } class Rig { void Go(Part part) => Console.WriteLine(«part.Length»); }")]
    [InlineData("class Part { public Part(Distance way) => Length = way.Value; public double Length { get; } } class Rig { string Go() => JsonSerializer.Serialize(«new Part(x)»); }")]
    [InlineData("record Row(double Way); class Rig { readonly List<Row> _rows = []; void Add(Distance way) => _rows.Add(new(way.Value)); string Go() => JsonSerializer.Serialize(«_rows»); }")]
    [InlineData("""class Rig { readonly List<string> _lines = []; void Add(Distance way) => _lines.Add($"{«way.Value»} m"); void Go() => File.WriteAllLines("x", _lines); }""")]
    [InlineData("interface IPage { void Put(double number); } class Page : IPage { public void Put(double number) => Console.WriteLine(number); } class Rig { void Go(IPage page) => page.Put(«x.Value»); }")]
    [InlineData("static class More { public static double Bare(this Distance way) => way.Value; } class Rig { void Go() => Console.WriteLine(«x.Bare()»); }")]
    [InlineData("""class Rig { string Describe(Distance way) => $"{«way.Value»} m"; void Go() => Console.WriteLine(Describe(x)); }""")]
    [InlineData("class Rig(Distance way) { string Cell(double number) => number.ToString(); void Go() => Console.WriteLine(Cell(«way.Value»)); }")]
    public Task FieldsAndOtherClassesAreFollowed(string source) => Case.Raises("UNC201", source);

    [Theory]
    [InlineData("""class Rig { double _length, _doubt; void Keep(Distance way) { _length = way.Value; _doubt = way.Uncertainty; } string Go() => $"{_length},{_doubt}"; }""")]
    [InlineData("""class Rig { readonly double _length; readonly Distance _way; Rig(Distance way) { _way = way; _length = way.Value; } string Go() => $"{_length},{_way.Uncertainty}"; }""")]
    [InlineData("record Row(double Way, double Doubt); class Rig { readonly List<Row> _rows = []; void Add(Distance way) => _rows.Add(new(way.Value, way.Uncertainty)); string Go() => JsonSerializer.Serialize(_rows); }")]
    [InlineData("""record Part(Distance Way) { public string Full() => $"{Way}"; } class Rig { void Go(Part part) => Console.WriteLine($"{part.Way.Value}: {part.Full()}"); }""")]
    [InlineData("""class Rig { static string FormatValue(Distance way) => $"{way.Value} m"; static string FormatSigma(Distance way) => $"{way.Uncertainty} m"; }""")]
    [InlineData("""class Rig { double Scatter(double[] all) => all.Max() - all.Min(); void Go() { var all = xs.Select(way => way.Value).ToArray(); Console.WriteLine($"{all.Average()},{Scatter(all)}"); } }""")]
    [InlineData("""class Rig(TextWriter line) { void Set(double level) { line.WriteLine($"SOUR:VOLT {level}"); log.LogInformation("Set to {Level}", level); } void Go() => Set(x.Value); }""")]
    public Task ClassesThatGiveSigmaAreSilent(string source) => Case.IsSilent(source);

    [Fact]
    public Task RecursionEnds() => Case.Raises("UNC201", """
        class Rig
        {
            double Ping(Distance way, int n) => Pong(way, n) + Pong(way, n - 1) + Ping(way, n - 2);
            double Pong(Distance way, int n) => Ping(way, n) * Pong(way, n - 1);
            void Echo(double number) { Echo(number / 2); Echo(number * 2); }
            void Count(double number) { if (number > 1) { Count(number - 1); } Console.WriteLine(number); }
            void Go() { Console.WriteLine(Ping(x, 9)); Echo(x.Value); Count(«y.Value»); }
        }
        """);

    [Theory]
    [InlineData("void Step{0}(double number) {{ Step{1}(number); Step{1}(2 * number); }}", "void Step500(double number) => Console.WriteLine(number); void Go() => Step0(x.Value);")]
    [InlineData("double Step{0}() => Step{1}() + Step{1}();", "double Step500() => x.Value; void Go() => Console.WriteLine(Step0());")]
    public Task ALongChainEndsInSilence(string step, string ends) =>
        Case.IsSilent($"class Rig {{ {string.Concat(Enumerable.Range(0, 500).Select(i => string.Format(step, i, i + 1)))} {ends} }}");

    [Fact]
    public Task ASumOfThousandsOfValuesIsOneMistake() =>
        Case.Raises("UNC201", $"Console.WriteLine(«x.Value»{string.Concat(Enumerable.Repeat(" + x.Value", 3000))});");

    private static string InClass(string statements) => $"class Rig {{ static void Go() {{ {statements} }}\n{Helpers} }}";
}
