namespace UncGen;

/// <summary>A straight line, from <c>LeastSquares.Line</c> or <c>LeastSquares.Proportional</c>.</summary>
public sealed partial class LineFit : FitResult
{
    internal LineFit(FitSolution fit)
        : base(fit)
    {
    }

    /// <summary>The slope, in the unit that y/x has in arithmetic. On a temperature scale it is per degree.</summary>
    public Measurement Slope => Parameters[^1];

    /// <summary>The line's y where x is zero, in the unit of the points' y. An exact zero for a line through the origin.</summary>
    public Measurement Intercept => Parameters.Count == 2 ? Parameters[0] : new Measurement(0, default(Deviation), Y.Unit);

    internal override string NameOf(int parameter) => parameter == Parameters.Count - 1 ? "slope" : "intercept";
}
