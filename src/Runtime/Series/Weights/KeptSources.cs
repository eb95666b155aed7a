namespace UncGen;

/// <summary>
/// The sources that still reach a result whose σ comes from the scatter of its points. The scatter stands for all the others,
/// which would otherwise count twice. Systematic sources are always kept.
/// </summary>
internal sealed class KeptSources(HashSet<long> randomKeys)
{
    public static KeptSources Systematic { get; } = new([]);

    /// <summary>For a fit that is scaled by χ², which says nothing about sources that did not weight.</summary>
    public static KeptSources NotWeighting(RandomErrors errors, IReadOnlyCollection<SharedError> leftOut) =>
        leftOut.Count == 0 ? Systematic : new([.. errors.KeysOf(leftOut)]);

    /// <summary>For points that get equal weights: the errors that move many of them together, and so may not show as scatter.</summary>
    public static KeptSources UnseenInScatter(RandomErrors errors)
    {
        if (errors.Shared.Exists(error => error.Key is null))
        {
            errors = RandomErrors.RowByRow(errors.Lists);
        }

        // Where there are about as many shared sources as rows, they are what makes the rows scatter.
        var betweenRows = errors.Shared.FindAll(error => error.IsBetweenRows && !error.IsStatedCorrelation);
        var plain = betweenRows.FindAll(error => error.Kind == SharedErrorKind.Gain || error.IsCommonOffset);
        bool othersAreFew = 2 * (betweenRows.Count - plain.Count) < errors.Lists.Max(list => list.Count);
        return NotWeighting(errors, othersAreFew ? betweenRows : plain);
    }

    /// <summary>The part of a deviation that is due to the kept sources, with the rest times <paramref name="factorOfRest"/>.</summary>
    public Deviation PartOf(Deviation deviation, double factorOfRest = 0)
    {
        var terms = new List<Term>();
        foreach (var term in deviation.Terms())
        {
            bool isKept = term.Traits.IsSystematic || randomKeys.Contains(RandomErrors.KeyOf(term));
            double coefficient = isKept ? term.Coefficient : term.Coefficient * factorOfRest;
            if (coefficient != 0)
            {
                terms.Add(term with { Coefficient = coefficient });
            }
        }

        return Deviation.Of([.. terms]);
    }
}
