using System.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace UncGen.CompilerBenchmarks;

/// <summary>What the generators cost in a build, where nothing is cached, and in an editor, after one edit.</summary>
internal static class GeneratorCost
{
    public static void Report(List<string> sources, int rounds)
    {
        var references = Workload.References.Select(path => MetadataReference.CreateFromFile(path)).ToList();
        var generators = typeof(Generator.MeasuredGenerator).Assembly.GetExportedTypes().Where(type => type.IsAssignableTo(typeof(IIncrementalGenerator)))
            .Select(type => (IIncrementalGenerator)Activator.CreateInstance(type)!).ToArray();

        // The first round loads and compiles the generators' own code, and is shown by itself.
        var all = Enumerable.Range(0, rounds + 1).Select(_ => Round(sources, references, generators)).ToList();
        double Median(int step) => AnalyzerCost.Median(all.Skip(1).Select(round => round[step]));
        void Print(string title, double seconds) => Console.WriteLine($"  {title,-32} {1000 * seconds:F0} ms, {seconds / Median(3):P1} of a compilation");

        Print("a compilation, output included", Median(3));
        Print("cold, in a new process", all[0][0]);
        Print("cold, in a running compiler", Median(0));
        Print("after an edit of a method", Median(1));
        Print("after an edit of a unit", Median(2));
    }

    private static double[] Round(List<string> sources, IEnumerable<MetadataReference> references, IIncrementalGenerator[] generators)
    {
        Compilation project = CSharpCompilation.Create("Project", sources.Select(source => CSharpSyntaxTree.ParseText(source)), references, new(OutputKind.DynamicallyLinkedLibrary));
        GeneratorDriver driver = CSharpGeneratorDriver.Create(generators);
        Compilation generated = project;

        double Generate() => Time(() => driver = driver.RunGeneratorsAndUpdateCompilation(project, out generated, out _));

        double AfterEdit(string from, string to)
        {
            var tree = project.SyntaxTrees.First(file => file.ToString().Contains(from));
            project = project.ReplaceSyntaxTree(tree, CSharpSyntaxTree.ParseText(tree.ToString().Replace(from, to)));
            return Generate();
        }

        return [Generate(), AfterEdit("total = 0", "total = 1"), AfterEdit("Unit = \"s\"", "Unit = \"ms\""), Time(() => Emit(generated))];
    }

    private static void Emit(Compilation compilation)
    {
        if (compilation.Emit(Stream.Null) is { Success: false } result)
        {
            throw new InvalidOperationException($"The workload does not compile: {result.Diagnostics[0]}");
        }
    }

    private static double Time(Action work)
    {
        long start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }
}
