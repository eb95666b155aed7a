namespace UncGen;

/// <summary>A curve y = f(x; β), which is a <see cref="FitFunction"/> of one predictor.</summary>
internal abstract class FitModel : FitFunction
{
    /// <summary>Whether f is a straight line in x.</summary>
    public virtual bool IsStraight => false;

    /// <summary>Writes f at each x.</summary>
    public abstract void Values(ReadOnlySpan<double> xs, double[] beta, Span<double> values);

    /// <summary>Writes ∂f/∂βₖ at each x.</summary>
    public abstract void Derivatives(ReadOnlySpan<double> xs, double[] beta, int k, Span<double> derivatives);

    /// <summary>Writes f at each x, and ∂f/∂βₖ to the k-th of the derivatives. A model that can do so in one pass overrides this.</summary>
    public virtual void Linearize(ReadOnlySpan<double> xs, double[] beta, Span<double> values, DoubleSegment[] derivatives)
    {
        Values(xs, beta, values);
        for (int k = 0; k < derivatives.Length; k++)
        {
            Derivatives(xs, beta, k, derivatives[k]);
        }
    }

    /// <summary>f and ∂f/∂x.</summary>
    public abstract (double Value, double Slope) Tangent(double x, double[] beta);

    /// <summary>The deviation of f that comes from the uncertain values that the model captures.</summary>
    public virtual Deviation CapturedDeviation(double x, double[] beta) => default;

    public double Value(double x, double[] beta)
    {
        Span<double> value = stackalloc double[1];
        Values(stackalloc double[] { x }, beta, value);
        return value[0];
    }

    public sealed override void ValuesAt(double[][] xs, double[] beta, Span<double> values) => Values(xs[0], beta, values);

    public sealed override void LinearizeAt(double[][] xs, double[] beta, Span<double> values, DoubleSegment[] derivatives) =>
        Linearize(xs[0], beta, values, derivatives);

    public sealed override double SlopeAt(double[] point, int predictor, double[] beta) => Tangent(point[0], beta).Slope;

    public sealed override Deviation CapturedAt(double[] point, double[] beta) => CapturedDeviation(point[0], beta);
}
