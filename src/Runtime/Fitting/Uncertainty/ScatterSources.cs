namespace UncGen;

/// <summary>
/// Independent sources that stand for the scatter of unweighted points. They all have the one σ that was estimated from the
/// residuals, so they form a group that shares its degrees of freedom.
/// </summary>
internal sealed class ScatterSources : ISourceFamily
{
    private const string Label = "scatter about the fit";

    private readonly long _firstId;
    private readonly double _sigma;
    private readonly PhysicalUnit _unit;

    private ScatterSources(FitSolution fit, int count)
    {
        _firstId = Source.ReserveIds(count);
        _sigma = fit.SignificantResidualNorm / Math.Sqrt(fit.DegreesOfFreedom);
        _unit = PhysicalUnit.Of(fit.Points.Y.Unit.Spec.OfDifferences);
        Traits = new SourceTraits(Label, DegreesOfFreedom: fit.DegreesOfFreedom, Group: new(_firstId, count, Factor: null));
    }

    public SourceTraits Traits { get; }

    /// <summary>Makes new sources. Null for a weighted fit, whose points have their own σ, and where the points lie on the curve.</summary>
    public static ScatterSources? Create(FitSolution fit, int count)
    {
        if (fit.Points.IsWeighted || fit.SignificantResidualNorm == 0)
        {
            return null;
        }

        return new ScatterSources(fit, count);
    }

    public Source SourceAt(long id) => new(id, 0, _sigma, _unit, Traits);

    /// <summary>The deviation of one of the sources.</summary>
    public Deviation At(int member) => new(SourceAt(_firstId + member), _sigma);

    public Deviation WeightedSum(double[] weights)
    {
        var terms = weights.Select((weight, member) => new Term(_firstId + member, this, weight * _sigma));
        return Deviation.Of([.. terms.Where(term => term.Coefficient != 0)]);
    }
}
