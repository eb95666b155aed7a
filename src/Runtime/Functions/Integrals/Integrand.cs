namespace UncGen;

/// <summary>What a function gave at one x.</summary>
/// <param name="X">The place.</param>
/// <param name="Magnitude">The absolute value; zero where it is not finite.</param>
/// <param name="Sigma">Its σ; zero where it is not finite.</param>
/// <param name="IsFinite">Whether value and σ were both finite.</param>
/// <param name="Branches">See <see cref="ComparisonLog.Branches"/>.</param>
internal readonly record struct Sample(double X, double Magnitude, double Sigma, bool IsFinite, long Branches)
{
    public double Size => Magnitude + Sigma;
}

/// <summary>The function under an integral, and all that it has given so far.</summary>
internal sealed class Integrand(UserFunction function)
{
    private readonly List<Sample> _samples = [];
    private bool _isSorted;
    private bool _hasCheckedSources;

    public UserFunction Function => function;

    /// <summary>In order of x, until the function is sampled again.</summary>
    public IReadOnlyList<Sample> Samples
    {
        get
        {
            if (!_isSorted)
            {
                _samples.Sort(static (a, b) => a.X.CompareTo(b.X));
                _isSorted = true;
            }

            return _samples;
        }
    }

    /// <summary>Whether a sample was not finite. <see cref="IntegrandGaps"/> decides whether that matters.</summary>
    public bool HasGaps { get; private set; }

    /// <summary>Whether the function has compared measurements.</summary>
    public bool HasBranches { get; private set; }

    /// <summary>Whether every sample was an exact zero, or not finite.</summary>
    public bool IsAllZero { get; private set; } = true;

    /// <summary>The function at x, or zero where it is not finite.</summary>
    public Measurement At(double x)
    {
        var (y, branches) = function.WithBranches(x);
        double sigma = y.Uncertainty;
        bool isFinite = double.IsFinite(y.Value) && double.IsFinite(sigma);
        var sample = isFinite ? new Sample(x, Math.Abs(y.Value), sigma, true, branches) : new Sample(x, 0, 0, false, branches);
        _samples.Add(sample);
        _isSorted = false;
        HasGaps |= !isFinite;
        HasBranches |= branches != 0;
        IsAllZero &= sample.Size == 0;

        if (!_hasCheckedSources && sample.Sigma > 0)
        {
            function.RequireSameSourcesAtEachCall(x);
            _hasCheckedSources = true;
        }

        return isFinite ? y : default;
    }
}
