using UncGen;

[Measured(Unit = "m")] internal readonly partial struct Distance;
[Measured(Unit = "s")] internal readonly partial struct Time;
[Measured(Unit = "m/s")] internal readonly partial struct Velocity;
[Measured(Unit = "m/s^2")] internal readonly partial struct Gravity;
[Measured(Unit = "°C")] internal readonly partial struct Celsius;
[Measured(Unit = "Kg")] internal readonly partial struct BallMass;
[Measured(Unit = "hPa")] internal readonly struct AirPressure;
