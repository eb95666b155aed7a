using System.Runtime.CompilerServices;

namespace UncGen;

/// <summary>Arithmetic on lists of terms. Unless said otherwise, a list is in order of id and names each source once.</summary>
internal static class Terms
{
    public const double RoundingNoise = 1e-15;

    /// <summary>
    /// Adds two coefficients of one source. What is left when they cancel to the last bits is rounding, not
    /// uncertainty, and becomes zero: x·y/y − x is exact.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double AddCoefficients(double a, double b)
    {
        double sum = a + b;
        return Math.Abs(sum) < RoundingNoise * Math.Abs(a) ? 0 : sum;
    }

    public static Term[] Scale(ReadOnlySpan<Term> terms, double factor) => Merge(terms, factor, [], 0);

    public static Term[] Merge(ReadOnlySpan<Term> a, double aFactor, ReadOnlySpan<Term> b, double bFactor)
    {
        int count = a.Length + b.Length;
        for (int i = 0, j = 0; i < a.Length && j < b.Length;)
        {
            int order = a[i].Id.CompareTo(b[j].Id);
            count -= order == 0 ? 1 : 0;
            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }

        var merged = new Term[count];
        Array.Resize(ref merged, MergeInto(merged, a, aFactor, b, bFactor));
        return merged;
    }

    /// <summary>Orders terms and adds up those of one source. A natural merge sort: linear where few ordered runs make up the input, which it overwrites.</summary>
    public static Term[] Collect(Span<Term> terms)
    {
        var runs = FindRuns(terms);
        Span<Term> spare = runs.Count > 1 ? new Term[terms.Length] : default;
        while (runs.Count > 1)
        {
            var longer = new List<Range>(runs.Count / 2 + 1);
            for (int i = 0, end = 0; i < runs.Count; i += 2)
            {
                int start = end;
                end += MergeInto(spare[start..], terms[runs[i]], 1, i + 1 < runs.Count ? terms[runs[i + 1]] : [], 1);
                longer.Add(start..end);
            }

            var emptied = terms;
            terms = spare;
            spare = emptied;
            runs = longer;
        }

        return runs.Count == 0 ? [] : Scale(terms[runs[0]], 1);
    }

    /// <summary>
    /// Restates terms on independent sources: each correlated group is rotated onto its zₖ (see <see cref="SourceGroup"/>), which
    /// take the members' ids. Such a term's family tells only of the group. Returns the same array where nothing is correlated.
    /// </summary>
    public static Term[] Decorrelate(Term[] terms)
    {
        List<Term>? independent = null;
        for (int i = 0; i < terms.Length;)
        {
            if (terms[i].Traits.Group is not { Factor: { } factor } group)
            {
                independent?.Add(terms[i]);
                i++;
                continue;
            }

            independent ??= [.. terms.AsSpan(0, i)];
            var family = terms[i].Family;
            var rotated = new double[group.Count];
            for (; i < terms.Length && terms[i].Id <= group.LastId; i++)
            {
                int member = (int)(terms[i].Id - group.FirstId);
                for (int k = 0; k < rotated.Length; k++)
                {
                    rotated[k] = factor[member, k] == 0 ? rotated[k] : AddCoefficients(rotated[k], terms[i].Coefficient * factor[member, k]);
                }
            }

            independent.AddRange(rotated.Select((coefficient, k) => new Term(group.FirstId + k, family, coefficient)).Where(term => term.Coefficient != 0));
        }

        return independent is null ? terms : [.. independent];
    }

    /// <summary>The σ of a combination whose sources may be correlated.</summary>
    public static double StandardDeviation(Term[] terms) => terms is [] ? 0 : Quadrature.Of(Decorrelate(terms));

    /// <summary>The terms of the systematic sources, or those of the random ones.</summary>
    public static Term[] OfKind(Term[] terms, bool systematic) => Array.FindAll(terms, term => term.Traits.IsSystematic == systematic);

    /// <summary>Where a source stands in the list. Where it is absent, the complement of where it would stand.</summary>
    public static int IndexOf(ReadOnlySpan<Term> terms, long id) => terms.BinarySearch(new WithId(id));

    /// <summary>The part of a list that has the source of <paramref name="term"/>, or members of its correlated group.</summary>
    public static ReadOnlySpan<Term> CorrelatedWith(ReadOnlySpan<Term> terms, Term term) =>
        term.Traits.Group is { Factor: not null } group ? Between(terms, group.FirstId, group.LastId) : Between(terms, term.Id, term.Id);

    /// <summary>The part of a list whose ids lie in a range, both ends included.</summary>
    public static ReadOnlySpan<Term> Between(ReadOnlySpan<Term> terms, long firstId, long lastId)
    {
        int index = IndexOf(terms, firstId);
        int start = index < 0 ? ~index : index;
        int end = start;
        while (end < terms.Length && terms[end].Id <= lastId)
        {
            end++;
        }

        return terms[start..end];
    }

    /// <summary>Splits a list into its estimates: each source outside any group is one, and so are the members of each group together.</summary>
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

    /// <summary>Σ (aᵢ / aNorm)(bᵢ / bNorm) over shared sources: the correlation of two lists of independent terms.</summary>
    public static double Correlation(ReadOnlySpan<Term> a, double aNorm, ReadOnlySpan<Term> b, double bNorm)
    {
        if (a.Length > b.Length)
        {
            return Correlation(b, bNorm, a, aNorm);
        }

        double sum = 0;
        foreach (ref readonly var term in a)
        {
            int at = !b.IsEmpty && b[0].Id == term.Id ? 0 : b.BinarySearch(new WithId(term.Id));
            sum += at < 0 ? 0 : term.Coefficient / aNorm * (b[at].Coefficient / bNorm);
            b = b[(at < 0 ? ~at : at + 1)..];
        }

        return Math.Clamp(sum, -1, 1);
    }

    private static int MergeInto(Span<Term> merged, ReadOnlySpan<Term> a, double aFactor, ReadOnlySpan<Term> b, double bFactor)
    {
        int i = 0, j = 0, count = 0;
        while (i < a.Length || j < b.Length)
        {
            bool fromA = j == b.Length || (i < a.Length && a[i].Id <= b[j].Id);
            ref readonly var term = ref fromA ? ref a[i++] : ref b[j++];
            double coefficient = term.Coefficient * (fromA ? aFactor : bFactor);
            if (fromA && j < b.Length && b[j].Id == term.Id)
            {
                coefficient = AddCoefficients(coefficient, b[j++].Coefficient * bFactor);
            }

            if (coefficient != 0)
            {
                merged[count++] = new(term.Id, term.Family, coefficient);
            }
        }

        return count;
    }

    /// <summary>Splits terms into strictly rising runs, and turns strictly falling ones round.</summary>
    private static List<Range> FindRuns(Span<Term> terms)
    {
        var runs = new List<Range>();
        for (int start = 0, end; start < terms.Length; start = end)
        {
            end = start + 1;
            bool falling = end < terms.Length && terms[end].Id < terms[start].Id;
            while (end < terms.Length && (falling ? terms[end].Id < terms[end - 1].Id : terms[end].Id > terms[end - 1].Id))
            {
                end++;
            }

            if (falling)
            {
                terms[start..end].Reverse();
            }

            runs.Add(start..end);
        }

        return runs;
    }

    private readonly struct WithId(long id) : IComparable<Term>
    {
        public int CompareTo(Term other) => id.CompareTo(other.Id);
    }
}
