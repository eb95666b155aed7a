using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Testing;

namespace UncGen.Tests.Generation;

public class MeasuredTypeTests
{
    private const string Distance = """[Measured(Unit = "m")] public readonly partial struct Distance;""";

    [Theory]
    [InlineData(Distance, "Distance")]
    [InlineData("""namespace A.B; [Measured(Unit = "m")] internal partial record struct D;""", "A.B.D")]
    [InlineData("""static partial class O { internal partial interface I { partial record R { partial struct S { [Measured(Unit = "m")] private partial struct D; } } } }""", "O+I+R+S+D")]
    [InlineData("""namespace A { [Measured(Unit = "m")] partial struct D; } namespace B { [Measured(Unit = "s")] partial struct D; }""", "A.D")]
    [InlineData("""[Measured(Unit = "m")] partial struct Gap; [Measured(Unit = "s")] partial struct GAP;""", "Gap")]
    [InlineData("""namespace @namespace.@int; partial class @class { [Measured(Unit = "m")] partial struct @double; }""", "namespace.int.class+double")]
    [InlineData("""[Measured(Unit = "m")] partial struct Length; [Measured(Unit = "s")] partial struct Math; [Measured(Unit = "K")] partial struct Measurement;""", "Length")]
    [InlineData("""namespace Lab.UncGen; [Measured(Unit = "m")] partial struct System; class UnitsNet;""", "Lab.UncGen.System")]
    [InlineData("""[Measured(Unit = "meter")] partial struct Länge { public Länge(int mm) : this(mm, 1, "mm") { } public override string ToString() => "own"; }""", "Länge")]
    public void TypesWorkWhereverTheyAreDeclared(string source, string name)
    {
        var compilation = WithDocumentation(source).Generate();
        Assert.Empty(Warnings(compilation));
        var made = (IMeasured)Activator.CreateInstance(compilation.Load().GetType(name, throwOnError: true), 150.0, (Sigma)2, "cm", null);
        Assert.Equal("1.50 ± 0.02 m", made.ToString(null, CultureInfo.InvariantCulture));
    }

    [Fact]
    public void TheNaturalUnitOfEveryQuantityGivesCleanCodeAndItsQuantity()
    {
        var quantities = UnitsNet.Quantity.Infos
            .Select(info => (info.Name, Unit: UnitsNet.Quantity.From(3, info.BaseUnitInfo.Value)))
            .Where(quantity => Record.Exception(() => Measurement.Exact(quantity.Unit)) is null)
            .ToList();
        Assert.True(quantities.Count > 110);

        string declarations = string.Concat(quantities.Select(quantity =>
            $"[Measured(Unit = \"{Measurement.Exact(quantity.Unit).Unit}\", Quantity = typeof(UnitsNet.{quantity.Name}))] public partial struct Of{quantity.Name};\n"));
        var compilation = WithDocumentation("#pragma warning disable CS0618\n" + declarations).Generate();
        Assert.Empty(Warnings(compilation));

        var assembly = compilation.Load();
        Assert.All(quantities, quantity =>
        {
            var type = assembly.GetType("Of" + quantity.Name);
            var back = (UnitsNet.IQuantity)type.GetProperty("Quantity").GetValue(Activator.CreateInstance(type, 3.0, (Sigma)1, null, null));
            Close.To(3, back.As(quantity.Unit.Unit), 1e-9);
        });
    }

    [Fact]
    public void TypesOfTwoAssembliesMix()
    {
        var library = TestCompiler.Compile(Distance, """[assembly: System.Runtime.CompilerServices.InternalsVisibleTo("User")]""");
        var user = TestCompiler.Create(["""[Measured(Unit = "s")] partial struct Time; class C { Measurement M(Distance d, Time t) => d / t * t + d; }"""]);
        Assert.Empty(Warnings(user.WithAssemblyName("User").AddReferences(MetadataReference.CreateFromImage(library.Image())).Generate()));
    }

    [Fact]
    public Task TypesOfOneDimensionNeedACast()
    {
        var test = new CSharpSourceGeneratorTest<Generator.MeasuredGenerator, DefaultVerifier>
        {
            ReferenceAssemblies = new("net10.0"),
            TestBehaviors = TestBehaviors.SkipGeneratedSourcesCheck,
            CompilerDiagnostics = CompilerDiagnostics.Warnings,
            DisabledDiagnostics = { "CS1701" },
            TestCode = $$"""
                using UncGen;
                {{Distance}}
                [Measured(Unit = "m")] partial struct Height;
                class C { Height Cast(Distance d) => (Measurement)d; Height Bare(Distance d) => {|CS0029:d|}; }
                """,
        };
        test.TestState.AdditionalReferences.AddRange(TestCompiler.References);
        return test.RunAsync();
    }

    [Fact]
    public void TheCodeDoesNotDependOnTheCulture()
    {
        static string Under(string culture)
        {
            CultureInfo.CurrentCulture = new(culture);
            return TestCompiler.Compile("""[Measured(Unit = "nV*Hz^-0.5")] partial struct Noise; [Measured(Unit = "in")] partial struct Inch;""").SyntaxTrees.Aggregate("", (all, tree) => all + tree);
        }

        var original = CultureInfo.CurrentCulture;
        Assert.Equal([Under(""), Under("")], [Under("de-DE"), Under("tr-TR")]);
        CultureInfo.CurrentCulture = original;
    }

    [Fact]
    public void AnUnrelatedEditRegeneratesNothing()
    {
        var compilation = TestCompiler.Create([Distance]);
        var driver = TestCompiler.Driver().RunGenerators(compilation);

        IEnumerable<IncrementalStepRunReason> After(string source) => driver
            .RunGenerators(compilation.ReplaceSyntaxTree(compilation.SyntaxTrees[0], CSharpSyntaxTree.ParseText(source, TestCompiler.ParseOptions)))
            .GetRunResult().Results.SelectMany(result => result.TrackedOutputSteps.Values).SelectMany(steps => steps).SelectMany(step => step.Outputs).Select(output => output.Reason);

        Assert.Equal([IncrementalStepRunReason.Cached], After("// A comment.\n" + Distance + " class Other;"));
        Assert.Equal([IncrementalStepRunReason.Modified], After(Distance.Replace("\"m\"", "\"km\"")));
    }

    [Theory]
    [InlineData(LanguageVersion.CSharp9)]
    [InlineData(LanguageVersion.CSharp10)]
    public void ALanguageTooOldForTheNetBuildGetsOneError(LanguageVersion language)
    {
        const string Source = """
            [UncGen.Measured(Unit = "m")] public readonly partial struct Distance { }
            [UncGen.Measured(Unit = "s")] public readonly partial struct Time { }
            """;
        var options = new CSharpParseOptions(language);
        var compilation = CSharpCompilation.Create(
            "Old", [CSharpSyntaxTree.ParseText(Source, options)], TestCompiler.References, new(OutputKind.DynamicallyLinkedLibrary));
        TestCompiler.Driver(options).RunGeneratorsAndUpdateCompilation(compilation, out var generated, out var ofGenerator);

        var errors = ofGenerator.Concat(generated.GetDiagnostics()).Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
        Assert.Contains("Raise <LangVersion>", Assert.Single(errors).GetMessage());
    }

    [Fact]
    public void CSharp11SufficesForTheNetBuild() =>
        Assert.Empty(Warnings(TestCompiler.Create([Distance.Replace(";", " { }")], new(LanguageVersion.CSharp11)).Generate()));

    [Fact]
    public void HalfTypedCodeNeverMakesTheGeneratorThrow()
    {
        const string Whole = """
            namespace N { partial class O { [Measured(Unit = "N*m", Quantity = typeof(UnitsNet.Torque), Format = "C2")] partial record struct T;
            [Measured(Unit = "m")] partial record struct T; [Measured(Unit = new[] { 1 }, Quantity = typeof(int[]), Format = 3)] partial struct U; } }
            """;
        for (int cut = 0; cut < Whole.Length; cut++)
        {
            TestCompiler.Compile(Whole[..cut]);
            TestCompiler.Compile(Whole.Remove(cut, 1));
        }
    }

    [Theory]
    [InlineData("struct D;")]
    [InlineData("partial class D;")]
    [InlineData("partial struct D<T>;")]
    [InlineData("ref partial struct D;")]
    [InlineData("file partial struct D;")]
    [InlineData("partial struct D { public int Run { get; } }")]
    [InlineData("partial record struct D(int Run);")]
    [InlineData("partial struct Value;")]
    public void ADeclarationThatCannotTakeCodeIsSkipped(string declaration) =>
        Assert.Empty(TestCompiler.Driver().RunGenerators(TestCompiler.Create(["""[Measured(Unit = "m")] """ + declaration])).GetRunResult().GeneratedTrees);

    [Fact]
    public void UsersTextStaysText() =>
        Assert.Empty(Warnings(WithDocumentation("""[Measured(Unit = "m\"); </c> & \n \u2028 */", Format = "\"\\")] public partial struct D;""").Generate()));

    [Fact]
    public void NoTypeNameCollidesWithAGeneratedMember()
    {
        var members = TestCompiler.Compile(Distance).GetTypeByMetadataName("Distance").GetMembers().Where(member => member.CanBeReferencedByName && !member.Name.StartsWith("__"));
        string sameNames = string.Concat(members.Select(member => member.Name).Distinct().Select(name => $"[Measured(Unit = \"m\")] partial struct {name};"));
        Assert.Empty(Warnings(TestCompiler.Compile(sameNames)));
    }

    private static Compilation WithDocumentation(string source) => TestCompiler.Create([source], TestCompiler.ParseOptions.WithDocumentationMode(DocumentationMode.Diagnose));

    private static IEnumerable<Diagnostic> Warnings(Compilation compilation) => compilation.GetDiagnostics().Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning);
}
