namespace UncGen;

/// <summary>The derivative of a function of which only values can be had, by differences with Richardson's extrapolation.</summary>
/// <remarks>
/// No one step suits every function: a large one sees curvature, and a small one sees rounding. So the step starts where the function
/// visibly changes, and is halved again and again. The estimate that agrees best with the one before it is taken.
/// </remarks>
/// <param name="Slope">The derivative.</param>
/// <param name="Error">About how far that may be off.</param>
internal readonly record struct NumericalDerivative(double Slope, double Error)
{
    private const double Epsilon = 2.220446049250313e-16;

    /// <summary>A step is large enough once the function changes by this fraction of its value.</summary>
    private const double VisibleChange = 1e-4;

    /// <summary>
    /// An estimate that is off by less than this fraction ends the search. One that is off by more than the second is refused.
    /// </summary>
    private const double Converged = 1e-10;

    private const double Acceptable = 0.02;
    private const int MaxWidenings = 30;
    private const int MaxHalvings = 100;

    /// <summary>The derivative at <paramref name="x"/>, or null where the differences do not settle on one.</summary>
    /// <param name="function">Finite at x, and NaN outside its domain.</param>
    /// <param name="x">Where the derivative is wanted.</param>
    /// <param name="scale">The distance from x that matters to the caller, such as σ.</param>
    public static NumericalDerivative? At(Func<double, double> function, double x, double scale)
    {
        var point = new Point(function, x, function(x));
        double leastStep = Math.Max(16 * Epsilon * Math.Abs(x), 1e-300);

        // The odd factor keeps the steps from being whole periods of a periodic function.
        double step = Math.Max(0.7236 * scale, 256 * leastStep);
        var stencil = point.Differences(step);
        for (int widenings = 0; widenings < MaxWidenings && stencil.Change <= VisibleChange * Math.Abs(point.Value); widenings++)
        {
            var wider = point.Differences(4 * step);
            bool isLevelHere = stencil.Change == 0 && !(wider.Change <= VisibleChange / 10 * Math.Abs(point.Value));
            if (isLevelHere)
            {
                return new(0, 0);
            }

            if (double.IsNaN(wider.Slope))
            {
                break;
            }

            stencil = wider;
            step *= 4;
        }

        return stencil.Change == 0 ? new(0, 0) : Refine(point, stencil, leastStep);
    }

    private static NumericalDerivative? Refine(Point point, Stencil coarse, double leastStep)
    {
        var best = new NumericalDerivative(double.NaN, double.PositiveInfinity);
        double previous = double.NaN;
        double typicalSlope = double.NaN;
        double bestScore = double.PositiveInfinity;
        for (int halvings = 0; halvings < MaxHalvings && coarse.Step > 2 * leastStep; halvings++)
        {
            var fine = point.Differences(coarse.Step / 2);
            typicalSlope = double.IsNaN(typicalSlope) ? coarse.Change / coarse.Step : typicalSlope;
            if (fine.Change == 0)
            {
                break;
            }

            // The error of both kinds of difference falls as the square of the step.
            double extrapolated = fine.Slope + (fine.Slope - coarse.Slope) / 3;
            double rounding = 2 * Epsilon * (Math.Abs(point.Value) + fine.Change) / fine.Step;
            double error = Math.Abs(extrapolated - previous) + rounding;

            // Steps that reach far past a narrow peak on both sides agree on a slope of zero. Their bend gives them away.
            double score = error + 1e-6 * fine.Bend;
            if (score < bestScore)
            {
                bool isCorner = fine.Bend > 0.1 * typicalSlope && Math.Abs(fine.Bend - coarse.Bend) < 0.01 * fine.Bend;
                best = new(isCorner ? fine.SteeperSide : extrapolated, error);
                bestScore = score;
            }

            bool isStraight = fine.Bend <= 0.1 * Math.Abs(extrapolated);
            if ((isStraight && error <= Converged * Math.Abs(extrapolated)) || rounding > bestScore)
            {
                break;
            }

            previous = extrapolated;
            coarse = fine;
        }

        return best.Error <= Acceptable * Math.Max(Math.Abs(best.Slope), typicalSlope) ? best : null;
    }

    /// <summary>What the function does within one step of x.</summary>
    /// <param name="Step">The step.</param>
    /// <param name="Slope">The central difference, or a one-sided one at the edge of the domain. NaN where neither side is defined.</param>
    /// <param name="Change">The larger change of the function over the step.</param>
    /// <param name="Forward">The slope to the right alone.</param>
    /// <param name="Backward">The slope to the left alone.</param>
    private readonly record struct Stencil(double Step, double Slope, double Change, double Forward, double Backward)
    {
        public double Bend => Math.Abs(Forward - Backward);

        public double SteeperSide => Math.Abs(Forward) >= Math.Abs(Backward) ? Forward : Backward;
    }

    private readonly record struct Point(Func<double, double> Function, double X, double Value)
    {
        public Stencil Differences(double step)
        {
            double forward = SlopeTo(X + step);
            double backward = SlopeTo(X - step);
            if (double.IsFinite(forward) && double.IsFinite(backward))
            {
                return new(step, forward / 2 + backward / 2, step * Math.Max(Math.Abs(forward), Math.Abs(backward)), forward, backward);
            }

            // One side only: the slopes over a whole and a half step extrapolate to one of the same order as a central difference.
            double whole = double.IsFinite(forward) ? forward : backward;
            double half = double.IsFinite(whole) ? SlopeTo(double.IsFinite(forward) ? X + step / 2 : X - step / 2) : double.NaN;
            double slope = 2 * half - whole;
            return double.IsFinite(slope)
                ? new(step, slope, step * Math.Abs(whole), slope, slope)
                : new(step, double.NaN, double.NaN, double.NaN, double.NaN);
        }

        // Dividing by the distance that the doubles really have takes out the rounding of x + step.
        private double SlopeTo(double other) => (Function(other) - Value) / (other - X);
    }
}
