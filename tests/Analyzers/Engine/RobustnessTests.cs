using CsCheck;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace UncGen.Tests.Analyzers;

/// <summary>Code that is broken, half typed or enormous.</summary>
public class RobustnessTests
{
    private const int Terms = 5000;

    private const string Busy = """
        class Rig([Unit("mm")] double play) : Shaft(l.Meters)
        {
            [Unit("m")] double Width { get; set => field = value; } = e.Feet;

            [return: Unit("m/s")]
            async Task<Measurement> Run(Distance? maybe, [Unit("s")] Measurement wait, params double[] rest)
            {
                var (value, sigma) = (l.Meters, e.As(LengthUnit.Inch));
                Measurement sum = new Distance(value, Sigma.Uniform(sigma), unit: "m").In("mm");
                foreach (var way in xs.Where(each => each.Value == y.Value)) { try { sum += Math.Pow(way, 2) / x; } finally { sum = -sum; } }
                Gravity pull = maybe switch { { Value: > 0 and var v } => Gravity.Exact(v), _ => sum / wait };
                Console.WriteLine("{0:F2} ± {1} m" + $"{maybe?.Value,5:F1} ± {play}", pull.Value, Math.Sqrt(x.Uncertainty + y.Uncertainty));
                new StringBuilder().Append(Measurement.From(air, air).ToString("G")).AppendLine($"{warm * 2}");
                Measurement Half(Measurement m) => m / Distance.Parse("2(1) m");
                return Half(new Column<Distance>([value], [sigma])[0]);
            }
        }
        """;

    [Fact]
    public async Task HalfTypedCodeCrashesNothing()
    {
        var sources = new List<string>();
        Gen.Select(Gen.Int[0, Busy.Length - 1], Gen.Int[1, 12], Gen.Int[0, 3])
            .Select((at, length, kind) => kind == 0 ? Busy[..at] : Busy.Remove(at, Math.Min(length, Busy.Length - at)))
            .Check(sources.Add, 60);

        // Each broken copy has a file and a namespace of its own, and one compilation holds them all.
        var trees = sources.Select((source, i) => CSharpSyntaxTree.ParseText($"namespace Copy{i};\n{source}", TestCompiler.ParseOptions));
        var raised = await Case.Compile("").AddSyntaxTrees(trees).WithAnalyzers(Case.Analyzers).GetAnalyzerDiagnosticsAsync();
        Assert.All(raised, diagnostic => Assert.True(diagnostic.Id.StartsWith("UNC"), diagnostic.GetMessage()));
        Assert.Contains(raised, diagnostic => diagnostic.Id == "UNC101");
    }

    [Theory]
    [InlineData("[Measured] partial struct Way;")]
    [InlineData("[Measured(Unit = )] partial struct Way { void Go() { Way w = new Way(1, 2) * x; } }")]
    [InlineData("[Measured(Unit = 3, Quantity = typeof(), Format = null)] partial struct ;")]
    [InlineData("class Part { [Unit] double a; [Unit(3)] double b; [Unit(null)] double c; [Unit(\"m\", \"s\")] double d; void Go() => Drill(a + b + c + d); }")]
    public async Task HalfTypedAttributesCrashNothing(string source) => Assert.DoesNotContain(await Case.Diagnose(Case.Compile(source)), diagnostic => diagnostic.Id == "AD0001");

    [Theory]
    [InlineData("Measurement m = x; m = m; Gravity pull = «m{0}»;", " + m")]
    [InlineData("double v = l.Feet; Use(new Distance(«v{0}», 0.1));", " + v", "UNC102")]
    [InlineData("Console.WriteLine(«g.Value»{0});", " + \" \"", "UNC201")]
    public Task AnExpressionOfThousandsOfTermsIsFollowed(string program, string term, string rule = "UNC103") =>
        Case.Raises(rule, string.Format(program, string.Concat(Enumerable.Repeat(term, Terms))));

    [Fact]
    public Task AChainOfAThousandLocalsIsFollowed() =>
        Case.Raises("UNC101", $"double v0 = Play; {string.Concat(Enumerable.Range(0, 1000).Select(i => $"double v{i + 1} = v{i};"))} Use(new Distance(1, «v1000»));");

    [Fact]
    public async Task AnalysisStopsInMidMemberWhenItIsCancelled()
    {
        // Each of these mistakes rests on a name, so the rule asks for its setting at each. The first question cancels.
        const int Mistakes = 200;
        var compilation = Case.Compile($"void Go(double depthM) {{ {string.Concat(Enumerable.Repeat("Drill(depthM);", Mistakes))} }}");
        using var cancellation = new CancellationTokenSource();
        var settings = new Cancelling(cancellation);

        var analysis = compilation.WithAnalyzers(Case.Analyzers, new AnalyzerOptions([], settings));
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => analysis.GetAnalyzerDiagnosticsAsync(cancellation.Token));

        // Roslyn throws even for an analyzer that ignores the token, and does not wait for it. This run gives that one time to go on.
        Assert.Equal(Mistakes, (await Case.Diagnose(compilation)).Count);
        Assert.InRange(settings.Questions, 1, 5);
    }

    [Fact]
    public async Task MembersAreAnalysedConcurrently()
    {
        string members = string.Concat(Enumerable.Range(0, 100).Select(i => $"class Rig{i} {{ Gravity Pull => x / t; double Depth => Drill(l.Meters); }}"));
        var options = new CompilationWithAnalyzersOptions(new([]), null, concurrentAnalysis: true, logAnalyzerExecutionTime: false);
        var raised = await Case.Compile(members).WithAnalyzers(Case.Analyzers, options).GetAnalyzerDiagnosticsAsync();
        Assert.Equal([("UNC102", 100), ("UNC103", 100)], raised.CountBy(diagnostic => diagnostic.Id).Select(count => (count.Key, count.Value)).Order());
    }

    [Fact]
    public async Task AProjectThatNeverNamesUncGenIsCheckedWhenALibraryHandsItMeasurements()
    {
        var compilation = Case.Compile("").RemoveAllSyntaxTrees().AddSyntaxTrees(
            CSharpSyntaxTree.ParseText("class Rig { string Name => $\"{Given.g.Value}\"; }", TestCompiler.ParseOptions));
        Assert.Equal("UNC201", Assert.Single(await Case.Diagnose(compilation)).Id);
    }

    private sealed class Cancelling(CancellationTokenSource cancellation) : AnalyzerConfigOptionsProvider
    {
        public int Questions { get; private set; }

        public override AnalyzerConfigOptions GlobalOptions => new Options(this);

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => GlobalOptions;

        private void Ask()
        {
            Questions++;
            cancellation.Cancel();
        }

        private sealed class Options(Cancelling owner) : AnalyzerConfigOptions
        {
            public override bool TryGetValue(string key, out string value)
            {
                if (key.EndsWith("infer_from_names"))
                {
                    owner.Ask();
                }

                value = null;
                return false;
            }
        }
    }
}
