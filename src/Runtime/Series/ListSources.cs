namespace UncGen;

/// <summary>Splits the sources of a list of measurements into those of one row alone and those that rows share.</summary>
internal static class ListSources
{
    /// <summary>Listing more terms than this would take gigabytes.</summary>
    private const long MaxTerms = 50_000_000;

    /// <summary>A row with more inputs of its own than this is a sum of many, and the noise of no single one counts.</summary>
    private const int MaxListedInputs = 16;

    /// <param name="rows">The deviation of each row.</param>
    /// <param name="kinds">The sources to take.</param>
    public static RowSources Of(Deviation[] rows, SourceKinds kinds)
    {
        RequireListable(rows);
        var own = new double[rows.Length];
        var terms = new Term[rows.Length][];
        int summarized = OnlyWideRowOfShortList(rows);
        for (int i = 0; i < rows.Length; i++)
        {
            terms[i] = i == summarized ? [] : rows[i].Terms();
        }

        if (summarized >= 0)
        {
            // An old result beside a few fresh readings. Only the sources that it shares with them need to be listed.
            var wide = rows[summarized];
            var summary = NodeSummary.Tracking(wide.Node!, [.. terms.SelectMany(row => row)]);
            var rest = summary.Rest.Times(wide.Scale);
            terms[summarized] = Terms.Scale(summary.Tracked, wide.Scale);
            own[summarized] = kinds == SourceKinds.Random ? rest.Random : rest.Total;
        }

        var isTaken = TestFor(kinds, terms);
        for (int i = 0; i < rows.Length; i++)
        {
            terms[i] = Groups.Decorrelate(Array.FindAll(terms[i], isTaken));
        }

        return Split(terms, own);
    }

    private static Predicate<Term> TestFor(SourceKinds kinds, Term[][] rows)
    {
        if (kinds != SourceKinds.RandomAndUnshared)
        {
            return term => kinds == SourceKinds.All || !term.Traits.IsSystematic;
        }

        // An input that is correlated with one in another row counts as shared.
        const int SeveralRows = -1;
        var holders = new Dictionary<long, int>();
        for (int row = 0; row < rows.Length; row++)
        {
            foreach (var term in rows[row])
            {
                if (term.Traits is { IsSystematic: true } or { Group.Factor: not null })
                {
                    long key = RandomErrors.KeyOf(term);
                    holders[key] = holders.TryGetValue(key, out int holder) && holder != row ? SeveralRows : row;
                }
            }
        }

        return term => !term.Traits.IsSystematic || holders[RandomErrors.KeyOf(term)] != SeveralRows;
    }

    /// <summary>Refuses at once many rows that each depend on about as many sources, as those of y − mean(y) do.</summary>
    private static void RequireListable(Deviation[] rows)
    {
        if (rows.Length <= EnvelopeFactor.MaxFullRows)
        {
            return;
        }

        const int Samples = 4;
        long termsInRow = Enumerable.Range(1, Samples).Sum(k => (long)rows[(rows.Length - 1L) * k / Samples].Terms().Length) / Samples;
        bool eachReachesAll = termsInRow > EnvelopeFactor.MaxFullRows && termsInRow >= rows.Length - 1;
        if (eachReachesAll || termsInRow * rows.Length > MaxTerms)
        {
            throw EnvelopeFactor.TooLarge(rows.Length);
        }
    }

    /// <summary>Its index, or −1.</summary>
    private static int OnlyWideRowOfShortList(Deviation[] rows) =>
        rows.Length <= Deviation.FewTerms && rows.Count(row => row.IsWide) == 1 ? Array.FindIndex(rows, row => row.IsWide) : -1;

    /// <param name="rows">Each row's independent terms.</param>
    /// <param name="own">The σ that each row has besides those. The terms of one row alone are added to it.</param>
    private static RowSources Split(Term[][] rows, double[] own)
    {
        var holders = new Dictionary<long, int>(rows.Length);
        foreach (var row in rows)
        {
            foreach (var term in row)
            {
                holders.TryGetValue(term.Id, out int count);
                holders[term.Id] = count + 1;
            }
        }

        var shared = new Dictionary<long, SharedSourceBuilder>();
        bool hasFollowingSigma = false;
        for (int i = 0; i < rows.Length; i++)
        {
            foreach (var term in rows[i])
            {
                int holderCount = holders[term.Id];
                if (holderCount == 1)
                {
                    own[i] = Quadrature.Of(own[i], term.Coefficient);
                    hasFollowingSigma |= term.Traits.Form != SigmaForm.Absolute;
                    continue;
                }

                if (!shared.TryGetValue(term.Id, out var source))
                {
                    shared[term.Id] = source = new(term, new(holderCount), new(holderCount));
                }

                source.Rows.Add(i);
                source.Coefficients.Add(term.Coefficient);
            }
        }

        return new(own, [.. shared.Values.Select(source => source.Build(rows.Length))])
        {
            Inputs = OwnInputs(rows, holders),
            HasFollowingSigma = hasFollowingSigma,
        };
    }

    private static IEnumerable<OwnInput> OwnInputs(Term[][] rows, Dictionary<long, int> holders)
    {
        for (int row = 0; row < rows.Length; row++)
        {
            // The terms of a correlated group have been mixed, and stand for no single input.
            var own = Array.FindAll(rows[row], term => holders[term.Id] == 1 && term.Traits.Group?.Factor is null);
            foreach (var term in own.Length <= MaxListedInputs ? own : [])
            {
                yield return OwnInput.Of(row, term.Source, term.Coefficient);
            }
        }
    }

    private sealed record SharedSourceBuilder(Term First, List<int> Rows, List<double> Coefficients)
    {
        public SharedSource Build(int rowCount)
        {
            var traits = First.Traits;
            return new(traits.IsSystematic, Rows.Count == rowCount ? null : [.. Rows], Coefficients.ToArray())
            {
                Key = RandomErrors.KeyOf(First),
                CorrelatedInputs = traits.Group is { Factor: not null } group ? group.Count : 0,
            };
        }
    }
}
