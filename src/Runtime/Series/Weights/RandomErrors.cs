namespace UncGen;

/// <summary>The random errors of one or more lists, whose rows are numbered through. Lists may share sources with each other.</summary>
internal sealed class RandomErrors
{
    /// <summary>The first row of each list, and last the number of all rows.</summary>
    private readonly int[] _starts;

    /// <summary>The sources of each list, or one entry for all lists together.</summary>
    private readonly IReadOnlyList<RowSources> _sources;

    private readonly bool?[] _isPlainSum;
    private List<InputColumn>[]? _inputs;

    private RandomErrors(IReadOnlyList<Series> lists, IReadOnlyList<RowSources> sources)
    {
        Lists = lists;
        _sources = sources;
        _isPlainSum = new bool?[lists.Count];
        _starts = new int[lists.Count + 1];
        for (int list = 0; list < lists.Count; list++)
        {
            _starts[list + 1] = _starts[list] + lists[list].Count;
        }

        Own = new double[_starts[^1]];
        var shared = new List<(SharedSource Source, SparseVector Vector)>();
        for (int list = 0; list < sources.Count; list++)
        {
            HasFollowingSigma |= sources[list].HasFollowingSigma;
            sources[list].Own.Span.CopyTo(Own.AsSpan(_starts[list]));
            foreach (var source in sources[list].Shared)
            {
                var vector = SparseVector.Of(source.Rows, source.Coefficients.Span, _starts[list]);
                if (vector.Count > 1)
                {
                    shared.Add((source, vector));
                }
                else if (vector.Rows is [int row])
                {
                    Own[row] = Quadrature.Of(Own[row], vector.Values[0]);
                }
            }
        }

        Shared = shared.ConvertAll(entry => new SharedError(entry.Source, entry.Vector, this));
    }

    /// <summary>None is empty.</summary>
    public IReadOnlyList<Series> Lists { get; }

    /// <summary>Each row's σ from the sources that no other row has.</summary>
    public double[] Own { get; }

    public List<SharedError> Shared { get; }

    /// <inheritdoc cref="RowSources.HasFollowingSigma"/>
    public bool HasFollowingSigma { get; }

    /// <summary>For lists that share no source with each other.</summary>
    /// <param name="lists">The lists.</param>
    /// <param name="sources">The random sources of each.</param>
    public static RandomErrors OfSeparate(IReadOnlyList<Series> lists, IReadOnlyList<RowSources> sources) => new(lists, sources);

    /// <summary>For any lists. It lists each row's terms, even where a column could do without, so every source has a key.</summary>
    public static RandomErrors RowByRow(IReadOnlyList<Series> lists)
    {
        Deviation[] rows = [.. lists.SelectMany(list => Enumerable.Range(0, list.Count).Select(row => list[row].Deviation))];
        return new RandomErrors(lists, [ListSources.Of(rows, SourceKinds.Random)]);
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
            (error.Kind != SharedErrorKind.Added && source.Kind != SharedErrorKind.Added) || error.Vector.IsParallelTo(source.Vector)));
        return keys.Concat(behind.Select(source => source.Key).OfType<long>());
    }

    /// <summary>The inputs that the rows of one list have of their own.</summary>
    public List<InputColumn> InputsOf(int list) => (_inputs ??= SortInputs())[list];

    /// <summary>
    /// Whether each row of a list is the sum of its inputs times their sensitivities, but for one constant.
    /// No input has then been multiplied by another, or has passed through a curved function.
    /// </summary>
    public bool IsPlainSum(int list) => _isPlainSum[list] ??= IsPlainSum(Lists[list]);

    private static bool IsPlainSum(Series series)
    {
        const int SampledRows = 16;
        int count = Math.Min(series.Count, SampledRows);
        var sums = new double[count];
        var rests = new double[count];
        for (int j = 0; j < count; j++)
        {
            var row = series[(int)((long)j * series.Count / count)];
            var random = Terms.OfKind(row.Deviation.Terms(), systematic: false);
            sums[j] = random.Sum(term => OwnInput.Of(j, term.Source, term.Coefficient).Part);
            rests[j] = row.Value - sums[j];
        }

        // Rows may also be written as exact numbers plus errors, each of which has the value zero.
        return Array.TrueForAll(sums, sum => sum == 0) || StraightLine.IsConstant(rests, StraightLine.RoundingOf(sums));
    }

    private List<InputColumn>[] SortInputs()
    {
        List<OwnInput>[] byList = [.. Lists.Select(series => series.ZeroCounts().ToList())];
        for (int first = 0; first < _sources.Count; first++)
        {
            foreach (var input in _sources[first].Inputs)
            {
                int row = _starts[first] + input.Row;
                int list = ListOf(row);
                byList[list].Add(input with { Row = row - _starts[list] });
            }
        }

        var columns = new List<InputColumn>[Lists.Count];
        for (int list = 0; list < columns.Length; list++)
        {
            columns[list] = InputColumn.Of(byList[list], Lists[list].Count);
            foreach (var column in columns[list])
            {
                column.AddZeroCounts(Lists[list], Own.AsSpan(_starts[list], Lists[list].Count));
            }
        }

        return columns;
    }
}
