namespace UncGen;

/// <summary>
/// Monte Carlo for a function of measurements, which is called with exact arguments. Any σ that its result still has comes
/// from measurements that it captures. Their sources are drawn too, and enter through the result's sensitivity to them.
/// </summary>
internal sealed class LambdaTrials(Func<Measurement[], Measurement> function, Measurement[] arguments, PhysicalUnit unit, Term[] captured)
{
    private const int MostCaptured = 256;
    private const int MostAttempts = 16;

    private readonly long[] _capturedIds = Array.ConvertAll(captured, term => term.Id);

    public static MonteCarloResult Run(Func<Measurement[], Measurement> function, Measurement[] arguments, MonteCarloOptions? options)
    {
        var run = new TrialRun(MonteCarloOptions.Checked(options), arguments);
        var linear = function([.. arguments]);
        Term[] captured = [];

        // A source may show only in a branch that few trials take. The run then starts again with it.
        for (int attempt = 0; attempt < MostAttempts && captured.Length <= MostCaptured; attempt++)
        {
            var sampler = new ArgumentSampler([.. arguments, .. captured.Select(term => new Measurement(0, new Deviation(term.Source, 1), PhysicalUnit.One))]);
            string? warning = captured is [] ? null : "The function uses an uncertain measurement that is not one of its arguments, and that enters to first order only. Pass it as an argument.";
            try
            {
                return run.Complete(sampler, new LambdaTrials(function, arguments, linear.Unit, captured).Evaluate, linear, defaultThreads: 1, warning);
            }
            catch (UndrawnSourceException found)
            {
                captured = [.. captured.UnionBy(found.Terms, term => term.Id).OrderBy(term => term.Id)];
            }
        }

        throw new ArgumentException(
            "The function makes new uncertain measurements, or captures ones with many sources, and these cannot be drawn. Pass every uncertain input as an argument.", nameof(function));
    }

    private void Evaluate(ArraySegment<double>[] drawn, ArraySegment<double> results)
    {
        var exact = new Measurement[arguments.Length];
        for (int trial = 0; trial < results.Count; trial++)
        {
            for (int j = 0; j < exact.Length; j++)
            {
                exact[j] = new(drawn[j][trial], default(Deviation), arguments[j].Unit);
            }

            var result = function(exact).In(unit);
            results[trial] = result.Deviation.IsZero ? result.Value : result.Value + ThroughCaptured(result.Deviation.Terms(), drawn, trial);
        }
    }

    private double ThroughCaptured(Term[] terms, ArraySegment<double>[] drawn, int trial)
    {
        double sum = 0;
        foreach (var term in terms)
        {
            int index = Array.BinarySearch(_capturedIds, term.Id);
            sum += index >= 0 ? term.Coefficient * drawn[arguments.Length + index][trial] : throw new UndrawnSourceException(terms);
        }

        return sum;
    }

    private sealed class UndrawnSourceException(Term[] terms) : Exception
    {
        public Term[] Terms => terms;
    }
}
