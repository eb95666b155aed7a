using System.Globalization;
using UncGen.CompilerBenchmarks;

// Usage: [rounds] [measured] [plain] [scaling] [generator]. With no part named, all run.
CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
int rounds = args.Select(argument => int.TryParse(argument, out int number) ? number : 0).FirstOrDefault(number => number > 0, 7);
bool Wanted(string part) => args.Contains(part) || args.All(argument => int.TryParse(argument, out _));

using (var compiler = new CompilerServer())
{
    var cost = new AnalyzerCost(compiler, rounds);
    if (Wanted("measured"))
    {
        cost.Share("50,000 lines, 200 measured types", Workload.Measured(50_000, 200));
    }

    if (Wanted("plain"))
    {
        cost.Share("50,000 lines, no measurement or quantity", Workload.Plain(50_000));
    }

    if (Wanted("scaling"))
    {
        cost.Scaling(Workload.Measured(5_000, 20), Workload.Measured(50_000, 200));
    }
}

if (Wanted("generator"))
{
    GeneratorCost.Report(Workload.Measured(50_000, 200), rounds);
}
