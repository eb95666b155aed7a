namespace UncGen;

/// <summary>
/// Picks out the sources whose joint effect on the arguments is normal. However many they are, as many normal numbers as
/// there are arguments then stand for them all.
/// </summary>
internal sealed class NormalPool
{
    /// <summary>
    /// A source of another shape joins the pool where it has less than this share of the variance in every combination of the
    /// arguments. The excess kurtosis that is then ignored moves a 95 % interval by less than σ/2000.
    /// </summary>
    private const double SmallShare = 1e-3;

    /// <param name="arguments">The terms of each.</param>
    public NormalPool(Term[][] arguments)
    {
        var others = Array.ConvertAll(arguments, terms => Array.FindAll(terms, term => Marginal.Of(term.Traits) != Marginal.Normal));
        var mixedGroups = others.SelectMany(terms => terms).Select(term => term.Traits.Group?.FirstId).OfType<long>().ToHashSet();
        var small = SmallSources(others);
        bool IsPooled(Term term) => term.Traits.Group is { } group ? !mixedGroups.Contains(group.FirstId) : Marginal.Of(term.Traits) == Marginal.Normal || small.Contains(term.Id);

        Pooled = Array.ConvertAll(arguments, terms => Groups.Decorrelate(Array.ConvertAll(Array.FindAll(terms, IsPooled), AsNormal)));
        Rest = Array.ConvertAll(arguments, terms => Array.FindAll(terms, term => !IsPooled(term)));
    }

    /// <summary>For each argument, its terms on independent standard normal sources.</summary>
    public Term[][] Pooled { get; }

    /// <summary>For each argument, the terms whose sources must be drawn one by one, or group by group.</summary>
    public Term[][] Rest { get; }

    private static Term AsNormal(Term term) => term with { Coefficient = term.Coefficient * Marginal.Of(term.Traits).StandardDeviation };

    private static HashSet<long> SmallSources(Term[][] others)
    {
        // With five degrees of freedom or more, Student's t has an excess kurtosis of at most six.
        var candidates = Array.ConvertAll(others, terms => Array.ConvertAll(Array.FindAll(terms, term => term.Traits.Group is null && Marginal.Of(term.Traits).Degrees >= 5), AsNormal));
        if (!Array.Exists(candidates, terms => terms.Length > 1 / SmallShare))
        {
            return [];
        }

        // A source's largest share in any combination is its leverage: the sum of its squares over orthonormal axes.
        var leverages = new Dictionary<long, double>();
        foreach (var term in new OrthogonalAxes(candidates).Axes.SelectMany(axis => axis))
        {
            leverages[term.Id] = leverages.GetValueOrDefault(term.Id) + term.Coefficient * term.Coefficient;
        }

        return [.. leverages.Where(source => source.Value < SmallShare).Select(source => source.Key)];
    }
}
