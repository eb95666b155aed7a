namespace UncGen;

/// <summary>How far each point of one data set moves away from the fitted curve: dy − Σ slope·dx − what the model captures.</summary>
internal sealed class PointDeviations
{
    private readonly DataSet _data;
    private readonly bool _yIsExact;

    /// <summary>For each predictor, the curve's slope at each point. Null where the predictor is exact.</summary>
    private readonly double[]?[] _slopes;

    /// <summary>The deviation of the curve at each point from values that the model captures. Null where there is none.</summary>
    private readonly Series? _captured;

    public PointDeviations(FitSolution fit, int set)
    {
        _data = fit.Points.Sets[set];
        _yIsExact = _data.Y.IsExact;
        _slopes = [.. _data.Xs.Select((x, predictor) => x.IsExact ? null : SlopesAtPoints(fit, set, predictor))];
        _captured = fit.Models[set].MayCapture ? CapturedAtPoints(fit, set) : null;
        OnlyYIsUncertain = _captured is null && Array.TrueForAll(_slopes, slopes => slopes is null);
    }

    public bool OnlyYIsUncertain { get; }

    public bool AreZero => _yIsExact && OnlyYIsUncertain;

    /// <summary>Σ weights[i] × (dy − Σ slope·dx) of point i. The caller leaves the array unchanged from then on.</summary>
    public Deviation WeightedSum(double[] weights)
    {
        var sum = _yIsExact ? default : _data.Y.WeightedSum(weights);
        for (int j = 0; j < _slopes.Length; j++)
        {
            if (_slopes[j] is { } slopes)
            {
                double[] throughSlopes = [.. weights];
                Elementwise.Multiply(throughSlopes, slopes);
                sum -= _data.Xs[j].WeightedSum(throughSlopes);
            }
        }

        return sum;
    }

    /// <summary>Σ weights[i] × the deviation that the model captures at point i.</summary>
    public Deviation CapturedSum(double[] weights) => _captured?.WeightedSum(weights) ?? default;

    private static double[] SlopesAtPoints(FitSolution fit, int set, int predictor)
    {
        double[][] xs = fit.AdjustedXs(set);
        var sigmas = fit.Points.Sets[set].Xs[predictor].Uncertainties;
        var slopes = new double[sigmas.Length];
        for (int i = 0; i < slopes.Length; i++)
        {
            // An exact x contributes nothing, even where the curve is vertical.
            slopes[i] = sigmas[i] == 0 ? 0 : fit.Models[set].SlopeAt(FitFunction.PointOf(xs, i), predictor, fit.Beta);
        }

        return slopes;
    }

    private static Series? CapturedAtPoints(FitSolution fit, int set)
    {
        double[][] xs = fit.AdjustedXs(set);
        var deviations = new Measurement[xs[0].Length];
        for (int i = 0; i < deviations.Length; i++)
        {
            deviations[i] = new Measurement(0, fit.Models[set].CapturedAt(FitFunction.PointOf(xs, i), fit.Beta), PhysicalUnit.One);
        }

        var captured = Series.Of(deviations);
        return captured.IsExact ? null : captured;
    }
}
