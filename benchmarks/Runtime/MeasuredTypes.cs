namespace UncGen.Benchmarks;

[Measured(Unit = "m")]
public readonly partial struct Distance;

[Measured(Unit = "s")]
public readonly partial struct Time;

[Measured(Unit = "m/s^2")]
public readonly partial struct Gravity;

[Measured(Unit = "")]
public readonly partial struct Number;

[Measured(Unit = "V")]
public readonly partial struct Voltage;
