using UncGen;

var readings = Readings.Of<Speed>(Michelson.Speeds);
Console.WriteLine($"Mean of {readings.Count} readings: {readings.Mean}");
Console.WriteLine(readings.Mean.CompareWith(Codata.SpeedOfLight.In("km/s")));

// Averaging does nothing for an error that all readings share. This one is assumed: the step from air to vacuum, left out here, is of its order.
Speed c = readings.Mean.AddUncertainty(Sigma.Normal(50).AsSystematic(), "apparatus");
Console.WriteLine($"With a systematic error: {c:S}");
Console.WriteLine(c.CompareWith(Codata.SpeedOfLight.In("km/s")));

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
