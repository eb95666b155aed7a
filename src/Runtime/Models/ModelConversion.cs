using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using UncGen.Units;

namespace UncGen.CompilerServices;

/// <summary>A conversion between units that are known only when a model is called. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct ModelConversion
{
    private readonly UnitConversion _conversion;
    private readonly bool _isIdentity;

    internal ModelConversion(UnitConversion conversion)
    {
        _conversion = conversion;
        _isIdentity = conversion.IsIdentity;
    }

    /// <summary>Converts values.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> OfValue(Vector<double> x)
    {
        if (_isIdentity)
        {
            return x;
        }

        return _conversion.Shift == 0 ? Scaled(x) : Shifted(Scaled(x), new Vector<double>(_conversion.Shift));
    }

    /// <summary>Converts changes of values.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> OfChange(Vector<double> x) => _isIdentity ? x : Scaled(x);

    /// <summary>Adds the offset between two temperature scales, with the same rounding as <see cref="UnitConversion.Apply"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static Vector<double> Shifted(Vector<double> stretched, Vector<double> shift)
    {
        // Adding and subtracting 2⁵² rounds a smaller magnitude to a whole number, and a larger one is whole already.
        var sum = stretched + shift;
        var millionths = Vector.Abs(sum * 1e6);
        var twoToThe52 = new Vector<double>(1L << 52);
        var whole = Vector.ConditionalSelect(Vector.LessThan(millionths, twoToThe52), millionths + twoToThe52 - twoToThe52, millionths);
        var signed = Vector.ConditionalSelect(Vector.LessThan(sum, Vector<double>.Zero), Vector<double>.Zero - whole, whole);
        var sixDecimals = signed / new Vector<double>(1e6);
        var roundingError = UnitConversion.ShiftRounding * (Vector.Abs(stretched) + Vector.Abs(shift));
        return Vector.ConditionalSelect(Vector.LessThan(Vector.Abs(sixDecimals - sum), roundingError), sixDecimals, sum);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<double> Scaled(Vector<double> x) => x * _conversion.Multiplier / new Vector<double>(_conversion.Divisor);
}
