using System.Collections;
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using UncGen.Units;

namespace UncGen;

/// <summary>Many measurements in one unit, held as arrays with no object for each row.</summary>
/// <remarks>
/// A row is the same measurement each time it is read, correlated with all that was computed from it. A column is immutable and
/// safe to share between threads: its constructors copy what they are given.
/// </remarks>
/// <typeparam name="T">The measured type of the rows.</typeparam>
[DebuggerDisplay("{ToString(),nq}")]
public sealed partial class Column<T> : MeasuredColumn, IReadOnlyList<T>, ISeriesProvider, ILatexFormattable
    where T : IMeasured<T>
{
    private const int RowsShown = 6;

    /// <summary>New measurements, independent of each other and of all others.</summary>
    /// <param name="values">The best estimates.</param>
    /// <param name="uncertainties">The σ of each, in the same unit.</param>
    /// <param name="unit">
    /// The unit of both; null for the declared unit, which for <see cref="Measurement"/> is that of a pure number.
    /// </param>
    /// <param name="label">The column's name. In a budget row 3 of <c>L</c> is <c>L[3]</c>.</param>
    /// <exception cref="ArgumentException">The lengths differ.</exception>
    /// <exception cref="ArgumentOutOfRangeException">A σ is negative, infinite or NaN. The message names its row.</exception>
    [OverloadResolutionPriority(1)] // A collection expression beside an array would fit the overload for arrays as well.
    public Column(ReadOnlySpan<double> values, ReadOnlySpan<double> uncertainties, string? unit = null, string? label = null)
        : this(StoredColumn.Measured(values.ToArray(), uncertainties.ToArray(), UnitOf(unit), label))
    {
    }

    /// <inheritdoc cref="Column{T}(ReadOnlySpan{double}, ReadOnlySpan{double}, string, string)"/>
    public Column(IEnumerable<double> values, IEnumerable<double> uncertainties, string? unit = null, string? label = null)
        : this(StoredColumn.Measured(Copy(values, nameof(values)), Copy(uncertainties, nameof(uncertainties)), UnitOf(unit), label))
    {
    }

    /// <inheritdoc cref="Column{T}(ReadOnlySpan{double}, ReadOnlySpan{double}, string, string)"/>
    public Column(double[] values, double[] uncertainties, string? unit = null, string? label = null)
        : this(new ReadOnlySpan<double>(values), new ReadOnlySpan<double>(uncertainties), unit, label)
    {
    }

    /// <summary>
    /// New measurements with one kind of σ. A random one gives each row a source of its own; a systematic one is shared by all rows.
    /// </summary>
    /// <param name="values">The best estimates.</param>
    /// <param name="uncertainty">Their σ, in the same unit.</param>
    /// <param name="unit">
    /// The unit of both; null for the declared unit, which for <see cref="Measurement"/> is that of a pure number.
    /// </param>
    /// <param name="label">The column's name. In a budget row 3 of <c>L</c> is <c>L[3]</c>.</param>
    /// <exception cref="ArgumentOutOfRangeException">A value gives no σ, as a negative count does. The message names its row.</exception>
    public Column(ReadOnlySpan<double> values, Sigma uncertainty, string? unit = null, string? label = null)
        : this(StoredColumn.Measured(values.ToArray(), uncertainty, UnitOf(unit), label))
    {
    }

    /// <inheritdoc cref="Column{T}(ReadOnlySpan{double}, Sigma, string, string)"/>
    public Column(IEnumerable<double> values, Sigma uncertainty, string? unit = null, string? label = null)
        : this(StoredColumn.Measured(Copy(values, nameof(values)), uncertainty, UnitOf(unit), label))
    {
    }

    /// <inheritdoc cref="Column{T}(ReadOnlySpan{double}, Sigma, string, string)"/>
    public Column(double[] values, Sigma uncertainty, string? unit = null, string? label = null)
        : this(new ReadOnlySpan<double>(values), uncertainty, unit, label)
    {
    }

    /// <summary>Exact values.</summary>
    /// <param name="values">The values.</param>
    /// <param name="unit">Their unit; null for the declared unit, which for <see cref="Measurement"/> is that of a pure number.</param>
    public Column(ReadOnlySpan<double> values, string? unit = null)
        : this(values, default(Sigma), unit)
    {
    }

    /// <inheritdoc cref="Column{T}(ReadOnlySpan{double}, string)"/>
    public Column(IEnumerable<double> values, string? unit = null)
        : this(values, default(Sigma), unit)
    {
    }

    /// <inheritdoc cref="Column{T}(ReadOnlySpan{double}, string)"/>
    public Column(double[] values, string? unit = null)
        : this(values, default(Sigma), unit)
    {
    }

    /// <summary>
    /// Existing measurements, which keep their sources and so their correlations. Those of type <see cref="Measurement"/> take the unit
    /// of the first.
    /// </summary>
    /// <exception cref="UnitMismatchException">They do not all measure the same thing.</exception>
    public Column(IEnumerable<T> measurements)
        : this(measurements is Column<T> column ? column.Data : FromRows(Copy(measurements, nameof(measurements))))
    {
    }

    internal Column(ColumnData data)
        : base(MeasuredType<T>.DeclaredUnit is { } declared ? data.In(declared) : data)
    {
    }

    /// <summary>For <see cref="Measurement"/> only, since it converts nothing.</summary>
    internal Column(DeferredColumn deferred)
        : base(deferred)
    {
    }

    /// <summary>The number of rows.</summary>
    public int Count => Data.Count;

    /// <summary>The unit of <see cref="Values"/> and <see cref="Uncertainties"/>.</summary>
    public PhysicalUnit Unit => Data.Unit;

    /// <summary>The best estimate of each row.</summary>
    public ReadOnlySpan<double> Values => Data.Values;

    /// <summary>The whole σ of each row.</summary>
    public ReadOnlySpan<double> Uncertainties => Data.Uncertainties;

    Series ISeriesProvider.Series => Data;

    /// <summary>One row, with its sources.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is no such row.</exception>
    public T this[int index] => (uint)index < (uint)Count
        ? MeasuredType<T>.From(Data[index])
        : throw new ArgumentOutOfRangeException(nameof(index), index, $"The column has {Count} rows, counted from 0.");

    /// <summary>The column as an argument of a compiled model that takes a <see cref="Measurement"/>.</summary>
    public static implicit operator ColumnOrValue(Column<T> column) => new(ColumnOrValue.DataOf(column));

    /// <summary>The same rows as a declared type, in its unit.</summary>
    /// <exception cref="UnitMismatchException">The column measures something else.</exception>
    [return: NotNullIfNotNull(nameof(column))]
    public static implicit operator Column<T>?(Column<Measurement>? column) =>
        column is null ? null : new(column.DataIn(MeasuredType<T>.DeclaredUnit));

    /// <summary>Consecutive rows, which keep their sources. <c>column[10..30]</c> calls this too.</summary>
    /// <param name="start">The first of them, counted from 0.</param>
    /// <param name="length">How many there are.</param>
    /// <exception cref="ArgumentOutOfRangeException">The column does not have all of those rows.</exception>
    public Column<T> Slice(int start, int length)
    {
        if (start < 0 || start > Count)
        {
            throw new ArgumentOutOfRangeException(nameof(start), start, $"The column has {Count} rows, counted from 0.");
        }

        if (length < 0 || length > Count - start)
        {
            throw new ArgumentOutOfRangeException(
                nameof(length), length, $"The column has {Count} rows, so a slice from row {start} can have 0 to {Count - start}.");
        }

        return new(Data.Select(RowSelection.Range(start, length)));
    }

    /// <summary>The rows for which <paramref name="keep"/> is true. They keep their order and their sources.</summary>
    /// <param name="keep">One item for each row.</param>
    /// <exception cref="ArgumentException">The lengths differ.</exception>
    public Column<T> Filter(IEnumerable<bool> keep)
    {
        bool[] isKept = Copy(keep, nameof(keep));
        if (isKept.Length != Count)
        {
            throw new ArgumentException(
                $"The column has {Count} rows, but keep has {isKept.Length} items. Give true or false for each row.", nameof(keep));
        }

        int[] rows = [.. Enumerable.Range(0, Count).Where(row => isKept[row])];
        return new(Data.Select(RowSelection.Of(rows)));
    }

    /// <summary>These rows with one more source of uncertainty each, or with one that they all share where it is systematic.</summary>
    /// <param name="extra">Its σ, in this column's unit.</param>
    /// <param name="label">Its name in a budget.</param>
    public Column<T> AddUncertainty(Sigma extra, string? label = null) => new(Data.Plus(extra, label));

    /// <summary>These same rows in another unit.</summary>
    /// <exception cref="FormatException">The unit text cannot be read.</exception>
    /// <exception cref="UnitMismatchException">The unit measures something else.</exception>
    public Column<Measurement> In(string unit)
    {
        ArgumentNullException.ThrowIfNull(unit);
        return new(DataIn(UnitOf(unit)));
    }

    /// <inheritdoc/>
    public IEnumerator<T> GetEnumerator()
    {
        for (int row = 0; row < Count; row++)
        {
            yield return this[row];
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The first rows, and how many there are where some are left out.</summary>
    public override string ToString() => ToString(null, null);

    /// <summary>The first rows, and how many there are where some are left out. A <see cref="ResultTable"/> prints them all.</summary>
    /// <param name="format">A format of <see cref="Measurement"/>, for each row.</param>
    /// <param name="formatProvider">The culture of the numbers; null for the current one.</param>
    /// <exception cref="FormatException">The format is not one of a measurement.</exception>
    public string ToString(string? format, IFormatProvider? formatProvider = null)
    {
        string ellipsis = MeasurementFormat.Parse(format) switch
        {
            { IsLatex: true } => @"\ldots{}",
            { Letter: 'A' } => "...",
            _ => "…",
        };
        string firstRows = string.Join("; ", this.Take(RowsShown).Select(row => row.ToString(format, formatProvider)));
        return Count > RowsShown ? $"[{firstRows}; {ellipsis} {Count} rows]" : $"[{firstRows}]";
    }

    string IFormattable.ToString(string? format, IFormatProvider? formatProvider) =>
        ToString(MeasurementFormat.IfValid(format), formatProvider);

    /// <summary>New independent rows, with no copy. The caller gives the arrays up.</summary>
    internal static Column<T> Adopt(double[] values, double[] uncertainties, PhysicalUnit unit, string? label) =>
        new(StoredColumn.Measured(values, uncertainties, unit, label));

    /// <summary>New rows with one kind of σ, the default for exact ones, with no copy. The caller gives the array up.</summary>
    internal static Column<T> Adopt(double[] values, Sigma uncertainty, PhysicalUnit unit, string? label) =>
        new(StoredColumn.Measured(values, uncertainty, unit, label));

    private static PhysicalUnit UnitOf(string? text) => MeasuredType<T>.UnitOf(text);

    private static TItem[] Copy<TItem>(IEnumerable<TItem> items, string name) => [.. items ?? throw new ArgumentNullException(name)];

    private static StoredColumn FromRows(T[] rows) =>
        StoredColumn.FromRows(rows.Length, row => rows[row].ToMeasurement(), MeasuredType<T>.DeclaredUnit);
}
