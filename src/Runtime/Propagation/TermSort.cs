namespace UncGen;

/// <summary>Turns terms in any order into a list. A natural merge sort: linear where a few ordered runs make up the input.</summary>
internal static class TermSort
{
    /// <summary>Orders the terms by id and adds up those of one source. The input is overwritten.</summary>
    public static Term[] Collect(Span<Term> terms)
    {
        var runs = FindRuns(terms);
        Span<Term> target = runs.Count > 1 ? new Term[terms.Length] : default;
        while (runs.Count > 1)
        {
            runs = MergeNeighbours(terms, runs, target);
            var emptied = terms;
            terms = target;
            target = emptied;
        }

        // Scaling by one copies the run and leaves out its zeros.
        return runs.Count == 0 ? [] : Terms.Scale(terms[runs[0]], 1);
    }

    /// <summary>Merges the runs two by two into <paramref name="target"/>, and returns the longer runs that this gives.</summary>
    private static List<Range> MergeNeighbours(Span<Term> terms, List<Range> runs, Span<Term> target)
    {
        var merged = new List<Range>(runs.Count / 2 + 1);
        int end = 0;
        for (int i = 0; i < runs.Count; i += 2)
        {
            int start = end;
            Span<Term> neighbour = i + 1 < runs.Count ? terms[runs[i + 1]] : [];
            end += Terms.MergeInto(target[start..], terms[runs[i]], 1, neighbour, 1);
            merged.Add(start..end);
        }

        return merged;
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
}
