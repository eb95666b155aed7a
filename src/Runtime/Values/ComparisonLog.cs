namespace UncGen;

/// <summary>
/// The comparisons of measurements that one call of a user's function makes. A comparison gives a bare <c>bool</c>, so this is the only
/// way to learn that the place of a step, as in <c>t &lt; end ? i : 0</c>, is uncertain.
/// </summary>
internal sealed class ComparisonLog
{
    private const long HashPrime = 1_099_511_628_211;

    [ThreadStatic]
    private static ComparisonLog? t_current;

    /// <summary>A hash of the outcomes, in order. Two calls that took the same branches have the same one.</summary>
    public long Branches { get; private set; }

    /// <summary>Where it is set, it receives the left side of each comparison less its right side, as a pure number.</summary>
    public List<Measurement>? Differences { get; set; }

    /// <summary>Called by every comparison of measurements.</summary>
    public static void Note(in Measurement left, in Measurement right) => t_current?.Add(left, right);

    /// <summary>Calls a function with this log in place of any other on this thread.</summary>
    public Measurement Watch(Func<Measurement, Measurement> function, Measurement x)
    {
        var outer = t_current;
        t_current = this;
        Branches = 0;
        try
        {
            return function(x);
        }
        finally
        {
            t_current = outer;
        }
    }

    private void Add(Measurement left, Measurement right)
    {
        right = right.AsRight(left.Unit.Rule(UnitOperation.Compare, right.Unit));
        int outcome = 2 + Math.Sign(left.Value.CompareTo(right.Value));
        Branches = unchecked(Branches * HashPrime + outcome);
        Differences?.Add(new(left.Value - right.Value, left.Deviation - right.Deviation, PhysicalUnit.One));
    }
}
