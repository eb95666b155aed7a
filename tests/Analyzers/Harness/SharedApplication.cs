using Microsoft.CodeAnalysis;

namespace UncGen.Tests.Analyzers;

/// <summary>A whole program in one file of the reference data.</summary>
internal static class SharedApplication
{
    public static Compilation Compile(string path)
    {
        var compilation = TestCompiler.Create([File.ReadAllText(SharedData.PathOf(path)), "global using System.Threading.Tasks;"]);
        return compilation.WithOptions(compilation.Options.WithOutputKind(OutputKind.ConsoleApplication)).Generate();
    }
}
