namespace UncGen;

/// <summary>
/// Holds a model's derivatives against differences, at a few of the points. A model that reads a <c>Value</c> drops a term
/// of a derivative, and σ would be wrong in silence. The check is coarse, so that a sound model never fails it.
/// </summary>
internal sealed class DerivativeCheck(FitModel model, FitPoints points, double[] beta)
{
    private const int Samples = 32;

    private readonly double[] _xs = [.. Enumerable.Range(0, Samples).Select(i => points.X.Values[(int)((points.Count - 1L) * i / (Samples - 1))]).Distinct()];

    public bool SlopeIsWrong()
    {
        double width = points.Range.High - points.Range.Low;
        return _xs.Any(x => IsWrong(model.Tangent(x, beta).Slope, moved => model.Value(moved, beta), x, width > 0 ? width : Math.Abs(x)));
    }

    public bool IsWrong(int k) => _xs.Any(x => IsWrong(
        model.Gradient(x, beta)[k], moved => model.Value(x, [.. beta[..k], moved, .. beta[(k + 1)..]]), beta[k], beta[k] == 0 ? 1 : Math.Abs(beta[k])));

    /// <summary>Wrong where differences of three steps agree with each other, as they do not under noise or at a bend, and not with the derivative.</summary>
    private static bool IsWrong(double derivative, Func<double, double> function, double at, double size)
    {
        double value = function(at), quotient = Quotient(1e-6);
        return double.IsNormal(quotient) && Math.Abs(quotient - derivative) > 0.02 * Math.Abs(quotient) && Agrees(-0.618e-6) && Agrees(27.18e-6);

        bool Agrees(double fraction) => Math.Abs(Quotient(fraction) - quotient) <= 0.001 * Math.Abs(quotient);

        double Quotient(double fraction)
        {
            double moved = at + fraction * size;
            return (function(moved) - value) / (moved - at);
        }
    }
}
