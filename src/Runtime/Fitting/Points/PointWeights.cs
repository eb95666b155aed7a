namespace UncGen;

/// <summary>How the points of a fit are weighted. Each array has a number for each point of all data sets.</summary>
internal sealed record PointWeights
{
    /// <summary>All points count alike, and σ is to come from their scatter.</summary>
    public static PointWeights None { get; } = new() { SigmaY = [] };

    /// <summary>Empty where no point has any. Null where the random σ of the one data set's y serve as they are.</summary>
    public double[]? SigmaY { get; init; }

    /// <summary>Of the sets with one predictor. Empty where no point has any.</summary>
    public double[] SigmaX { get; init; } = [];

    /// <summary>The correlation of each point's x with its own y. Null where all are zero.</summary>
    public double[]? Correlations { get; init; }

    /// <summary>Where this is not null, the σ above serve only for a first fit, and generalised least squares follows.</summary>
    public WeightingErrors? Generalised { get; init; }

    /// <summary>Null where all sources of the points reach the results.</summary>
    public KeptSources? Kept { get; init; }

    /// <summary>All the sources of the one data set's y, where its rows share no random one and they are at hand.</summary>
    public RowSources? SourcesOfY { get; init; }

    /// <param name="sets">The data sets.</param>
    /// <param name="options">The fit's options.</param>
    /// <param name="absorbsOffsets">An offset on all x or all y changes the parameters, and never the residuals.</param>
    /// <exception cref="ArgumentException">Some points have σ and others none.</exception>
    public static PointWeights For(IReadOnlyList<DataSet> sets, FitOptions options, bool absorbsOffsets)
    {
        if (sets.Any(set => set.Count == 0))
        {
            return None;
        }

        Axis[] axes = Axis.AllOf(sets);
        if (!axes.Any(axis => Axis.HasRandomSigma(axis.Series)))
        {
            return None;
        }

        Series[] lists = Array.ConvertAll(axes, axis => axis.Series);
        RowSources[]? separate = Axis.MayShareSources(axes) ? null : Array.ConvertAll(lists, list => list.Sources(randomOnly: true));
        if (separate is [{ Shared.Count: 0 } ofY] && !options.Unweighted)
        {
            return OfIndependentRows(sets[0], ofY) with { Kept = options.ScaleByChiSquare ? KeptSources.Systematic : null };
        }

        var errors = separate is null ? RandomErrors.RowByRow(lists) : RandomErrors.OfSeparate(lists, separate);
        if (options.Unweighted)
        {
            return None with { Kept = KeptSources.UnseenInScatter(errors) };
        }

        var weighting = new WeightingErrors(sets, axes, errors);
        if (!new ScatterCheck(weighting, options.CancellationToken).PointsHaveSigma())
        {
            return None;
        }

        // Such an offset would leave the fit as it is. But where σ is to be scaled, it is scaled with the rest.
        if (absorbsOffsets && !options.ScaleByChiSquare)
        {
            weighting = weighting.WithoutCommonOffsets();
        }

        return From(weighting) with { Kept = options.ScaleByChiSquare ? weighting.SourcesLeftOut() : null };
    }

    /// <summary>The usual case, with no copy made: the y of one data set, which share at most systematic errors.</summary>
    private static PointWeights OfIndependentRows(DataSet set, RowSources random)
    {
        var y = set.Y;
        if (Vectors.Range(y.RandomUncertainties).Low == 0)
        {
            throw ScatterCheck.SomeHaveNoSigma(set, predictor: null, y.RandomUncertainties);
        }

        // Where all sources are random, a series gives the same numbers for both. A list would have to be gone through again.
        bool isAllRandom = y.Uncertainties == y.RandomUncertainties;
        return new PointWeights { SourcesOfY = isAllRandom ? random : (y as ColumnData)?.Sources() };
    }

    private static PointWeights From(WeightingErrors weighting)
    {
        double[] sigmas = weighting.RowSigmas();
        double[] sigmaY = sigmas.AsSpan(0, weighting.PointCount).ToArray();
        var sigmaX = new double[weighting.PointCount];
        bool isGeneralised = !weighting.Shared.All(weighting.IsWithinOnePoint);
        foreach (var axis in weighting.Axes.Where(axis => axis.Predictor is not null))
        {
            if (weighting.Sets[axis.Set].Xs.Count == 1)
            {
                axis.RowsIn(sigmas).CopyTo(sigmaX.AsSpan(axis.FirstPoint));
            }
            else
            {
                isGeneralised |= axis.RowsIn(sigmas).ContainsAnyExcept(0.0);
            }
        }

        if (isGeneralised)
        {
            foreach (var y in weighting.Axes.Where(axis => axis.Predictor is null))
            {
                GiveEveryPointSigma(y.RowsIn(sigmaY), y.RowsIn(sigmaX));
            }
        }

        return new PointWeights
        {
            SigmaY = sigmaY.AsSpan().ContainsAnyExcept(0.0) ? sigmaY : [],
            SigmaX = sigmaX.AsSpan().ContainsAnyExcept(0.0) ? sigmaX : [],
            Correlations = isGeneralised ? null : CorrelationsWithinPoints(weighting, sigmas),
            Generalised = isGeneralised ? weighting : null,
        };
    }

    /// <summary>The first fit only has to come near. So a point without σ takes the least of its set, or else a σ of one.</summary>
    private static void GiveEveryPointSigma(Span<double> sigmaY, Span<double> sigmaX)
    {
        var sigmas = sigmaY.ContainsAnyExcept(0.0) || !sigmaX.ContainsAnyExcept(0.0) ? sigmaY : sigmaX;
        double least = sigmas.ToArray().Where(sigma => sigma > 0).DefaultIfEmpty(1).Min();
        foreach (ref double sigma in sigmas)
        {
            sigma = sigma > 0 ? sigma : least;
        }
    }

    /// <summary>The correlation of each point's x with its y, as for two ratios with one denominator.</summary>
    private static double[]? CorrelationsWithinPoints(WeightingErrors weighting, double[] rowSigmas)
    {
        // At a correlation of exactly ±1, a point's weight could be infinite.
        const double MaxCorrelation = 1 - 1e-9;

        if (weighting.Shared.Count == 0)
        {
            return null;
        }

        var correlations = new double[weighting.PointCount];
        foreach (var (rows, coefficients) in weighting.Shared.Select(error => error.Vector))
        {
            // The first row is the point's y, and the second its x.
            correlations[rows[0]] += coefficients[0] / rowSigmas[rows[0]] * (coefficients[1] / rowSigmas[rows[1]]);
        }

        return Array.ConvertAll(correlations, correlation => Math.Clamp(correlation, -MaxCorrelation, MaxCorrelation));
    }
}
