using MathNet.Numerics;

namespace UncGen;

/// <summary>A curve fitted by <see cref="LeastSquares"/>. All its results are correlated with each other and with the points.</summary>
/// <remarks>Immutable, and safe to share between threads where the model is.</remarks>
public partial class FitResult : IFormattable
{
    private readonly FitSolution _fit;
    private readonly FitPropagation _propagation;
    private readonly Lazy<CurveInversion> _inversion;

    internal FitResult(FitSolution fit)
    {
        _fit = fit;
        _propagation = new FitPropagation(fit);
        _inversion = new Lazy<CurveInversion>(() => new CurveInversion(fit));

        // A parameter's terms take a pass over all points, so each is worked out only when it is first read.
        var parameters = new Lazy<Measurement>[fit.Model.ParameterCount];
        for (int k = 0; k < parameters.Length; k++)
        {
            int index = k;
            parameters[k] = new Lazy<Measurement>(() => _propagation.Parameter(index));
        }

        var residualUnit = PhysicalUnit.Of(Y.Unit.Spec.OfDifferences);
        Parameters = new ComputedList(parameters.Length, k => parameters[k].Value);
        Xs = new ComputedList(X.Count, row => X[row]);
        Ys = new ComputedList(Y.Count, row => Y[row]);
        Residuals = new ComputedList(Y.Count, row => new Measurement(ResidualAt(row), _propagation.Residual(row), residualUnit));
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

    /// <summary>
    /// The sum of the points' squared distances from the curve, each over its σ².
    /// For an unweighted fit it is the sum of squared residuals, in the unit of y squared.
    /// </summary>
    public double ChiSquare => _fit.SignificantResidualNorm * _fit.SignificantResidualNorm;

    /// <summary>The number of points less the number of parameters.</summary>
    public int DegreesOfFreedom => _fit.DegreesOfFreedom;

    /// <summary>χ² per degree of freedom: near one where a weighted fit's model and σ are right. NaN with no degrees of freedom.</summary>
    public double ReducedChiSquare => DegreesOfFreedom == 0 ? double.NaN : ChiSquare / DegreesOfFreedom;

    /// <summary>
    /// The chance of a χ² at least this large if the model and the points' σ are right.
    /// NaN for an unweighted fit, and for one with no degrees of freedom.
    /// </summary>
    public double Probability
    {
        get
        {
            if (!IsWeighted || DegreesOfFreedom == 0)
            {
                return double.NaN;
            }

            return double.IsInfinity(ChiSquare) ? 0 : SpecialFunctions.GammaUpperRegularized(DegreesOfFreedom / 2.0, ChiSquare / 2);
        }
    }

    /// <summary>
    /// The scatter of one point about the curve, s = √(Σ residual² / degrees of freedom), in the unit of y. NaN with no degrees of freedom.
    /// </summary>
    public double ResidualStandardDeviation
    {
        get
        {
            if (DegreesOfFreedom == 0)
            {
                return double.NaN;
            }

            double norm = IsWeighted ? UnweightedResidualNorm() : _fit.SignificantResidualNorm;
            return norm / Math.Sqrt(DegreesOfFreedom);
        }
    }

    /// <summary><see cref="Xs"/> as numbers.</summary>
    internal Series X => _fit.Points.X;

    /// <summary><see cref="Ys"/> as numbers.</summary>
    internal Series Y => _fit.Points.Y;

    /// <summary>
    /// The curve's y at <paramref name="x"/>, in the unit of the points' y.
    /// Its σ is that of the curve and of x, without the scatter of a new reading.
    /// </summary>
    /// <exception cref="UnitMismatchException"><paramref name="x"/> measures something else than the points' x.</exception>
    public Measurement Predict(Measurement x)
    {
        x = x.In(X.Unit);
        double value = _fit.ValueAt(x.Value);
        var deviation = _propagation.CurveAt(x.Value, plus: _propagation.ThroughSlope(x));
        return new Measurement(value, deviation, Y.Unit);
    }

    /// <summary>
    /// The x at which the curve has <paramref name="y"/>, in the unit of the points' x: a reading through a calibration.
    /// Its σ is that of the curve and of y.
    /// </summary>
    /// <remarks>A curve is searched among its points first, and then beyond their ends for as long as it comes nearer to y.</remarks>
    /// <exception cref="ArgumentException">The curve does not reach y, or does so more than once.</exception>
    /// <exception cref="UnitMismatchException"><paramref name="y"/> measures something else than the points' y.</exception>
    public Measurement Invert(Measurement y)
    {
        y = y.In(Y.Unit);
        double x = SolveForX(y);

        // From f(x) = y, to first order: slope·dx + df = dy.
        var curveLessReading = _propagation.CurveAt(x, plus: -y.Deviation);
        return new Measurement(x, curveLessReading / -_propagation.Slope(x), X.Unit);
    }

    /// <summary>The parameters, and how well the curve fits.</summary>
    public override string ToString() => ToString(null, null);

    /// <summary>The parameters, and how well the curve fits.</summary>
    /// <param name="format">A format of <see cref="Measurement"/>, for the parameters.</param>
    /// <param name="formatProvider">The culture of the numbers; null for the current one.</param>
    public string ToString(string? format, IFormatProvider? formatProvider = null)
    {
        var parameters = Parameters.Select((parameter, k) => $"{NameOf(k)} = {parameter.ToString(format, formatProvider)}");
        string degrees = DegreesOfFreedom == 1 ? "degree" : "degrees";
        return $"{string.Join(", ", parameters)}; {DescribeQuality(formatProvider)} with {DegreesOfFreedom} {degrees} of freedom";
    }

    private protected virtual string NameOf(int parameter) => $"p[{parameter}]";

    private string DescribeQuality(IFormatProvider? formatProvider)
    {
        if (IsWeighted)
        {
            return $"χ² = {NumberText.ToFigures(ChiSquare, 3, formatProvider)}";
        }

        string scatter = NumberText.ToFigures(ResidualStandardDeviation, 2, formatProvider);
        return $"scatter = {scatter} {Y.Unit.Spec.OfDifferences}".TrimEnd();
    }

    private double ResidualAt(int row) => Y.Values[row] - _fit.ValueAt(X.Values[row]);

    private double UnweightedResidualNorm()
    {
        double[] residuals = [.. Enumerable.Range(0, X.Count).Select(ResidualAt)];
        return Vectors.Norm(residuals);
    }

    private double SolveForX(Measurement y)
    {
        if (double.IsNaN(y.Value))
        {
            return double.NaN;
        }

        return _fit.Model.IsStraight ? CurveInversion.SolveLine(_fit, y) : _inversion.Value.Solve(y);
    }
}
