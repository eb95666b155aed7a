namespace UncGen;

/// <summary>Solves f(x) = 0 by bisection. Where f moves by df at a fixed x, the root moves by −df / f′.</summary>
internal static class RootFinder
{
    public static Measurement Find(Func<Measurement, Measurement> function, Measurement low, Measurement high)
    {
        ArgumentNullException.ThrowIfNull(function);
        low = PlainNumber.Beside(high.Unit, low);
        high = PlainNumber.Beside(low.Unit, high);
        double first = low.Value;
        double second = high.In(low.Unit).Value;
        if (!double.IsFinite(first) || !double.IsFinite(second))
        {
            throw new ArgumentException($"A root needs finite limits, but they are {first} and {second}.", nameof(low));
        }

        var f = new UserFunction(function, low.Unit);
        var limits = new RootBracket(Math.Min(first, second), Math.Max(first, second));
        double root = Locate(f, limits);
        f.RequireSameSourcesAtEachCall(root);

        // An integral may well vanish at a limit of the bracket, but the root itself must not rest on one that was never seen.
        f.HasUnfoundIntegral = false;
        var captured = f.At(root).Deviation;
        if (f.HasUnfoundIntegral)
        {
            throw PeakSearch.NothingFound();
        }

        return new(root, captured.IsZero ? default : -captured / Slope(f, root, limits), low.Unit);
    }

    private static double Locate(UserFunction f, RootBracket limits)
    {
        var atLow = f.At(limits.Low);
        var atHigh = f.At(limits.High);
        if (atLow.Value == 0 || atHigh.Value == 0)
        {
            return atLow.Value == 0 ? limits.Low : limits.High;
        }

        int signAtLow = Math.Sign(atLow.Value);
        if (signAtLow == Math.Sign(atHigh.Value))
        {
            throw new ArgumentException(
                $"The function does not change sign between the limits: it is {atLow} at {f.Describe(limits.Low)} " +
                $"and {atHigh} at {f.Describe(limits.High)}. Give limits with one root between them.");
        }

        var found = limits.Bisect(x => (Math.Sign(f.At(x).Value) * signAtLow) switch
        {
            > 0 => RootIs.Above,
            < 0 => RootIs.Below,
            _ => RootIs.Here,
        });
        RequireContinuous(f, found, limits, sizeAtLimits: Math.Min(Math.Abs(atLow.Value), Math.Abs(atHigh.Value)));
        return Math.Abs(f.At(found.Low).Value) <= Math.Abs(f.At(found.High).Value) ? found.Low : found.High;
    }

    /// <summary>A sign also changes at a step or a pole. There the function changes as much over one ulp as over a thousand.</summary>
    private static void RequireContinuous(UserFunction f, RootBracket found, RootBracket limits, double sizeAtLimits)
    {
        double ChangeOver(double from, double to) => Math.Abs(f.At(to).Value - f.At(from).Value);

        double jump = ChangeOver(found.Low, found.High);
        double reach = 1000 * found.Width;
        double widerChange = ChangeOver(Math.Max(found.Low - reach, limits.Low), Math.Min(found.High + reach, limits.High));
        bool jumps = jump > widerChange / 2 && limits.Width > reach;
        if (double.IsInfinity(jump) || (jumps && (jump > 1e-6 * sizeAtLimits || !IsHarmless(f, found, limits, jump))))
        {
            throw new ArgumentException($"The function jumps across zero at x = {f.Describe(found.Low)}, and has no root there.");
        }
    }

    /// <summary>Whether a small jump is far below the function's σ, or is its rounding, which shows in more such jumps nearby.</summary>
    private static bool IsHarmless(UserFunction f, RootBracket found, RootBracket limits, double jump)
    {
        if (jump <= f.At(found.Low).Uncertainty / 100)
        {
            return true;
        }

        // Go away from the root, on the side that has more room, until the function has moved by several times the jump.
        var (start, end) = limits.High - found.High > found.Low - limits.Low ? (found.High, limits.High) : (found.Low, limits.Low);
        double ValueAt(double x) => f.Unchecked(x).Value;
        double atStart = ValueAt(start);
        double distance = Math.CopySign(found.Width, end - start);
        while (Math.Abs(2 * distance) < Math.Abs(end - start) && Math.Abs(ValueAt(start + distance) - atStart) < 4 * jump)
        {
            distance *= 2;
        }

        var stretch = new RootBracket(Math.Min(start, start + distance), Math.Max(start, start + distance));
        var next = new Jump<double>(stretch, ValueAt(stretch.Low), ValueAt(stretch.High))
            .Narrow(ValueAt, (a, b) => Math.Abs(a - b), least: jump / 8, maxSteps: 64);
        return Math.Abs(next.After - next.Before) > jump / 8;
    }

    /// <summary>The exact derivative, unless differences show that the function read a <c>Value</c> and so lost a part of it.</summary>
    private static double Slope(UserFunction f, double root, RootBracket limits)
    {
        double exact = f.SlopeAt(root);
        double scale = Math.Min(limits.Width, root == 0 ? limits.Width : Math.Abs(root)) / 100;
        double WithinLimits(double x) => x >= limits.Low && x <= limits.High ? f.Unchecked(x).Value : double.NaN;
        if (NumericalDerivative.At(WithinLimits, root, scale) is not { } estimate)
        {
            return exact != 0 ? exact : throw new ConvergenceException(
                $"The function's slope at its root, x = {f.Describe(root)}, cannot be found, and so neither can σ. " +
                "Compute with the measurement x itself, not with its Value, and do not round.");
        }

        bool agrees = Math.Abs(estimate.Slope - exact) <= 1e-6 * Math.Abs(exact) + 10 * estimate.Error;
        return agrees ? exact : estimate.Slope;
    }
}
