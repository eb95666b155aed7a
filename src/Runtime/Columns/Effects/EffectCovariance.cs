namespace UncGen;

/// <summary>
/// Gives a row's σ from its coefficients. Effects are mostly independent, but a value that all rows share may have been
/// taken from the column itself, as its mean or one of its rows, or be correlated with another such value.
/// Two selections from one column may also bring the same source to a row.
/// </summary>
internal sealed class EffectCovariance
{
    /// <summary>Where correlation cancels all but this fraction of the variance, too few digits are left.</summary>
    private const double MostCancellation = 1e-4;

    /// <summary>Past this many sources behind a row, working it out alone costs more than its last digits are worth.</summary>
    private const int FewSources = 64;

    private readonly Effect[] _effects;
    private readonly bool _randomOnly;

    /// <summary>The indices of the shared effects that may be correlated with others. They are restated on <see cref="_axes"/>.</summary>
    private readonly int[] _onAxes;

    /// <summary>The indices of all the other effects that move a row, whose squared coefficients add up.</summary>
    private readonly int[] _offAxes;

    /// <summary>The indices of the listed effects that may be correlated with others.</summary>
    private readonly int[] _overlappingListed;

    private readonly OrthogonalAxes _axes;
    private readonly bool _hasFewSources;

    /// <summary>For each shared effect that holds sources of a row effect, its correlation with each row.</summary>
    private readonly List<(int RowEffect, int SharedEffect, double[] Correlations)> _crossTerms = [];

    /// <summary>The pairs of row effects that give some row the same source.</summary>
    private readonly List<(int First, int Second)> _meetings = [];
    private readonly bool _rowEffectsOverlap;

    /// <param name="effects">Each once.</param>
    /// <param name="rows">The number of rows.</param>
    /// <param name="randomOnly">Leave out the systematic sources.</param>
    public EffectCovariance(Effect[] effects, int rows, bool randomOnly = false)
    {
        _effects = effects;
        _randomOnly = randomOnly;
        var all = Enumerable.Range(0, effects.Length);
        _onAxes = [.. all.Where(k => effects[k] is SharedEffect && (randomOnly || OverlapsAnother(k)))];
        _offAxes = [.. all.Except(_onAxes).Where(k => effects[k] is not ZeroCountEffect)];
        _overlappingListed = [.. all.Where(k => effects[k] is ListedEffect && OverlapsAnother(k))];

        var terms = Array.ConvertAll(_onAxes, k => IndependentTermsOf((SharedEffect)effects[k]));
        _axes = new(terms);
        _hasFewSources = terms.Sum(list => (long)list.Length) <= FewSources;
        foreach (int k in all.Where(k => effects[k] is RowEffect))
        {
            var rowEffect = (RowEffect)effects[k];
            for (int i = 0; i < _onAxes.Length; i++)
            {
                if (CorrelationsWith(rowEffect, rows, terms[i]) is { } correlations)
                {
                    _crossTerms.Add((k, _onAxes[i], correlations));
                }
            }

            for (int earlier = 0; earlier < k; earlier++)
            {
                if (effects[earlier] is RowEffect other && other.Extent.Overlaps(rowEffect.Extent))
                {
                    _rowEffectsOverlap = true;
                    if (other.Meets(rowEffect))
                    {
                        _meetings.Add((earlier, k));
                    }
                }
            }
        }
    }

    /// <summary>A row's σ is the root of the sum of its squared coefficients.</summary>
    public bool IsDiagonal => _offAxes.Length == _effects.Length && _overlappingListed.Length == 0 && _meetings.Count == 0 && !_randomOnly;

    /// <summary>A source that one row effect gives to one row may come by another effect too.</summary>
    public bool SharesOwnSources => _crossTerms.Count > 0 || _rowEffectsOverlap;

    /// <summary>The σ of a row, or NaN where only the row's own list of sources can tell.</summary>
    public double UncertaintyAt(int row, ReadOnlySpan<double> coefficients)
    {
        // Variances are in units of the largest coefficient squared, so that they neither overflow nor underflow.
        double largest = 0;
        for (int k = 0; k < coefficients.Length; k++)
        {
            largest = _effects[k] is ZeroCountEffect ? largest : Math.Max(largest, Math.Abs(coefficients[k]));
        }

        if (largest == 0)
        {
            return 0;
        }

        if (!double.IsFinite(largest) || ListedRowOverlapsAnother(row, coefficients))
        {
            return double.NaN;
        }

        double variance = VarianceOffAxes(row, coefficients, largest);
        double beforeCancelling = 0;
        for (int axis = 0; axis < _axes.Axes.Count; axis++)
        {
            double alongAxis = 0;
            for (int i = 0; i < _onAxes.Length; i++)
            {
                double[] coordinates = _axes.Coordinates[i];
                double part = axis < coordinates.Length ? coefficients[_onAxes[i]] / largest * coordinates[axis] : 0;
                alongAxis = Terms.AddCoefficients(alongAxis, part);
                beforeCancelling += part * part;
            }

            variance += alongAxis * alongAxis;
        }

        // This happens where all of a row's sources are systematic, and those are left out.
        if (variance == 0 && beforeCancelling == 0)
        {
            return 0;
        }

        beforeCancelling = _hasFewSources ? Math.Max(beforeCancelling, variance) : variance;
        foreach (var (rowEffect, sharedEffect, correlations) in _crossTerms)
        {
            variance += 2 * correlations[row] * (coefficients[rowEffect] / largest) * (coefficients[sharedEffect] / largest);
        }

        foreach (var (first, second) in _meetings)
        {
            if (((RowEffect)_effects[first]).IdAt(row) == ((RowEffect)_effects[second]).IdAt(row))
            {
                variance += 2 * (coefficients[first] / largest) * (coefficients[second] / largest);
            }
        }

        return variance > MostCancellation * beforeCancelling ? largest * Math.Sqrt(variance) : double.NaN;
    }

    private static double[]? CorrelationsWith(RowEffect effect, int rows, Term[] terms)
    {
        double[]? correlations = null;
        foreach (var term in terms)
        {
            int row = effect.RowOf(term.Id);
            if (row >= 0)
            {
                correlations ??= new double[rows];
                correlations[row] = term.Coefficient;
            }
        }

        return correlations;
    }

    private Term[] IndependentTermsOf(SharedEffect effect)
    {
        var terms = effect.Deviation.Terms();
        return Groups.Decorrelate(_randomOnly ? Terms.OfKind(terms, systematic: false) : terms);
    }

    private double VarianceOffAxes(int row, ReadOnlySpan<double> coefficients, double largest)
    {
        double variance = 0;
        foreach (int k in _offAxes)
        {
            double sigma = coefficients[k];
            if (_randomOnly && sigma != 0 && _effects[k] is ListedEffect listed)
            {
                sigma = listed.At(row, sigma).StandardDeviationOf(systematic: false);
            }

            variance += sigma / largest * (sigma / largest);
        }

        return variance;
    }

    private bool OverlapsAnother(int k) =>
        Array.Exists(_effects, other => !ReferenceEquals(other, _effects[k]) && other.Extent.Overlaps(_effects[k].Extent));

    private bool ListedRowOverlapsAnother(int row, ReadOnlySpan<double> coefficients)
    {
        foreach (int k in _overlappingListed)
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
