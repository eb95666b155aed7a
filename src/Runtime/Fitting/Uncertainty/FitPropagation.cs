using System.Runtime.InteropServices;

namespace UncGen;

/// <summary>Works out how a fit's results depend on sources.</summary>
/// <remarks>
/// Let eᵢ be how far point i moves away from the curve. To first order, R·dβ = Qᵀ√W·e. So a quantity with the gradient g by β
/// has the coordinates u = R⁻ᵀg along the columns of Q, and moves by (√W·Q·u)·e. That takes time linear in the number of points.
/// </remarks>
internal sealed class FitPropagation
{
    /// <summary>From this many points on, it pays to find a parameter's σ without listing its terms.</summary>
    private const int ManyPoints = 1000;

    private readonly FitSolution _fit;
    private readonly bool _yIsExact;

    /// <summary>The curve's slope at each point. Null where x is exact.</summary>
    private readonly double[]? _slopes;

    /// <summary>The deviation of the curve at each point from values that the model captures. Null where there is none.</summary>
    private readonly Series? _captured;

    /// <summary>For each column of Q, the scatter of unweighted points along it, which stands for the σ that they lack.</summary>
    private readonly Deviation[] _scatterByColumn;

    /// <summary>For each column of Q, the deviation along it that comes from the points' own sources.</summary>
    private readonly Lazy<Deviation[]> _pointsByColumn;

    /// <summary>The sum of those two. The curve's deviation at any x is a combination of these.</summary>
    private readonly Lazy<DeviationBasis> _curveBasis;

    private readonly Lazy<ResidualBasis> _residualBasis;

    public FitPropagation(FitSolution fit)
    {
        _fit = fit;
        _yIsExact = fit.Points.Y.IsExact;
        _slopes = SlopesAtPoints(fit);
        _captured = CapturedAtPoints(fit);

        int columns = fit.Model.ParameterCount;
        var scatter = ScatterSources.Create(fit, columns);
        _scatterByColumn = ForEachColumn(k => scatter?.At(k) ?? default);
        _pointsByColumn = new(() => ForEachColumn(k => FromPoints(CoordinatesOfColumn(k))));
        _curveBasis = new(() => new DeviationBasis(ForEachColumn(k => _pointsByColumn.Value[k] + _scatterByColumn[k])));
        _residualBasis = new(CreateResidualBasis);
    }

    public Measurement Parameter(int index)
    {
        var (value, gradient, unit) = _fit.Model.Parameter(index, _fit.Beta);
        double[] coordinates = _fit.R.SolveTransposed(gradient);

        var fromScatter = _scatterByColumn[0] * coordinates[0];
        for (int k = 1; k < coordinates.Length; k++)
        {
            fromScatter += _scatterByColumn[k] * coordinates[k];
        }

        var fromPoints = DeferredFromPoints(coordinates) ?? FromPoints(coordinates);
        return new Measurement(value, fromScatter + fromPoints, unit);
    }

    /// <summary>The deviation of the curve at a fixed x, with <paramref name="plus"/> added to it.</summary>
    public Deviation CurveAt(double x, Deviation plus) => CurveAt(_curveBasis.Value, x, plus);

    /// <summary>The deviation of a point's residual, which is that of its y less that of the curve at its x.</summary>
    public Deviation Residual(int row)
    {
        var points = _fit.Points;
        var basis = _residualBasis.Value;
        var ofY = points.Y[row].Deviation + (basis.ScatterByRow?.At(row) ?? default);
        var curveLessY = CurveAt(basis.Curve, points.X.Values[row], plus: ThroughSlope(points.X[row]) - ofY);
        return -curveLessY;
    }

    /// <summary>The deviation of the curve's y that comes from the uncertainty of <paramref name="x"/>.</summary>
    public Deviation ThroughSlope(Measurement x) => x.Deviation.IsZero ? default : x.Deviation * Slope(x.Value);

    public double Slope(double x)
    {
        _fit.Model.RequireSlope();
        return _fit.Model.Tangent(x, _fit.Beta).Slope;
    }

    private static double[]? SlopesAtPoints(FitSolution fit)
    {
        var x = fit.Points.X;
        if (x.IsExact)
        {
            return null;
        }

        var slopes = new double[x.Count];
        for (int i = 0; i < slopes.Length; i++)
        {
            // An exact x contributes nothing, even where the curve is vertical.
            slopes[i] = x.Uncertainties[i] == 0 ? 0 : fit.Model.Tangent(fit.AdjustedX[i], fit.Beta).Slope;
        }

        return slopes;
    }

    private static Series? CapturedAtPoints(FitSolution fit)
    {
        if (!fit.Model.MayCapture)
        {
            return null;
        }

        var xs = fit.AdjustedX;
        var deviations = new Measurement[xs.Length];
        for (int i = 0; i < xs.Length; i++)
        {
            deviations[i] = new Measurement(0, fit.Model.CapturedDeviation(xs[i], fit.Beta), PhysicalUnit.One);
        }

        var captured = Series.Of(deviations);
        return captured.IsExact ? null : captured;
    }

    private Deviation[] ForEachColumn(Func<int, Deviation> deviation) =>
        [.. Enumerable.Range(0, _fit.Model.ParameterCount).Select(deviation)];

    private double[] CoordinatesOfColumn(int k)
    {
        var coordinates = new double[_fit.Model.ParameterCount];
        coordinates[k] = 1;
        return coordinates;
    }

    /// <summary>
    /// The residuals of an unweighted fit are the part of the scatter that the parameters did not take up. The few sources that
    /// serve the parameters cannot describe that part, so the residuals get one source for each point.
    /// </summary>
    private ResidualBasis CreateResidualBasis()
    {
        var scatterByRow = ScatterSources.Create(_fit, _fit.Points.Count);
        if (scatterByRow is null)
        {
            return new ResidualBasis(_curveBasis.Value, null);
        }

        var columns = ForEachColumn(k => _pointsByColumn.Value[k] + scatterByRow.WeightedSum(_fit.Sensitivities(CoordinatesOfColumn(k))));
        return new ResidualBasis(new DeviationBasis(columns), scatterByRow);
    }

    private Deviation CurveAt(DeviationBasis basis, double x, Deviation plus)
    {
        double[] coordinates = _fit.R.SolveTransposed(_fit.Model.Gradient(x, _fit.Beta));
        return basis.Combine(coordinates, plus + _fit.Model.CapturedDeviation(x, _fit.Beta));
    }

    /// <summary>(√W·Q·u)·e, where eᵢ = dyᵢ − slopeᵢ·dxᵢ − the captured deviation at point i.</summary>
    private Deviation FromPoints(double[] coordinates)
    {
        if (_yIsExact && _slopes is null && _captured is null)
        {
            return default;
        }

        double[] sensitivities = _fit.Sensitivities(coordinates);
        var deviation = _yIsExact ? default : _fit.Points.Y.WeightedSum(sensitivities);
        if (_slopes is not null)
        {
            double[] throughSlopes = [.. sensitivities];
            Elementwise.Multiply(throughSlopes, _slopes);
            deviation -= _fit.Points.X.WeightedSum(throughSlopes);
        }

        if (_captured is not null)
        {
            deviation -= _captured.WeightedSum(sensitivities);
        }

        return deviation;
    }

    /// <summary>
    /// <see cref="FromPoints"/> with its σ in closed form, and its terms listed only when they are needed.
    /// Null for a fit that is short, or that has no such closed form.
    /// </summary>
    private Deviation? DeferredFromPoints(double[] coordinates)
    {
        var points = _fit.Points;
        bool onlyYIsUncertain = _slopes is null && _captured is null;
        if (points.Count < ManyPoints || !onlyYIsUncertain || points.SourcesOfY is not { } sources)
        {
            return null;
        }

        bool isWeightedByOwnSigmas = MemoryMarshal.AsBytes(sources.Own.Span).SequenceEqual(MemoryMarshal.AsBytes(points.SigmaY));
        if (!isWeightedByOwnSigmas || sources.Shared.Any(source => source.Rows is not null))
        {
            return null;
        }

        // The points' own sources together give a σ of |u|, since Q is orthonormal. Each source that all rows share adds one term.
        var fromShared = sources.Shared.Select(source => _fit.Response(coordinates, source.Coefficients.Span));
        double sigma = Vectors.Norm([.. coordinates, .. fromShared]);
        return DeferredSum.Of(sigma, minId: 0, maxId: long.MaxValue, points.Count, () => FromPoints(coordinates));
    }

    /// <summary>The basis for the curve's part in the residuals, and for an unweighted fit the sources of each point's scatter.</summary>
    private sealed record ResidualBasis(DeviationBasis Curve, ScatterSources? ScatterByRow);
}
