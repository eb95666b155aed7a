using System.Text.Json.Serialization;
using UncGen;

#pragma warning disable CS1591 // The members are public so that their generated API can be compared.

[Measured(Unit = "m")] public readonly partial struct Distance;
[Measured(Unit = "mm", Format = "C2")] public readonly partial record struct Gap;
[Measured(Unit = "s")] public readonly partial struct Time;
[Measured(Unit = "m/s^2")] public readonly partial struct Gravity;
[Measured(Unit = "°C")] public readonly partial struct Celsius;
[Measured(Unit = "delta_degC")] public readonly partial struct Warming;
[Measured(Unit = "Hz")] public readonly partial struct Pitch;
[Measured(Unit = "rad/s")] public readonly partial struct Spin;
[Measured(Unit = "N*m", Quantity = typeof(UnitsNet.Torque))] public readonly partial struct Moment;

[Measured(Unit = "V")]
[JsonConverter(typeof(MeasuredJsonConverter<Voltage>))]
public readonly partial struct Voltage
{
    public override string ToString() => "U = " + ToString(null, null);
}

[JsonSerializable(typeof(Voltage))]
internal sealed partial class Context : JsonSerializerContext;

public static partial class Models
{
    private static readonly Gap Bob = new(12, 0.5);

    [MeasurementModel]
    public static Gravity G(Distance l, Time t) => 4 * Math.PI * Math.PI * l / (t * t);

    // Units that are known only at run time, a static measurement and a plain parameter.
    [MeasurementModel]
    public static Measurement Longer(Measurement length, double times = 2) => (length + Bob) * times + Gap.Exact(1, "in");

    // Between them, these use each function that a kernel inherits.
    [MeasurementModel]
    public static Measurement Wave(Measurement x, Measurement y)
    {
        if (x.Value == 0 || x < y)
        {
            return Math.Exp(x) * Math.Sin(y) + Math.Cos(x) + Math.Log(y) + Math.Tan(x);
        }

        return Math.Max(Math.Hypot(x, y), Math.Sqrt(Math.Abs(x))) + Math.Pow(x, y) + Math.Atan2(x, y);
    }

    [MeasurementModel]
    public static Measurement Ripple(Measurement x) => Math.Sin(x) + Math.Cos(2 * x);
}

public static class Generic
{
    public static T Midpoint<T>(T a, T b) where T : IMeasured<T> => (a + b) / 2;

    public static T Span<T>(T a, T b) where T : IMeasured<T> => a > b || a >= b ? +(a - b) : -(a - b) * 1.0;

    public static T Read<T>(string text) where T : IMeasured<T> =>
        T.TryParse(text.AsSpan(), null, out var value) ? value.AddUncertainty(0.001) : T.Parse(text, null);

    public static string Describe<T>(Measurement any) where T : IMeasured<T>
    {
        var value = T.FromMeasurement(any);
        return $"{T.DeclaredUnit}; {value:G3}; {value.CompareTo(value)}; {value.Equals(value)}; {value.In(any.Unit)}";
    }

    public static string Describe(IMeasured value) =>
        $"{value.Value:G6} {value.Uncertainty:G6} {value.Unit} {value.RelativeUncertainty:G6} {value.RandomUncertainty:G6} " +
        $"{value.SystematicUncertainty:G6} {value.DegreesOfFreedom:G6} {value.Budget().Count} {value.Expanded().CoverageFactor:G6} " +
        $"{value.CorrelationWith(value.ToMeasurement()):G6} {value.CompareWith(value.ToMeasurement()).Agrees()}";
}
