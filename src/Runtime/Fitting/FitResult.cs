using MathNet.Numerics;

namespace UncGen;

/// <summary>A curve fitted by <see cref="LeastSquares"/>. All its results are correlated with each other and with the points.</summary>
/// <remarks>Immutable, and safe to share between threads where the model is.</remarks>
public class FitResult : IFormattable
{
    private readonly FitSolution _fit;
    private readonly FitPropagation _propagation;
    private readonly Lazy<CurveInversion> _inversion;

    internal FitResult(FitSolution fit)
    {
        (_fit, _propagation, _inversion) = (fit, new(fit), new(() => new(fit)));
        Lazy<Measurement>[] parameters = [.. Enumerable.Range(0, fit.Model.Count).Select(k => new Lazy<Measurement>(() => _propagation.Parameter(k)))];
        var differences = PhysicalUnit.Of(Y.Unit.Spec.OfDifferences);
        Parameters = new ComputedList(parameters.Length, k => parameters[k].Value);
        Xs = new ComputedList(X.Count, row => X[row]);
        Ys = new ComputedList(Y.Count, row => Y[row]);
        Residuals = new ComputedList(Y.Count, row => new(Y.Values[row] - ValueAt(X.Values[row]), _propagation.Residual(row), differences));
    }

    /// <summary>The parameters: of a polynomial or line lowest power first, and of a curve in the order and units of its starts.</summary>
    public IReadOnlyList<Measurement> Parameters { get; }

    /// <summary>The points' x, all in one unit.</summary>
    public IReadOnlyList<Measurement> Xs { get; }

    /// <summary>The points' y, all in one unit.</summary>
    public IReadOnlyList<Measurement> Ys { get; }

    /// <summary>Each point's y less the curve's at its x. Its σ is what that difference is expected to scatter by.</summary>
    public IReadOnlyList<Measurement> Residuals { get; }

    /// <summary>Whether the points' σ weighted the fit. If not, the results take their σ from the points' scatter.</summary>
    public bool IsWeighted => _fit.Points.IsWeighted;

    /// <summary>The sum of the points' squared distances from the curve, each over its σ². Unweighted, the sum of squared residuals, in the unit of y squared.</summary>
    public double ChiSquare => _propagation.Distance * _propagation.Distance;

    /// <summary>The number of points less the number of parameters.</summary>
    public int DegreesOfFreedom => _propagation.DegreesOfFreedom;

    /// <summary>χ² per degree of freedom: near one where a weighted fit's model and σ are right. NaN with no degrees of freedom.</summary>
    public double ReducedChiSquare => DegreesOfFreedom == 0 ? double.NaN : ChiSquare / DegreesOfFreedom;

    /// <summary>The chance of a χ² at least this large if the model and the points' σ are right. NaN unless weighted, with degrees of freedom.</summary>
    public double Probability => !IsWeighted || DegreesOfFreedom == 0 ? double.NaN
        : double.IsInfinity(ChiSquare) ? 0
        : SpecialFunctions.GammaUpperRegularized(DegreesOfFreedom / 2.0, ChiSquare / 2);

    /// <summary>The scatter of one point about the curve, s = √(Σ residual² / degrees of freedom), in the unit of y. NaN with no degrees of freedom.</summary>
    public double ResidualStandardDeviation => DegreesOfFreedom == 0
        ? double.NaN
        : (IsWeighted ? Vectors.Norm([.. Enumerable.Range(0, X.Count).Select(row => Y.Values[row] - ValueAt(X.Values[row]))]) : _propagation.Distance) / Math.Sqrt(DegreesOfFreedom);

    /// <summary><see cref="Xs"/> as numbers.</summary>
    internal Series X => _fit.Points.X;

    /// <summary><see cref="Ys"/> as numbers.</summary>
    internal Series Y => _fit.Points.Y;

    /// <summary>The curve's y at <paramref name="x"/>, in the unit of the points' y. Its σ is that of the curve and of x, without the scatter of a new reading.</summary>
    /// <exception cref="UnitMismatchException"><paramref name="x"/> measures something else than the points' x.</exception>
    public Measurement Predict(Measurement x)
    {
        x = x.In(X.Unit);
        return new(ValueAt(x.Value), _propagation.CurveAt(x.Value, _propagation.AlongSlope(x)), Y.Unit);
    }

    /// <summary>The x at which the curve has <paramref name="y"/>, in the unit of the points' x: a reading through a calibration. Its σ is that of the curve and of y.</summary>
    /// <remarks>A curve is searched among its points first, and then beyond their ends for as long as it comes nearer to y.</remarks>
    /// <exception cref="ArgumentException">The curve does not reach y, or does so more than once.</exception>
    /// <exception cref="UnitMismatchException"><paramref name="y"/> measures something else than the points' y.</exception>
    public Measurement Invert(Measurement y)
    {
        y = y.In(Y.Unit);
        double x = double.IsNaN(y.Value) ? double.NaN : _fit.Model.IsStraight ? InvertLine(y) : _inversion.Value.Solve(y);
        return new(x, _propagation.CurveAt(x, -y.Deviation) / -_propagation.Slope(x), X.Unit);
    }

    /// <summary>The parameters, and how well the curve fits.</summary>
    public override string ToString() => ToString(null, null);

    /// <summary>The parameters, and how well the curve fits.</summary>
    /// <param name="format">A format of <see cref="Measurement"/>, for the parameters.</param>
    /// <param name="formatProvider">The culture of the numbers; null for the current one.</param>
    public string ToString(string? format, IFormatProvider? formatProvider = null)
    {
        string quality = IsWeighted
            ? $"χ² = {NumberText.ToFigures(ChiSquare, 3, formatProvider)}"
            : $"scatter = {NumberText.ToFigures(ResidualStandardDeviation, 2, formatProvider)} {Y.Unit.Spec.OfDifferences}".TrimEnd();
        var parameters = Parameters.Select((parameter, k) => $"{NameOf(k)} = {parameter.ToString(format, formatProvider)}");
        return $"{string.Join(", ", parameters)}; {quality} with {DegreesOfFreedom} degree{(DegreesOfFreedom == 1 ? "" : "s")} of freedom";
    }

    private protected virtual string NameOf(int parameter) => $"p[{parameter}]";

    private double ValueAt(double x) => _fit.Model.Value(x, _fit.Beta);

    private double InvertLine(Measurement y)
    {
        double near = X.Values[0];
        var (value, slope) = _fit.Model.Tangent(near, _fit.Beta);
        var (low, high) = _fit.Points.Range;
        return Math.Abs(slope) * (high > low ? high - low : Math.Abs(near)) > 1e-15 * Math.Abs(value)
            ? near + (y.Value - value) / slope
            : throw new ArgumentException($"The fitted line is level, so no one x belongs to {y}.", nameof(y));
    }
}
