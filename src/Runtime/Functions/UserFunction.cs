namespace UncGen;

/// <summary>
/// A user's function of one measurement, called on plain numbers in one unit. Its results are all put into the unit of the first.
/// </summary>
internal sealed class UserFunction(Func<Measurement, Measurement> function, PhysicalUnit xUnit)
{
    [ThreadStatic]
    private static UserFunction? t_running;

    private readonly DerivativeProbe _probe = new();
    private readonly ComparisonLog _comparisons = new();
    private PhysicalUnit? _yUnit;
    private bool _hasGivenPlainZero;

    /// <summary>The function that this thread is in, if any: an integral is often taken inside a root or another integral.</summary>
    public static UserFunction? Running => t_running;

    /// <summary>It is called thousands of times, so an integral inside it cannot afford a search for peaks.</summary>
    public bool IsIntegrand { get; init; }

    /// <summary>An integral over an infinite range inside the function has seen only zeros, and has been taken for zero.</summary>
    public bool HasUnfoundIntegral { get; set; }

    /// <summary>Known once the function has been called.</summary>
    public PhysicalUnit YUnit => _yUnit ?? PhysicalUnit.One;

    /// <summary>The result for an exact x. Its deviation is that of the measurements which the function captures.</summary>
    /// <exception cref="ArgumentException">It is NaN.</exception>
    public Measurement At(double x)
    {
        var y = Unchecked(x);
        return double.IsNaN(y.Value) ? throw new ArgumentException($"The function is NaN at x = {Describe(x)}.", nameof(function)) : y;
    }

    /// <summary>The result for an exact x, which may be NaN.</summary>
    public Measurement Unchecked(double x) => Call(x, default);

    /// <summary>The result for an exact x, which may be NaN, with the <see cref="ComparisonLog.Branches"/> that led to it.</summary>
    public (Measurement Y, long Branches) WithBranches(double x) => (Unchecked(x), _comparisons.Branches);

    /// <summary>The comparisons that the function makes at x, in order.</summary>
    public Comparison[] ComparisonsAt(double x) => [.. DifferencesAt(x, default).Zip(
        DifferencesAt(x, _probe.Seed),
        (plain, probed) => new Comparison(plain.Value, plain.Deviation, _probe.DerivativeOf(probed.Deviation)))];

    /// <summary>The derivative that the function's own arithmetic gives. It lacks any part that went through a <c>Value</c>.</summary>
    public double SlopeAt(double x) => _probe.DerivativeOf(Call(x, _probe.Seed).Deviation);

    /// <summary>A measurement that is made inside the function is a new source at each call, so its σ would average away.</summary>
    public void RequireSameSourcesAtEachCall(double x)
    {
        if ((At(x).Deviation - At(x).Deviation).StandardDeviation > 0)
        {
            throw new ArgumentException(
                "The function makes a new measurement at each call, so its calls do not share that error. " +
                "Make the measurement once, outside the function.",
                nameof(function));
        }
    }

    public string Describe(double x) => $"{NumberText.ToFigures(x, 6, null)} {xUnit}".TrimEnd();

    private List<Measurement> DifferencesAt(double x, Deviation deviation)
    {
        List<Measurement> differences = [];
        _comparisons.Differences = differences;
        Call(x, deviation);
        _comparisons.Differences = null;
        return differences;
    }

    private Measurement Call(double x, Deviation deviation)
    {
        var y = Run(new(x, deviation, xUnit));

        // A plain 0 fits any unit, as in t < end ? current : 0. It does not keep a later result from having a dimension.
        if (PlainNumber.IsZero(y))
        {
            _hasGivenPlainZero = true;
            return _yUnit is null ? y : PlainNumber.Beside(_yUnit, y).In(_yUnit);
        }

        _yUnit ??= _hasGivenPlainZero && y.Unit.Spec.Dimension.IsPureNumber ? PhysicalUnit.One : y.Unit;
        return y.In(_yUnit);
    }

    private Measurement Run(Measurement x)
    {
        var outer = t_running;
        t_running = this;
        try
        {
            return _comparisons.Watch(function, x);
        }
        finally
        {
            t_running = outer;
        }
    }

    /// <summary>One comparison of two measurements.</summary>
    /// <param name="Difference">The left side less the right.</param>
    /// <param name="Deviation">What the captured measurements do to that difference.</param>
    /// <param name="Slope">Its derivative by x.</param>
    public readonly record struct Comparison(double Difference, Deviation Deviation, double Slope);
}
