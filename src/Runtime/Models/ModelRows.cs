using System.ComponentModel;
using System.Numerics;
using System.Runtime.InteropServices;

namespace UncGen.CompilerServices;

/// <summary>A block of rows or trials, as whole vectors, for a <see cref="ModelKernel"/> to work on. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref struct ModelRows
{
    private readonly ReadOnlySpan<DoubleSegment> _values;
    private readonly ReadOnlySpan<DoubleSegment> _deviations;
    private readonly DoubleSegment _results;
    private readonly DoubleSegment _resultDeviations;

    /// <summary>Each segment's array has room to complete its last vector.</summary>
    internal ModelRows(
        ReadOnlySpan<DoubleSegment> values,
        ReadOnlySpan<DoubleSegment> deviations,
        DoubleSegment results,
        DoubleSegment resultDeviations)
    {
        _values = values;
        _deviations = deviations;
        _results = results;
        _resultDeviations = resultDeviations;
    }

    /// <summary>The number of vectors.</summary>
    public int Length => (_results.Count + Vector<double>.Count - 1) / Vector<double>.Count;

    /// <summary>Where the model's values go.</summary>
    public Span<Vector<double>> Results => AsVectors(_results);

    /// <summary>Where their σ, or their change, goes.</summary>
    public Span<Vector<double>> ResultDeviations => AsVectors(_resultDeviations);

    internal (DoubleSegment Values, DoubleSegment Deviations) ResultSegments => (_results, _resultDeviations);

    /// <summary>The values of an input.</summary>
    public ReadOnlySpan<Vector<double>> Values(int input) => AsVectors(_values[input]);

    /// <summary>The σ of an input, or its change.</summary>
    public ReadOnlySpan<Vector<double>> Deviations(int input) => AsVectors(_deviations[input]);

    /// <summary>Where the derivatives by a parameter of a fit go. They take the place of the inputs' deviations.</summary>
    public Span<Vector<double>> Derivatives(int parameter) => AsVectors(_deviations[parameter]);

    internal (DoubleSegment Values, DoubleSegment Deviations) InputSegments(int input) => (_values[input], _deviations[input]);

    private Span<Vector<double>> AsVectors(DoubleSegment numbers) =>
        MemoryMarshal.Cast<double, Vector<double>>(numbers.Array.AsSpan(numbers.Offset))[..Length];
}
