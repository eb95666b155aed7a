using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace UncGen;

/// <summary>A list of measurements in one unit, as sums, means and fits read it. A column supplies one without an object per row.</summary>
internal abstract class Series
{
    public abstract PhysicalUnit Unit { get; }

    public abstract ReadOnlySpan<double> Values { get; }

    /// <summary>Each row's whole σ.</summary>
    public abstract ReadOnlySpan<double> Uncertainties { get; }

    /// <summary>Each row's σ from random sources alone.</summary>
    public abstract ReadOnlySpan<double> RandomUncertainties { get; }

    public int Count => Values.Length;

    /// <summary>No row has any σ.</summary>
    /// <remarks>The σ are searched as integers, because that search is vectorised and the one for doubles is not.</remarks>
    public virtual bool IsExact => !MemoryMarshal.Cast<double, long>(Uncertainties).ContainsAnyExcept(0);

    public abstract Measurement this[int row] { get; }

    /// <summary>The items as they are now, in the declared unit of <typeparamref name="T"/>, or else in that of the first.</summary>
    /// <exception cref="UnitMismatchException">An item measures something else than the first.</exception>
    public static Series Of<T>(IEnumerable<T> items, [CallerArgumentExpression(nameof(items))] string? name = null)
        where T : IMeasured<T> => items switch
        {
            null => throw new ArgumentNullException(name),
            ISeriesProvider provider => provider.Series,
            T[] array => ListSeries.Read<T>(array, name),
            List<T> list => ListSeries.Read<T>(CollectionsMarshal.AsSpan(list), name),
            _ => ListSeries.Read<T>(items.ToArray(), name),
        };

    /// <summary>Refuses a row whose value or σ is NaN or infinite.</summary>
    public void RequireFinite(string name)
    {
        Vectors.RequireFinite(Values, "value", name);
        Vectors.RequireFinite(IsExact ? [] : Uncertainties, "uncertainty", name);
    }

    /// <summary>
    /// Σ weights[i] × the deviation of row i, in time linear in the rows. The caller leaves the array unchanged from then on.
    /// </summary>
    public abstract Deviation WeightedSum(double[] weights);

    /// <summary>The rows' sources, split into those of one row alone and those that rows share.</summary>
    /// <param name="randomOnly">Leave the systematic sources out.</param>
    public abstract RowSources Sources(bool randomOnly = false);
}

/// <summary>
/// What ties the rows of a <see cref="Series"/> together. The rows' covariance is diag(Own²) plus, for each shared source, the outer
/// product of its coefficients.
/// </summary>
/// <param name="Own">Each row's σ from the sources that no other row has.</param>
/// <param name="Shared">Independent sources that two or more rows have.</param>
internal sealed record RowSources(ReadOnlyMemory<double> Own, IReadOnlyList<SharedSource> Shared);

/// <summary>How far rows move when one source that they share moves by its σ.</summary>
/// <param name="IsSystematic">The source's kind.</param>
/// <param name="Rows">The rows that have it, rising; null for all rows.</param>
/// <param name="Coefficients">One for each of those rows.</param>
internal sealed record SharedSource(bool IsSystematic, int[]? Rows, ReadOnlyMemory<double> Coefficients)
{
    /// <summary>The source's <see cref="RandomErrors.KeyOf">key</see>. Null where it stands for a combination, as in a column.</summary>
    public long? Key { get; init; }

    /// <summary>The size of the group of correlated inputs that it comes from, or zero.</summary>
    public int CorrelatedInputs { get; init; }
}

/// <summary>A collection that has a cheaper <see cref="UncGen.Series"/> than that of its items.</summary>
internal interface ISeriesProvider
{
    Series Series { get; }
}
