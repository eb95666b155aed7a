using System.Runtime.CompilerServices;

namespace UncGen;

// A complex measurement is stored as its two parts, so the format of an archive needs nothing new.
public sealed partial class MeasurementArchive
{
    private const string RealSuffix = ".real";
    private const string ImaginarySuffix = ".imaginary";

    /// <summary>
    /// Writes complex measurements, and real ones beside them. A complex z is stored as <c>z.real</c> and <c>z.imaginary</c>.
    /// </summary>
    /// <inheritdoc cref="Save(string, IEnumerable{ValueTuple{string, Measurement}})" path="/exception"/>
    [OverloadResolutionPriority(-2)]
    public static void Save(string path, params (string Name, ComplexMeasurement Value)[] measurements)
    {
        ArgumentNullException.ThrowIfNull(measurements);
        Save(path, measurements.SelectMany(named => EntriesOf(named.Name, named.Value)));
    }

    /// <summary>The complex measurement of this name, in the unit it was saved in. A real one has an imaginary part of zero.</summary>
    /// <exception cref="KeyNotFoundException">There is none.</exception>
    public ComplexMeasurement GetComplex(string name)
    {
        if (!_measurements.TryGetValue(name + RealSuffix, out var real))
        {
            return Get(name);
        }

        return new(real, Get(name + ImaginarySuffix));
    }

    private static (string Name, Measurement Value)[] EntriesOf(string name, ComplexMeasurement value)
    {
        // An empty name is left as it is, for Save to refuse.
        bool isOneEntry = value.IsReal || string.IsNullOrEmpty(name);
        return isOneEntry ? [(name, value.Real)] : [(name + RealSuffix, value.Real), (name + ImaginarySuffix, value.Imaginary)];
    }
}
