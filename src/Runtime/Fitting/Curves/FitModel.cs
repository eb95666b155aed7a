namespace UncGen;

/// <summary>A curve y = f(x; β), on plain numbers in the units of the axes.</summary>
/// <remarks>β holds the numbers that the solver varies. They need not be the parameters that the user sees.</remarks>
internal abstract class FitModel
{
    public abstract int ParameterCount { get; }

    /// <summary>Whether f is a straight line in x.</summary>
    public virtual bool IsStraight => false;

    /// <summary>Whether f may use uncertain values of its own, as a lambda that captures a measurement does.</summary>
    public virtual bool MayCapture => false;

    /// <summary>Writes f at each x.</summary>
    public abstract void Values(ReadOnlySpan<double> xs, double[] beta, Span<double> values);

    /// <summary>Writes ∂f/∂βₖ at each x.</summary>
    public abstract void Derivatives(ReadOnlySpan<double> xs, double[] beta, int k, Span<double> derivatives);

    /// <summary>f and ∂f/∂x.</summary>
    public abstract (double Value, double Slope) Tangent(double x, double[] beta);

    /// <summary>The deviation of f that comes from the uncertain values that the model captures.</summary>
    public virtual Deviation CapturedDeviation(double x, double[] beta) => default;

    /// <summary>The user's parameter at this index, with its derivatives by β.</summary>
    public abstract (double Value, double[] Gradient, PhysicalUnit Unit) Parameter(int index, double[] beta);

    /// <summary>Throws where <see cref="Tangent"/> is known to give a wrong slope.</summary>
    public virtual void RequireSlope()
    {
    }

    public double Value(double x, double[] beta)
    {
        Span<double> value = stackalloc double[1];
        Values(stackalloc double[] { x }, beta, value);
        return value[0];
    }

    /// <summary>The derivatives of f by β at one x.</summary>
    public double[] Gradient(double x, double[] beta)
    {
        var gradient = new double[ParameterCount];
        for (int k = 0; k < ParameterCount; k++)
        {
            Derivatives([x], beta, k, gradient.AsSpan(k, 1));
        }

        return gradient;
    }
}
