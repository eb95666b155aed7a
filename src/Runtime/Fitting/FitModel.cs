namespace UncGen;

/// <summary>A curve y = f(x; β), on numbers in the units of the axes. β is what the solver moves, which need not be the parameters that the user sees.</summary>
internal abstract class FitModel
{
    public abstract int Count { get; }

    /// <summary>f is linear in x.</summary>
    public virtual bool IsStraight => false;

    /// <summary>Writes f at each x.</summary>
    public abstract void Values(ReadOnlySpan<double> xs, double[] beta, Span<double> values);

    /// <summary>Writes ∂f/∂βₖ at each x.</summary>
    public abstract void Derivatives(ReadOnlySpan<double> xs, double[] beta, int k, Span<double> derivatives);

    /// <summary>f and ∂f/∂x.</summary>
    public abstract (double Value, double Slope) Tangent(double x, double[] beta);

    /// <summary>How far f moves with the uncertain values that the model itself holds.</summary>
    public virtual Deviation Captured(double x, double[] beta) => default;

    /// <summary>The user's parameter at this index, with its derivatives by β.</summary>
    public abstract (double Value, double[] Gradient, PhysicalUnit Unit) Parameter(int index, double[] beta);

    /// <summary>Throws where <see cref="Tangent"/> is known to give a wrong slope.</summary>
    public virtual void RequireSlope()
    {
    }

    public double Value(double x, double[] beta)
    {
        double value = 0;
        Values([x], beta, new(ref value));
        return value;
    }

    public double[] Gradient(double x, double[] beta)
    {
        var gradient = new double[Count];
        for (int k = 0; k < Count; k++)
        {
            Derivatives([x], beta, k, gradient.AsSpan(k, 1));
        }

        return gradient;
    }
}
