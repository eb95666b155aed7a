namespace UncGen;

/// <summary>Draws the sources behind some measurements, and gives each measurement as its linear form in them. Immutable.</summary>
internal sealed class ArgumentSampler
{
    /// <summary>A miss in a correlation that is worth telling of.</summary>
    private const double NotableShortfall = 0.01;

    private readonly double[] _values;
    private readonly List<(Marginal Marginal, Loading[] Loadings)> _lone = [];
    private readonly List<(JointDistribution Distribution, Loading[][] Loadings)> _groups = [];

    public ArgumentSampler(IReadOnlyList<Measurement> arguments)
    {
        _values = [.. arguments.Select(argument => argument.Value)];
        var pool = new NormalPool([.. arguments.Select(argument => argument.Uncertainty == 0 ? [] : argument.Deviation.Terms())]);
        _lone.AddRange(NormalLoadings(pool.Pooled).Select(loadings => (Marginal.Normal, loadings)));
        foreach (var together in BySource(pool.Rest).GroupBy(source => source.Term.Traits.Group?.FirstId ?? source.Term.Id).Select(sources => sources.ToArray()))
        {
            var marginals = Array.ConvertAll(together, source => Marginal.Of(source.Term.Traits));
            FewestDegrees = Math.Min(FewestDegrees, marginals.Min(marginal => marginal.Degrees));
            if (together is [var only])
            {
                _lone.Add((marginals[0], only.Loadings));
            }
            else
            {
                _groups.Add((new(marginals, Correlations(Array.ConvertAll(together, source => source.Term))), Array.ConvertAll(together, source => source.Loadings)));
            }
        }
    }

    public int Count => _values.Length;

    /// <summary>Of any source that is drawn from Student's t.</summary>
    public double FewestDegrees { get; } = double.PositiveInfinity;

    public bool MissesCorrelations => _groups.Exists(group => group.Distribution.Shortfall > NotableShortfall);

    /// <summary>The scratch space that <see cref="Draw"/> needs, in numbers for each trial.</summary>
    public int ScratchPerTrial => 1 + _groups.Select(group => group.Distribution.Count).DefaultIfEmpty().Max();

    /// <summary>Fills the start of each argument's array.</summary>
    public void Draw(ref RandomStream random, ArraySegment<double>[] arguments, int trials, Span<double> scratch)
    {
        for (int j = 0; j < _values.Length; j++)
        {
            arguments[j].AsSpan(0, trials).Fill(_values[j]);
        }

        foreach (var (marginal, loadings) in _lone)
        {
            marginal.Fill(ref random, scratch[..trials]);
            Load(arguments, loadings, scratch[..trials]);
        }

        foreach (var (distribution, loadings) in _groups)
        {
            var members = scratch.Slice(trials, distribution.Count * trials);
            distribution.Fill(ref random, members, scratch[..trials], trials);
            for (int i = 0; i < loadings.Length; i++)
            {
                Load(arguments, loadings[i], members.Slice(i * trials, trials));
            }
        }
    }

    private static void Load(ArraySegment<double>[] arguments, Loading[] loadings, ReadOnlySpan<double> draws)
    {
        foreach (var (argument, coefficient) in loadings)
        {
            Vectors.AddScaled(arguments[argument].AsSpan(0, draws.Length), coefficient, draws);
        }
    }

    private static IEnumerable<Loading[]> NormalLoadings(Term[][] pooled)
    {
        int few = 2 * pooled.Length;
        if (Array.TrueForAll(pooled, terms => terms.Length <= few) && BySource(pooled).ToList() is var sources && sources.Count <= few)
        {
            return sources.Select(source => source.Loadings);
        }

        var axes = new OrthogonalAxes(pooled);
        return axes.Axes.Select((_, m) => axes.Coordinates.Select((along, j) => new Loading(j, m < along.Length ? along[m] : 0)).Where(loading => loading.Coefficient != 0).ToArray());
    }

    private static IEnumerable<(Term Term, Loading[] Loadings)> BySource(Term[][] arguments) => arguments
        .SelectMany((terms, j) => terms.Select(term => (Term: term, Loading: new Loading(j, term.Coefficient))))
        .GroupBy(use => use.Term.Id)
        .OrderBy(uses => uses.Key)
        .Select(uses => (uses.First().Term, uses.Select(use => use.Loading).ToArray()));

    private static double[,] Correlations(Term[] members)
    {
        var each = Array.ConvertAll(members, member => new TermList([member with { Coefficient = 1 }]));
        var correlations = new double[each.Length, each.Length];
        for (int i = 0; i < each.Length; i++)
        {
            for (int j = 0; j < each.Length; j++)
            {
                correlations[i, j] = i == j ? 1 : each[i].CorrelationWith(each[j]);
            }
        }

        return correlations;
    }

    /// <summary>How far an argument moves when a source moves by its σ.</summary>
    private readonly record struct Loading(int Argument, double Coefficient);
}
