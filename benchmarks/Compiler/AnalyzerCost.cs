namespace UncGen.CompilerBenchmarks;

/// <summary>
/// What the analyzers add to a build. Each round compiles without and with them, in alternating order, so that a drift in the machine's
/// speed cancels in the ratio. The generator runs in both.
/// </summary>
internal sealed class AnalyzerCost(CompilerServer compiler, int rounds)
{
    private const int WarmUps = 3;

    public void Share(string title, List<string> sources)
    {
        string project = Prepare(sources);
        Console.WriteLine(title);
        Compare("beside the SDK's analyzers", project, CompilerServer.SdkAnalyzers);
        double bare = Compare("as the only analyzers", project, []);
        double own = OwnTime(project);
        Console.WriteLine($"  {"in their own code",-28} {own:F3} s, {own / bare:P1} of the bare compiler");
    }

    public void Scaling(List<string> small, List<string> large)
    {
        var (tenth, whole) = (OwnTime(Prepare(small)), OwnTime(Prepare(large)));
        Console.WriteLine($"Ten times the code\n  {"in their own code",-28} {tenth:F3} s, then {whole:F3} s: {whole / tenth:F1} times");
    }

    public static double Median(IEnumerable<double> values) => values.Order().ToList() is var sorted ? (sorted[(sorted.Count - 1) / 2] + sorted[sorted.Count / 2]) / 2 : 0;

    private string Prepare(List<string> sources)
    {
        string project = compiler.Save(sources);
        for (int i = 0; i < WarmUps; i++)
        {
            compiler.Compile(project, [.. CompilerServer.SdkAnalyzers, .. CompilerServer.UncGenAnalyzers]);
        }

        return project;
    }

    private double OwnTime(string project) => Median(Enumerable.Range(0, rounds).Select(_ => compiler.Compile(project, CompilerServer.UncGenAnalyzers, timed: true).InAnalyzers));

    private double Compare(string title, string project, string[] others)
    {
        string[][] sets = [others, [.. others, .. CompilerServer.UncGenAnalyzers]];
        var pairs = Enumerable.Range(0, rounds).Select(round =>
        {
            double[] seconds = new double[2];
            foreach (int side in (int[])[round % 2, 1 - round % 2])
            {
                seconds[side] = compiler.Compile(project, sets[side]).Processor;
            }

            return (Without: seconds[0], Added: seconds[1] / seconds[0] - 1);
        }).ToList();

        const string Signed = "+0.0 %;-0.0 %";
        double without = Median(pairs.Select(pair => pair.Without));
        var added = pairs.ConvertAll(pair => pair.Added);
        Console.WriteLine($"  {title,-28} {without:F2} s of processor time, {Median(added).ToString(Signed)} (rounds from {added.Min().ToString(Signed)} to {added.Max().ToString(Signed)})");
        return without;
    }
}
