namespace UncGen;

/// <summary>
/// A wide node in a few numbers: the terms of some tracked sources, such as a gain that every reading shares, and the σ of all
/// the rest. Adding a narrow node to it gives the next summary in constant time, so neither the σ of a running total nor that
/// of each xᵢ − mean costs a list of all the sources.
/// </summary>
/// <param name="Tracked">
/// In order of id. A coefficient may be zero. Where one member of a correlated group is tracked, the whole group is, so the
/// tracked sources are independent of the rest.
/// </param>
/// <param name="Rest">The σ of the sources that are not tracked.</param>
internal sealed record NodeSummary(Term[] Tracked, SigmaParts Rest)
{
    /// <summary>A source with more than this fraction of the σ of its kind is tracked from the start.</summary>
    private const double Prominent = 0.15;

    /// <summary>Once the prominent sources are taken out, others can be prominent in the rest. This many rounds look for them.</summary>
    private const int MaxRounds = 4;

    public double Norm => Quadrature.Of(Rest.Total, Terms.StandardDeviation(Tracked));

    public SigmaParts Parts => Rest.Plus(SigmaParts.Of(Tracked));

    /// <summary>Tracks the largest sources of a list, since subtracting one of them from the rest later would cost digits.</summary>
    public static NodeSummary Of(TermList list)
    {
        var summary = new NodeSummary([], SigmaParts.Of(list.Items));
        var untracked = list.Items;
        for (int round = 0; round < MaxRounds && summary.Tracked.Length < Deviation.FewTerms; round++)
        {
            var rest = summary.Rest;
            var prominent = Array.FindAll(
                untracked, term => Math.Abs(term.Coefficient) > Prominent * rest.OfKind(term.Traits.IsSystematic));
            if (prominent.Length == 0)
            {
                break;
            }

            var tracked = Union(summary.Tracked, summary.LookUp(prominent, list));
            untracked = Except(untracked, tracked);
            summary = new(tracked, SigmaParts.Of(untracked));
        }

        return summary;
    }

    /// <summary>A summary of <paramref name="node"/> that tracks every source which it may share with <paramref name="others"/>.</summary>
    public static NodeSummary Tracking(Node node, Term[] others)
    {
        var extent = node.Extent;
        if (node.Summary is var known && known.TracksAll(others, extent))
        {
            return known;
        }

        var list = node.Flatten();
        var summary = list.Summary;
        var added = summary.LookUp(Array.FindAll(others, term => extent.Contains(term.Id)), list);
        var tracked = Union(summary.Tracked, added);
        return new(tracked, summary.Rest.Without(SigmaParts.Of(added)) ?? SigmaParts.Of(Except(list.Items, tracked)));
    }

    /// <summary>Whether each of these terms is tracked, or lies outside the node's extent and so is not in the node at all.</summary>
    public bool TracksAll(Term[] terms, in Extent extent)
    {
        foreach (var term in terms)
        {
            if (extent.Contains(term.Id) && !Meets(Tracked, term))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The summary of <paramref name="weight"/> × this node + <paramref name="addedWeight"/> × some terms.</summary>
    /// <param name="extent">This node's.</param>
    /// <param name="weight">This node's.</param>
    /// <param name="added">Terms of which <see cref="TracksAll"/> holds.</param>
    /// <param name="addedWeight">Theirs.</param>
    public NodeSummary Plus(Extent extent, double weight, Term[] added, double addedWeight)
    {
        Term[] tracked = [.. Tracked];
        foreach (ref var term in tracked.AsSpan())
        {
            term = term with { Coefficient = term.Coefficient == 0 ? 0 : term.Coefficient * weight };
        }

        var fresh = Array.FindAll(added, term => !extent.Contains(term.Id) && !Meets(Tracked, term));
        foreach (var term in added)
        {
            if (Terms.IndexOf(fresh, term.Id) >= 0)
            {
                continue;
            }

            double step = term.Coefficient * addedWeight;
            int index = Terms.IndexOf(tracked, term.Id);
            if (index >= 0)
            {
                tracked[index] = term with { Coefficient = Terms.AddCoefficients(tracked[index].Coefficient, step) };
            }
            else
            {
                tracked = Union(tracked, [term with { Coefficient = step }]);
            }
        }

        var rest = Rest.Times(weight).Plus(SigmaParts.Of(fresh).Times(addedWeight));
        if (tracked.Length <= Deviation.FewTerms)
        {
            return new(tracked, rest);
        }

        // Too many are tracked. Those that this step did not touch join the rest.
        var touched = Array.FindAll(tracked, term => Meets(added, term));
        return new(touched, rest.Plus(SigmaParts.Of(Except(tracked, touched))));
    }

    /// <summary>Whether the terms have this one's source, or one that is correlated with it.</summary>
    private static bool Meets(Term[] terms, Term term) => !Groups.CorrelatedWith(terms, term).IsEmpty;

    private static Term[] Except(Term[] terms, Term[] excluded) => Array.FindAll(terms, term => Terms.IndexOf(excluded, term.Id) < 0);

    private static Term[] Union(Term[] first, Term[] second)
    {
        Term[] union = [.. first, .. second];
        Array.Sort(union, static (a, b) => a.Id.CompareTo(b.Id));
        return union;
    }

    /// <summary>
    /// The list's terms for the wanted sources that are not tracked yet, in order of id. A source that it lacks gets a zero.
    /// </summary>
    private Term[] LookUp(Term[] wanted, TermList list)
    {
        Term[] found = [];
        foreach (var term in wanted)
        {
            if (!Meets(Tracked, term) && !Meets(found, term))
            {
                var listed = Groups.CorrelatedWith(list.Items, term);
                found = Union(found, listed.IsEmpty ? [term with { Coefficient = 0 }] : [.. listed]);
            }
        }

        return found;
    }
}
