// What a user of release 0.2.0 added to the program. It must build against that release, so it uses nothing newer.
using System.Text.Json;
using System.Xml.Serialization;
using UncGen;
using UncGen.Lab;

#pragma warning disable CS1591 // The members are public so that their generated API can be compared.

public static partial class Models
{
    [MeasurementModel(Fit = true)]
    public static Voltage Decay(Time t, Voltage amplitude, Time tau) => amplitude * Math.Exp(-t / tau);
}

public class Settings
{
    public Distance Length { get; set; }

    public Measurement Gain { get; set; }
}

internal partial class Program
{
    private static readonly Column<Time> Times = new([0, 1, 2, 3, 4]);
    private static readonly Column<Voltage> Volts = new([5.02, 3.01, 1.86, 1.10, 0.69], 0.02);

    static partial void ShowLaterReleases()
    {
        ShowFits();
        ShowMethods();
        ShowStored();
    }

    private static void ShowFits()
    {
        var scaled = LeastSquares.Line(Times, Volts, new FitOptions { ScaleByChiSquare = true });
        Print("options", $"{scaled}; {scaled.Invert(scaled.WithScatter(Voltage.Exact(2)))}; {scaled.Warnings.Count}");
        Print("compiled fit", Models.DecayFit(Times, Volts, Voltage.Exact(4), Time.Exact(1)));

        var amplitude = new FitParameter("A", Voltage.Exact(4)) { Lower = Voltage.Exact(0) };
        var tau = new FitParameter("τ", Time.Exact(1));
        var joint = new FitProblem(amplitude, tau).Add(Times, Volts, (t, p) => p[amplitude] * Math.Exp(-t / p[tau])).Solve();
        FitPart part = joint.Parts[0];
        Print("joint", $"{joint}; {part.Predict(Time.Exact(5))}; {part.Invert(Voltage.Exact(2))}; {part.Residuals[1]}; {part.Xs.Count}");

        var plot = new ScottPlot.Plot();
        plot.AddFit(part);
        plot.AddFit(scaled, legend: "line");
        Print("figure", $"{new FitFigure(part).Upper.Axes.Left.Label.Text}; {new FitFigure(scaled).Lower.Axes.Bottom.Label.Text}");
    }

    private static void ShowMethods()
    {
        Measurement volts = Volts[0];
        Print("columns", $"{(Volts / (Times + Time.Exact(1))).Slice(1, 3)}; {Volts.Filter([true, false, true, false, true]).WeightedMean()}");
        Print("root", Propagate.Root(v => v * v - volts * volts / 4, Voltage.Exact(0), Voltage.Exact(9)));
        Print("integrals", $"{Propagate.Integral(t => volts * t, Time.Exact(0), Time.Exact(2))}; {Propagate.Trapezoid(Times, Volts)}");
        Print("curved", $"{Propagate.BlackBox(Math.Sqrt, "", volts / Volts[1])}; {Propagate.SecondOrder(v => v * v, volts)}");
        Print("decisions", $"{volts.Conformity(Voltage.Exact(4.9), Voltage.Exact(5.1)).Decide()}; {Decibels.OfAmplitude(volts, Volts[1])}");

        var z = ComplexMeasurement.FromPolar(volts, new Measurement(30, 1, "°"));
        var pair = Measurement.FromCovariances([1.0, 2.0], new[,] { { 0.01, 0.005 }, { 0.005, 0.04 } });
        Print("complex", $"{z}; {(z * z).Magnitude}; {MeasuredMatrix.Solve(new Measurement[,] { { 1, 2 }, { 3, 4 } }, pair)[0]}");
    }

    /// <summary>Only the first run writes.</summary>
    private static void ShowStored()
    {
        var xml = new XmlSerializer(typeof(Settings));
        if (!File.Exists("settings.xml"))
        {
            using var file = File.Create("settings.xml");
            xml.Serialize(file, new Settings { Length = new Distance(1.804, 0.006), Gain = new Measurement(2, 0.1, "V/A") });
            File.WriteAllText("column.json", JsonSerializer.Serialize(Volts));
            MeasurementArchive.Save("complex.json", ("z", ComplexMeasurement.UnknownPhase(0.1)), ("w", new(Volts[0], Volts[1])));
        }

        using var stored = File.OpenRead("settings.xml");
        var settings = (Settings)xml.Deserialize(stored)!;
        var archive = MeasurementArchive.Load("complex.json");
        var table = LabTable.Read("table.csv", new LabTableOptions { HeaderLine = 1 } with { HasHeader = true });
        Print("XML", $"{settings.Length}; {settings.Gain}");
        Print("column JSON", JsonSerializer.Deserialize<Column<Voltage>>(File.ReadAllText("column.json"))!);
        Print("complex archive", $"{archive.GetComplex("z")}; {archive.GetComplex("w").Phase}");
        Print("table options", table.Column<Distance>("L"));
    }

    private static void Print(string name, object value) => Console.WriteLine($"{name}: {value}");
}
