using System.Runtime.InteropServices;

namespace UncGen;

/// <summary>
/// How a fit's results depend on sources. To first order R·dβ = Qᵀ√W·e, where eᵢ is how far point i moves away from the curve.
/// So a quantity with the gradient g by β has the coordinates u = R⁻ᵀg, and moves by (√W·Q·u)·e. That is linear in the points.
/// </summary>
internal sealed class FitPropagation
{
    private const string ScatterLabel = "scatter about the fit";
    private const int ManyPoints = 1000;

    private readonly FitSolution _fit;
    private readonly bool _exactY;
    private readonly double[]? _slopes;
    private readonly Series? _captured;

    /// <summary>For unweighted points, their scatter along each column of Q, which stands for the σ that they lack.</summary>
    private readonly Deviation[] _scatter;

    private readonly Lazy<Deviation[]> _fromPoints;
    private readonly Lazy<DeviationBasis> _curve;
    private readonly Lazy<(DeviationBasis Curve, ScatterSources? Scatter)> _residuals;

    public FitPropagation(FitSolution fit)
    {
        (_fit, _exactY) = (fit, fit.Points.Y.IsExact);
        var (model, points) = (fit.Model, fit.Points);
        if (!points.X.IsExact)
        {
            // An exact x contributes nothing, even where the curve is vertical.
            _slopes = [.. Enumerable.Range(0, points.Count).Select(i => points.X.Uncertainties[i] == 0 ? 0 : model.Tangent(fit.Feet[i], fit.Beta).Slope)];
        }

        if (model is CurveModel)
        {
            var captured = Series.Of(Array.ConvertAll(fit.Feet.ToArray(), x => new Measurement(0, model.Captured(x, fit.Beta), PhysicalUnit.One)));
            _captured = captured.IsExact ? null : captured;
        }

        var scatter = NewScatter(model.Count);
        _scatter = [.. Enumerable.Range(0, model.Count).Select(k => scatter?.At(k) ?? default)];
        _fromPoints = new(() => [.. Axes.Select(FromPoints)]);
        _curve = new(() => new([.. _fromPoints.Value.Zip(_scatter, (a, b) => a + b)]));

        // Residuals are the part of the scatter that the parameters did not take up, so they get sources of their own.
        _residuals = new(() => NewScatter(points.Count) is { } rows
            ? (new([.. _fromPoints.Value.Zip(Axes, (a, axis) => a + rows.WeightedSum(fit.Influence(axis)))]), rows)
            : (_curve.Value, null));
    }

    /// <summary>√χ², and zero where unweighted points lie on the curve but for rounding.</summary>
    public double Distance => _fit.Points.IsWeighted || _fit.Distance > _fit.Rounding ? _fit.Distance : 0;

    public int DegreesOfFreedom => _fit.Points.Count - _fit.Model.Count;

    /// <summary>The coordinates of each column of Q.</summary>
    private IEnumerable<double[]> Axes => _fit.Beta.Select((_, k) => _fit.Beta.Select((_, j) => j == k ? 1.0 : 0).ToArray());

    public Measurement Parameter(int index)
    {
        var (value, gradient, unit) = _fit.Model.Parameter(index, _fit.Beta);
        double[] coordinates = _fit.R.SolveTransposed(gradient);
        return new(value, _scatter.Zip(coordinates, (source, u) => source * u).Aggregate((a, b) => a + b) + (FromManyYs(coordinates) ?? FromPoints(coordinates)), unit);
    }

    /// <summary>How far the curve moves at a fixed x, plus <paramref name="other"/>.</summary>
    public Deviation CurveAt(double x, Deviation other) => CurveAt(_curve.Value, x, other);

    /// <summary>How far a point's residual moves.</summary>
    public Deviation Residual(int row)
    {
        var (points, (curve, scatter)) = (_fit.Points, _residuals.Value);
        var own = points.Y[row].Deviation + (scatter?.At(row) ?? default);
        return -CurveAt(curve, points.X.Values[row], AlongSlope(points.X[row]) - own);
    }

    /// <summary>How far the curve's y moves with the uncertainty of <paramref name="x"/>.</summary>
    public Deviation AlongSlope(Measurement x) => x.Deviation.IsZero ? default : x.Deviation * Slope(x.Value);

    public double Slope(double x)
    {
        _fit.Model.RequireSlope();
        return _fit.Model.Tangent(x, _fit.Beta).Slope;
    }

    private Deviation CurveAt(DeviationBasis basis, double x, Deviation other) =>
        basis.Combine(_fit.R.SolveTransposed(_fit.Model.Gradient(x, _fit.Beta)), other + _fit.Model.Captured(x, _fit.Beta));

    /// <summary>(√W·Q·u)·e, with eᵢ = dyᵢ − slopeᵢ·dxᵢ − the model's own deviation there.</summary>
    private Deviation FromPoints(double[] coordinates)
    {
        if (_exactY && _slopes is null && _captured is null)
        {
            return default;
        }

        double[] weights = _fit.Influence(coordinates);
        var deviation = _exactY ? default : _fit.Points.Y.WeightedSum(weights);
        if (_slopes is not null)
        {
            double[] alongX = [.. weights];
            Vectors.Multiply(alongX, _slopes);
            deviation -= _fit.Points.X.WeightedSum(alongX);
        }

        return _captured is null ? deviation : deviation - _captured.WeightedSum(weights);
    }

    /// <summary>
    /// The same for a long fit in which only y is uncertain, and each point is weighted by the σ that it shares with no other.
    /// Those parts then give a σ of |u|, and each shared source adds one term to that. Null for any other fit.
    /// </summary>
    private Deviation? FromManyYs(double[] coordinates)
    {
        var points = _fit.Points;
        if (points.Count < ManyPoints || _slopes is not null || _captured is not null || points.SourcesOfY is not (var own, var shared)
            || !MemoryMarshal.AsBytes(own.Span).SequenceEqual(MemoryMarshal.AsBytes(points.SigmaY)) || shared.Any(source => source.Rows is not null))
        {
            return null;
        }

        double sigma = Vectors.Norm([.. coordinates, .. shared.Select(source => _fit.Response(coordinates, source.Coefficients.Span))]);
        return DeferredSum.Of(sigma, minId: 0, maxId: long.MaxValue, points.Count, () => FromPoints(coordinates));
    }

    private ScatterSources? NewScatter(int count) => _fit.Points.IsWeighted || Distance == 0
        ? null
        : new(count, Distance / Math.Sqrt(DegreesOfFreedom), PhysicalUnit.Of(_fit.Points.Y.Unit.Spec.OfDifferences), DegreesOfFreedom);

    /// <summary>Independent sources whose one σ was estimated from the residuals, so that they share its degrees of freedom.</summary>
    private sealed class ScatterSources(int count, double sigma, PhysicalUnit unit, int degrees) : ISourceFamily
    {
        public SourceTraits Traits { get; } = new(ScatterLabel, DegreesOfFreedom: degrees, Group: new(Source.ReserveIds(count), count, Factor: null));

        public Source SourceAt(long id) => new(id, 0, sigma, unit, Traits);

        public Deviation At(int member) => new(SourceAt(Traits.Group!.FirstId + member), sigma);

        public Deviation WeightedSum(double[] weights) =>
            Deviation.Of([.. weights.Select((weight, i) => new Term(Traits.Group!.FirstId + i, this, weight * sigma)).Where(term => term.Coefficient != 0)]);
    }
}
