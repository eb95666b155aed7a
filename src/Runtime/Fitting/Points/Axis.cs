namespace UncGen;

/// <summary>One list of a fit: the y of a data set, or one of its predictors.</summary>
/// <param name="Series">The list.</param>
/// <param name="Set">The data set's index.</param>
/// <param name="Predictor">The predictor's index; null for y.</param>
/// <param name="FirstPoint">Where the set's points start among those of all sets.</param>
/// <param name="FirstRow">Where the list's rows start among those of all axes. The y come first, so their rows are their points.</param>
internal sealed record Axis(Series Series, int Set, int? Predictor, int FirstPoint, int FirstRow)
{
    public int Count => Series.Count;

    /// <summary>The y of every set, and then each predictor that has a random σ.</summary>
    public static Axis[] AllOf(IReadOnlyList<DataSet> sets)
    {
        var axes = new List<Axis>();
        int rows = 0;
        for (int set = 0; set < sets.Count; set++)
        {
            axes.Add(new Axis(sets[set].Y, set, Predictor: null, FirstPoint: rows, FirstRow: rows));
            rows += sets[set].Count;
        }

        for (int set = 0; set < sets.Count; set++)
        {
            for (int j = 0; j < sets[set].Xs.Count; j++)
            {
                if (HasRandomSigma(sets[set].Xs[j]))
                {
                    axes.Add(new Axis(sets[set].Xs[j], set, j, axes[set].FirstPoint, rows));
                    rows += sets[set].Count;
                }
            }
        }

        return [.. axes];
    }

    public static bool HasRandomSigma(Series series) => !series.IsExact && series.RandomUncertainties.ContainsAnyExcept(0.0);

    /// <summary>False where the ids behind the axes show that no two of them have a source in common.</summary>
    public static bool MayShareSources(Axis[] axes)
    {
        if (axes.Count(axis => !axis.Series.IsExact) < 2)
        {
            return false;
        }

        var ranges = axes.SelectMany((axis, index) => axis.Extents().Select(extent => (extent.MinId, extent.MaxId, Axis: index))).ToArray();
        Array.Sort(Array.ConvertAll(ranges, range => range.MinId), ranges);
        var farthest = (MaxId: long.MinValue, Axis: -1);
        foreach (var (minId, maxId, axis) in ranges)
        {
            if (minId <= farthest.MaxId && axis != farthest.Axis)
            {
                return true;
            }

            farthest = maxId > farthest.MaxId ? (maxId, axis) : farthest;
        }

        return false;
    }

    /// <summary>This axis's part of an array that has a number for each row of all axes.</summary>
    public Span<double> RowsIn(double[] numbers) => numbers.AsSpan(FirstRow, Count);

    private IEnumerable<Extent> Extents()
    {
        if (Series is ColumnData column)
        {
            return column.Effects.Select(effect => effect.Extent);
        }

        var deviations = Enumerable.Range(0, Count).Select(row => Series[row].Deviation);
        return deviations.Where(deviation => !deviation.IsZero).Select(deviation => deviation.Node!.Extent);
    }
}
