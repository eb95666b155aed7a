namespace UncGen;

/// <summary>The short interval that is left by halving again and again towards the greater change of a function.</summary>
/// <remarks>The change of a continuous function shrinks with the interval. That across a jump stays.</remarks>
/// <typeparam name="T">What the function gives.</typeparam>
internal readonly record struct Jump<T>(RootBracket Interval, T Before, T After)
{
    /// <param name="function">The function.</param>
    /// <param name="change">The distance between two of its results.</param>
    /// <param name="least">The halving stops once the change is no more than this.</param>
    /// <param name="maxSteps">The most halvings.</param>
    public Jump<T> Narrow(Func<double, T> function, Func<T, T, double> change, double least, int maxSteps)
    {
        var (interval, before, after) = this;
        for (int step = 0; step < maxSteps && interval.Contains(interval.Midpoint) && change(before, after) > least; step++)
        {
            var middle = function(interval.Midpoint);
            bool isInLowerHalf = change(before, middle) >= change(middle, after);
            interval = interval.Narrow(interval.Midpoint, isInLowerHalf ? RootIs.Below : RootIs.Above);
            (before, after) = isInLowerHalf ? (before, middle) : (middle, after);
        }

        return new(interval, before, after);
    }
}
