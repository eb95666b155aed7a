namespace UncGen;

/// <summary>Solves f(x) = 0 by bisection. Where f moves by df at a fixed x, the root moves by −df / f′.</summary>
internal static class RootFinder
{
    public static Measurement Find(Func<Measurement, Measurement> function, Measurement low, Measurement high)
    {
        ArgumentNullException.ThrowIfNull(function);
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

        var captured = f.At(root).Deviation;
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
        if (double.IsInfinity(jump) || (jump > 1e-6 * sizeAtLimits && jump > widerChange / 2 && limits.Width > reach))
        {
            throw new ArgumentException($"The function jumps across zero at x = {f.Describe(found.Low)}, and has no root there.");
        }
    }

    /// <summary>The exact derivative, unless differences show that the function read a <c>Value</c> and so lost a part of it.</summary>
    private static double Slope(UserFunction f, double root, RootBracket limits)
    {
        double exact = f.SlopeAt(root);
        double scale = Math.Min(limits.Width, root == 0 ? limits.Width : Math.Abs(root)) / 100;
        var differences = NumericalDerivative.At(x => x >= limits.Low && x <= limits.High ? f.ValueAt(x) : double.NaN, root, scale);
        if (differences is not { } estimate)
        {
            return exact;
        }

        bool agrees = Math.Abs(estimate.Slope - exact) <= 1e-6 * Math.Abs(exact) + 10 * estimate.Error;
        return agrees ? exact : estimate.Slope;
    }
}
