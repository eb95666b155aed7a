namespace UncGen.Benchmarks;

/// <summary>The models that are timed.</summary>
public static partial class Formulas
{
    public const double FourPiSquared = 4 * Math.PI * Math.PI;

    [MeasurementModel]
    public static Gravity G(Distance l, Time t) => 4 * Math.PI * Math.PI * l / (t * t);

    [MeasurementModel(Fit = true)]
    public static Distance Decay(Time t, Distance a, Time tau, Distance c) => a * Math.Exp(-t / tau) + c;

    [MeasurementModel]
    public static Number Damped(Number a, Number b) => Math.Exp(-a) * Math.Sin(b);

    [MeasurementModel]
    public static Distance Calibrated(Distance l, Number scale) => l * scale;

    [MeasurementModel]
    public static Time Calibrated(Time t, Number scale) => t * scale;
}
