namespace UncGen;

/// <summary>
/// Monte Carlo for a function of measurements, which is called with exact arguments. Any σ that its result still has comes
/// from measurements that it captures. Their sources are drawn too, and enter through the result's sensitivity to them.
/// </summary>
internal sealed class LambdaTrials
{
    private const int MaxCapturedSources = 256;
    private const int MaxAttempts = 16;

    private const string CapturedWarning =
        "The function uses an uncertain measurement that is not one of its arguments, and that enters to first order only. " +
        "Pass it as an argument.";

    private readonly Func<Measurement[], Measurement> _function;
    private readonly Measurement[] _arguments;
    private readonly PhysicalUnit _resultUnit;

    /// <summary>The captured sources, in rising order. Their draws follow those of the arguments.</summary>
    private readonly long[] _capturedIds;

    private LambdaTrials(Func<Measurement[], Measurement> function, Measurement[] arguments, PhysicalUnit resultUnit, Term[] captured)
    {
        _function = function;
        _arguments = arguments;
        _resultUnit = resultUnit;
        _capturedIds = Array.ConvertAll(captured, term => term.Id);
    }

    public static MonteCarloResult Run(Func<Measurement[], Measurement> function, Measurement[] arguments, MonteCarloOptions? options)
    {
        var run = new TrialRun(MonteCarloOptions.Checked(options), arguments);
        var linear = function([.. arguments]);

        // A captured source is found only when a trial's result has it, perhaps in a branch that few trials take.
        // The run then starts again, and draws that source too.
        Term[] captured = [];
        for (int attempt = 0; attempt < MaxAttempts && captured.Length <= MaxCapturedSources; attempt++)
        {
            var sampler = new ArgumentSampler([.. arguments, .. captured.Select(AsStandardised)]);
            var trials = new LambdaTrials(function, arguments, linear.Unit, captured);
            string? warning = captured.Length > 0 ? CapturedWarning : null;
            try
            {
                return run.Complete(sampler, trials.Evaluate, linear, defaultThreads: 1, warning);
            }
            catch (UndrawnSourceException found)
            {
                captured = [.. captured.UnionBy(found.Terms, term => term.Id).OrderBy(term => term.Id)];
            }
        }

        throw new ArgumentException(
            "The function makes new uncertain measurements, or captures ones with many sources, and these cannot be drawn. " +
            "Pass every uncertain input as an argument.",
            nameof(function));
    }

    /// <summary>The term's source as a measurement of 0 ± 1, whose draws are that source's error in units of its σ.</summary>
    private static Measurement AsStandardised(Term term) => new(0, new Deviation(term.Source, 1), PhysicalUnit.One);

    private void Evaluate(DoubleSegment[] drawn, DoubleSegment results)
    {
        var exactArguments = new Measurement[_arguments.Length];
        for (int trial = 0; trial < results.Count; trial++)
        {
            for (int j = 0; j < exactArguments.Length; j++)
            {
                exactArguments[j] = new Measurement(drawn[j][trial], default(Deviation), _arguments[j].Unit);
            }

            var result = _function(exactArguments).In(_resultUnit);
            double value = result.Value;
            if (!result.Deviation.IsZero)
            {
                value += ErrorFromCaptured(result.Deviation.Terms(), drawn, trial);
            }

            results[trial] = value;
        }
    }

    /// <summary>How far this trial's draws of the captured sources move a result with these terms, to first order.</summary>
    private double ErrorFromCaptured(Term[] terms, DoubleSegment[] drawn, int trial)
    {
        double error = 0;
        foreach (var term in terms)
        {
            int index = Array.BinarySearch(_capturedIds, term.Id);
            if (index < 0)
            {
                throw new UndrawnSourceException(terms);
            }

            error += term.Coefficient * drawn[_arguments.Length + index][trial];
        }

        return error;
    }

    /// <summary>Ends an attempt in which a result had a source that was not being drawn.</summary>
    private sealed class UndrawnSourceException(Term[] terms) : Exception
    {
        public Term[] Terms => terms;
    }
}
