using System.Diagnostics;
using System.Globalization;
using System.Reflection;
using System.Text.RegularExpressions;

namespace UncGen.CompilerBenchmarks;

/// <summary>One compilation's cost, in seconds.</summary>
/// <param name="Processor">The processor time of the whole compiler.</param>
/// <param name="InAnalyzers">The time that the compiler says it spent in UncGen's analyzers.</param>
internal readonly record struct Cost(double Processor, double InAnalyzers);

/// <summary>The SDK's compiler, kept running between builds as <c>dotnet build</c> keeps it, but private to this benchmark.</summary>
internal sealed partial class CompilerServer : IDisposable
{
    private static readonly string Sdk = typeof(CompilerServer).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(entry => entry.Key == "SdkFolder").Value!;

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("uncgen-compiler-");
    private readonly string _pipe = $"uncgen-{Guid.NewGuid():N}";
    private readonly Process _server;

    public CompilerServer() => _server = Start("VBCSCompiler.dll", $"-pipename:{_pipe}");

    public static string[] UncGenAnalyzers => [typeof(Analyzers.MemberAnalyzer).Assembly.Location];

    public static string[] IdleAnalyzers => [typeof(IdleAnalyzer).Assembly.Location];

    /// <summary>The code-quality analyzers that every project has unless it turns them off.</summary>
    public static string[] SdkAnalyzers => Directory.GetFiles(Path.Combine(Sdk, "Sdks", "Microsoft.NET.Sdk", "analyzers"), "*NetAnalyzers.dll");

    /// <summary>Writes a project to disk, and gives the compiler's response file for it.</summary>
    public string Save(List<string> sources)
    {
        string folder = _folder.CreateSubdirectory(Guid.NewGuid().ToString("N")).FullName;
        var files = sources.Select((_, i) => Path.Combine(folder, $"File{i}.cs")).ToList();
        foreach (var (file, source) in files.Zip(sources))
        {
            File.WriteAllText(file, source);
        }

        string response = Path.Combine(folder, "project.rsp");
        File.WriteAllLines(response,
        [
            "-nologo -target:library -nullable:enable -warnaserror -debug:portable -preferreduilang:en",
            $"-out:\"{Path.Combine(folder, "Project.dll")}\" -analyzer:\"{typeof(Generator.MeasuredGenerator).Assembly.Location}\"",
            .. Workload.References.Select(path => $"-reference:\"{path}\""),
            .. files.Select(path => $"\"{path}\""),
        ]);
        return response;
    }

    public Cost Compile(string project, string[] analyzers, bool timed = false)
    {
        _server.Refresh();
        var before = _server.TotalProcessorTime;

        // The report gives elapsed time. On one thread, that holds no waiting for another.
        string[] report = timed ? ["-reportanalyzer", "-parallel-"] : [];
        using var client = Start("csc.dll", [$"-shared:{_pipe}", "-noconfig", $"@{project}", .. analyzers.Select(path => $"-analyzer:{path}"), .. report]);
        string output = client.StandardOutput.ReadToEnd();
        client.WaitForExit();
        _server.Refresh();
        double own = OwnTime().Matches(output).Sum(match => double.Parse(match.Groups[1].Value.Replace(',', '.'), CultureInfo.InvariantCulture));
        return client.ExitCode == 0
            ? new((_server.TotalProcessorTime - before).TotalSeconds, own)
            : throw new InvalidOperationException($"The workload does not compile:\n{output}");
    }

    public void Dispose()
    {
        _server.Kill();
        _server.WaitForExit();
        _server.Dispose();
        _folder.Delete(recursive: true);
    }

    // With profile-guided recompilation on, the compiler keeps getting faster for dozens of builds, which would swamp the comparison.
    private static Process Start(string tool, params string[] arguments) => Process.Start(
        new ProcessStartInfo("dotnet", [Path.Combine(Sdk, "Roslyn", "bincore", tool), .. arguments]) { RedirectStandardOutput = true, Environment = { ["DOTNET_TieredPGO"] = "0" } })!;

    [GeneratedRegex(@"(\d+[.,]\d+) +<?\d+ +UncGen\.Analyzers,")]
    private static partial Regex OwnTime();
}
