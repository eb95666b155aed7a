namespace UncGen.Tests;

[Measured(Unit = "m")]
public readonly partial struct Distance;

[Measured(Unit = "mm", Format = "C2")]
public readonly partial record struct Gap;

[Measured(Unit = "s")]
public readonly partial struct Time;

[Measured(Unit = "m/s")]
public readonly partial struct Speed;

[Measured(Unit = "m/s^2")]
public readonly partial struct Gravity;

[Measured(Unit = "V")]
public readonly partial struct Voltage;

[Measured(Unit = "°C")]
public readonly partial struct Celsius;

[Measured(Unit = "K")]
public readonly partial struct Kelvin;

[Measured(Unit = "delta_degC")]
public readonly partial struct Warming;

[Measured(Unit = "Hz")]
public readonly partial struct Frequency;

[Measured(Unit = "rad/s")]
public readonly partial struct AngularVelocity;

[Measured(Unit = "deg")]
public readonly partial struct Tilt;

[Measured(Unit = "%")]
public readonly partial struct Efficiency;

[Measured(Unit = "N*m", Quantity = typeof(UnitsNet.Torque))]
public readonly partial struct Moment;
