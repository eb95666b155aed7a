using UncGen;

// The calibration of an end gauge against a standard of the same nominal length. Figures from the GUM (JCGM 100:2008), example H.1.
var standard = new GaugeLength(50_000_623, Sigma.FromExpanded(75, k: 3).WithDegreesOfFreedom(18), label: "length of the standard");
var difference = new GaugeLength(215, Sigma.Normal(5.8).WithDegreesOfFreedom(24), label: "repeated comparisons")
    .AddUncertainty(Sigma.Normal(3.9).WithDegreesOfFreedom(5), "comparator, random")
    .AddUncertainty(Sigma.Normal(6.7).WithDegreesOfFreedom(8).AsSystematic(), "comparator");

var expansion = new Expansion(11.5e-6, Sigma.Uniform(2e-6), label: "expansion of the standard");
var expansionMismatch = new Expansion(0, Sigma.Uniform(1e-6).WithDegreesOfFreedom(50), label: "difference in expansion");

var bed = new Celsius(19.9, 0.2, label: "mean temperature of the bed").AddUncertainty(Sigma.Arcsine(0.5), "cycle of the thermostat");
var temperatureMismatch = new Warming(0, Sigma.Uniform(0.05).WithDegreesOfFreedom(2), label: "difference in temperature");

// The gauge's length at 20 °C. Three inputs are multiplied by a zero, so to first order they have no row in the budget.
GaugeLength gauge = standard + difference - standard * (expansionMismatch * (bed - Celsius.Exact(20)) + expansion * temperatureMismatch);

Console.WriteLine(gauge.Budget());
Console.WriteLine();
Console.WriteLine($"Length at 20 °C: {gauge.In("mm").Expanded(0.99)}");

[Measured(Unit = "nm")]
internal readonly partial struct GaugeLength;

[Measured(Unit = "1/K")]
internal readonly partial struct Expansion;

[Measured(Unit = "°C")]
internal readonly partial struct Celsius;

[Measured(Unit = "Δ°C")]
internal readonly partial struct Warming;
