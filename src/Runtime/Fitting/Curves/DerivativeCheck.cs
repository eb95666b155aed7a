namespace UncGen;

/// <summary>
/// Compares a model's derivatives with finite differences, at a few of the points. A model that reads a <c>Value</c> drops a term
/// of a derivative, and σ would be silently wrong. The check is coarse, so that a sound model never fails it.
/// </summary>
internal sealed class DerivativeCheck(FitModel model, FitPoints points, double[] beta)
{
    private const int Samples = 32;

    private readonly double[] _xs = SampleXs(points);

    public bool SlopeIsWrong()
    {
        double width = points.XRange.High - points.XRange.Low;
        foreach (double x in _xs)
        {
            double slope = model.Tangent(x, beta).Slope;
            double scale = width > 0 ? width : Math.Abs(x);
            if (IsWrong(slope, movedX => model.Value(movedX, beta), x, scale))
            {
                return true;
            }
        }

        return false;
    }

    public bool ParameterDerivativeIsWrong(int k)
    {
        double scale = beta[k] == 0 ? 1 : Math.Abs(beta[k]);
        foreach (double x in _xs)
        {
            double derivative = model.Gradient(x, beta)[k];
            if (IsWrong(derivative, moved => model.Value(x, BetaWith(k, moved)), beta[k], scale))
            {
                return true;
            }
        }

        return false;
    }

    private static double[] SampleXs(FitPoints points)
    {
        var xs = new double[Samples];
        for (int i = 0; i < Samples; i++)
        {
            int row = (int)((points.Count - 1L) * i / (Samples - 1));
            xs[i] = points.X.Values[row];
        }

        return [.. xs.Distinct()];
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

    private double[] BetaWith(int k, double value)
    {
        double[] changed = [.. beta];
        changed[k] = value;
        return changed;
    }
}
