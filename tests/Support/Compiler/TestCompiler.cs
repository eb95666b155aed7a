using System.Collections.Immutable;
using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace UncGen.Tests;

/// <summary>Compiles source in memory as a user's project would be: against the run time, with the generators and nullable on.</summary>
internal static class TestCompiler
{
    public const string Usings = "global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq; global using UncGen;";

    public static readonly CSharpParseOptions ParseOptions = new(LanguageVersion.CSharp14);

    public static readonly ImmutableArray<MetadataReference> References =
    [
        .. Basic.Reference.Assemblies.Net100.References.All,
        MetadataReference.CreateFromFile(typeof(Measurement).Assembly.Location),
        MetadataReference.CreateFromFile(typeof(UnitsNet.Length).Assembly.Location),
    ];

    // The SDK turns off the warning about libraries built for an earlier .NET, such as UnitsNet.
    private static readonly Dictionary<string, ReportDiagnostic> SdkDefaults = new() { ["CS1701"] = ReportDiagnostic.Suppress };

    private static int s_assemblies;

    public static IEnumerable<T> InstancesIn<T>(Assembly assembly) =>
        assembly.GetExportedTypes().Where(type => !type.IsAbstract && type.IsAssignableTo(typeof(T))).Select(type => (T)Activator.CreateInstance(type));

    public static GeneratorDriver Driver(CSharpParseOptions options = null) => CSharpGeneratorDriver.Create(
        InstancesIn<IIncrementalGenerator>(typeof(UncGen.Generator.MeasuredGenerator).Assembly).Select(generator => generator.AsSourceGenerator()),
        parseOptions: options ?? ParseOptions,
        driverOptions: new(IncrementalGeneratorOutputKind.None, trackIncrementalGeneratorSteps: true));

    /// <summary>A library before the generators have run. The sources are its first syntax trees.</summary>
    public static CSharpCompilation Create(IEnumerable<string> sources, CSharpParseOptions options = null) => CSharpCompilation.Create(
        $"Test{Interlocked.Increment(ref s_assemblies)}",
        sources.Append(Usings).Select((source, i) => CSharpSyntaxTree.ParseText(source, options ?? ParseOptions, $"Source{i}.cs")),
        References,
        new(OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Enable, warningLevel: 9999, specificDiagnosticOptions: SdkDefaults));

    /// <summary>Adds the generated code, and asserts that no generator threw.</summary>
    public static Compilation Generate(this Compilation compilation)
    {
        Driver((CSharpParseOptions)compilation.SyntaxTrees.First().Options).RunGeneratorsAndUpdateCompilation(compilation, out var generated, out var diagnostics);
        Assert.Empty(diagnostics);
        return generated;
    }

    public static Compilation Compile(params string[] sources) => Create(sources).Generate();

    /// <summary>Emits the assembly, and asserts that it has no error.</summary>
    public static byte[] Image(this Compilation compilation)
    {
        using var image = new MemoryStream();
        var errors = compilation.Emit(image).Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error).ToList();
        Assert.True(errors.Count == 0, string.Join("\n", errors));
        return image.ToArray();
    }

    public static Assembly Load(this Compilation compilation) => AssemblyLoadContext.Default.LoadFromStream(new MemoryStream(compilation.Image()));

    /// <summary>Calls a public static method, and lets its exceptions through as they are.</summary>
    public static object Call(this Assembly assembly, string type, string method, params object[] arguments) =>
        assembly.GetType(type, throwOnError: true).GetMethod(method).Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null);
}
