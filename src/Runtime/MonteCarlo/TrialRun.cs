namespace UncGen;

/// <summary>Evaluates a function for a block of trials.</summary>
/// <remarks>Every array has room up to a multiple of <see cref="TrialRun.Padding"/>, which the function may read and overwrite.</remarks>
internal delegate void TrialFunction(DoubleSegment[] arguments, DoubleSegment results);

/// <summary>Makes the trials of one run.</summary>
/// <remarks>
/// The trials are divided into batches. Each batch has its own random stream and its own part of the array of results, so the
/// outcome does not depend on the number of threads. Within a batch, trials are drawn and evaluated in blocks that fit the cache.
/// </remarks>
internal sealed class TrialRun
{
    /// <summary>A multiple of any vector's length.</summary>
    public const int Padding = 64;

    private const int BatchLength = 16_384;
    private const int UsualBlockLength = 512;

    /// <summary>With more arguments than this, blocks are kept as short as they can be.</summary>
    private const int ManyArguments = 64;

    private readonly MonteCarloOptions _options;
    private readonly long _seed;
    private readonly double[] _trials;
    private readonly Lock _progressGate = new();
    private long _percentReported;

    public TrialRun(MonteCarloOptions options, IReadOnlyList<Measurement> arguments)
    {
        RequireFiniteUncertainties(arguments);
        options.CancellationToken.ThrowIfCancellationRequested();
        _options = options;
        _seed = options.Seed ?? Random.Shared.NextInt64();
        _trials = LargeArrays.AllocateUninitialized(options.Trials + Padding);
    }

    /// <summary>Makes all trials, and describes them.</summary>
    /// <param name="sampler">Draws the function's arguments.</param>
    /// <param name="function">Gives numbers in the unit of <paramref name="linear"/>.</param>
    /// <param name="linear">The first-order result.</param>
    /// <param name="defaultThreads">The most threads to use where the options do not say.</param>
    /// <param name="warning">A warning of the caller's own, to add to the result.</param>
    public MonteCarloResult Complete(
        ArgumentSampler sampler, TrialFunction function, Measurement linear, int defaultThreads, string? warning = null)
    {
        var batches = new TrialMoments[(_options.Trials + BatchLength - 1) / BatchLength];
        int batchesDone = 0;
        Workers.Run(batches.Length, _options.MaxThreads ?? defaultThreads, CreateWorker);

        var moments = JoinBatches(batches);
        var warnings = WarningsOf(sampler, failedTrials: _options.Trials - moments.Count);
        if (warning is not null)
        {
            warnings.Add(warning);
        }

        return new MonteCarloResult(linear, new RankedTrials(_trials, moments.Count), moments, _options.Trials, _seed, [.. warnings]);

        Action<int> CreateWorker()
        {
            var buffers = new BlockBuffers(sampler);
            return batch =>
            {
                batches[batch] = RunBatch(batch, sampler, function, buffers);
                ReportProgress(Interlocked.Increment(ref batchesDone), batches.Length);
            };
        }
    }

    private static void RequireFiniteUncertainties(IReadOnlyList<Measurement> arguments)
    {
        for (int index = 0; index < arguments.Count; index++)
        {
            if (!double.IsFinite(arguments[index].Uncertainty))
            {
                throw new ArgumentException(
                    $"The argument at index {index} is {arguments[index]}, and cannot be drawn with an uncertainty that is not finite. " +
                    "Pass the inputs that it was computed from.",
                    nameof(arguments));
            }
        }
    }

    /// <summary>Makes the trials of one batch, and leaves the finite ones at the start of its part of the array.</summary>
    private TrialMoments RunBatch(int batch, ArgumentSampler sampler, TrialFunction function, BlockBuffers buffers)
    {
        var random = new RandomStream(_seed, batch);
        int first = batch * BatchLength;
        int end = Math.Min(first + BatchLength, _options.Trials);
        for (int start = first; start < end; start += buffers.BlockLength)
        {
            _options.CancellationToken.ThrowIfCancellationRequested();
            int length = Math.Min(buffers.BlockLength, end - start);
            sampler.Draw(ref random, buffers.Arguments, length, buffers.Scratch);
            function(buffers.Arguments, new DoubleSegment(_trials, start, length));
        }

        return TrialMoments.Gather(_trials.AsSpan(first..end));
    }

    /// <summary>Closes the gaps that failed trials left between the batches, and returns the moments of all finite trials.</summary>
    private TrialMoments JoinBatches(TrialMoments[] batches)
    {
        TrialMoments joined = default;
        for (int batch = 0; batch < batches.Length; batch++)
        {
            int first = batch * BatchLength;
            if (joined.Count < first)
            {
                Array.Copy(_trials, first, _trials, joined.Count, batches[batch].Count);
            }

            joined = joined.CombinedWith(batches[batch]);
        }

        return joined;
    }

    private List<string> WarningsOf(ArgumentSampler sampler, int failedTrials)
    {
        var warnings = new List<string>();
        if (failedTrials > 0)
        {
            warnings.Add($"{failedTrials} of {_options.Trials} trials came out NaN or infinite, and are left out of every figure.");
        }

        if (sampler.FewestDegrees <= 2)
        {
            warnings.Add(
                "An input has two degrees of freedom or fewer, so its t distribution has no standard deviation. " +
                "The mean and standard deviation of the trials need not settle: quote an interval.");
        }

        if (sampler.MissesCorrelations)
        {
            warnings.Add("Inputs of these shapes cannot have the stated correlations, and were drawn with the nearest that they can have.");
        }

        return warnings;
    }

    /// <summary>Reports only when another whole percent is done, and never a smaller fraction after a greater one.</summary>
    private void ReportProgress(int batchesDone, int batchCount)
    {
        long percent = 100L * batchesDone / batchCount;
        lock (_progressGate)
        {
            if (percent > _percentReported)
            {
                _percentReported = percent;
                _options.Progress?.Report((double)batchesDone / batchCount);
            }
        }
    }

    /// <summary>The arrays in which one thread draws a block of trials.</summary>
    private sealed class BlockBuffers
    {
        public BlockBuffers(ArgumentSampler sampler)
        {
            BlockLength = sampler.ArgumentCount <= ManyArguments ? UsualBlockLength : Padding;
            Scratch = new double[sampler.ScratchPerTrial * BlockLength];
            Arguments = new DoubleSegment[sampler.ArgumentCount];
            for (int j = 0; j < Arguments.Length; j++)
            {
                Arguments[j] = new double[BlockLength];
            }
        }

        public int BlockLength { get; }

        public DoubleSegment[] Arguments { get; }

        public double[] Scratch { get; }
    }
}
