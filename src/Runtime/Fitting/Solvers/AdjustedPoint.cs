using System.Runtime.CompilerServices;

namespace UncGen;

/// <summary>
/// The place on a curve that is nearest, in units of σ, to a point with σ in x.
/// It is the adjusted point of York et al. (Am. J. Phys. 72, 367), carried over from lines to any curve.
/// </summary>
/// <param name="X">The adjusted x.</param>
/// <param name="RootWeight">The point's 1/σ there, with σ in x carried over to y by the slope.</param>
/// <param name="WeightedResidual">The point's signed distance from the curve, in σ. NaN where no nearest place was found.</param>
internal readonly record struct AdjustedPoint(double X, double RootWeight, double WeightedResidual)
{
    private const int MaxSteps = 100;

    /// <summary>After this many steps the search only bisects, which is slow but sure.</summary>
    private const int MaxFastSteps = 20;

    /// <summary>Steps repeatedly to the nearest place on the curve's tangent. For a straight line, the first step is the answer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static AdjustedPoint Find(FitModel model, double[] beta, double x, double y, ErrorEllipse errors)
    {
        var bracket = RootBracket.Unbounded;
        var previous = new Iterate(double.NaN, double.NaN);
        double adjustedX = x;
        for (int count = 0; count < MaxSteps && double.IsFinite(adjustedX); count++)
        {
            var (value, slope) = model.Tangent(adjustedX, beta);
            if (errors.SigmaX == 0)
            {
                // The slope plays no part for an exact x, and it may be infinite.
                slope = 0;
            }

            double sigma = errors.SigmaOfResidual(slope);
            double residual = (y - value - slope * (x - adjustedX)) / sigma;
            double step = x - adjustedX + errors.PartAlongX(slope) / sigma * errors.SigmaX * residual;
            if (model.IsStraight)
            {
                return new AdjustedPoint(adjustedX + step, 1 / sigma, residual);
            }

            double tolerance = 1e-11 * errors.SigmaX + 1e-15 * Math.Abs(adjustedX);
            if (Math.Abs(step) <= tolerance || (bracket.Width <= tolerance && errors.SigmaY > 0))
            {
                return new AdjustedPoint(adjustedX, 1 / sigma, residual);
            }

            // On a sharp bend the steps overshoot. But each one points towards the answer, so together they bracket it.
            var current = new Iterate(adjustedX, step);
            bracket = bracket.Narrow(adjustedX, SideOfAnswer(current, previous));
            adjustedX = NextX(current, previous, bracket, count);
            if (double.IsFinite(step))
            {
                previous = current;
            }

            // A point with an exact y is adjusted only once the curve passes through that y.
            if (bracket.Width <= tolerance && Math.Abs(y - value) <= 1e-14 * Math.Abs(y))
            {
                return new AdjustedPoint(adjustedX, 1 / sigma, residual);
            }
        }

        return new AdjustedPoint(x, double.NaN, double.NaN);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static RootIs SideOfAnswer(Iterate current, Iterate previous)
    {
        if (double.IsFinite(current.Step))
        {
            return current.Step > 0 ? RootIs.Above : RootIs.Below;
        }

        // The search has left the curve's domain, so the answer lies back towards the last good x.
        return current.X < previous.X ? RootIs.Above : RootIs.Below;
    }

    /// <summary>The first of these that lies inside the bracket: the secant method's x, the tangent's x, and the midpoint.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double NextX(Iterate current, Iterate previous, RootBracket bracket, int count)
    {
        if (count >= MaxFastSteps && !double.IsInfinity(bracket.Width))
        {
            return bracket.Midpoint;
        }

        // The secant method can creep up on the answer from one side, so every fourth step does without it.
        double secantX = current.X - current.Step * ((current.X - previous.X) / (current.Step - previous.Step));
        if (count % 4 != 3 && bracket.Contains(secantX))
        {
            return secantX;
        }

        double tangentX = current.X + current.Step;
        return bracket.Contains(tangentX) ? tangentX : bracket.Midpoint;
    }

    /// <summary>A trial x, and the step from it to the nearest place on the tangent there. The step is zero at the answer.</summary>
    private readonly record struct Iterate(double X, double Step);
}
