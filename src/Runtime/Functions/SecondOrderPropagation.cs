namespace UncGen;

/// <summary>
/// The note to GUM 5.1.2: the variance gains Σᵢ Σⱼ [½ (∂²f/∂zᵢ∂zⱼ)² + ∂f/∂zᵢ · ∂³f/∂zᵢ∂zⱼ²]. That holds for independent inputs of σ one,
/// so the arguments are restated on such axes z. The gradient is exact, and its own derivatives come from differences.
/// </summary>
internal sealed class SecondOrderPropagation
{
    private const string Label = "second order";

    /// <summary>The step of the differences, in σ. With extrapolation, its truncation and rounding errors are both below 10⁻⁸.</summary>
    private const double Step = 1.0 / 64;

    /// <summary>The result is refused where its variance may be off by more than this fraction.</summary>
    private const double Tolerance = 0.05;

    private readonly Func<IReadOnlyList<Measurement>, Measurement> _function;
    private readonly Measurement[] _arguments;
    private readonly Measurement _linear;

    /// <summary>For each argument, how far it moves along each axis.</summary>
    private readonly double[][] _coordinates;

    /// <summary>A source for each axis, with consecutive ids. A result's coefficients of them are the gradient.</summary>
    private readonly Source[] _probes;

    public SecondOrderPropagation(Func<IReadOnlyList<Measurement>, Measurement> function, Measurement[] arguments)
    {
        _function = function;
        _arguments = arguments;
        _linear = function([.. arguments]);

        var axes = new OrthogonalAxes(arguments.Select(argument => argument.Deviation.IndependentTerms()));
        int count = axes.Axes.Count;
        long firstId = Source.ReserveIds(count);
        _coordinates = Array.ConvertAll(axes.Coordinates, along => (double[])[.. along, .. new double[count - along.Length]]);
        _probes = [.. Enumerable.Range(0, count).Select(axis => new Source(firstId + axis, 0, 1, PhysicalUnit.One, SourceTraits.Plain))];
    }

    public Measurement Result()
    {
        // Variances are in units of the largest term squared, so that they neither overflow nor underflow.
        double[] gradient = GradientAt(axis: 0, distance: 0);
        var derivatives = Enumerable.Range(0, _probes.Length).Select(axis => DerivativesOfGradient(gradient, axis)).ToList();
        double scale = derivatives.SelectMany(along => along.First).Concat(gradient).Select(Math.Abs).DefaultIfEmpty().Max();
        double extraVariance = 0;
        double doubt = 0;
        foreach (var along in derivatives)
        {
            for (int i = 0; i < gradient.Length && scale != 0; i++)
            {
                double slope = gradient[i] / scale;
                double first = along.First[i] / scale;
                extraVariance += first * first / 2 + slope * (along.Second[i] / scale);
                doubt += Math.Abs(first * (along.FirstError[i] / scale)) + Math.Abs(slope * (along.SecondError[i] / scale));
            }
        }

        if (!double.IsFinite(extraVariance) || !double.IsFinite(_linear.Value))
        {
            throw new ArgumentException("The function or its derivatives are not finite near the arguments. Use Propagate.MonteCarlo.");
        }

        double variance = scale == 0 ? 0 : Math.Pow(Vectors.Norm(gradient) / scale, 2) + Math.Max(extraVariance, 0);
        if (doubt > Tolerance * variance || HasCorner(sigma: scale * Math.Sqrt(variance)))
        {
            throw new ArgumentException(
                "The function has a corner, as Abs, Min and Max do, or a sharp bend within a few σ of the arguments. " +
                "Second order does not hold there. Use Propagate.MonteCarlo.");
        }

        return WithExtraVariance(extraVariance, scale);
    }

    private bool HasCorner(double sigma) => Enumerable.Range(0, _probes.Length)
        .Any(axis => CornerSearch.Finds(distance => GradientIfAny(axis, distance), axis, sigma, Tolerance));

    private Measurement WithExtraVariance(double extraVariance, double scale)
    {
        // Less than this is the rounding error of the differences, as for a linear function.
        if (Math.Abs(extraVariance) < 1e-9)
        {
            return _linear;
        }

        if (extraVariance > 0)
        {
            bool isSystematic = _arguments.All(argument => argument.RandomUncertainty == 0);
            var traits = new SourceTraits(Label, IsSystematic: isSystematic);
            var extra = Deviation.OfNewSource(_linear.Value, scale * Math.Sqrt(extraVariance), _linear.Unit, traits);
            return new(_linear.Value, _linear.Deviation + extra, _linear.Unit);
        }

        // No source has a negative variance.
        double remaining = 1 + extraVariance * Math.Pow(scale / _linear.Uncertainty, 2);
        return remaining > 0
            ? new(_linear.Value, _linear.Deviation * Math.Sqrt(remaining), _linear.Unit)
            : throw new ArgumentException(
                "The function curves so much that second order gives a negative variance. Use Propagate.MonteCarlo.");
    }

    /// <summary>The first and second derivatives of the gradient along one axis, with Richardson's extrapolation.</summary>
    private AxisDerivatives DerivativesOfGradient(double[] centre, int axis)
    {
        var fine = Differences(centre, axis, Step);
        var coarse = Differences(centre, axis, 2 * Step);
        double[] firstError = [.. fine.First.Zip(coarse.First, (a, b) => a - b)];
        double[] secondError = [.. fine.Second.Zip(coarse.Second, (a, b) => a - b)];
        Elementwise.AddScaled(fine.First, 1.0 / 3, firstError);
        Elementwise.AddScaled(fine.Second, 1.0 / 3, secondError);
        return new(fine.First, fine.Second, firstError, secondError);
    }

    private (double[] First, double[] Second) Differences(double[] centre, int axis, double step)
    {
        double[] above = GradientAt(axis, step);
        double[] below = GradientAt(axis, -step);
        var first = new double[centre.Length];
        var second = new double[centre.Length];
        for (int i = 0; i < centre.Length; i++)
        {
            first[i] = (above[i] - below[i]) / (2 * step);
            second[i] = (above[i] - centre[i] + (below[i] - centre[i])) / (step * step);
        }

        return (first, second);
    }

    /// <summary>The gradient, or NaNs where the function throws. Its domain need not reach as far as the search for corners.</summary>
    private double[] GradientIfAny(int axis, double distance)
    {
        try
        {
            return GradientAt(axis, distance);
        }
        catch (Exception refusal) when (refusal is not (OperationCanceledException or OutOfMemoryException))
        {
            return Array.ConvertAll(_probes, _ => double.NaN);
        }
    }

    private double[] GradientAt(int axis, double distance)
    {
        var moved = new Measurement[_arguments.Length];
        for (int k = 0; k < moved.Length; k++)
        {
            double[] along = _coordinates[k];
            var terms = _probes.Select((probe, i) => new Term(probe.Id, probe, along[i])).Where(term => term.Coefficient != 0);
            double shift = distance == 0 ? 0 : distance * along[axis];
            moved[k] = new(_arguments[k].Value + shift, Deviation.Of([.. terms]), _arguments[k].Unit);
        }

        var gradient = new double[_probes.Length];
        foreach (var term in _function(moved).In(_linear.Unit).Deviation.Terms())
        {
            int index = Array.FindIndex(_probes, probe => probe.Id == term.Id);
            if (index < 0)
            {
                throw new ArgumentException(
                    "The function uses an uncertain measurement that is not one of its arguments, so that one's second-order terms " +
                    "would be missing. Pass it as an argument too.");
            }

            gradient[index] = term.Coefficient;
        }

        return gradient;
    }

    /// <summary>The derivatives of the gradient along one axis. Each error is how far those from two steps differ.</summary>
    private readonly record struct AxisDerivatives(double[] First, double[] Second, double[] FirstError, double[] SecondError);
}
