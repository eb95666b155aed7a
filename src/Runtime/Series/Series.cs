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
    public abstract RowSources Sources(SourceKinds kinds = SourceKinds.All);

    /// <summary>The rows' counts of zero. They have no source, so only a column knows of them.</summary>
    public virtual IEnumerable<OwnInput> ZeroCounts() => [];
}

/// <summary>A collection that has a cheaper <see cref="UncGen.Series"/> than that of its items.</summary>
internal interface ISeriesProvider
{
    Series Series { get; }
}
