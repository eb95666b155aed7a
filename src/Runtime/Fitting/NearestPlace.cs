namespace UncGen;

/// <summary>Finds the place on a curve that is nearest, in units of σ, to a point with σ in x: York's adjusted point, for any curve.</summary>
internal static class NearestPlace
{
    private const int MaxSteps = 100;

    /// <summary>Writes each place's x, the point's 1/σ there, and its signed distance, which is NaN where no such place is found.</summary>
    public static void FindAll(FitModel model, double[] beta, FitPoints points, double[] feet, double[] rootWeights, double[] misses)
    {
        ReadOnlySpan<double> xs = points.X.Values, ys = points.Y.Values, sigmaX = points.SigmaX, sigmaY = points.SigmaY;
        for (int i = 0; i < xs.Length; i++)
        {
            (feet[i], rootWeights[i], misses[i]) = Find(model, beta, xs[i], ys[i], sigmaX[i], sigmaY.IsEmpty ? 0 : sigmaY[i], points.Correlations?[i] ?? 0);
        }
    }

    /// <summary>The σ of y − slope·x, where x and y have the correlation <paramref name="r"/>.</summary>
    public static double SigmaOfResidual(double slope, double sigmaX, double sigmaY, double r) =>
        Quadrature.Of(slope * sigmaX - r * sigmaY, r == 0 ? sigmaY : sigmaY * Math.Sqrt((1 - r) * (1 + r)));

    private static (double Foot, double RootWeight, double Miss) Find(FitModel model, double[] beta, double x, double y, double sigmaX, double sigmaY, double r)
    {
        double foot = x, low = double.NegativeInfinity, high = double.PositiveInfinity, lastFoot = double.NaN, lastStep = double.NaN;
        for (int count = 0; count < MaxSteps; count++)
        {
            // The nearest place on the tangent, which is the answer where the curve is straight (York et al., Am. J. Phys. 72, 367).
            var (value, slope) = model.Tangent(foot, beta);
            slope = sigmaX == 0 ? 0 : slope;
            double sigma = SigmaOfResidual(slope, sigmaX, sigmaY, r);
            double miss = (y - value - slope * (x - foot)) / sigma;
            double step = x - foot + (slope * sigmaX - r * sigmaY) / sigma * sigmaX * miss, enough = 1e-11 * sigmaX + 1e-15 * Math.Abs(foot);
            if (model.IsStraight || Math.Abs(step) <= enough || (high - low <= enough && sigmaY > 0))
            {
                return (model.IsStraight ? foot + step : foot, 1 / sigma, miss);
            }

            // On a sharp bend those steps overshoot. Each one points downhill, so they close in on the place from both sides.
            bool rises = double.IsFinite(step) ? step > 0 : foot < lastFoot;
            (low, high) = rises ? (foot, high) : (low, foot);
            double secant = foot - step * ((foot - lastFoot) / (step - lastStep));
            double next = secant > low && secant < high && count % 4 != 3 ? secant : foot + step;
            (lastFoot, lastStep) = double.IsFinite(step) ? (foot, step) : (lastFoot, lastStep);
            foot = next > low && next < high && (count < 20 || double.IsInfinity(high - low)) ? next : low / 2 + high / 2;
            if (high - low <= enough && Math.Abs(y - value) <= 1e-14 * Math.Abs(y))
            {
                return (foot, 1 / sigma, miss);
            }

            if (!double.IsFinite(foot))
            {
                break;
            }
        }

        return (x, double.NaN, double.NaN);
    }
}
