// Finds one time constant from three discharges of a capacitor, which share it and the voltmeter's offset.
// The readings are simulated, with τ = 2.2 s, an offset of 0.15 V and normal noise of 0.08 V.
// Usage: GlobalFit [figure.png]
using UncGen;
using UncGen.Lab;

// One timer served all runs, so its rate is one source that they share.
var times = new Column<Time>([0, 0.5, 1, 1.5, 2, 3, 4, 5, 6, 8]).AddUncertainty(Sigma.Relative(0.005).AsSystematic(), "timer rate");
double[][] readings =
[
    [9.18, 7.39, 5.89, 4.60, 3.85, 2.49, 1.57, 1.12, 0.77, 0.41],
    [5.15, 4.18, 3.26, 2.67, 2.13, 1.48, 0.96, 0.64, 0.41, 0.26],
    [2.15, 1.72, 1.52, 1.24, 0.74, 0.51, 0.46, 0.32, 0.30, 0.22],
];
var runs = readings.Select((volts, run) => new Column<Voltage>(volts, 0.08, label: $"run {run + 1}")).ToArray();

var tau = new FitParameter("τ", Time.Exact(1)) { Lower = Time.Exact(0) };
var offset = new FitParameter("offset", Voltage.Exact(0));
var amplitudes = runs.Select((volts, run) => new FitParameter($"V{run + 1}", volts[0])).ToArray();

var problem = new FitProblem([tau, offset, .. amplitudes]);
foreach (var (volts, amplitude) in runs.Zip(amplitudes))
{
    problem.Add(times, volts, (t, p) => p[amplitude] * Math.Exp(-t / p[tau]) + p[offset]);
}

JointFit joint = problem.Solve();
Time timeConstant = joint[tau];

Console.WriteLine($"Simulated readings in {runs.Length} runs: {joint}");
Console.WriteLine($"τ = {timeConstant:S} (random, systematic)");
Console.WriteLine($"Its correlation with the offset is {timeConstant.CorrelationWith(joint[offset]):F2}");
Console.WriteLine();
Console.WriteLine(timeConstant.Budget().ToText(maxRows: 5));

var plot = new ScottPlot.Plot();
for (int run = 0; run < runs.Length; run++)
{
    plot.AddMeasurements(times, runs[run], "t", "V", legend: $"Run {run + 1}");
    plot.AddFit(joint.Parts[run], coverageFactor: 0);
}

plot.Title($"Simulated discharges with one τ = {timeConstant}");
string figure = args.FirstOrDefault() ?? "global-fit.png";
plot.SavePng(figure, 720, 440);
Console.WriteLine($"\nSaved {figure}");

[Measured(Unit = "s")]
internal readonly partial struct Time;

[Measured(Unit = "V")]
internal readonly partial struct Voltage;
