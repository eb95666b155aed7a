using UncGen;

// A one-port calibration of a vector network analyser at one frequency, and a pass or fail statement for a termination.
// The readings are simulated.
(ComplexMeasurement Actual, ComplexMeasurement Raw)[] standards =
[
    (Reflection(-0.998, 0.012, sigma: 0.002, "short"), Reading(-0.8145, -0.1996)),
    (Reflection(0.997, -0.035, sigma: 0.003, "open"), Reading(0.9989, 0.1138)),
    (Reflection(0.000, 0.000, sigma: 0.002, "load"), Reading(0.0400, -0.0200)),
];

// The analyser reads Γm = e00 + e10·e01·Γ / (1 − e11·Γ). With Δ = e00·e11 − e10·e01 that is linear: e00 + Γ·Γm·e11 − Γ·Δ = Γm.
var equations = new ComplexMeasurement[3, 3];
for (int row = 0; row < 3; row++)
{
    var (actual, raw) = standards[row];
    equations[row, 0] = 1;
    equations[row, 1] = actual * raw;
    equations[row, 2] = -actual;
}

ComplexMeasurement[] errorTerms = MeasuredMatrix.Solve(equations, [.. standards.Select(standard => standard.Raw)]);
var (directivity, sourceMatch, delta) = (errorTerms[0], errorTerms[1], errorTerms[2]);
Console.WriteLine($"Directivity:  {directivity:G2}");
Console.WriteLine($"Source match: {sourceMatch:G2}");

// The same model, solved for Γ, corrects the reading of the device.
ComplexMeasurement measured = Reading(0.0731, 0.0144);
ComplexMeasurement gamma = (measured - directivity) / (sourceMatch * measured - delta);
ComplexMeasurement impedance = Measurement.Exact(50, "Ω") * (1 + gamma) / (1 - gamma);
Measurement returnLoss = -Decibels.OfAmplitude(gamma.Magnitude, 1);
Console.WriteLine($"Reflection:   {gamma:G2}");
Console.WriteLine($"Impedance:    {impedance:G2}");

Console.WriteLine();
Console.WriteLine("Return loss in dB");
Console.WriteLine(returnLoss.Budget().Grouped());
Console.WriteLine();
Console.WriteLine($"{returnLoss.Conformity(lower: 24, upper: null):G2}");

static ComplexMeasurement Reflection(double real, double imaginary, double sigma, string label) =>
    new(new Measurement(real, sigma, label: label), new Measurement(imaginary, sigma, label: label));

static ComplexMeasurement Reading(double real, double imaginary) => Reflection(real, imaginary, sigma: 0.0003, "noise");
