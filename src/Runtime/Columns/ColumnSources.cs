namespace UncGen;

/// <summary>Splits the sources of a column into those of one row alone and those that rows share, as a fit needs them.</summary>
internal static class ColumnSources
{
    public static RowSources Of(ColumnData column, bool randomOnly)
    {
        var parts = column.Parts;
        var effects = Array.ConvertAll(parts, part => part.Effect);
        if (Array.Exists(effects, effect => effect is ListedEffect) || new EffectCovariance(effects, column.Count).SharesOwnSources)
        {
            return Series.Of(Enumerable.Range(0, column.Count).Select(row => column[row])).Sources(randomOnly);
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
        return new(own, randomOnly ? [.. random] : [.. random, .. OnAxes(shared, column.Count, systematic: true)]);
    }

    /// <summary>However many sources of one kind stand behind the shared effects, they act as no more than there are effects.</summary>
    private static IEnumerable<SharedSource> OnAxes(EffectPart[] shared, int rows, bool systematic)
    {
        var axes = new OrthogonalAxes(shared.Select(part =>
            Terms.Decorrelate(Terms.OfKind(((SharedEffect)part.Effect).Deviation.Terms(), systematic))));
        for (int m = 0; m < axes.Axes.Count; m++)
        {
            var coefficients = new double[rows];
            foreach (var (part, coordinates) in shared.Zip(axes.Coordinates).Where(pair => m < pair.Second.Length && pair.Second[m] != 0))
            {
                for (int row = 0; row < rows; row++)
                {
                    coefficients[row] = Terms.AddCoefficients(coefficients[row], part.Coefficients[row] * coordinates[m]);
                }
            }

            yield return new(systematic, null, coefficients);
        }
    }
}
