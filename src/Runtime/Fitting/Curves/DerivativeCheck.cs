namespace UncGen;

/// <summary>
/// Compares a model's derivatives with finite differences, at a few of the points. A model that reads a <c>Value</c> drops a term
/// of a derivative, and σ would be silently wrong. The check is coarse, so that a sound model never fails it.
/// </summary>
internal sealed class DerivativeCheck
{
    private const int Samples = 32;

    private readonly FitFunction _model;
    private readonly DataSet _set;
    private readonly double[] _beta;
    private readonly ParameterSpace _parameters;
    private readonly double[][] _points;
    private readonly double[][] _gradients;

    public DerivativeCheck(FitFunction model, DataSet set, double[] beta, ParameterSpace parameters)
    {
        _model = model;
        _set = set;
        _beta = beta;
        _parameters = parameters;
        var rows = Enumerable.Range(0, Samples).Select(i => (int)((set.Count - 1L) * i / (Samples - 1))).Distinct();
        _points = [.. rows.Select(row => set.Xs.Select(x => x.Values[row]).ToArray())];
        _gradients = Array.ConvertAll(_points, point => model.GradientAt(point, beta));
    }

    public bool SlopeIsWrong(int predictor)
    {
        var (low, high) = Vectors.Range(_set.Xs[predictor].Values);
        foreach (double[] point in _points)
        {
            double slope = _model.SlopeAt(point, predictor, _beta);
            double scale = high > low ? high - low : Math.Abs(point[predictor]);
            if (IsWrong(slope, moved => _model.ValueAt(With(point, predictor, moved), _beta), point[predictor], scale))
            {
                return true;
            }
        }

        return false;
    }

    public bool ParameterDerivativeIsWrong(int k)
    {
        double scale = _beta[k] == 0 ? 1 : Math.Abs(_beta[k]);
        for (int i = 0; i < _points.Length; i++)
        {
            double[] point = _points[i];
            if (IsWrong(_gradients[i][k], moved => ValueWithin(point, k, moved), _beta[k], scale))
            {
                return true;
            }
        }

        return false;
    }

    private static double[] With(double[] numbers, int index, double value)
    {
        double[] changed = [.. numbers];
        changed[index] = value;
        return changed;
    }

    /// <summary>Whether finite differences contradict the derivative that is claimed for a function.</summary>
    /// <param name="derivative">The claimed derivative.</param>
    /// <param name="function">The function.</param>
    /// <param name="at">Where the derivative is taken.</param>
    /// <param name="scale">The typical size of the argument, of which the steps are small fractions.</param>
    private static bool IsWrong(double derivative, Func<double, double> function, double at, double scale)
    {
        double value = function(at);
        double estimate = DifferenceQuotient(1e-6);
        bool differs = double.IsNormal(estimate) && Math.Abs(estimate - derivative) > 0.02 * Math.Abs(estimate);

        // Rounding noise or a kink also makes a difference quotient differ. Then quotients with unrelated steps disagree with it.
        return differs && Confirms(-0.618e-6) && Confirms(27.18e-6);

        bool Confirms(double relativeStep) => Math.Abs(DifferenceQuotient(relativeStep) - estimate) <= 0.001 * Math.Abs(estimate);

        double DifferenceQuotient(double relativeStep)
        {
            double moved = at + relativeStep * scale;
            return (function(moved) - value) / (moved - at);
        }
    }

    /// <summary>The model's value with βₖ moved. It is not called beyond a bound, where NaN confirms nothing.</summary>
    private double ValueWithin(double[] point, int k, double moved) =>
        _parameters.Allows(k, moved) ? _model.ValueAt(point, With(_beta, k, moved)) : double.NaN;
}
