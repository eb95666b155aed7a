namespace UncGen;

/// <summary>The derivative of a function of which only values can be had, by differences with Richardson's extrapolation.</summary>
/// <remarks>
/// No one step suits every function: a large one sees curvature, and a small one sees rounding. So the step starts where the function
/// visibly changes, and shrinks again and again. The estimate that agrees best with the one before it is taken.
/// </remarks>
/// <param name="Slope">The derivative.</param>
/// <param name="Error">About how far that may be off.</param>
internal readonly record struct NumericalDerivative(double Slope, double Error)
{
    private const double Epsilon = 2.220446049250313e-16;

    /// <summary>A step is large enough once the function changes by this fraction of its value.</summary>
    private const double VisibleChange = 1e-4;

    /// <summary>The ratio of one step to the next. With 2, differences of a rounded or periodic function often agree by chance.</summary>
    private const double Shrink = 2.1459;

    /// <summary>An estimate that is off by less than this fraction ends the search.</summary>
    private const double Converged = 1e-10;

    /// <summary>One that is off by less than this fraction is no chance agreement.</summary>
    private const double Firm = 1e-3;

    /// <summary>One that is off by more than this fraction is refused.</summary>
    private const double Acceptable = 0.02;

    /// <summary>The search ends when this many steps in a row have not bettered a firm estimate: they see noise.</summary>
    private const int Patience = 4;

    /// <summary>The slope of a staircase is sought from a step that spans this many of its stairs.</summary>
    private const double StairsToSpan = 1000;

    private const int MaxWidenings = 30;
    private const int MaxShrinkings = 100;

    private static readonly NumericalDerivative Flat = new(0, 0);

    private bool IsFirm => Error <= Firm * Math.Abs(Slope);

    /// <summary>The derivative that carries a σ of x, or null where the differences do not settle on one.</summary>
    /// <param name="function">Finite at x, and NaN outside its domain.</param>
    /// <param name="x">Where the derivative is wanted.</param>
    /// <param name="sigma">The σ of x.</param>
    public static NumericalDerivative? ForSigma(Func<double, double> function, double x, double sigma)
    {
        var point = new Point(function, x, function(x));
        double start = point.FirstStep(sigma);
        var (found, levelStep) = Search(point, start);
        if (levelStep is not { } level)
        {
            return found;
        }

        if (Staircase.Around(function, x, level) is not { } stairs)
        {
            // A level that ends within σ is a corner or a jump, and is not flat as far as σ is concerned.
            return level >= start ? Flat : found;
        }

        var across = Across(point, stairs, start);
        if (across is { } curve && Math.Abs(curve.Slope) <= curve.Error)
        {
            return Flat;
        }

        // Within one stair σ may be zero, or that of the curve which was rounded. Only the user knows which.
        return stairs.IsInLastDigitsOf(point.Value) || stairs.Width <= sigma ? across : null;
    }

    /// <summary>The derivative at a point that has no σ, or null where the differences do not settle on one.</summary>
    /// <param name="function">Finite at x, and NaN outside its domain.</param>
    /// <param name="x">Where the derivative is wanted.</param>
    /// <param name="scale">A distance from x over which the function is likely to be smooth.</param>
    public static NumericalDerivative? At(Func<double, double> function, double x, double scale)
    {
        var point = new Point(function, x, function(x));
        double start = point.FirstStep(scale);
        var (found, levelStep) = Search(point, start);
        if (levelStep is not { } level)
        {
            return found;
        }

        return Staircase.Around(function, x, level) is { } stairs ? Across(point, stairs, start) : Flat;
    }

    private static NumericalDerivative? Across(Point point, Staircase stairs, double start) =>
        Search(point with { Quantum = stairs.Height }, Math.Max(start, StairsToSpan * stairs.Width)).Found;

    /// <summary>The best acceptable estimate; and the step over which the function is level, if the search came down to one.</summary>
    private static (NumericalDerivative? Found, double? LevelStep) Search(Point point, double start)
    {
        var stencil = point.Differences(start);
        if (stencil.Change == 0)
        {
            return (null, start);
        }

        double size = Math.Abs(point.Value);
        double visible = Math.Max(VisibleChange * size, Math.Min(StairsToSpan * point.Quantum, size / 100));
        for (int widenings = 0; widenings < MaxWidenings && stencil.Change <= visible; widenings++)
        {
            var wider = point.Differences(4 * stencil.Step);
            if (double.IsNaN(wider.Slope))
            {
                break;
            }

            stencil = wider;
        }

        return Refine(point, stencil, start);
    }

    private static (NumericalDerivative? Found, double? LevelStep) Refine(Point point, Stencil coarse, double start)
    {
        var best = new NumericalDerivative(double.NaN, double.PositiveInfinity);
        var previous = new Limit(double.NaN, double.NaN);
        double typicalSlope = double.NaN;
        double? levelStep = null;
        int notBetter = 0;
        for (int i = 0; i < MaxShrinkings && coarse.Step > Shrink * point.LeastStep && notBetter < Patience; i++)
        {
            var fine = point.Differences(coarse.Step / Shrink);
            typicalSlope = double.IsNaN(typicalSlope) ? coarse.Change / coarse.Step : typicalSlope;
            if (fine.Change == 0)
            {
                levelStep = fine.Step;
                break;
            }

            var limit = Limit.Of(coarse, fine);
            double rounding = (2 * Epsilon * (Math.Abs(point.Value) + fine.Change) + point.Quantum / 2) / fine.Step;
            var estimate = limit.Estimate(previous, rounding);

            // Steps that reach far past a narrow peak agree on a slope too. A firm estimate from smaller ones overrules them.
            bool overrules = estimate.IsFirm && Math.Abs(estimate.Slope - best.Slope) > 4 * (estimate.Error + best.Error);
            bool isBetter = estimate.Error < best.Error || overrules;
            best = isBetter ? estimate : best;

            // A step that was widened may have passed over what matters, so the search comes back down unless rounding hides that.
            bool isNear = fine.Step <= start;
            notBetter = isNear && best.IsFirm && !isBetter ? notBetter + 1 : 0;
            bool hasConverged = isNear && estimate.Error <= Converged * Math.Abs(estimate.Slope);
            bool seesOnlyRounding = rounding > best.Error && (isNear || rounding > Firm * Math.Abs(best.Slope));
            if (hasConverged || (seesOnlyRounding && IsAcceptable(best)))
            {
                break;
            }

            previous = limit;
            coarse = fine;
        }

        return (IsAcceptable(best) ? best : null, levelStep);

        bool IsAcceptable(NumericalDerivative estimate) => estimate.Error <= Acceptable * Math.Max(Math.Abs(estimate.Slope), typicalSlope);
    }

    /// <summary>What the differences over two steps extrapolate to at a step of zero.</summary>
    /// <param name="Slope">The mean of the slopes to the right and to the left.</param>
    /// <param name="Bend">The first less the second, which is zero unless x is at a corner.</param>
    private readonly record struct Limit(double Slope, double Bend)
    {
        // The error of both kinds of difference falls as the square of the step, and a smooth function's bend as the step itself.
        public static Limit Of(Stencil coarse, Stencil fine) => new(
            fine.Slope + (fine.Slope - coarse.Slope) / (Shrink * Shrink - 1),
            fine.Bend + (fine.Bend - coarse.Bend) / (Shrink - 1));

        /// <summary>The slope, or at a corner that of the steeper side.</summary>
        public NumericalDerivative Estimate(Limit previous, double rounding)
        {
            double error = Math.Abs(Slope - previous.Slope) + Math.Abs(Bend - previous.Bend) / 4 + rounding;
            double steeperSide = Slope + Bend / 2 * (Slope * Bend < 0 ? -1 : 1);
            bool isCorner = Math.Abs(Bend) > Math.Max(0.1 * Math.Abs(steeperSide), 40 * error);
            return new(isCorner ? steeperSide : Slope, error);
        }
    }

    /// <summary>What the function does within one step of x.</summary>
    /// <param name="Step">The step.</param>
    /// <param name="Slope">The central difference, or a one-sided one at the edge of the domain. NaN where neither side is defined.</param>
    /// <param name="Change">The larger change of the function over the step.</param>
    /// <param name="Bend">The slope to the right less that to the left; zero at the edge of the domain.</param>
    private readonly record struct Stencil(double Step, double Slope, double Change, double Bend);

    /// <summary>The function at x. Its quantum is the height of its stairs, where it is known to have any.</summary>
    private readonly record struct Point(Func<double, double> Function, double X, double Value, double Quantum = 0)
    {
        public double LeastStep => Math.Max(16 * Epsilon * Math.Abs(X), 1e-300);

        // The odd factor keeps the step from being whole periods of a periodic function.
        public double FirstStep(double scale) => Math.Max(0.7236 * scale, 256 * LeastStep);

        public Stencil Differences(double step)
        {
            double forward = SlopeTo(X + step);
            double backward = SlopeTo(X - step);
            if (double.IsFinite(forward) && double.IsFinite(backward))
            {
                return new(step, forward / 2 + backward / 2, step * Math.Max(Math.Abs(forward), Math.Abs(backward)), forward - backward);
            }

            // One side only: the slopes over a whole and a half step extrapolate to one of the same order as a central difference.
            double whole = double.IsFinite(forward) ? forward : backward;
            double half = double.IsFinite(whole) ? SlopeTo(double.IsFinite(forward) ? X + step / 2 : X - step / 2) : double.NaN;
            double slope = 2 * half - whole;
            return double.IsFinite(slope) ? new(step, slope, step * Math.Abs(whole), 0) : new(step, double.NaN, double.NaN, double.NaN);
        }

        // Dividing by the distance that the doubles really have takes out the rounding of x + step.
        private double SlopeTo(double other) => (Function(other) - Value) / (other - X);
    }
}
