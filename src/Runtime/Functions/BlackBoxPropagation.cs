using static System.FormattableString;

namespace UncGen;

/// <summary>First-order propagation through a function of plain numbers (GUM 5.1.4).</summary>
internal static class BlackBoxPropagation
{
    /// <summary>Where an argument has no σ to set the first step, it is this fraction of the value.</summary>
    private const double ProbeStep = 1e-6;

    public static Measurement Of(Func<double[], double> function, PhysicalUnit unit, Measurement[] arguments)
    {
        double[] values = Array.ConvertAll(arguments, argument => argument.Value);
        Vectors.RequireFinite(values, "value", nameof(arguments));
        Vectors.RequireFinite(Array.ConvertAll(arguments, argument => argument.Uncertainty), "uncertainty", nameof(arguments));

        // The function gets a copy at each call, since it may write to the array.
        double value = function([.. values]);
        if (!double.IsFinite(value))
        {
            throw new ArgumentException(
                Invariant($"The function gives {value} for ({string.Join("; ", arguments)}). ") +
                "Check that each argument is in the unit that the function expects.",
                nameof(function));
        }

        Deviation deviation = default;
        for (int i = 0; i < arguments.Length; i++)
        {
            if (arguments[i].Uncertainty > 0)
            {
                deviation += arguments[i].Deviation * Sensitivity(function, values, i, arguments[i]);
            }
        }

        return new(value, deviation, unit);
    }

    private static double Sensitivity(Func<double[], double> function, double[] values, int index, Measurement argument)
    {
        Exception? lastRefusal = null;

        // Inside a root or a fit, the argument may carry a probe instead of a σ.
        bool isProbed = DerivativeProbe.IsIn(argument.Deviation);
        var derivative = isProbed
            ? NumericalDerivative.At(WithArgumentAt, argument.Value, ProbeStep * (argument.Value == 0 ? 1 : Math.Abs(argument.Value)))
            : NumericalDerivative.ForSigma(WithArgumentAt, argument.Value, argument.Uncertainty);
        if (derivative is { } found)
        {
            return found.Slope;
        }

        string described = isProbed ? $"{NumberText.ToFigures(argument.Value, 6, null)} {argument.Unit}".TrimEnd() : argument.ToString();
        throw new ConvergenceException(
            $"The function's derivative by the argument at index {index}, {described}, cannot be found. " +
            "It is infinite there, or the function moves in steps or is noisy. If it rounds, pass it without the rounding. " +
            "Otherwise use Propagate.MonteCarlo." +
            (lastRefusal is null ? "" : $" Near that value the function threw: {lastRefusal.Message}"));

        double WithArgumentAt(double x)
        {
            double[] moved = [.. values];
            moved[index] = x;
            try
            {
                return function(moved);
            }
            catch (Exception refusal) when (refusal is not (OperationCanceledException or OutOfMemoryException))
            {
                // Libraries mark the edge of their domain with exceptions of any type. The other side is then used.
                lastRefusal = refusal;
                return double.NaN;
            }
        }
    }
}
