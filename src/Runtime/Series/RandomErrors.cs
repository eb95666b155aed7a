namespace UncGen;

/// <summary>The random errors of one or more lists, whose rows are numbered through. Lists may share sources with each other.</summary>
internal sealed class RandomErrors
{
    /// <summary>The first row of each list, and last the number of all rows.</summary>
    private readonly int[] _starts;

    private RandomErrors(IReadOnlyList<Series> lists)
    {
        Lists = lists;
        _starts = new int[lists.Count + 1];
        for (int list = 0; list < lists.Count; list++)
        {
            _starts[list + 1] = _starts[list] + lists[list].Count;
        }

        Own = new double[_starts[^1]];
    }

    /// <summary>None is empty.</summary>
    public IReadOnlyList<Series> Lists { get; }

    /// <summary>Each row's σ from the sources that no other row has.</summary>
    public double[] Own { get; }

    public List<SharedError> Shared { get; } = [];

    /// <summary>For lists that share no source with each other.</summary>
    /// <param name="lists">The lists.</param>
    /// <param name="sources">The random sources of each.</param>
    public static RandomErrors OfSeparate(IReadOnlyList<Series> lists, IReadOnlyList<RowSources> sources)
    {
        var errors = new RandomErrors(lists);
        for (int list = 0; list < lists.Count; list++)
        {
            errors.Include(sources[list], errors.StartOf(list));
        }

        return errors;
    }

    /// <summary>For any lists. It lists each row's terms, even where a column could do without, so every source has a key.</summary>
    public static RandomErrors RowByRow(IReadOnlyList<Series> lists)
    {
        Deviation[] rows = [.. lists.SelectMany(list => Enumerable.Range(0, list.Count).Select(row => list[row].Deviation))];
        var errors = new RandomErrors(lists);
        errors.Include(ListSources.Of(rows, randomOnly: true), firstRow: 0);
        return errors;
    }

    /// <summary>Names a source. Correlated inputs cannot be taken apart, so they all have one key.</summary>
    public static long KeyOf(Term term) => term.Traits.Group is { Factor: not null } group ? group.FirstId : term.Id;

    public int StartOf(int list) => _starts[list];

    public int ListOf(int row)
    {
        int index = Array.BinarySearch(_starts, row);
        return index < 0 ? ~index - 1 : index;
    }

    /// <summary>The keys of all the sources behind some of the shared errors.</summary>
    public IEnumerable<long> KeysOf(IReadOnlyCollection<SharedError> errors)
    {
        var keys = errors.Select(error => error.Key).OfType<long>();
        SharedError[] combinations = [.. errors.Where(error => error.Key is null)];
        if (combinations.Length == 0)
        {
            return keys;
        }

        // A column has merged these from its sources. They are told by their patterns.
        var behind = RowByRow(Lists).Shared.Where(source => combinations.Any(error =>
            (error.IsFactor && source.IsFactor) || error.Vector.IsParallelTo(source.Vector)));
        return keys.Concat(behind.Select(source => source.Key).OfType<long>());
    }

    /// <summary>
    /// With round numbers, a source that ties two or three neighbours may follow their values by chance.
    /// It is no factor where it is one link in a chain of others that are none.
    /// </summary>
    private static void UnmarkChanceFactors(List<SharedError> errors)
    {
        const int FewRows = 3;
        var links = errors.FindAll(error => error.IsBetweenRows && !error.IsCommonOffset && error.Vector.Count <= FewRows);
        HashSet<int> chainedRows = [.. links.Where(link => !link.IsFactor).SelectMany(link => link.Vector.Rows)];
        foreach (var link in links.Where(link => link.Vector.Rows.Any(chainedRows.Contains)))
        {
            link.IsFactor = false;
        }
    }

    private void Include(RowSources sources, int firstRow)
    {
        sources.Own.Span.CopyTo(Own.AsSpan(firstRow));
        var shared = new List<SharedError>();
        foreach (var source in sources.Shared)
        {
            var error = new SharedError(source, firstRow, this);
            if (error.Vector.Count > 1)
            {
                shared.Add(error);
            }
            else if (error.Vector.Count == 1)
            {
                int row = error.Vector.Rows[0];
                Own[row] = Quadrature.Of(Own[row], error.Vector.Values[0]);
            }
        }

        UnmarkChanceFactors(shared);
        Shared.AddRange(shared);
    }
}
