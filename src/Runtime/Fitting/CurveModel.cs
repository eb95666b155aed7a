namespace UncGen;

/// <summary>
/// A user's function of measurements. A derivative is found by giving one argument a source of its own and reading that source's
/// coefficient in the result. It is exact, and arithmetic on a single source allocates nothing.
/// </summary>
internal sealed class CurveModel(Func<Measurement, Measurement[], Measurement> model, PhysicalUnit xUnit, PhysicalUnit yUnit, PhysicalUnit[] units) : FitModel
{
    private const string UseArithmetic = "Compute with the measurement itself, not with its Value; divide by a unit, such as Measurement.Exact(1, \"s\"), for a pure number.";

    private readonly Source _probe = new(Source.ReserveIds(1), 0, 1, PhysicalUnit.One, SourceTraits.Plain);
    private bool _hasWrongSlope;

    public override int Count => units.Length;

    public FitSolution Fit(FitPoints points, double[] start)
    {
        RequireFiniteAt(points.X.Values, start);
        CheckDerivatives(points, start);
        var solution = LevenbergMarquardt.Minimise(this, points, start);
        CheckDerivatives(points, solution.Beta);
        return solution;
    }

    public override void Values(ReadOnlySpan<double> xs, double[] beta, Span<double> values) => EvaluateAll(xs, Parameters(beta), values, derivative: false);

    public override void Derivatives(ReadOnlySpan<double> xs, double[] beta, int k, Span<double> derivatives)
    {
        var parameters = Parameters(beta);
        parameters[k] = new(beta[k], new Deviation(_probe, 1), units[k]);
        EvaluateAll(xs, parameters, derivatives, derivative: true);
    }

    public override (double Value, double Slope) Tangent(double x, double[] beta)
    {
        var y = Evaluate(x, new(_probe, 1), Parameters(beta));
        return (y.Value, Derivative(y.Deviation));
    }

    public override Deviation Captured(double x, double[] beta) => Evaluate(x, default, Parameters(beta)).Deviation;

    public override (double Value, double[] Gradient, PhysicalUnit Unit) Parameter(int index, double[] beta) =>
        (beta[index], [.. beta.Select((_, k) => k == index ? 1.0 : 0)], units[index]);

    public override void RequireSlope()
    {
        if (_hasWrongSlope)
        {
            throw new ArgumentException($"The model's derivative by x is lost, so an uncertainty cannot pass between x and y. {UseArithmetic}", nameof(model));
        }
    }

    private Measurement[] Parameters(double[] beta)
    {
        var parameters = new Measurement[Count];
        for (int k = 0; k < Count; k++)
        {
            parameters[k] = new(beta[k], default(Deviation), units[k]);
        }

        return parameters;
    }

    private Measurement Evaluate(double x, Deviation deviation, Measurement[] parameters) => model(new(x, deviation, xUnit), parameters).In(yUnit);

    private void EvaluateAll(ReadOnlySpan<double> xs, Measurement[] parameters, Span<double> results, bool derivative)
    {
        // The model may write to the array that it is given.
        var given = new Measurement[Count];
        for (int i = 0; i < xs.Length; i++)
        {
            parameters.AsSpan().CopyTo(given);
            var y = Evaluate(xs[i], default, given);
            results[i] = derivative ? Derivative(y.Deviation) : y.Value;
        }
    }

    private double Derivative(Deviation result) => result.IsZero ? 0 : Coefficient(result.Node!) is var coefficient && coefficient == 0 ? 0 : coefficient * result.Scale;

    /// <summary>The probe's coefficient. What the model captured may be wide, and is not opened.</summary>
    private double Coefficient(Node node) => node switch
    {
        Source source => source.Id == _probe.Id ? 1 : 0,
        _ when !node.Extent.Overlaps(_probe.Extent) => 0,
        Link { Extent.Backlog: <= 14 } link when link.TryGetOperands(out var left, out var right) =>
            Derivative(new(left, link.LeftWeight)) + Derivative(new(right, link.RightWeight)),
        _ => Array.FindLast(node.Flatten().Items, term => term.Id == _probe.Id).Coefficient,
    };

    private void RequireFiniteAt(ReadOnlySpan<double> xs, double[] start)
    {
        double[] numbers = Vectors.Blank(xs.Length);
        for (int k = -1; k < Count; k++)
        {
            try
            {
                if (k < 0)
                {
                    Values(xs, start, numbers);
                }
                else
                {
                    Derivatives(xs, start, k, numbers);
                }
            }
            catch (UnitMismatchException mismatch)
            {
                throw new UnitMismatchException(
                    $"The model does not take x in {xUnit.Spec.Name} to y in {yUnit.Spec.Name} with starts in ({string.Join(", ", units.Select(unit => unit.Spec.Name))}). " +
                    $"Give each start its unit. {mismatch.Message}");
            }

            if (Array.FindIndex(numbers, number => !double.IsFinite(number)) is >= 0 and var row)
            {
                throw new ArgumentException(
                    $"The fit cannot converge from these starts: {(k < 0 ? "the model" : $"the model's derivative by parameter {k}")} is NaN or infinite for the point at index {row}.", "starts");
            }
        }
    }

    private void CheckDerivatives(FitPoints points, double[] beta)
    {
        var check = new DerivativeCheck(this, points, beta);
        _hasWrongSlope = check.SlopeIsWrong();
        if (!points.X.IsExact)
        {
            RequireSlope();
        }

        if (Enumerable.Range(0, Count).FirstOrDefault(check.IsWrong, -1) is >= 0 and var k)
        {
            throw new ArgumentException($"The fit cannot converge: the model's derivative by the parameter at index {k} is lost. {UseArithmetic}", nameof(model));
        }
    }
}
