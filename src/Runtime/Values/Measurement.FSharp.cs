using System.ComponentModel;

namespace UncGen;

// F# finds sqrt and ** as static members of the operand's type. They are generic so that
// a C# file with "using static" for both this type and MeasurementMath still has one best overload.
public readonly partial struct Measurement
{
    /// <summary>The square root, for F#'s <c>sqrt</c>. In C#, write <c>Math.Sqrt</c>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Measurement Sqrt<T>(T x)
        where T : IMeasured => UnaryFunction.Sqrt.Of(x.ToMeasurement());

    /// <summary>A power, for F#'s <c>**</c>. In C#, write <c>Math.Pow</c>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Measurement Pow<T>(T x, double y)
        where T : IMeasured => BinaryFunctions.Pow(x.ToMeasurement(), y);

    /// <inheritdoc cref="Pow{T}(T, double)"/>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Measurement Pow<T>(T x, Measurement y)
        where T : IMeasured => BinaryFunctions.Pow(x.ToMeasurement(), y);
}
