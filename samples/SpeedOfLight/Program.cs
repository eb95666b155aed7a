using UncGen;

var readings = Readings.Of<Speed>(Michelson.Speeds);
Speed c = readings.Mean;
Console.WriteLine($"Mean of {readings.Count} readings: {c}");

// An example distance. Units and σ follow the arithmetic, and the result is converted to the declared µs.
var path = new Distance(1210.8, 0.1);
TravelTime time = path / c;
Console.WriteLine($"Light crosses {path} in {time}");

[Measured(Unit = "km/s")]
internal readonly partial struct Speed;

[Measured(Unit = "m")]
internal readonly partial struct Distance;

[Measured(Unit = "us")]
internal readonly partial struct TravelTime;
