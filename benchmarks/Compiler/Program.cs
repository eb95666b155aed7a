using System.Globalization;
using UncGen.CompilerBenchmarks;

// Usage: [rounds] [default] [bare] [plain] [plain-bare] [scaling] [generator]. With no part named, all run.
CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
int rounds = args.Select(argument => int.TryParse(argument, out int number) ? number : 0).FirstOrDefault(number => number > 0, 8);
var (measured, plain) = (Workload.Measured(50_000, 200), Workload.Plain(50_000));

using var compiler = new CompilerServer();
var cost = new AnalyzerCost(compiler, rounds);
Run("default", "50,000 lines, 200 measured types", () => cost.InDefaultBuild(measured));
Run("bare", "50,000 lines, 200 measured types, the SDK's analyzers off", () => cost.InBareBuild(measured));
Run("plain", "50,000 lines, no measurement or quantity", () => cost.InDefaultBuild(plain));
Run("plain-bare", "50,000 lines, no measurement or quantity, the SDK's analyzers off", () => cost.InBareBuild(plain));
Run("scaling", "Ten times the code", () => cost.Scaling(Workload.Measured(5_000, 20), measured));
Run("generator", "The generators, on 50,000 lines and 200 measured types", () => GeneratorCost.Report(measured, rounds));

void Run(string part, string title, Action benchmark)
{
    if (args.Contains(part) || args.All(argument => int.TryParse(argument, out _)))
    {
        Console.WriteLine(title);
        benchmark();
    }
}
