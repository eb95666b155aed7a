using System.Globalization;

namespace UncGen;

/// <summary>The distribution that a Monte Carlo run found (JCGM 101 section 7). Immutable and safe to share between threads.</summary>
/// <remarks>It keeps every trial, at 8 bytes each. Trials that came out NaN or infinite are counted in <see cref="FailedTrials"/> and left out of every figure.</remarks>
public sealed class MonteCarloResult
{
    private const double UsualProbability = 0.95;
    private const int MaxBins = 1_000_000;

    private readonly RankedTrials _ranked;

    internal MonteCarloResult(Measurement linear, RankedTrials ranked, TrialMoments moments, int trials, long seed, IReadOnlyList<string> warnings)
    {
        (Linear, _ranked, Trials, Seed, Warnings) = (linear, ranked, trials, seed, warnings);
        Mean = moments.Count > 0 ? moments.Mean : double.NaN;
        StandardDeviation = moments.Count > 1 ? moments.Spread / Math.Sqrt(moments.Count - 1) : double.NaN;
    }

    /// <summary>The mean of the trials, in <see cref="Unit"/>.</summary>
    public double Mean { get; }

    /// <summary>The standard deviation of the trials, in <see cref="Unit"/>.</summary>
    public double StandardDeviation { get; }

    /// <summary>The unit of every figure: that of <see cref="Linear"/>.</summary>
    public PhysicalUnit Unit => Linear.Unit;

    /// <summary>The first-order result, which the function gives for the measurements themselves.</summary>
    public Measurement Linear { get; }

    /// <summary>The number of trials made.</summary>
    public int Trials { get; }

    /// <summary>How many of them came out NaN or infinite.</summary>
    public int FailedTrials => Trials - _ranked.Count;

    /// <summary>The seed that repeats this run.</summary>
    public long Seed { get; }

    /// <summary>What a reader of the figures must know, such as that trials failed. Usually empty; <see cref="ToString"/> prints them.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Whether <see cref="Linear"/> may be reported in place of this result.</summary>
    /// <remarks>
    /// This is <see cref="ValidateLinear"/> at 95 % and one digit of σ, with the tolerance capped at σ/10.
    /// The standard's own tolerance is as much as σ/2 where σ begins with a 1.
    /// </remarks>
    public bool LinearIsValid =>
        Covers(UsualProbability) && Validate(UsualProbability, Math.Min(HalfLastDigit(digits: 1), Linear.Uncertainty / 10)).IsValid;

    /// <summary>The interval that leaves out as many trials below as above (JCGM 101 7.7.2). Its ends are NaN where every trial failed.</summary>
    /// <param name="probability">The fraction of the trials inside it.</param>
    /// <exception cref="ArgumentOutOfRangeException">It is not between 0 and 1, or so near 1 that no trial is left outside.</exception>
    public CoverageInterval Interval(double probability = UsualProbability)
    {
        int span = CheckedSpan(probability), low = (_ranked.Count - span + 1) / 2 - 1;
        return _ranked.Count == 0 ? new(double.NaN, double.NaN) : new(_ranked[low], _ranked[low + span]);
    }

    /// <summary>The shortest interval that holds this fraction of the trials (JCGM 101 7.7.2). Its ends are NaN where every trial failed.</summary>
    /// <inheritdoc cref="Interval"/>
    public CoverageInterval ShortestInterval(double probability = UsualProbability)
    {
        int span = CheckedSpan(probability);
        var (low, high) = _ranked.Count == 0 ? (double.NaN, double.NaN) : _ranked.Closest(span);
        return new(low, high);
    }

    /// <summary>Compares the expanded uncertainty of <see cref="Linear"/> with <see cref="Interval"/> (JCGM 101 section 8).</summary>
    /// <param name="probability">The coverage probability of both.</param>
    /// <param name="digits">How many digits of σ are to be reported, from 1 to 15. Two need about ten million trials.</param>
    public LinearValidation ValidateLinear(double probability = UsualProbability, int digits = 1)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(digits, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(digits, 15);
        return Validate(probability, HalfLastDigit(digits));
    }

    /// <summary>Counts the trials in bins that cover them all, unless far tails would leave the bulk in a few bins. At least 99.8 % are then covered.</summary>
    /// <param name="bins">How many, from 1 to a million.</param>
    public MonteCarloHistogram Histogram(int bins = 60)
    {
        if (_ranked.Count == 0)
        {
            return Histogram(bins, 0, 1);
        }

        int tail = _ranked.Count / 1000;
        var (low, high) = (_ranked[tail], _ranked[_ranked.Count - 1 - tail]);
        var (least, greatest) = _ranked.Read(Vectors.Range);
        double reach = (high - low) / 2;
        (low, high) = reach == 0 ? (least, greatest) : (low - least <= reach ? least : low, greatest - high <= reach ? greatest : high);
        double room = low < high ? 0 : low == 0 ? 1 : Math.Abs(low) / 2;
        return Histogram(bins, low - room, high + room);
    }

    /// <summary>Counts the trials in bins from <paramref name="low"/> to <paramref name="high"/>, in <see cref="Unit"/>.</summary>
    /// <param name="bins">How many, from 1 to a million.</param>
    /// <param name="low">The lower end of the first.</param>
    /// <param name="high">The upper end of the last.</param>
    public MonteCarloHistogram Histogram(int bins, double low, double high)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(bins, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(bins, MaxBins);
        return high - low is > 0 and < double.PositiveInfinity
            ? _ranked.Read(trials => new MonteCarloHistogram(trials, bins, low, high, Unit))
            : throw new ArgumentException($"A histogram needs finite ends, the low one first, but they are {low} and {high}.", nameof(high));
    }

    /// <summary>The mean and standard deviation, the 95 % interval, and any warnings on lines of their own.</summary>
    public override string ToString()
    {
        var summary = new Measurement(Mean, Deviation.OfNewSource(Mean, StandardDeviation, Unit, SourceTraits.Plain), Unit);
        string interval = Covers(UsualProbability) ? $", 95 % in {Interval()} {Unit}".TrimEnd() : "";
        return string.Join(Environment.NewLine, Warnings.Prepend($"{summary:G2}{interval}"));
    }

    private LinearValidation Validate(double probability, double tolerance) =>
        new(Linear.Expanded(probability), Interval(probability), tolerance, FailedTrials == 0);

    /// <summary>Half a unit in the last place of the linear σ, written with so many digits (JCGM 101 7.9.2).</summary>
    private double HalfLastDigit(int digits)
    {
        string text = Linear.Uncertainty.ToString($"E{digits - 1}", CultureInfo.InvariantCulture);
        double rounded = double.Parse(text, CultureInfo.InvariantCulture);
        return Math.Pow(10, Math.Floor(Math.Log10(rounded) + 1e-12) - digits + 1) / 2;
    }

    private int Span(double probability) => (int)(probability * _ranked.Count + 0.5);

    private bool Covers(double probability) => Span(probability) < _ranked.Count;

    private int CheckedSpan(double probability) =>
        !(probability is > 0 and < 1) ? throw new ArgumentOutOfRangeException(nameof(probability), probability, "A coverage probability lies between 0 and 1: write 0.95 for 95 %.")
        : Covers(probability) || _ranked.Count == 0 ? Span(probability)
        : throw new ArgumentOutOfRangeException(nameof(probability), probability, $"An interval of this probability would leave none of the {_ranked.Count} trials outside. Make more trials.");
}
