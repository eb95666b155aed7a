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

        return _conversion.Shift == 0 ? Scaled(x) : Scaled(x) + new Vector<double>(_conversion.Shift);
    }

    /// <summary>Converts changes of values.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> OfChange(Vector<double> x) => _isIdentity ? x : Scaled(x);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<double> Scaled(Vector<double> x) => x * _conversion.Multiplier / new Vector<double>(_conversion.Divisor);
}
