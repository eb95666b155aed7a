using System.Numerics;
using UncGen.CompilerServices;

namespace UncGen;

/// <summary>
/// Shows a kernel one block of rows at a time, small enough to stay in the cache. Arrays are read and written in place; single
/// numbers, and a last block that ends within a vector, go through spare arrays. For one thread.
/// </summary>
internal sealed class KernelWindow
{
    public const int BlockLength = 512;

    private readonly ModelKernel _kernel;
    private readonly RowNumbers[] _inputs;
    private readonly DoubleSegment[] _values;
    private readonly DoubleSegment[] _changes;

    /// <summary>One for each input's values, one for its changes, and two for the results.</summary>
    private readonly double[]?[] _spares;

    /// <summary>For each spare, the bits of the one number that fills it. Null while it holds anything else.</summary>
    private readonly long?[] _spareConstants;
    private readonly int _capacity;

    public KernelWindow(ModelKernel kernel, ModelCall call)
    {
        _kernel = kernel;
        _inputs = Array.ConvertAll(call.Inputs, input => input.Values);
        _values = new DoubleSegment[_inputs.Length];
        _changes = new DoubleSegment[_inputs.Length];
        _spares = new double[2 * _inputs.Length + 2][];
        _spareConstants = new long?[_spares.Length];
        _capacity = Math.Min(BlockLength, (call.Count / Vector<double>.Count + 1) * Vector<double>.Count);
    }

    /// <summary>The block's first row.</summary>
    public int Start { get; private set; }

    public int Count { get; private set; }

    /// <summary>The block ends with a full vector, so the kernel can work on the columns' own arrays.</summary>
    private bool IsWhole => Count % Vector<double>.Count == 0;

    /// <summary>Shows another block. Blocks may come in any order: a thread can get the last piece before an earlier one.</summary>
    public void MoveTo(int start, int count)
    {
        Start = start;
        Count = count;
        for (int j = 0; j < _inputs.Length; j++)
        {
            _values[j] = Read(_inputs[j], j);
        }
    }

    /// <summary>An array for the numbers of any one block.</summary>
    public double[] NewBlock() => new double[_capacity];

    /// <summary>The block's part of an array that has a number for each row.</summary>
    public DoubleSegment Of(DoubleSegment rows) => rows.Slice(Start, Count);

    public void Evaluate(DoubleSegment values)
    {
        _kernel.Evaluate(Prepare([], values, default));
        CopyBack(values, default);
    }

    /// <summary>Says whether every σ can be trusted.</summary>
    public bool TryPropagate(RowNumbers[] sigmas, DoubleSegment values, DoubleSegment uncertainties)
    {
        bool trusted = _kernel.Propagate(Prepare(sigmas, values, uncertainties));
        CopyBack(values, uncertainties);
        return trusted;
    }

    /// <summary>Where the values are not wanted, give the default for them.</summary>
    public void Differentiate(RowNumbers[] changes, DoubleSegment values, DoubleSegment resultChanges)
    {
        _kernel.Differentiate(Prepare(changes, values, resultChanges));
        CopyBack(values, resultChanges);
    }

    private ModelRows Prepare(RowNumbers[] changes, DoubleSegment first, DoubleSegment second)
    {
        for (int j = 0; j < changes.Length; j++)
        {
            _changes[j] = Read(changes[j], _inputs.Length + j);
        }

        return new(_values, _changes, Target(first, _spares.Length - 2), Target(second, _spares.Length - 1));
    }

    private void CopyBack(DoubleSegment first, DoubleSegment second)
    {
        if (!IsWhole)
        {
            _spares[^2].AsSpan(0, first.Count).CopyTo(first);
            _spares[^1].AsSpan(0, second.Count).CopyTo(second);
        }
    }

    private DoubleSegment Target(DoubleSegment wanted, int slot)
    {
        if (IsWhole && wanted.Array is not null)
        {
            return wanted;
        }

        return new(_spares[slot] ??= NewBlock(), 0, Count);
    }

    private DoubleSegment Read(RowNumbers numbers, int slot)
    {
        if (!numbers.IsConstant && IsWhole)
        {
            return Of(numbers.Items);
        }

        var spare = _spares[slot] ??= NewBlock();
        long constantBits = BitConverter.DoubleToInt64Bits(numbers.Constant);
        if (!numbers.IsConstant)
        {
            Of(numbers.Items).AsSpan().CopyTo(spare);
            _spareConstants[slot] = null;
        }
        else if (_spareConstants[slot] != constantBits)
        {
            spare.AsSpan().Fill(numbers.Constant);
            _spareConstants[slot] = constantBits;
        }

        return new(spare, 0, Count);
    }
}
