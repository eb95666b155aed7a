namespace UncGen;

/// <summary>
/// Finds where a comparison in the function changes its outcome. The function may step there, and the place may be uncertain.
/// By Leibniz's rule, a step that moves by dx adds (before − after)·dx to the integral.
/// </summary>
internal sealed class IntegrandSteps(Integrand integrand)
{
    private const int MaxSwitches = 2000;

    /// <summary>A change across a switch below this fraction of the function nearby is rounding, not a step.</summary>
    private const double LeastStep = 1e-9;

    private readonly UserFunction _function = integrand.Function;

    /// <summary>The lower ends of the switches that have been found, in order.</summary>
    private readonly List<double> _switches = [];

    /// <summary>What the uncertain places of the steps add to the integral.</summary>
    public Deviation Deviation { get; private set; }

    /// <summary>The places of the switches that the samples show, and that were not found before.</summary>
    public List<double> FindNew()
    {
        List<double> found = [];
        if (!integrand.HasBranches)
        {
            return found;
        }

        var samples = integrand.Samples;
        for (int i = 1; i < samples.Count; i++)
        {
            if (samples[i - 1].Branches != samples[i].Branches && !HasSwitchBetween(samples[i - 1].X, samples[i].X))
            {
                FindBetween(samples[i - 1], samples[i], found);
            }
        }

        _switches.AddRange(found);
        _switches.Sort();
        return found;
    }

    /// <summary>Whether the two sides of a comparison meet at this switch, to the last few digits of x.</summary>
    private static bool Crosses(UserFunction.Comparison comparison, RootBracket place) =>
        Math.Abs(comparison.Difference) <= 1000 * Math.Abs(comparison.Slope) * place.Width;

    private bool HasSwitchBetween(double low, double high)
    {
        int index = _switches.BinarySearch(low);
        return index >= 0 || (~index < _switches.Count && _switches[~index] < high);
    }

    private void FindBetween(Sample from, Sample to, List<double> found)
    {
        double x = from.X;
        long branches = from.Branches;
        while (branches != to.Branches && x < to.X)
        {
            if (_switches.Count + found.Count >= MaxSwitches)
            {
                // So many switches and no uncertain step among them: the function searches a table, or iterates.
                RequireFindable(Deviation.IsZero, x);
                return;
            }

            var place = new RootBracket(x, to.X).Bisect(
                middle => _function.WithBranches(middle).Branches == branches ? RootIs.Above : RootIs.Below);
            found.Add(place.Low);

            var (after, branchesAfter) = _function.WithBranches(place.High);
            double height = _function.Unchecked(place.Low).Value - after.Value;
            if (!(Math.Abs(height) <= LeastStep * Math.Max(from.Magnitude, to.Magnitude)))
            {
                var shift = ShiftOf(place);
                RequireFindable(shift.IsZero || double.IsFinite(height), place.Low);
                Deviation += shift * height;
            }

            x = place.High;
            branches = branchesAfter;
        }
    }

    /// <summary>How far a switch moves with the captured measurements. Where its difference moves by dd, it moves by −dd / d′.</summary>
    private Deviation ShiftOf(RootBracket place)
    {
        var before = _function.ComparisonsAt(place.Low);
        var after = _function.ComparisonsAt(place.High);

        var switching = before.Zip(after, (a, b) => (Before: a, After: b))
            .FirstOrDefault(pair => pair.Before.Difference.CompareTo(0.0) != pair.After.Difference.CompareTo(0.0)).Before;
        var crossing = before.Concat(after).Where(comparison => comparison.Slope != 0 && Crosses(comparison, place)).ToList();

        // The comparison that switches may be rounded more coarsely than x, or may have lost its slope by reading the Value of x.
        if (Math.Abs(switching.Difference) < 1e-6 * switching.Deviation.StandardDeviation)
        {
            RequireFindable(switching.Slope != 0, place.Low);
            crossing.Add(switching);
        }

        // Several comparisons may cross here. Unless they move as one, no one knows which part of the step goes with which.
        var shifts = crossing.ConvertAll(comparison => -comparison.Deviation / comparison.Slope);
        var first = shifts.FirstOrDefault();
        RequireFindable(shifts.TrueForAll(shift => (shift - first).StandardDeviation <= 1e-6 * first.StandardDeviation), place.Low);
        return first;
    }

    private void RequireFindable(bool condition, double x)
    {
        if (!condition)
        {
            throw new ConvergenceException(
                $"The function steps near x = {_function.Describe(x)}, and what the uncertain place of that step adds to σ cannot be " +
                "found. Split the range: integrate each piece by itself, with the places of its steps as the limits.");
        }
    }
}
