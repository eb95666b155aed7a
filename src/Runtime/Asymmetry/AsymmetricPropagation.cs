namespace UncGen;

/// <summary>Moves each source by ±σ, and adds the result's rises in quadrature, and likewise its falls.</summary>
internal sealed class AsymmetricPropagation
{
    /// <summary>A few units in the last place of a double.</summary>
    private const double RelativeRounding = 1e-15;

    private readonly Func<Measurement[], Measurement> _function;
    private readonly Measurement[] _exactArguments;

    /// <summary>The result at exact arguments. Any σ it has comes from measurements that the function captures or makes.</summary>
    private readonly Measurement _centre;

    /// <summary>The independent terms of the first-order result.</summary>
    private readonly Term[] _linearTerms;

    private AsymmetricPropagation(Func<Measurement[], Measurement> function, Measurement[] arguments)
    {
        _function = function;
        _exactArguments = Array.ConvertAll(arguments, argument => ExactlyAt(argument, step: 0));

        // The function gets copies of the arrays, since it may write to them.
        _centre = function([.. _exactArguments]);
        var linear = function([.. arguments]).In(_centre.Unit);
        _linearTerms = linear.Deviation.IndependentTerms();
    }

    public static AsymmetricMeasurement Run(Func<Measurement[], Measurement> function, Measurement[] arguments)
    {
        RequireFiniteUncertainties(arguments);
        return new AsymmetricPropagation(function, arguments).Combine(SourceMove.Of(arguments));
    }

    /// <summary>An argument whose value is NaN passes, and makes the result NaN as it does in any arithmetic.</summary>
    private static void RequireFiniteUncertainties(Measurement[] arguments)
    {
        int index = Array.FindIndex(arguments, argument => !double.IsFinite(argument.Uncertainty) && !double.IsNaN(argument.Value));
        if (index >= 0)
        {
            throw new ArgumentException(
                $"The argument at index {index} is {arguments[index]}, and cannot be moved by an uncertainty that is not finite. " +
                "Pass the inputs that it was computed from.",
                nameof(arguments));
        }
    }

    /// <summary>An exact measurement at the argument's value plus <paramref name="step"/>.</summary>
    private static Measurement ExactlyAt(Measurement argument, double step)
    {
        // Adding a zero would turn −0 into +0.
        double value = step == 0 ? argument.Value : argument.Value + step;
        return new Measurement(value, default(Deviation), argument.Unit);
    }

    /// <summary>Takes from the captured terms the part that a move has accounted for.</summary>
    private static void RemoveMovedPart(Dictionary<long, double> unmoved, SourceMove move, double effect)
    {
        if (effect == 0)
        {
            return;
        }

        for (int k = 0; k < move.Direction.Length; k++)
        {
            long id = move.FirstId + k;
            unmoved[id] = Terms.AddCoefficients(unmoved.GetValueOrDefault(id), -effect * move.Direction[k]);
        }
    }

    private static string Describe(Measurement exact) => $"{exact.Value:G10} {exact.Unit}".TrimEnd();

    private AsymmetricMeasurement Combine(IEnumerable<SourceMove> moves)
    {
        if (!double.IsFinite(_centre.Value))
        {
            return new AsymmetricMeasurement(_centre.Unit, _centre.Value, double.NaN, double.NaN);
        }

        var capturedTerms = _centre.Deviation.IndependentTerms();
        var unmoved = capturedTerms.ToDictionary(term => term.Id, term => term.Coefficient);
        double upper = 0;
        double lower = 0;
        foreach (var move in moves)
        {
            double forwards = ChangeOfResult(move, sign: 1);
            double backwards = ChangeOfResult(move, sign: -1);

            // Where both changes have one sign, as at a maximum, the source counts once, with the larger change.
            double rise = Math.Max(0, Math.Max(forwards, backwards));
            double fall = Math.Min(0, Math.Min(forwards, backwards));
            upper = Quadrature.Of(upper, rise);
            lower = Quadrature.Of(lower, fall);

            RemoveMovedPart(unmoved, move, move.EffectOn(capturedTerms));
        }

        // A source that reaches the result through no argument cannot be moved, and enters both sides to first order.
        double unmovedSigma = unmoved.Values.Aggregate(0.0, Quadrature.Of);
        upper = Quadrature.Of(upper, unmovedSigma);
        lower = Quadrature.Of(lower, unmovedSigma);
        return new AsymmetricMeasurement(_centre.Unit, _centre.Value, upper, lower);
    }

    private double ChangeOfResult(SourceMove move, int sign)
    {
        Measurement[] arguments = [.. _exactArguments];
        foreach (var (index, step) in move.Steps)
        {
            arguments[index] = ExactlyAt(arguments[index], sign * step);
        }

        var result = _function(arguments).In(_centre.Unit);
        if (double.IsNaN(result.Value))
        {
            throw OutsideDomain(move, arguments);
        }

        // The moved source may also stand behind a measurement that the function captures.
        double throughCaptured = sign * move.EffectOn(result.Deviation.IndependentTerms());
        double change = result.Value - _centre.Value + throughCaptured;

        // A very small change is mostly rounding error. Where the first-order change agrees within that error, it is the better number.
        double linearChange = sign * move.EffectOn(_linearTerms);
        double rounding = RoundingError(move, sizeOfChange: Math.Abs(linearChange) + Math.Abs(throughCaptured));
        bool isLinear = double.IsFinite(linearChange) && Math.Abs(change - linearChange) <= rounding;
        return isLinear ? linearChange : change;
    }

    /// <summary>The error of a change, from rounding the result and from rounding the steps as they are added to the arguments.</summary>
    private double RoundingError(SourceMove move, double sizeOfChange)
    {
        double valueOverStep = move.Steps
            .Where(entry => entry.Step != 0)
            .Min(entry => Math.Abs(_exactArguments[entry.Argument].Value / entry.Step));
        return RelativeRounding * (Math.Abs(_centre.Value) + sizeOfChange * (1 + valueOverStep));
    }

    private ArgumentException OutsideDomain(SourceMove move, Measurement[] moved)
    {
        var steps = move.Steps
            .Take(4)
            .Select(step => step.Argument)
            .Select(index => $"the argument at index {index} from {Describe(_exactArguments[index])} to {Describe(moved[index])}");
        return new ArgumentException(
            $"The function gives NaN when one σ takes {string.Join(" and ", steps)}. " +
            "It must be defined one σ either side of its arguments: limit the argument inside it, as with Math.Max.");
    }
}
