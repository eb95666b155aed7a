namespace UncGen;

/// <summary>How a Monte Carlo run is made. Every setting is optional.</summary>
public sealed record MonteCarloOptions
{
    /// <summary>The most trials of one run, which keeps 8 bytes for each.</summary>
    public const int MaxTrials = 100_000_000;

    /// <summary>The number of trials, from 2 to <see cref="MaxTrials"/>. The default of a million gives a 95 % interval to about two figures.</summary>
    public int Trials { get; init; } = 1_000_000;

    /// <summary>Makes the run repeatable, on any number of threads. With none, each run takes a new one.</summary>
    public long? Seed { get; init; }

    /// <summary>The most threads to use. The default is every processor for a compiled model, and one for a lambda, which need not be safe to call from several.</summary>
    public int? MaxThreads { get; init; }

    /// <summary>Is told the fraction done, up to a hundred times and at last 1, from any of the run's threads.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Stops the run with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken CancellationToken { get; init; }

    internal static MonteCarloOptions Checked(MonteCarloOptions? options) => options switch
    {
        null => new(),
        { Trials: < 2 or > MaxTrials } => throw new ArgumentOutOfRangeException(nameof(options), options.Trials, $"Trials must be from 2 to {MaxTrials}."),
        { MaxThreads: < 1 } => throw new ArgumentOutOfRangeException(nameof(options), options.MaxThreads, "MaxThreads must be at least 1."),
        _ => options,
    };
}
