// A program as a user of release 0.1.0 wrote it. It must build against that release, so it uses nothing newer.
using System.Text.Json;
using UncGen;
using UncGen.Lab;

// Declared types.
Distance length = new(0.994, 0.002, label: "length");
Time period = Time.Parse("2000(4) ms");
Gravity g = Models.G(length, period);
Show("g", g);
Show("operators", $"{length + new Gap(6, 1)}; {length - length}; {2 * length}; {1 / period}; {length > Gap.Exact(5)}; {length == -length}");
Show("formats", $"{new Gap(12.345, 0.067)}; {g:G3}; {g:C2}; {length:R}; {new Voltage(1.5, 0.1).ToString()}; {default(Distance)}");
Show("temperature", $"{new Celsius(20, 0.1) + new Warming(5, 0.2)}; {new Celsius(20, 0.1).In("K")}");
Show("rotation", (Spin)(new Pitch(50, 0.1) * 2 * Math.PI));
Show("UnitsNet", new Distance(UnitsNet.Length.FromFeet(3), UnitsNet.Length.FromInches(1)));
Show("quantity", new Moment(3, 0.1).Quantity.Unit + " " + length.UncertaintyQuantity.Unit);
Show("functions", $"{Math.Sqrt(length / g)}; {MeasurementMath.Log(new Measurement(2, 0.1))}; {Math.Pow(length, 2)}");
Show("constants", Codata.GravitationalConstant);
Show("other numbers", $"{SignificantNumber.Parse("1.20") * SignificantNumber.Parse("3.0")}; {new AsymmetricMeasurement(1, 0.2, 0.1, "m")}");

// Generic code.
Show("generic", $"{Generic.Midpoint(length, new Distance(1, 0.01))}; {Generic.Span<Measurement>(length, new Gap(4, 1))}");
Show("parsed", $"{Generic.Read<Time>("1.50(2) min")}; {Generic.Read<Measurement>("3.0 ± 0.2 kg")}; {Generic.Describe<Gap>(length)}");

// Statistics.
var readings = Readings.Of<Time>(2.01, 1.98, 2.03, 1.99);
Time timed = readings.Mean.AddUncertainty(Sigma.Uniform(0.01).AsSystematic(), "clock");
var pair = Measurement.Correlated([new(2, 0.03), new(1, 0.04, "V")], new[,] { { 1, 0.5 }, { 0.5, 1 } });
Show("readings", $"{Generic.Describe(timed)}; {timed.Expanded(0.99)}; {timed.CompareWith(period)}; {pair[0].CovarianceWith(pair[1]):G6}");
Show("budget", string.Join("; ", g.Budget().Select(line => $"{line.Share:G4} {line.Sensitivity:G4}")));

// Columns and models.
var lengths = new Column<Distance>([0.4, 0.6, 0.8, 1.0, 1.2], 0.002).AddUncertainty(Sigma.Normal(0.001).AsSystematic());
var periods = new Column<Time>([1.27, 1.55, 1.80, 2.01, 2.20], [0.01, 0.01, 0.02, 0.02, 0.02]);
Column<Measurement> x = new([0, 0.5, 1.5, 2.5, 3], 0.01), y = new([1, 2, 1, 2, 0.5], 0.02);
ShowRows("G", Models.G(lengths, periods));
ShowRows("shared", Models.G(length, periods));
ShowRows("longer", Models.Longer(lengths.In("cm"), 3));
ShowRows("wave", Models.Wave(x, y));
ShowRows("ripple", Models.Ripple(x));
Show("weighted", new Column<Time>([2.0, 2.1, 1.9], [0.1, 0.2, 0.1]).WeightedMean());

// Monte Carlo, to digits that do not depend on the random numbers.
var options = new MonteCarloOptions { Trials = 50_000, Seed = 1 };
var compiled = Models.GMonteCarlo(length, period, options);
var trials = Propagate.MonteCarlo((l, t) => l / t, length, period, options with { MaxThreads = 1 });
Show("trials", $"{compiled.Mean:F2} {compiled.StandardDeviation:F2} {trials.Interval().Low:F2} {trials.Histogram(10).Counts.Count}");
Show("asymmetric", Propagate.Asymmetric(a => Math.Exp(a), new Measurement(1, 0.5)));

// Fits.
var times = new Column<Time>([0, 1, 2, 3, 4]);
var volts = new Column<Voltage>([5.02, 3.01, 1.86, 1.10, 0.69], 0.02);
var line = LeastSquares.Line(lengths, periods);
var decay = LeastSquares.Curve(times, volts, (t, p) => p[0] * Math.Exp(-t / p[1]), Voltage.Exact(4), Time.Exact(1));
Show("line", $"{line.Slope}; {line.Intercept}; {line.ChiSquare:G4}; {line.Predict(length)}; {line.Invert(period)}");
var parabola = LeastSquares.Polynomial(times, volts, 2);
Show("curves", $"{decay.Parameters[1]}; {parabola.Parameters[2].In("V/s^2")}; {LeastSquares.Proportional(x, y).Slope}");
Show("plot", new ScottPlot.Plot().AddMeasurements(times, volts).Data.GetScatterPoints().Count);

// Storage and tables. Only the first run writes.
if (!File.Exists("archive.json"))
{
    MeasurementArchive.Save("archive.json", ("length", length), ("g", g), ("timed", timed), ("gain", pair[0]), ("offset", pair[1]));
    File.WriteAllText("g.json", JsonSerializer.Serialize(g));
    LabTable.Write("table.csv", ("L", lengths), ("T", periods));
}

var archive = MeasurementArchive.Load("archive.json");
Show("archive", $"{archive.Get<Gravity>("g") / archive.Get("length")}; {archive.Get("gain") * archive.Get("offset")}");
Show("sources", Generic.Describe(archive.Get("timed")));
Show("JSON", JsonSerializer.Deserialize<Gravity>(File.ReadAllText("g.json")));
Show("context", JsonSerializer.Serialize(new Voltage(1.5, 0.25), Context.Default.Voltage));
var table = LabTable.Read("table.csv", new LabTableOptions { Separator = ',' });
ShowRows("table", Models.G(table.Column<Distance>("L"), table.Column<Time>("T")));
ShowLaterReleases();

try
{
    Show("done", archive.Get<Time>("g"));
}
catch (UnitMismatchException)
{
    Show("done", true);
}

static void Show(string name, object value) => Console.WriteLine($"{name}: {value}");

static void ShowRows<T>(string name, Column<T> column) where T : IMeasured<T> =>
    Show(name, $"{string.Join("; ", column.Select(row => row.ToString("G4", null)))}; sum {column.Sum():G4}; mean {column.Mean():G4}");

internal partial class Program
{
    /// <summary>What a user of a later release added. It is in the folder of that release.</summary>
    static partial void ShowLaterReleases();
}
