namespace UncGen;

/// <summary>The steps in which a function moves because it rounds its argument or its result, or reads a table.</summary>
/// <param name="Width">About how wide one step is.</param>
/// <param name="Height">About how far the function moves at each.</param>
internal readonly record struct Staircase(double Width, double Height)
{
    /// <summary>A step of at most this fraction of the value is in its last digits, as in single precision.</summary>
    private const double LastDigits = 1e-5;

    /// <summary>Steps are alike if their widths, and their heights, differ by no more than this factor.</summary>
    private const double Likeness = 4;

    /// <summary>A level that goes on for 4³⁰ times the first distance has no end.</summary>
    private const int MaxWidenings = 30;

    /// <summary>
    /// The staircase on which a function is level at <paramref name="x"/>: three like steps in a row, on either side. Null where the
    /// function is really flat there, as beside a corner or a single jump.
    /// </summary>
    /// <param name="function">NaN outside its domain.</param>
    /// <param name="x">Where it is level.</param>
    /// <param name="distance">How far on each side it is known to be so.</param>
    public static Staircase? Around(Func<double, double> function, double x, double distance)
    {
        var start = new Place(x, function(x));
        return Towards(function, start, distance) ?? Towards(function, start, -distance);
    }

    public bool IsInLastDigitsOf(double value) => Height <= LastDigits * Math.Abs(value);

    private static Staircase? Towards(Func<double, double> function, Place start, double distance)
    {
        if (EndOfLevel(function, start, distance) is not { } first)
        {
            return null;
        }

        double width = first.X - start.X;
        var step = new Staircase(Math.Abs(width), Math.Abs(first.Value - start.Value));
        if (step.IsInLastDigitsOf(start.Value))
        {
            // Such steps are too uneven to be alike. A corner or a bump begins with one too, but soon rises far higher.
            bool IsLowAt(double beyond) => Math.Abs(function(first.X + beyond) - start.Value) <= 100 * step.Height;
            return IsLowAt(width / 8) && IsLowAt(width) ? step : null;
        }

        var last = first;
        for (int further = 0; further < 2; further++)
        {
            if (EndOfLevel(function, last, width / Likeness) is not { } next)
            {
                return null;
            }

            double heightRatio = Math.Abs(next.Value - last.Value) / step.Height;
            if (Math.Abs(next.X - last.X) < Math.Abs(width) / Likeness || heightRatio is > Likeness or < 1 / Likeness)
            {
                return null;
            }

            width = next.X - last.X;
            last = next;
        }

        return step with { Width = Math.Abs(width) };
    }

    /// <summary>The nearest place in the direction of <paramref name="distance"/> where the function has another finite value.</summary>
    private static Place? EndOfLevel(Func<double, double> function, Place start, double distance)
    {
        bool IsLevelAt(double fraction) => function(start.X + fraction * distance) == start.Value;

        for (int widenings = 0; IsLevelAt(1); widenings++)
        {
            if (widenings == MaxWidenings)
            {
                return null;
            }

            distance *= 4;
        }

        var end = new RootBracket(0, 1).Bisect(fraction => IsLevelAt(fraction) ? RootIs.Above : RootIs.Below, maxSteps: 20);
        double x = start.X + end.High * distance;
        double value = function(x);
        return double.IsFinite(value) ? new Place(x, value) : null;
    }

    private readonly record struct Place(double X, double Value);
}
