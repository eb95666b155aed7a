using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using UncGen.Analyzers.Json;

namespace UncGen.Tests.Json;

public class JsonContextTests
{
    [Theory]
    [InlineData("Depth", "")]
    [InlineData("Depth?[]", "")]
    [InlineData("Dictionary<string, List<Depth>>", "")]
    [InlineData("Run", "record Run(Depth Depth, Depth Again);")]
    [InlineData("Run", "class Run : Base<Depth>; class Base<T> { public T? Item { get; set; } public Run? Next { get; set; } }")]
    [InlineData("Run", "class Run { [JsonInclude] internal Depth Depth; }")]
    [InlineData("Run", "class Run { [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)] public Depth Depth { get; set; } }")]
    [InlineData("Run", "[JsonDerivedType(typeof(Dive))] record Run; record Dive(Depth Depth) : Run;")]
    [InlineData("Run", "class Run { public Depth Depth; } [JsonSourceGenerationOptions(IncludeFields = true)] partial class Context;")]
    public async Task AContextThatReachesAMeasuredTypeIsRefused(string root, string declarations) =>
        Assert.Contains("add [JsonConverter(typeof(MeasuredJsonConverter<Depth>))]", Assert.Single(await Analyze(root, declarations)).GetMessage());

    [Theory]
    [InlineData("Depth", "[JsonConverter(typeof(MeasuredJsonConverter<Depth>))] partial struct Depth;")]
    [InlineData("Depth[]", "[JsonSourceGenerationOptions(Converters = [typeof(MeasuredJsonConverter<Depth>)])] partial class Context;")]
    [InlineData("List<Measurement>", "")]
    [InlineData("Imported", "")]
    [InlineData("Run", "record Run([property: JsonConverter(typeof(MeasuredJsonConverter<Depth>))] Depth Depth);")]
    [InlineData("Run", "class Run { [JsonIgnore] public Depth Depth { get; set; } }")]
    [InlineData("Run", "class Run { public Depth Field; internal Depth Hidden { get; set; } public static Depth Limit { get; set; } }")]
    [InlineData("Key<Depth>", "record Key<T>(int Number);")]
    [InlineData("Missing", "")]
    public async Task AContextThatWorksIsLeftAlone(string root, string declarations) => Assert.Empty(await Analyze(root, declarations));

    private static async Task<IEnumerable<Diagnostic>> Analyze(string root, string declarations)
    {
        var library = TestCompiler.Compile("""[Measured(Unit = "s")] public partial struct Imported;""");
        var user = TestCompiler.Create([$"""
            using System.Text.Json.Serialization;
            [Measured(Unit = "m")] partial struct Depth;
            [JsonSerializable(typeof({root}))] partial class Context : JsonSerializerContext;
            {declarations}
            """]);
        return await user.AddReferences(MetadataReference.CreateFromImage(library.Image())).Generate().WithAnalyzers([new JsonContextAnalyzer()]).GetAnalyzerDiagnosticsAsync();
    }
}
