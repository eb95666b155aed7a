using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using UncGen.Analyzers;

namespace UncGen.Tests.Integration;

/// <summary>UNC005, against the real CsvHelper and the real generator of the configuration binder.</summary>
public class RecordReaderRuleTests
{
    private const string Configuration = "Microsoft.Extensions.Configuration";
    private const string Binder = Configuration + ".Binder";
    private const string Open = "using var csv = new CsvReader(text, CultureInfo.InvariantCulture);";
    private const string Row = "public class Row { public Distance Drop { get; set; } }";

    private static readonly CSharpParseOptions Intercepting =
        TestCompiler.ParseOptions.WithFeatures([new("InterceptorsNamespaces", Binder + ".SourceGeneration")]);

    private static readonly MetadataReference[] Libraries =
    [
        .. new[] { "CsvHelper", "UncGen.Tables", Binder, Configuration, Configuration + ".Abstractions", "Microsoft.Extensions.Primitives" }
            .Select(name => MetadataReference.CreateFromFile(Assembly.Load(name).Location)),
    ];

    [Theory]
    [InlineData(Open + "csv.GetRecords<Row>();", Row)]
    [InlineData(Open + "csv.GetRecordsAsync<Row>();", Row)]
    [InlineData(Open + "csv.GetRecords(typeof(Row));", Row)]
    [InlineData(Open + "while (csv.Read() && csv.Parser.Row < 9) csv.GetRecord<Row>();", Row)]
    [InlineData(Open + "csv.Context.TypeConverterOptionsCache.GetOptions<int>(); csv.EnumerateRecords(new Row());", Row)]
    [InlineData("using (var csv = new CsvReader(text, CultureInfo.InvariantCulture)) csv.GetRecords<Row>();", Row)]
    [InlineData("new CsvReader(text, CultureInfo.InvariantCulture).GetRecords<Row>();", Row)]
    [InlineData(Open + "new CsvWriter(Console.Out, CultureInfo.InvariantCulture).Context.AddMeasurements(); csv.GetRecords<Row>();", Row)]
    [InlineData(Open + "csv.GetRecords<Row>();", "record Row(Measurement? Drop);")]
    [InlineData(Open + "csv.GetRecords<Row>();", "class Row(Distance drop) { public Distance Drop => drop; }")]
    [InlineData(Open + "csv.GetRecords<Outer>();", Row + "class Base { public Row? Inner { get; set; } } class Outer : Base;")]
    public async Task AReaderWithNoConverterIsReported(string statements, string types) => Assert.Matches(
        @"^CsvHelper cannot read the \w+ 'Row.Drop' by itself; call Context.AddMeasurements\(\)",
        Assert.Single(await Analyze(statements, types)));

    [Theory]
    [InlineData(Open + "csv.Context.AddMeasurements(); csv.GetRecords<Row>();", Row)]
    [InlineData(Open + "csv.Context.RegisterClassMap<Map>(); csv.GetRecords<Row>();", Row + "class Map : ClassMap<Row>;")]
    [InlineData(Open + "csv.Context.TypeConverterCache.AddConverter<Distance>(null!); csv.GetRecords<Row>();", Row)]
    [InlineData(Open + "csv.Parser.Context.AddMeasurements(); csv.GetRecords<Row>();", Row)]
    [InlineData(Open + "SetUp(csv); csv.GetRecords<Row>(); void SetUp(IReader reader) { }", Row)]
    [InlineData(Open + "csv.SetUp(); csv.GetRecords<Row>();", Row + "static class X { public static void SetUp(this CsvReader r) { } }")]
    [InlineData("given.GetRecords<Row>();", Row)]
    [InlineData("var csv = given; csv.GetRecords<Row>();", Row)]
    [InlineData("new CsvReader(given.Parser).GetRecords<Row>();", Row)]
    [InlineData(Open + "csv.GetRecords<Row>();", "class Row { public double Metres { get; set; } public Distance Drop => new(Metres, 1); }")]
    [InlineData(Open + "csv.GetRecords<Row>();", "class Row { [Ignore] public Distance Drop { get; set; } }")]
    [InlineData(Open + "csv.GetRecords<Row>();", "record Row([TypeConverter(typeof(object))] Distance Drop);")]
    [InlineData(Open + "csv.GetRecords<Row>();", "class Row { public Row? Next { get; set; } public Distance Drop { get; private set; } }")]
    [InlineData(Open + "csv.GetRecords<dynamic>();", "")]
    public async Task AReaderThatMayWorkIsLeftAlone(string statements, string types) => Assert.Empty(await Analyze(statements, types));

    [Theory]
    [InlineData("settings.Get<Row>();", Row)]
    [InlineData("settings.Bind(new Row());", Row)]
    [InlineData("settings.Get<Row>();", "public class Row { public List<Distance> Drop { get; set; } = []; }")]
    public async Task OnlyTheGeneratedBinderIsReported(string statements, string types)
    {
        Assert.Empty(await Analyze(statements, types));
        Assert.StartsWith(
            "The source-generated configuration binder cannot read the Distance 'Row.Drop'",
            Assert.Single(await Analyze(statements, types, generatesBinder: true)));
    }

    [Fact]
    public async Task TheGeneratedBinderMayReadAString() => Assert.Empty(await Analyze(
        "settings.Get<Row>();",
        """public class Row { public string Text { get; set; } = ""; public Distance Drop => Distance.Parse(Text); }""",
        generatesBinder: true));

    // This is why the generated binder is reported. If it learns to read the text, the rule must go.
    [Fact]
    public void TheGeneratedBinderPassesOverAMeasurementsText()
    {
        var compilation = Compile(statements: "", generatesBinder: true, types: Row + """
            public static class Start
            {
                public static double Result() =>
                    new ConfigurationBuilder().AddInMemoryCollection([new("Drop", "1.804 ± 0.006 m")]).Build().Get<Row>()!.Drop.Value;
            }
            """);
        Assert.Equal(0.0, compilation.Load().Call("Start", "Result"));
    }

    private static async Task<IEnumerable<string>> Analyze(string statements, string types, bool generatesBinder = false)
    {
        var compilation = Compile(statements, types, generatesBinder);
        var raised = await compilation.WithAnalyzers([new RecordReaderAnalyzer()]).GetAnalyzerDiagnosticsAsync();
        return raised.Select(diagnostic => diagnostic.GetMessage());
    }

    private static Compilation Compile(string statements, string types, bool generatesBinder)
    {
        string source = $$"""
            using System.Globalization;
            using CsvHelper;
            using CsvHelper.Configuration;
            using CsvHelper.Configuration.Attributes;
            using Microsoft.Extensions.Configuration;
            using UncGen.Lab;

            [Measured(Unit = "m")] public readonly partial struct Distance;
            {{types}}
            class Work { void Read(TextReader text, CsvReader given, IConfiguration settings) { {{statements}} } }
            """;
        Compilation compilation = TestCompiler.Create([source], Intercepting).AddReferences(Libraries);
        var driver = TestCompiler.Driver(Intercepting);
        if (generatesBinder)
        {
            var binder = Assembly.LoadFrom(Path.Combine(AppContext.BaseDirectory, Binder + ".SourceGeneration.dll"));
            var generators = TestCompiler.InstancesIn<IIncrementalGenerator>(binder);
            driver = driver.AddGenerators([.. generators.Select(generator => generator.AsSourceGenerator())]);
        }

        driver.RunGeneratorsAndUpdateCompilation(compilation, out compilation, out _);
        Assert.DoesNotContain(compilation.GetDiagnostics(), diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
        return compilation;
    }
}
