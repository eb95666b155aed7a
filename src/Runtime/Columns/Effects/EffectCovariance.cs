namespace UncGen;

/// <summary>
/// Gives a row's σ from its coefficients. Effects are mostly independent, but a value that all rows share may have been
/// taken from the column itself, as its mean or one of its rows, or be correlated with another such value.
/// </summary>
internal sealed class EffectCovariance
{
    // Where correlation cancels all but this fraction of the variance, too few digits are left.
    private const double MostCancellation = 1e-4;

    // Past this many sources behind a row, working it out alone costs more than its last digits are worth.
    private const int FewSources = 64;

    private readonly Effect[] _effects;
    private readonly bool _randomOnly;
    private readonly int[] _apart;
    private readonly int[] _tied;
    private readonly int[] _listed;
    private readonly OrthogonalAxes _axes;
    private readonly bool _isNarrow;
    private readonly List<(int Own, int Shared, double[] Correlations)> _crossings = [];

    /// <param name="effects">Each once.</param>
    /// <param name="rows">The number of rows.</param>
    /// <param name="randomOnly">Leave out the systematic sources.</param>
    public EffectCovariance(Effect[] effects, int rows, bool randomOnly = false)
    {
        (_effects, _randomOnly) = (effects, randomOnly);
        var all = Enumerable.Range(0, effects.Length);
        _tied = [.. all.Where(k => effects[k] is SharedEffect && (randomOnly || MeetsAnother(k)))];
        _listed = [.. all.Where(k => effects[k] is ListedEffect && MeetsAnother(k))];
        _apart = [.. all.Except(_tied)];

        var terms = Array.ConvertAll(_tied, k => ((SharedEffect)effects[k]).Deviation.IndependentTerms());
        terms = randomOnly ? Array.ConvertAll(terms, list => Array.FindAll(list, term => !term.Traits.IsSystematic)) : terms;
        _axes = new(terms);
        _isNarrow = terms.Sum(list => (long)list.Length) <= FewSources;
        foreach (int own in all.Where(k => effects[k] is RowEffect))
        {
            for (int t = 0; t < _tied.Length; t++)
            {
                if (CorrelationsWith(((RowEffect)effects[own]).FirstId, rows, terms[t]) is { } correlations)
                {
                    _crossings.Add((own, _tied[t], correlations));
                }
            }
        }
    }

    /// <summary>A row's σ is the root of the sum of its squared coefficients.</summary>
    public bool IsDiagonal => _tied.Length == 0 && _listed.Length == 0 && !_randomOnly;

    /// <summary>A shared effect holds sources that are some row's own.</summary>
    public bool SharesOwnSources => _crossings.Count > 0;

    /// <summary>The σ of a row, or NaN where only the row's own list of sources can tell.</summary>
    public double UncertaintyAt(int row, ReadOnlySpan<double> coefficients)
    {
        double largest = 0;
        foreach (double coefficient in coefficients)
        {
            largest = Math.Max(largest, Math.Abs(coefficient));
        }

        if (largest == 0 || !double.IsFinite(largest) || ListedRowMeetsAnother(row, coefficients))
        {
            return largest == 0 ? 0 : double.NaN;
        }

        double variance = 0, gross = 0;
        foreach (int k in _apart)
        {
            double part = _randomOnly && coefficients[k] != 0 && _effects[k] is ListedEffect listed
                ? listed.At(row, coefficients[k]).StandardDeviationOf(systematic: false) / largest
                : coefficients[k] / largest;
            variance += part * part;
        }

        for (int m = 0; m < _axes.Axes.Count; m++)
        {
            double along = 0;
            for (int t = 0; t < _tied.Length; t++)
            {
                double part = m < _axes.Coordinates[t].Length ? coefficients[_tied[t]] / largest * _axes.Coordinates[t][m] : 0;
                along = Terms.AddCoefficients(along, part);
                gross += part * part;
            }

            variance += along * along;
        }

        // Only where the systematic sources are left out can a row's coefficients all count for nothing.
        if (variance == 0 && gross == 0)
        {
            return 0;
        }

        gross = _isNarrow ? Math.Max(gross, variance) : variance;
        foreach (var (own, shared, correlations) in _crossings)
        {
            variance += 2 * correlations[row] * (coefficients[own] / largest) * (coefficients[shared] / largest);
        }

        return variance > MostCancellation * gross ? largest * Math.Sqrt(variance) : double.NaN;
    }

    private static double[]? CorrelationsWith(long firstId, int rows, Term[] terms)
    {
        double[]? correlations = null;
        foreach (var term in terms)
        {
            if (term.Id >= firstId && term.Id < firstId + rows)
            {
                (correlations ??= new double[rows])[term.Id - firstId] = term.Coefficient;
            }
        }

        return correlations;
    }

    private bool MeetsAnother(int k) => Array.Exists(_effects, other => !ReferenceEquals(other, _effects[k]) && other.Extent.Overlaps(_effects[k].Extent));

    private bool ListedRowMeetsAnother(int row, ReadOnlySpan<double> coefficients)
    {
        foreach (int k in _listed)
        {
            for (int other = 0; other < _effects.Length && coefficients[k] != 0; other++)
            {
                if (other != k && coefficients[other] != 0 && _effects[k].ExtentAt(row).Overlaps(_effects[other].ExtentAt(row)))
                {
                    return true;
                }
            }
        }

        return false;
    }
}
