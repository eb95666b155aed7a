namespace UncGen;

/// <summary>Splits the sources of a column into those of one row alone and those that rows share, as a fit needs them.</summary>
internal static class ColumnSources
{
    public static RowSources Of(ColumnData column, SourceKinds kinds)
    {
        var parts = column.Parts;
        if (parts is [{ Effect: RowEffect }])
        {
            return WithInputs(new(column.UncertaintyMemory, []), column);
        }

        var effects = Array.ConvertAll(parts, part => part.Effect);

        // Where a row's own source may turn up in another row, only the rows' lists of terms can tell which are shared.
        if (Array.Exists(effects, effect => effect is ListedEffect) || new EffectCovariance(effects, column.Count).SharesOwnSources)
        {
            return Series.Of(Enumerable.Range(0, column.Count).Select(row => column[row])).Sources(kinds);
        }

        var own = new double[column.Count];
        foreach (var part in parts.Where(part => part.Effect is RowEffect))
        {
            for (int row = 0; row < own.Length; row++)
            {
                own[row] = own[row] == 0 ? Math.Abs(part.Coefficients[row]) : Quadrature.Of(own[row], part.Coefficients[row]);
            }
        }

        var shared = Array.FindAll(parts, part => part.Effect is SharedEffect);
        var random = OnAxes(shared, column.Count, systematic: false);
        var systematic = kinds == SourceKinds.All ? OnAxes(shared, column.Count, systematic: true) : [];
        return WithInputs(new(own, [.. random, .. systematic]), column);
    }

    public static IEnumerable<OwnInput> ZeroCounts(ColumnData column) =>
        from part in column.Parts
        where part.Effect is ZeroCountEffect
        from row in RowsMovedBy(part, column)
        select OwnInput.ZeroCount(row, part.Coefficients[row]);

    private static RowSources WithInputs(RowSources sources, ColumnData column) => sources with
    {
        Inputs =
            from part in column.Parts
            where part.Effect is RowEffect
            from row in RowsMovedBy(part, column)
            select ((RowEffect)part.Effect).InputAt(row, part.Coefficients[row]),
        HasFollowingSigma = Array.Exists(column.Effects, effect => effect is RowEffect { Form: not SigmaForm.Absolute }),
    };

    private static IEnumerable<int> RowsMovedBy(EffectPart part, ColumnData column) =>
        Enumerable.Range(0, column.Count).Where(row => part.Coefficients[row] != 0);

    /// <summary>The shared sources of one kind, restated on orthogonal axes.</summary>
    /// <remarks>An effect may have a million sources behind it, but there are never more axes than effects.</remarks>
    private static IEnumerable<SharedSource> OnAxes(EffectPart[] shared, int rows, bool systematic)
    {
        var axes = new OrthogonalAxes(shared.Select(part =>
            Groups.Decorrelate(Terms.OfKind(((SharedEffect)part.Effect).Deviation.Terms(), systematic))));
        for (int m = 0; m < axes.Axes.Count; m++)
        {
            var coefficients = new double[rows];
            for (int k = 0; k < shared.Length; k++)
            {
                double coordinate = m < axes.Coordinates[k].Length ? axes.Coordinates[k][m] : 0;
                for (int row = 0; row < rows && coordinate != 0; row++)
                {
                    coefficients[row] = Terms.AddCoefficients(coefficients[row], shared[k].Coefficients[row] * coordinate);
                }
            }

            yield return new(systematic, null, coefficients);
        }
    }
}
