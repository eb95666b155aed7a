// From a CSV file to a lab report on the resistivity of a wire. The readings are simulated.
// Usage: LabReport [folder], and then pdflatex report.tex in that folder. The default is the folder "report".
using UncGen;
using UncGen.Lab;

var data = LabTable.Read(Path.Combine(AppContext.BaseDirectory, "wire.csv"));
var lengths = data.Column<Distance>("L");
var voltages = data.Column<Measurement>("U");
var currents = data.Column<Measurement>("I");
var resistances = voltages / currents;

// R = k·L, plus the resistance of the leads.
var fit = LeastSquares.Line(lengths, resistances);

var micrometer = Readings.Of<Distance>([0.378, 0.374, 0.377, 0.373, 0.376], "mm", "diameter");
Distance diameter = micrometer.Mean.AddUncertainty(Sigma.Uniform(2e-6).AsSystematic(), "micrometer's zero");
Resistivity rho = Wire.Rho(fit.Slope, diameter);

string folder = Directory.CreateDirectory(args.FirstOrDefault() ?? "report").FullName;
File.Copy(Path.Combine(AppContext.BaseDirectory, "report.tex"), InFolder("report.tex"), overwrite: true);

new ResultValues()
    .Add("lengthCount", data.RowCount)
    .Add("diameterReadings", micrometer, "E")
    .Add("resistivity", rho, "G2")
    .Add("resistivityInterval", rho.Expanded(0.95))
    .Save(InFolder("values.tex"));

var readings = new ResultTable()
    .Add("L", lengths.In("cm"), latex: "L")
    .Add("U", voltages, latex: "U")
    .Add("I", currents, latex: "I")
    .Add("R", resistances, "F2", latex: "R");
readings.Save(InFolder("readings.tex"));
readings.Save(InFolder("readings.html"));
fit.ToTable("G2").Save(InFolder("fit.tex"));
File.WriteAllText(InFolder("working.tex"), Wire.RhoFormula.WithSymbol("Rho", latex: @"\rho").WorkingToLatex(fit.Slope, diameter));

var figure = new FitFigure(fit, "L", "R");
figure.Upper.AddFitResults(fit, "R = R₀ + k·L", names: ["R₀", "k"]);
figure.SaveForPrint(InFolder("figure.pdf"), UnitsNet.Length.FromMillimeters(85), UnitsNet.Length.FromMillimeters(80));

Console.WriteLine(readings);
Console.WriteLine($"\nρ = {rho:G2}\nRun pdflatex report.tex in {folder}");

string InFolder(string name) => Path.Combine(folder, name);

[Measured(Unit = "m")]
internal readonly partial struct Distance;

[Measured(Unit = "Ω/m")]
internal readonly partial struct ResistancePerLength;

[Measured(Unit = "Ω·m")]
internal readonly partial struct Resistivity;

internal static partial class Wire
{
    [MeasurementModel(Formula = true)]
    public static Resistivity Rho(ResistancePerLength k, Distance d) => Math.PI * d * d * k / 4;
}
