namespace UncGen.Tests.Integration;

[Measured(Unit = "m")]
public readonly partial struct Distance;

// Its own format rounds, which the stored text must not.
[Measured(Unit = "mm", Format = "C2")]
public readonly partial record struct Gap;

[Measured(Unit = "°C")]
public readonly partial struct Celsius;

[Measured(Unit = "delta_degC")]
public readonly partial struct Warming;

[Measured(Unit = "%")]
public readonly partial struct Efficiency;

[Measured(Unit = "")]
public readonly partial struct Gain;

/// <summary>An object of a user's with one property.</summary>
public class Box<T>
{
    public T Item { get; set; }
}
