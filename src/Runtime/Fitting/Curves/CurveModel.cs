namespace UncGen;

/// <summary>A model that the user gives as a function of measurements. Its β are the user's parameters themselves.</summary>
internal sealed class CurveModel(
    Func<Measurement, Measurement[], Measurement> model, PhysicalUnit xUnit, PhysicalUnit yUnit, PhysicalUnit[] parameterUnits) : FitModel
{
    private const string UseArithmetic =
        "Compute with the measurement itself, not with its Value; " +
        "divide by a unit, such as Measurement.Exact(1, \"s\"), for a pure number.";

    private readonly DerivativeProbe _probe = new();
    private bool _hasWrongSlope;

    public override int ParameterCount => parameterUnits.Length;

    public override bool MayCapture => true;

    public FitSolution Fit(FitPoints points, double[] start)
    {
        CheckStart(points.X.Values, start);
        CheckDerivatives(points, start);
        var solution = LevenbergMarquardt.Minimise(this, points, start);

        // A lost term of a derivative may happen to be zero at the start, and show only here.
        CheckDerivatives(points, solution.Beta);
        return solution;
    }

    public override void Values(ReadOnlySpan<double> xs, double[] beta, Span<double> values) =>
        EvaluateAll(xs, ExactParameters(beta), values, readDerivative: false);

    public override void Derivatives(ReadOnlySpan<double> xs, double[] beta, int k, Span<double> derivatives)
    {
        var parameters = ExactParameters(beta);
        parameters[k] = new Measurement(beta[k], _probe.Seed, parameterUnits[k]);
        EvaluateAll(xs, parameters, derivatives, readDerivative: true);
    }

    public override (double Value, double Slope) Tangent(double x, double[] beta)
    {
        var y = Evaluate(x, _probe.Seed, ExactParameters(beta));
        return (y.Value, _probe.DerivativeOf(y.Deviation));
    }

    public override Deviation CapturedDeviation(double x, double[] beta) => Evaluate(x, default, ExactParameters(beta)).Deviation;

    public override (double Value, double[] Gradient, PhysicalUnit Unit) Parameter(int index, double[] beta)
    {
        var gradient = new double[ParameterCount];
        gradient[index] = 1;
        return (beta[index], gradient, parameterUnits[index]);
    }

    public override void RequireSlope()
    {
        if (_hasWrongSlope)
        {
            throw new ArgumentException(
                $"The model's derivative by x is lost, so an uncertainty cannot pass between x and y. {UseArithmetic}", nameof(model));
        }
    }

    private static void RequireFiniteAtStart(double[] numbers, string what)
    {
        int row = Array.FindIndex(numbers, number => !double.IsFinite(number));
        if (row >= 0)
        {
            throw new ArgumentException(
                $"The fit cannot converge from these starts: {what} is NaN or infinite for the point at index {row}.", "starts");
        }
    }

    private Measurement[] ExactParameters(double[] beta)
    {
        var parameters = new Measurement[ParameterCount];
        for (int k = 0; k < parameters.Length; k++)
        {
            parameters[k] = new Measurement(beta[k], default(Deviation), parameterUnits[k]);
        }

        return parameters;
    }

    private Measurement Evaluate(double x, Deviation xDeviation, Measurement[] parameters) =>
        model(new Measurement(x, xDeviation, xUnit), parameters).In(yUnit);

    private void EvaluateAll(ReadOnlySpan<double> xs, Measurement[] parameters, Span<double> results, bool readDerivative)
    {
        // The model may write to the array that it is given, so the array is refilled for each call.
        var copy = new Measurement[ParameterCount];
        for (int i = 0; i < xs.Length; i++)
        {
            parameters.AsSpan().CopyTo(copy);
            var y = Evaluate(xs[i], default, copy);
            results[i] = readDerivative ? _probe.DerivativeOf(y.Deviation) : y.Value;
        }
    }

    /// <summary>Throws unless the units suit the model, and it has a finite value and finite derivatives at every x.</summary>
    private void CheckStart(ReadOnlySpan<double> xs, double[] start)
    {
        double[] numbers = LargeArrays.AllocateUninitialized(xs.Length);
        try
        {
            Values(xs, start, numbers);
            RequireFiniteAtStart(numbers, "the model");
            for (int k = 0; k < ParameterCount; k++)
            {
                Derivatives(xs, start, k, numbers);
                RequireFiniteAtStart(numbers, $"the model's derivative by parameter {k}");
            }
        }
        catch (UnitMismatchException mismatch)
        {
            string startUnits = string.Join(", ", parameterUnits.Select(unit => unit.Spec.Name));
            throw new UnitMismatchException(
                $"The model does not take x in {xUnit.Spec.Name} to y in {yUnit.Spec.Name} with starts in ({startUnits}). " +
                $"Give each start its unit. {mismatch.Message}");
        }
    }

    private void CheckDerivatives(FitPoints points, double[] beta)
    {
        var check = new DerivativeCheck(this, points, beta);

        // A wrong slope does no harm until an uncertainty has to pass through x, which may be as late as Predict or Invert.
        _hasWrongSlope = check.SlopeIsWrong();
        if (!points.X.IsExact)
        {
            RequireSlope();
        }

        for (int k = 0; k < ParameterCount; k++)
        {
            if (check.ParameterDerivativeIsWrong(k))
            {
                throw new ArgumentException(
                    $"The fit cannot converge: the model's derivative by the parameter at index {k} is lost. {UseArithmetic}",
                    nameof(model));
            }
        }
    }
}
