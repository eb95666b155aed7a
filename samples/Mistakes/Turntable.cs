using UncGen;

/// <summary>A second experiment. Its dimensions all agree, and each of its results is wrong.</summary>
internal static class Turntable
{
    public static Distance Radius(double radiusM, double sigmaMm) => new(radiusM, sigmaMm);

    public static bool IsLevel(Angle tilt) => tilt < 2;

    public static Distance Sag(Distance radius, Angle tilt) => radius * Math.Sin(tilt * Math.PI / 180);

    public static Rpm Speed(Time period) => 1 / period;

    public static Celsius Warming(Kelvin bearing, Kelvin room) => bearing - room;
}

[Measured(Unit = "deg")] internal readonly partial struct Angle;
[Measured(Unit = "rpm")] internal readonly partial struct Rpm;
[Measured(Unit = "K")] internal readonly partial struct Kelvin;
