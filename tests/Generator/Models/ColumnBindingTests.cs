using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace UncGen.Tests.Models;

/// <summary>Column arithmetic among the conversions and operators of generated types and models.</summary>
public class ColumnBindingTests
{
    private const string Declarations = """
        using System;
        using UncGen;
        public static partial class Models
        {
            [MeasurementModel] public static Measurement Speed(Distance l, Time t) => l / t;
            [MeasurementModel] public static Distance Same(Distance l) => l;
            [MeasurementModel] public static Measurement Same(Measurement x) => -x;
            [MeasurementModel(Fit = true)] public static Distance Way(Time xs, Distance ys, Measurement TX, int options = 1) => ys + TX * xs * options;
        }
        """;

    // C# 7.3 can declare types only against the .NET Standard build, so they come from a library.
    private static readonly MetadataReference Types = MetadataReference.CreateFromImage(TestCompiler.Compile("""
        [Measured(Unit = "m")] public readonly partial struct Distance;
        [Measured(Unit = "s")] public readonly partial struct Time;
        """).Image());

    private static readonly string[] Columns = ["lengths", "untyped", "(lengths * 2)"];
    private static readonly string[] Singles = ["length", "measurement", "2.5", "2", "2f", "2L"];

    [Theory]
    [InlineData(LanguageVersion.CSharp7_3, "MeasurementMath")]
    [InlineData(LanguageVersion.CSharp14, "MeasurementMath")]
    [InlineData(LanguageVersion.CSharp14, "Math")]
    public void EveryPairOfOperandsBinds(LanguageVersion language, string math)
    {
        var pairs = Columns.SelectMany(column => Columns.Concat(Singles).SelectMany(other => new[] { (column, other), (other, column) }));
        var uses = pairs.Distinct().SelectMany(pair => "+-*/".Select(symbol => $"{pair.Item1} {symbol} {pair.Item2}")
            .Concat(((string[])["Pow", "Atan2", "Hypot", "Min", "Max"]).Select(name => $"{math}.{name}({pair.Item1}, {pair.Item2})")));

        AssertCompiles(language, $$"""
            {{string.Concat(uses.Select(use => $"untyped = {use};\n"))}}
            lengths = -{{math}}.Sqrt(lengths * +lengths);
            lengths *= 2;
            lengths += length;
            lengths = lengths.Slice(0, 1).Filter(new[] { true });
            untyped = Models.Speed(lengths * 2, times + times);
            untyped = Models.Speed(lengths * 2, times);
            untyped = Models.Speed(length, times * 2);
            untyped = Models.Speed(lengths - length, measurement);
            untyped = Models.Same(lengths * 2);
            lengths = Models.Same(lengths);
            measurement = Models.WayFit(times, lengths * 2, length, measurement).Parameters[0];
            measurement = Models.WayFit(new[] { times[0] }, lengths, length, 2.5, 3, new FitOptions()).Parameters[0];
            """);
    }

    [Fact]
    public void CallsOnSingleValuesKeepTheirMeaning() => AssertCompiles(LanguageVersion.CSharp14, """
        measurement = MeasurementMath.Sqrt(new(2, 0.1));
        measurement = MeasurementMath.Pow(default, new(2, 0.1));
        measurement = MeasurementMath.Max(length, default);
        measurement = System.Linq.Enumerable.First(System.Linq.Enumerable.Select(untyped, MeasurementMath.Sqrt));
        measurement = Math.Sqrt(length);
        length = length * Math.Sqrt(2);
        Console.WriteLine("rows: " + lengths + ".");
        """);

    private static void AssertCompiles(LanguageVersion language, string statements)
    {
        string use = $$"""
            public static class Use
            {
                public static void Run(Column<Distance> lengths, Column<Time> times, Column<Measurement> untyped, Distance length, Measurement measurement)
                {
                    {{statements}}
                }
            }
            """;
        var compilation = TestCompiler.Create([Declarations + use], new(language)).AddReferences(Types);

        // The last tree holds global usings, which C# 7.3 lacks, as it does nullable reference types.
        var generated = compilation.RemoveSyntaxTrees(compilation.SyntaxTrees[^1])
            .WithOptions(compilation.Options.WithNullableContextOptions(NullableContextOptions.Disable))
            .Generate();
        Assert.Empty(generated.GetDiagnostics().Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning));
    }
}
