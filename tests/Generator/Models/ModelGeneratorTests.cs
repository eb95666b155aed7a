using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace UncGen.Tests.Models;

public class ModelGeneratorTests
{
    private const string Types = """
        [Measured(Unit = "m")] public readonly partial struct Distance;
        [Measured(Unit = "ms")] public readonly partial struct Time;
        [Measured(Unit = "m/s^2")] public readonly partial struct Gravity;
        """;

    private const string Pendulum = """
        static partial class Pendulum
        {
            [MeasurementModel]
            public static Gravity G(Distance l, Time t) => 4 * Math.PI * Math.PI * l / (t * t);
        }
        """;

    [Fact]
    public void TheKernelIsReadableAndTheSameInAnyCulture()
    {
        string version = typeof(Measurement).Assembly.GetName().Version.ToString(3);
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new("sv-SE");
        try
        {
            Assert.Equal(
                File.ReadAllText(Repository.PathOf("tests/Generator/Models/Pendulum.snapshot.txt")).Replace("{version}", version),
                TestCompiler.Compile(Types, Pendulum).SyntaxTrees.Single(tree => tree.FilePath.Contains(".Model")).ToString());
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void AnUnrelatedEditRegeneratesNothing()
    {
        var compilation = TestCompiler.Create([Pendulum, Types]);
        var driver = TestCompiler.Driver().RunGenerators(compilation);
        IncrementalStepRunReason After(string source) => driver
            .RunGenerators(compilation.ReplaceSyntaxTree(compilation.SyntaxTrees[0], CSharpSyntaxTree.ParseText(source, TestCompiler.ParseOptions)))
            .GetRunResult().Results.Single(result => result.TrackedSteps.ContainsKey("ModelMethod")).TrackedSteps["ModelMethod"].Single().Outputs.Single().Reason;

        Assert.Contains(After("// A comment.\n" + Pendulum), (IncrementalStepRunReason[])[IncrementalStepRunReason.Unchanged, IncrementalStepRunReason.Cached]);
        Assert.Equal(IncrementalStepRunReason.Modified, After(Pendulum.Replace("4 *", "5 *")));
    }

    [Fact]
    public void EveryWayToDeclareAndCallAModelCompilesCleanly()
    {
        var library = MetadataReference.CreateFromImage(TestCompiler.Compile(Types).Image());
        var options = TestCompiler.ParseOptions.WithDocumentationMode(DocumentationMode.Diagnose);
        var compilation = TestCompiler.Create([
            """
            using static UncGen.MeasurementMath;
            namespace @event.Lab;
            partial record struct Outer
            {
                internal partial class @class
                {
                    [MeasurementModel] protected internal static Distance @if(in Distance a, Measurement b, double k = 0.5, bool flip = false) => flip ? -a : Hypot(a, b) * k;
                    [MeasurementModel] private static Distance F(Distance a) => a;
                    [MeasurementModel] private static Measurement F(Measurement a) => -a;
                    [MeasurementModel] private static Distance Alone(double k) => Distance.Exact(k);
                    [MeasurementModel] internal static partial Time Split(Time t);
                    internal static partial Time Split(Time t) => t * 2;

                    public static double[] Use()
                    {
                        Distance d = new(3, 1);
                        Column<Distance> typed = new([4.0]);
                        Column<Measurement> untyped = new([400.0], "cm");
                        Func<Column<Time>, Column<Time>> split = Split;
                        return [@if(d, d).Value, @if(d * 1.0 / d * d, d).Value, @if(typed, d).Values[0], @if(d, typed, k: 1).Values[0], @if(untyped, d * d / d).Values[0], @if(typed, untyped, flip: true).Values[0],
                            F(typed).Values[0], F(untyped).Values[0], split(new([1.0])).Values[0], AloneMonteCarlo(2, new() { Trials = 2 }).Mean];
                    }
                }
            }
            """,
        ], options).AddReferences(library).Generate();

        Assert.Empty(compilation.GetDiagnostics().Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning));
        Assert.Equal(5, compilation.SyntaxTrees.Count(tree => tree.ToString().Contains("ModelKernel")));
    }

    [Fact]
    public void AModelThatCannotBeCompiledStillHasItsOverloads()
    {
        var assembly = TestCompiler.Compile(Types, """
            public static partial class Series
            {
                [MeasurementModel] static Distance Thrice(Distance a) { var sum = a; for (int i = 0; i < 2; i++) sum += a; return sum; }
                public static double Use() => Thrice(new Column<Distance>([1.0], 0.5)).Uncertainties[0] + ThriceMonteCarlo(Distance.Exact(1), new() { Trials = 2 }).Mean;
            }
            """).Load();

        Assert.Equal(4.5, assembly.Call("Series", "Use"));
    }

    [Fact]
    public void HalfTypedCodeNeverStopsTheGenerator()
    {
        const string Source = """
            partial class P { static readonly Time T0 = new(1, 1); [MeasurementModel] static Time H(Time t, int n = 2) => t / n;
            [MeasurementModel] static Gravity G(Distance l, Time t) { var u = H(t: t) + T0; if (u.Value > 0 && l >= -l) u *= (double)1 / 2; else return Gravity.Exact(0); return Math.Pow(l, 1) / (u * u.In("s")); } }
            """;
        var cuts = Enumerable.Range(0, Source.Length / 5).Select(i => 5 * i);

        Assert.All(cuts.SelectMany(cut => (string[])[Source[..cut], Source.Remove(cut, 3)]), source =>
        {
            CSharpGeneratorDriver.Create([new Generator.ModelGenerator().AsSourceGenerator()], parseOptions: TestCompiler.ParseOptions)
                .RunGeneratorsAndUpdateCompilation(TestCompiler.Create([source, Types]), out _, out var failures);
            Assert.Empty(failures);
        });
    }
}
