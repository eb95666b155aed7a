// Finds g from a pendulum's period at several lengths. The readings in pendulum.csv are simulated.
// Usage: Pendulum [figure.png]
using UncGen;
using UncGen.Lab;

var table = LabTable.Read(Path.Combine(AppContext.BaseDirectory, "pendulum.csv"));

// One tape measured every length, so its scale error is one source that all rows share.
var lengths = table.Column<Distance>("L").AddUncertainty(Sigma.Relative(0.005).AsSystematic(), "tape scale");
var squares = table.Column<Time>("T").Select(period => period * period).ToList();

// T² = (4π²/g)·L. The intercept takes up any constant offset in L.
var fit = LeastSquares.Line(lengths, squares);
Gravity g = 4 * Math.PI * Math.PI / fit.Slope;
var local = new Gravity(9.812, 0.001);

Console.WriteLine($"Simulated readings at {table.RowCount} lengths: {fit}");
Console.WriteLine($"g = {g:S} (random, systematic)");
Console.WriteLine(g.CompareWith(local));
Console.WriteLine();
Console.WriteLine(g.Budget().ToText(maxRows: 6));

var plot = new ScottPlot.Plot();
plot.AddMeasurements(lengths, squares, "L", "T²", legend: "Simulated readings");
plot.AddFit(fit, legend: $"Fit: g = {g}");
plot.AddFitResults(fit);
string figure = args.FirstOrDefault() ?? "pendulum.png";
plot.SavePng(figure, 720, 440);
Console.WriteLine($"\nSaved {figure}");

[Measured(Unit = "m")]
internal readonly partial struct Distance;

[Measured(Unit = "s")]
internal readonly partial struct Time;

[Measured(Unit = "m/s^2")]
internal readonly partial struct Gravity;
