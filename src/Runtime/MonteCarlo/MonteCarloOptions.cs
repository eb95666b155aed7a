namespace UncGen;

/// <summary>How a Monte Carlo run is made. Every setting is optional.</summary>
public sealed record MonteCarloOptions
{
    /// <summary>The most trials of one run, which keeps 8 bytes for each.</summary>
    public const int MaxTrials = 100_000_000;

    /// <summary>
    /// The number of trials, from 2 to <see cref="MaxTrials"/>. The default of a million gives a 95 % interval to about two figures.
    /// </summary>
    public int Trials { get; init; } = 1_000_000;

    /// <summary>Makes the run repeatable, on any number of threads. With none, each run takes a new one.</summary>
    public long? Seed { get; init; }

    /// <summary>
    /// The most threads to use. The default is every processor for a compiled model.
    /// For a lambda it is one, since a lambda need not be safe to call from several threads.
    /// </summary>
    public int? MaxThreads { get; init; }

    /// <summary>Receives the fraction done, up to a hundred times and from any of the run's threads. The last report is 1.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Stops the run with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken CancellationToken { get; init; }

    /// <summary>The options once they have been checked, or the defaults for null.</summary>
    internal static MonteCarloOptions Checked(MonteCarloOptions? options)
    {
        options ??= new MonteCarloOptions();
        if (options.Trials is < 2 or > MaxTrials)
        {
            throw new ArgumentOutOfRangeException(nameof(options), options.Trials, $"Trials must be from 2 to {MaxTrials}.");
        }

        if (options.MaxThreads < 1)
        {
            throw new ArgumentOutOfRangeException(nameof(options), options.MaxThreads, "MaxThreads must be at least 1.");
        }

        return options;
    }
}
