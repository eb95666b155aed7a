namespace UncGen;

/// <summary>Replaces many random sources by one that has the same σ and degrees of freedom.</summary>
internal static class Compaction
{
    private const string MixedLabel = "compacted";

    /// <param name="deviation">What is compacted.</param>
    /// <param name="keep">Their sources stay as they are, like all systematic ones and the physical constants.</param>
    /// <param name="value">The value that the new source shows in a budget.</param>
    /// <param name="unit">Its unit.</param>
    public static Deviation Of(Deviation deviation, Deviation[] keep, double value, PhysicalUnit unit)
    {
        var terms = deviation.Terms();
        var keptLists = keep.Where(kept => !kept.IsZero).Select(kept => kept.Node!.Flatten().Items).ToList();
        List<Term> staying = [];
        List<Term> merging = [];

        // A group stays or goes as a whole, since splitting it would lose its correlations and its common degrees of freedom.
        foreach (var estimate in Groups.Estimates(terms))
        {
            var members = terms.AsSpan(estimate);
            (MustStay(members, keptLists) ? staying : merging).AddRange(members);
        }

        if (merging.Count <= 1)
        {
            return Deviation.Of(terms);
        }

        var merged = Deviation.Of([.. merging]);
        double degrees = WelchSatterthwaite.DegreesOfFreedom(merged);
        var traits = new SourceTraits(CommonLabel(merging), DegreesOfFreedom: double.IsNaN(degrees) ? double.PositiveInfinity : degrees);
        return Deviation.Of([.. staying]) + Deviation.OfNewSource(value, merged.StandardDeviation, unit, traits);
    }

    private static bool MustStay(ReadOnlySpan<Term> members, List<Term[]> keptLists)
    {
        foreach (var member in members)
        {
            if (member.Traits.IsSystematic || ConstantSources.Contains(member.Id))
            {
                return true;
            }
        }

        var first = members[0];
        var (firstId, lastId) = first.Traits.Group is { } group ? (group.FirstId, group.LastId) : (first.Id, first.Id);
        return keptLists.Exists(kept => !Terms.Between(kept, firstId, lastId).IsEmpty);
    }

    private static string CommonLabel(List<Term> terms)
    {
        string? label = terms[0].Traits.Label;
        return label is not null && terms.TrueForAll(term => term.Traits.Label == label) ? label : MixedLabel;
    }
}
