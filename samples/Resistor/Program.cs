using UncGen;

// The calibration of a 10 kΩ standard resistor, by substitution for a reference. Figures from EA-4/02, example S3.
var reference = new Resistance(10_000.053, Sigma.FromExpanded(0.005, k: 2), label: "reference");
var drift = new Resistance(0.020, Sigma.Uniform(0.010), label: "drift of the reference");
var referenceWarming = new Resistance(0, Sigma.Uniform(0.00275), label: "temperature of the reference");
var unknownWarming = new Resistance(0, Sigma.Uniform(0.0055), label: "temperature of the unknown");
var parasitics = new Measurement(1, Sigma.Triangular(1e-6), label: "parasitic voltages");
var ratio = Readings.Of<Measurement>([1.0000104, 1.0000107, 1.0000106, 1.0000103, 1.0000105], label: "ratio of the readings");

Resistance unknown = (reference + drift + referenceWarming) * parasitics * ratio.Mean - unknownWarming;

ResultTable budget = unknown.Budget().ToTable("E3", result: "unknown resistor");
ExpandedUncertainty certified = unknown.ExpandedBy(2);

Console.WriteLine(budget);
Console.WriteLine();
Console.WriteLine(certified.Statement());

// The same for a certificate in LaTeX, which inputs these two files.
budget.Save("budget.tex");
new ResultValues().Add("certifiedResistance", certified).Save("values.tex");

[Measured(Unit = "Ω")]
internal readonly partial struct Resistance;
