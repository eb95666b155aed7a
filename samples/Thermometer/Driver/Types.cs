using UncGen;

namespace Thermometry
{
    [Measured(Unit = "Ω")]
    public readonly partial struct Resistance { }

    [Measured(Unit = "1/K")]
    public readonly partial struct TemperatureCoefficient { }

    [Measured(Unit = "°C", Format = "G2")]
    public readonly partial struct Celsius { }

    /// <summary>What the probe's certificate says: R = R₀ (1 + α t), with t in °C.</summary>
    public sealed class Calibration
    {
        public Resistance IcePoint { get; set; }

        public TemperatureCoefficient Alpha { get; set; }
    }

    /// <summary>The line to an ohmmeter: a serial port, VISA or a socket.</summary>
    public interface IConnection
    {
        string Query(string command);
    }
}
