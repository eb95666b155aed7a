namespace UncGen;

/// <summary>Finds the members of each <see cref="SourceGroup"/> in a list of terms, and takes their correlations into account.</summary>
internal static class Groups
{
    /// <summary>
    /// Restates terms on independent sources: each correlated group is rotated onto its zₖ (see <see cref="SourceGroup"/>), which
    /// take the members' ids. Such a term's family tells only of the group. Returns the same array where nothing is correlated.
    /// </summary>
    public static Term[] Decorrelate(Term[] terms)
    {
        List<Term>? independent = null;
        for (int i = 0; i < terms.Length;)
        {
            if (terms[i].Traits.Group is not { Factor: not null } group)
            {
                independent?.Add(terms[i]);
                i++;
                continue;
            }

            independent ??= [.. terms.AsSpan(0, i)];
            var members = Terms.Between(terms.AsSpan(i), group.FirstId, group.LastId);
            AddRotated(independent, members, group);
            i += members.Length;
        }

        return independent is null ? terms : [.. independent];
    }

    /// <summary>The part of a list that has the source of <paramref name="term"/>, or members of its correlated group.</summary>
    public static ReadOnlySpan<Term> CorrelatedWith(ReadOnlySpan<Term> terms, Term term) => term.Traits.Group is { Factor: not null } group
        ? Terms.Between(terms, group.FirstId, group.LastId)
        : Terms.Between(terms, term.Id, term.Id);

    /// <summary>
    /// Splits a list into its estimates: each source outside any group is one, and so are the members of each group together.
    /// </summary>
    public static IEnumerable<Range> Estimates(Term[] terms)
    {
        for (int start = 0, end; start < terms.Length; start = end)
        {
            long lastId = terms[start].Traits.Group?.LastId ?? terms[start].Id;
            end = start + 1;
            while (end < terms.Length && terms[end].Id <= lastId)
            {
                end++;
            }

            yield return start..end;
        }
    }

    /// <summary>Each member's share of the variance σ²: cᵢ Σⱼ rᵢⱼ cⱼ / σ², which is row i of the double sum in GUM (13).</summary>
    /// <param name="members">The terms of one correlated group.</param>
    /// <param name="sigma">The σ of the whole result.</param>
    public static double[] Shares(Term[] members, double sigma)
    {
        var shares = new double[members.Length];
        if (sigma == 0)
        {
            return shares;
        }

        var group = members[0].Traits.Group!;
        var independent = Decorrelate(members);
        for (int i = 0; i < members.Length; i++)
        {
            double correlationWithResult = 0;
            foreach (var z in independent)
            {
                correlationWithResult += group.Factor![members[i].Id - group.FirstId, z.Id - group.FirstId] * (z.Coefficient / sigma);
            }

            shares[i] = members[i].Coefficient / sigma * correlationWithResult;
        }

        return shares;
    }

    private static void AddRotated(List<Term> independent, ReadOnlySpan<Term> members, SourceGroup group)
    {
        var factor = group.Factor!;
        var rotated = new double[group.Count];
        foreach (var member in members)
        {
            int row = (int)(member.Id - group.FirstId);
            for (int k = 0; k < rotated.Length; k++)
            {
                // A zero in the factor is skipped, so that an infinite coefficient does not make it NaN.
                if (factor[row, k] != 0)
                {
                    rotated[k] = Terms.AddCoefficients(rotated[k], member.Coefficient * factor[row, k]);
                }
            }
        }

        for (int k = 0; k < rotated.Length; k++)
        {
            if (rotated[k] != 0)
            {
                independent.Add(new(group.FirstId + k, members[0].Family, rotated[k]));
            }
        }
    }
}
