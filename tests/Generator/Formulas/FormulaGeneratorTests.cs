using System.Collections;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace UncGen.Tests.Formulas;

public class FormulaGeneratorTests
{
    private const string Model = "[MeasurementModel(Formula = true)] public static Measurement";

    [Theory]
    [InlineData("M(Measurement x) => x.Value > 0 ? x : -x;", "x.Value > 0", "it has a branch")]
    [InlineData("M(Measurement x, int n) { if (n > 1) return x; return -x; }", "n > 1", "it has a branch")]
    [InlineData("M(Measurement x, Measurement y) => 2 * Math.Max(x, y);", "Math.Max(x, y)", "it has a branch")]
    [InlineData(
        "M(Measurement x) => 2 * N(x); [MeasurementModel] static Measurement N(Measurement x) => x > -x ? x : -x;", "N(x)", "a branch")]
    [InlineData("M(Measurement x, int n) => x * (n / 2);", "(n / 2)", "cannot show")]
    [InlineData("M(Measurement x, double k) => x * (int)k;", "(int)k", "cannot show")]
    [InlineData("M(Measurement x, double k) => x * Math.Floor(k);", "Math.Floor(k)", "cannot show")]
    [InlineData("M(Measurement x, bool unused) => x;", "unused", "no place for a bool")]
    [InlineData(
        "M(Measurement x) { x += x * x; x += x * x; x += x * x; x += x * x; x += x * x; x += x * x; return x; }", "x * x", "too long")]
    [InlineData($"M(Measurement x) => x; {Model} M(Measurement x, Measurement y) => x * y;", "M", "both would give 'MFormula'")]
    public void WhatNoFormulaCanShowIsMarked(string model, string marked, string reason)
    {
        var problem = Assert.Single(ProblemsOf($"{Model} {model}"));

        Assert.Equal(marked, problem.Marked);
        Assert.Contains(reason, problem.Reason);
    }

    [Fact]
    public void ABranchIsNoProblemWhereNoFormulaIsWanted() =>
        Assert.Empty(ProblemsOf("[MeasurementModel] static Measurement M(Measurement x) => x.Value > 0 ? x : -x;"));

    [Fact]
    public void AModelWithABranchKeepsItsPropertyWhichThrows()
    {
        var models = new FormulaModels("[F] Measurement M(Measurement x) => x.Value > 0 ? x : -x;");

        Assert.Contains("UNC003", Assert.Throws<NotSupportedException>(() => models["M"]).Message);
    }

    [Theory]
    [InlineData($"partial class P {{ public static int MFormula() => 1; {Model} M(Measurement x) => x; }}")]
    [InlineData($"class B {{ public int MFormula => 1; }} partial class P : B {{ {Model} M(Measurement x) => x; }}")]
    [InlineData($"partial class MFormula {{ {Model} M(Measurement x) => x; }}")]
    public void ThePropertyIsLeftOutWhereTheNameIsTaken(string source)
    {
        var compilation = TestCompiler.Compile(source);

        Assert.Empty(compilation.GetDiagnostics().Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning));
        Assert.DoesNotContain(compilation.SyntaxTrees, tree => tree.ToString().Contains("ModelFormula"));
    }

    [Fact]
    public void TheGeneratedCodeCompilesAsCSharp73WithAwkwardNames()
    {
        var options = new CSharpParseOptions(LanguageVersion.CSharp7_3, DocumentationMode.Diagnose);
        string source = $$"""
            using UncGen;
            partial class P
            {
                const double pi = 3;
                {{Model}} @if(Measurement formula, in Measurement @class, Measurement __arguments, uint var = 2) =>
                    formula * @class / __arguments * var * pi * System.Math.PI * Measurement.Exact(var, "m");
            }
            """;
        var compilation = CSharpCompilation.Create(
            "Old",
            [CSharpSyntaxTree.ParseText(source, options)],
            TestCompiler.References,
            new(OutputKind.DynamicallyLinkedLibrary, specificDiagnosticOptions: [new("CS1701", ReportDiagnostic.Suppress)])).Generate();

        Assert.Empty(compilation.GetDiagnostics().Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning));
        Assert.Equal("pi*(1 m)*formula*class*var^2*pi_2/__arguments", compilation.Load().Call("P", "get_ifFormula").ToString());
    }

    [Fact]
    public void AFormulaThatIsMadeBeforeAStaticFieldStillReadsItsValue()
    {
        var assembly = TestCompiler.Compile($$"""
            public static partial class P
            {
                static readonly ModelFormula Early = MFormula;
                static readonly Measurement Offset = new(3, 0.5);
                {{Model}} M(Measurement x) => x - Offset;
                public static string Use() => Early.WorkingToLatex(1);
            }
            """).Load();

        Assert.Contains(@"\mathrm{Offset} &= \num{3.0 \pm 0.5}", (string)assembly.Call("P", "Use"));
    }

    // 1 + x/(1 + x/(…)) tends to (1 + √(1 + 4x))/2. At x = 0.75 that is 1.5, with a slope of 1/√(1 + 4x) = 0.5.
    [Fact]
    public void ADeeplyNestedFormulaIsWorkedOut()
    {
        string body = Enumerable.Range(0, 20).Aggregate("x", (inner, _) => $"(1 + x / {inner})");
        var formula = new FormulaModels($"[F] Measurement M(Measurement x) => {body};")["M"];

        Assert.Contains(@"= \num{0.0500}", formula.WorkingToLatex(new Measurement(0.75, 0.1)));
    }

    /// <summary>What UNC003 reports. The analyzer gets it from the same internal type.</summary>
    private static List<(string Marked, string Reason)> ProblemsOf(string members)
    {
        var compilation = TestCompiler.Compile($"partial class P {{ {members} }}");
        var tree = compilation.SyntaxTrees.First();
        var semantics = compilation.GetSemanticModel(tree);
        var declaration = typeof(Generator.ModelGenerator).Assembly.GetType("UncGen.Generator.Declarations.Models.ModelDeclaration");
        return
        [
            .. tree.GetRoot().DescendantNodes().OfType<MethodDeclarationSyntax>()
                .Select(method => semantics.GetDeclaredSymbol(method))
                .Select(method => Activator.CreateInstance(declaration, method, semantics, CancellationToken.None))
                .SelectMany(model => Read<IEnumerable>(model, "Problems").Cast<object>())
                .Select(problem => (TextAt(Read<Location>(problem, "Location")), Read<string>(problem, "Reason"))),
        ];

        string TextAt(Location location) => tree.GetText().ToString(location.SourceSpan);

        static T Read<T>(object owner, string property) => (T)owner.GetType().GetProperty(property).GetValue(owner);
    }
}
