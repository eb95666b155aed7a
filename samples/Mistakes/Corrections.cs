using System.Text.Json.Serialization;
using UncGen;

internal static partial class Corrections
{
    /// <summary>The time of a fall, from a timer that counts whole ticks.</summary>
    [MeasurementModel]
    public static Time Ticked(Time fall, Time tick) => Math.Round((fall / tick).Value) * tick;
}

[JsonSerializable(typeof(Gravity))]
internal sealed partial class LogBook : JsonSerializerContext;
