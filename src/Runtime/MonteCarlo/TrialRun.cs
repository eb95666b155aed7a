namespace UncGen;

/// <summary>Evaluates a function for a block of trials. Every array has room up to a multiple of <see cref="TrialRun.Padding"/>, which it may use.</summary>
internal delegate void TrialFunction(ArraySegment<double>[] arguments, ArraySegment<double> results);

/// <summary>Makes the trials of one run. Each batch has its own random stream and its own place, so threads change nothing.</summary>
internal sealed class TrialRun
{
    /// <summary>A multiple of any vector's length.</summary>
    public const int Padding = 64;

    private const int BatchLength = 16_384;

    private readonly MonteCarloOptions _options;
    private readonly long _seed;
    private readonly double[] _trials;
    private readonly Lock _progressGate = new();
    private long _percentReported;

    public TrialRun(MonteCarloOptions options, IReadOnlyList<Measurement> arguments)
    {
        foreach (var (index, argument) in arguments.Index().Where(entry => !double.IsFinite(entry.Item.Uncertainty)))
        {
            throw new ArgumentException($"The argument at index {index} is {argument}, and cannot be drawn with an uncertainty that is not finite. Pass the inputs that it was computed from.", nameof(arguments));
        }

        options.CancellationToken.ThrowIfCancellationRequested();
        (_options, _seed) = (options, options.Seed ?? Random.Shared.NextInt64());
        _trials = Vectors.Blank(options.Trials + Padding);
    }

    /// <param name="sampler">Draws the function's arguments.</param>
    /// <param name="function">Gives numbers in the unit of <paramref name="linear"/>.</param>
    /// <param name="linear">The first-order result.</param>
    /// <param name="defaultThreads">The most threads, unless the options say.</param>
    /// <param name="warning">What the caller has to tell of the run.</param>
    public MonteCarloResult Complete(ArgumentSampler sampler, TrialFunction function, Measurement linear, int defaultThreads, string? warning = null)
    {
        var batches = new TrialMoments[(_options.Trials + BatchLength - 1) / BatchLength];
        int blockLength = sampler.Count <= 64 ? 512 : Padding, done = 0;
        Workers.Run(batches.Length, _options.MaxThreads ?? defaultThreads, () =>
        {
            ArraySegment<double>[] arguments = [.. Enumerable.Range(0, sampler.Count).Select(_ => new ArraySegment<double>(new double[blockLength]))];
            var scratch = new double[sampler.ScratchPerTrial * blockLength];
            return batch =>
            {
                var random = new RandomStream(_seed, batch);
                int first = batch * BatchLength, end = Math.Min(first + BatchLength, _options.Trials);
                for (int start = first; start < end; start += blockLength)
                {
                    _options.CancellationToken.ThrowIfCancellationRequested();
                    int length = Math.Min(blockLength, end - start);
                    sampler.Draw(ref random, arguments, length, scratch);
                    function(arguments, new(_trials, start, length));
                }

                batches[batch] = TrialMoments.Gather(_trials.AsSpan(first..end));
                Report(Interlocked.Increment(ref done), batches.Length);
            };
        });

        TrialMoments all = default;
        foreach (var (batch, moments) in batches.Index())
        {
            if (all.Count < batch * BatchLength)
            {
                Array.Copy(_trials, batch * BatchLength, _trials, all.Count, moments.Count);
            }

            all = all.With(moments);
        }

        return new(linear, new(_trials, all.Count), all, _options.Trials, _seed, [.. Warnings(sampler, _options.Trials - all.Count).Append(warning).OfType<string>()]);
    }

    private IEnumerable<string?> Warnings(ArgumentSampler sampler, int failed)
    {
        if (failed > 0)
        {
            yield return $"{failed} of {_options.Trials} trials came out NaN or infinite, and are left out of every figure.";
        }

        if (sampler.FewestDegrees <= 2)
        {
            yield return "An input has two degrees of freedom or fewer, so its t distribution has no standard deviation. The mean and standard deviation of the trials need not settle: quote an interval.";
        }

        if (sampler.MissesCorrelations)
        {
            yield return "Inputs of these shapes cannot have the stated correlations, and were drawn with the nearest that they can have.";
        }
    }

    private void Report(int done, int total)
    {
        lock (_progressGate)
        {
            if (100L * done / total is var percent && percent > _percentReported)
            {
                _percentReported = percent;
                _options.Progress?.Report((double)done / total);
            }
        }
    }
}
