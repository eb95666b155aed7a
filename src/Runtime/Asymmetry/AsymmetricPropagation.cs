namespace UncGen;

/// <summary>Moves each source by ±σ, and adds the result's rises in quadrature, and likewise its falls.</summary>
internal sealed class AsymmetricPropagation
{
    /// <summary>A few units in the last place of a double.</summary>
    private const double RoundingNoise = 1e-15;

    private readonly Func<Measurement[], Measurement> _function;
    private readonly Measurement[] _exactArguments;

    /// <summary>The result at exact arguments. Any σ it has comes from measurements that the function captures or makes.</summary>
    private readonly Measurement _centre;

    private readonly Term[] _linearTerms;

    private AsymmetricPropagation(Func<Measurement[], Measurement> function, Measurement[] arguments)
    {
        _function = function;
        _exactArguments = [.. arguments.Select(argument => Moved(argument, 0))];
        _centre = function([.. _exactArguments]);
        _linearTerms = function([.. arguments]).In(_centre.Unit).Deviation.IndependentTerms();
    }

    public static AsymmetricMeasurement Run(Func<Measurement[], Measurement> function, Measurement[] arguments)
    {
        if (Array.FindIndex(arguments, argument => !double.IsFinite(argument.Uncertainty) && !double.IsNaN(argument.Value)) is >= 0 and var index)
        {
            throw new ArgumentException($"The argument at index {index} is {arguments[index]}, and cannot be moved by an uncertainty that is not finite. Pass the inputs that it was computed from.", nameof(arguments));
        }

        return new AsymmetricPropagation(function, arguments).Combine(SourceMove.Of(arguments));
    }

    private static Measurement Moved(Measurement argument, double step) => new(step == 0 ? argument.Value : argument.Value + step, default(Deviation), argument.Unit);

    private AsymmetricMeasurement Combine(IEnumerable<SourceMove> moves)
    {
        if (!double.IsFinite(_centre.Value))
        {
            return new(_centre.Unit, _centre.Value, double.NaN, double.NaN);
        }

        var captured = _centre.Deviation.IndependentTerms();
        var unmoved = captured.ToDictionary(term => term.Id, term => term.Coefficient);
        double upper = 0, lower = 0;
        foreach (var move in moves)
        {
            // Where both moves take the result the same way, as at the top of a hill, the source counts once, by the farther.
            var (up, down) = (Change(move, 1), Change(move, -1));
            upper = Quadrature.Of(upper, Math.Max(0, Math.Max(up, down)));
            lower = Quadrature.Of(lower, Math.Min(0, Math.Min(up, down)));

            double along = move.Along(captured);
            for (int k = 0; along != 0 && k < move.Direction.Length; k++)
            {
                unmoved[move.FirstId + k] = Terms.AddCoefficients(unmoved.GetValueOrDefault(move.FirstId + k), -along * move.Direction[k]);
            }
        }

        // A source that reaches the result through no argument cannot be moved, and enters both sides to first order.
        double rest = unmoved.Values.Aggregate(0.0, Quadrature.Of);
        return new(_centre.Unit, _centre.Value, Quadrature.Of(upper, rest), Quadrature.Of(lower, rest));
    }

    private double Change(SourceMove move, int sign)
    {
        Measurement[] arguments = [.. _exactArguments];
        foreach (var (index, step) in move.Steps)
        {
            arguments[index] = Moved(arguments[index], sign * step);
        }

        var result = _function(arguments).In(_centre.Unit);
        if (double.IsNaN(result.Value))
        {
            throw OutsideDomain(move, arguments);
        }

        double throughCaptured = sign * move.Along(result.Deviation.IndependentTerms());
        double change = result.Value - _centre.Value + throughCaptured;

        // A step near the last bit of an argument or of the result is lost in rounding. The derivative is not, and is as good there.
        double linear = sign * move.Along(_linearTerms);
        double coarseness = 1 + move.Steps.Where(entry => entry.Step != 0).Min(entry => Math.Abs(_exactArguments[entry.Argument].Value / entry.Step));
        double noise = RoundingNoise * (Math.Abs(_centre.Value) + (Math.Abs(linear) + Math.Abs(throughCaptured)) * coarseness);
        return double.IsFinite(linear) && Math.Abs(change - linear) <= noise ? linear : change;
    }

    private ArgumentException OutsideDomain(SourceMove move, Measurement[] moved)
    {
        var steps = move.Steps.Select(entry => $"the argument at index {entry.Argument} from {Describe(_exactArguments[entry.Argument])} to {Describe(moved[entry.Argument])}");
        return new($"The function gives NaN when one σ takes {string.Join(" and ", steps.Take(4))}. It must be defined one σ either side of its arguments: limit the argument inside it, as with Math.Max.");
    }

    private static string Describe(Measurement exact) => $"{exact.Value:G10} {exact.Unit}".TrimEnd();
}
