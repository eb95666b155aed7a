// Reads a thermometer through a .NET Standard driver, with the calibration from appsettings.json.
using Microsoft.Extensions.Configuration;
using Thermometry;

var settings = new ConfigurationBuilder().AddJsonFile("appsettings.json").Build();

// Without this option the binder passes over a misspelt key, and the measurement that it was meant for stays at 0 ± 0.
var calibration = new Calibration();
settings.GetRequiredSection("Calibration").Bind(calibration, binder => binder.ErrorOnUnknownConfiguration = true);

var thermometer = new Thermometer(new SimulatedOhmmeter(), calibration);
Celsius first = thermometer.Read(count: 5);
Console.WriteLine(first);
Console.WriteLine(first.Budget());

// Both results share the calibration, so it nearly cancels in their difference.
Celsius second = thermometer.Read(count: 5);
Console.WriteLine($"Change: {second - first:G2}");
