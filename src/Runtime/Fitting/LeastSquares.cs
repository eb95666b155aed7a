using System.Runtime.CompilerServices;

namespace UncGen;

/// <summary>Fits of measured points. The parameters are measurements with units, correlated with each other and with the points.</summary>
/// <remarks>
/// Points with no random σ get ordinary least squares, with σ from their scatter.
/// Points with σ in y are weighted, and σ is not rescaled.
/// With σ in x too, each point's distance from the curve counts in both directions, which for a line is York's method.
/// Points whose random errors are correlated get generalised least squares.
/// A σ that follows the value, such as that of a count, and a shared random gain weight with their size at the fitted curve.
/// A systematic error does not change the weights. It reaches the result, and does not average away.
/// </remarks>
public static class LeastSquares
{
    /// <summary>Fits y = intercept + slope · x. An axis in °C is fitted on that scale, so the intercept is at 0 °C.</summary>
    /// <exception cref="ArgumentException">
    /// The lengths differ, there are too few points or different x, a number is NaN or infinite, or some points have σ and others none.
    /// Or more than 4000 points are correlated in a way that needs their full covariance matrix.
    /// </exception>
    /// <exception cref="UnitMismatchException">The items of one list measure different things.</exception>
    /// <exception cref="ConvergenceException">The points have σ in x, and no best fit was found.</exception>
    public static LineFit Line<TX, TY>(IReadOnlyList<TX> xs, IReadOnlyList<TY> ys)
        where TX : IMeasured<TX>
        where TY : IMeasured<TY> => Line(xs, ys, FitOptions.Default);

    /// <summary>Fits y = intercept + slope · x, with options.</summary>
    /// <inheritdoc cref="Line{TX, TY}(IReadOnlyList{TX}, IReadOnlyList{TY})" path="/exception"/>
    public static LineFit Line<TX, TY>(IReadOnlyList<TX> xs, IReadOnlyList<TY> ys, FitOptions options)
        where TX : IMeasured<TX>
        where TY : IMeasured<TY> => new(FitPowers(Series.Of(xs), Series.Of(ys), lowest: 0, highest: 1, options));

    /// <summary>Fits y = slope · x, a line through the origin. On an axis in °C that is 0 °C.</summary>
    /// <inheritdoc cref="Line{TX, TY}(IReadOnlyList{TX}, IReadOnlyList{TY})" path="/exception"/>
    public static LineFit Proportional<TX, TY>(IReadOnlyList<TX> xs, IReadOnlyList<TY> ys)
        where TX : IMeasured<TX>
        where TY : IMeasured<TY> => Proportional(xs, ys, FitOptions.Default);

    /// <summary>Fits y = slope · x, with options.</summary>
    /// <inheritdoc cref="Line{TX, TY}(IReadOnlyList{TX}, IReadOnlyList{TY})" path="/exception"/>
    public static LineFit Proportional<TX, TY>(IReadOnlyList<TX> xs, IReadOnlyList<TY> ys, FitOptions options)
        where TX : IMeasured<TX>
        where TY : IMeasured<TY> => new(FitPowers(Series.Of(xs), Series.Of(ys), lowest: 1, highest: 1, options));

    /// <summary>Fits y = p₀ + p₁x + p₂x² + … up to the given degree. The parameters come lowest power first.</summary>
    /// <inheritdoc cref="Line{TX, TY}(IReadOnlyList{TX}, IReadOnlyList{TY})" path="/exception"/>
    public static FitResult Polynomial<TX, TY>(IReadOnlyList<TX> xs, IReadOnlyList<TY> ys, int degree)
        where TX : IMeasured<TX>
        where TY : IMeasured<TY> => Polynomial(xs, ys, degree, FitOptions.Default);

    /// <summary>Fits y = p₀ + p₁x + p₂x² + … up to the given degree, with options.</summary>
    /// <inheritdoc cref="Line{TX, TY}(IReadOnlyList{TX}, IReadOnlyList{TY})" path="/exception"/>
    public static FitResult Polynomial<TX, TY>(IReadOnlyList<TX> xs, IReadOnlyList<TY> ys, int degree, FitOptions options)
        where TX : IMeasured<TX>
        where TY : IMeasured<TY>
    {
        ArgumentOutOfRangeException.ThrowIfNegative(degree);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(degree, PolynomialModel.MaxDegree);
        return new(FitPowers(Series.Of(xs), Series.Of(ys), lowest: 0, highest: degree, options));
    }

    /// <summary>Fits any curve, such as <c>(x, p) => p[0] * Math.Exp(-x / p[1])</c>, with exact derivatives.</summary>
    /// <param name="xs">The points' x.</param>
    /// <param name="ys">The points' y.</param>
    /// <param name="model">
    /// Gives y from x and the parameters, by arithmetic on the measurements and not on their <c>Value</c>. It may use other
    /// measurements, whose uncertainty then reaches the result. The fit keeps it and calls it again to predict.
    /// </param>
    /// <param name="starts">A first guess for each parameter, which also sets its unit. Its σ plays no part.</param>
    /// <exception cref="ArgumentException">
    /// The points have a fault that <c>Line</c> refuses too, or the model has no finite value or no derivative at the starts.
    /// </exception>
    /// <exception cref="UnitMismatchException">The units of the starts do not fit the model, or its result is no y.</exception>
    /// <exception cref="ConvergenceException">
    /// No best fit was found from these starts, or the points do not determine every parameter.
    /// </exception>
    public static FitResult Curve<TX, TY>(
        IReadOnlyList<TX> xs,
        IReadOnlyList<TY> ys,
        Func<Measurement, Measurement[], Measurement> model,
        params IReadOnlyList<Measurement> starts)
        where TX : IMeasured<TX>
        where TY : IMeasured<TY> => Curve(xs, ys, model, starts, FitOptions.Default);

    /// <summary>Fits any curve, with options. Each start sets the unit of its parameter.</summary>
    /// <inheritdoc cref="Curve{TX, TY}(IReadOnlyList{TX}, IReadOnlyList{TY},
    /// Func{Measurement, Measurement[], Measurement}, IReadOnlyList{Measurement})" path="/exception"/>
    [OverloadResolutionPriority(-1)]
    public static FitResult Curve<TX, TY>(
        IReadOnlyList<TX> xs,
        IReadOnlyList<TY> ys,
        Func<Measurement, Measurement[], Measurement> model,
        IReadOnlyList<Measurement> starts,
        FitOptions options)
        where TX : IMeasured<TX>
        where TY : IMeasured<TY>
    {
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(starts);
        ArgumentNullException.ThrowIfNull(options);
        if (starts.Count == 0)
        {
            throw new ArgumentException("A curve needs a start value for each of its parameters, but there is none.", nameof(starts));
        }

        var set = new DataSet(Series.Of(xs), Series.Of(ys));
        var context = new LambdaContext(set, [.. starts.Select(start => start.Unit)]);
        return Fit(new CurveModel(model, set.Xs[0].Unit, context), set, [.. starts.Select(start => start.Value)], options);
    }

    /// <inheritdoc cref="Curve{TX, TY}(IReadOnlyList{TX}, IReadOnlyList{TY},
    /// Func{Measurement, Measurement[], Measurement}, IReadOnlyList{Measurement})"/>
    [OverloadResolutionPriority(-1)]
    public static FitResult Curve<TX, TY>(
        IReadOnlyList<TX> xs,
        IReadOnlyList<TY> ys,
        Func<Measurement, Measurement[], Measurement> model,
        params Measurement[] starts)
        where TX : IMeasured<TX>
        where TY : IMeasured<TY> => Curve(xs, ys, model, (IReadOnlyList<Measurement>)starts);

    /// <summary>Fits a curve whose parameters are all pure numbers.</summary>
    /// <param name="xs">The points' x.</param>
    /// <param name="ys">The points' y.</param>
    /// <param name="model">
    /// Gives y from x and the parameters, by arithmetic on the measurements and not on their <c>Value</c>. It may use other
    /// measurements, whose uncertainty then reaches the result. The fit keeps it and calls it again to predict.
    /// </param>
    /// <param name="starts">A first guess for each parameter.</param>
    /// <exception cref="ArgumentException">
    /// The points have a fault that <c>Line</c> refuses too, or the model has no finite value or no derivative at the starts.
    /// </exception>
    /// <exception cref="UnitMismatchException">The model needs parameters with units, or its result is no y.</exception>
    /// <exception cref="ConvergenceException">
    /// No best fit was found from these starts, or the points do not determine every parameter.
    /// </exception>
    public static FitResult Curve<TX, TY>(
        IReadOnlyList<TX> xs, IReadOnlyList<TY> ys, Func<Measurement, Measurement[], Measurement> model, IReadOnlyList<double> starts)
        where TX : IMeasured<TX>
        where TY : IMeasured<TY> => Curve(xs, ys, model, starts, FitOptions.Default);

    /// <summary>Fits a curve whose parameters are all pure numbers, with options.</summary>
    /// <inheritdoc cref="Curve{TX, TY}(IReadOnlyList{TX}, IReadOnlyList{TY},
    /// Func{Measurement, Measurement[], Measurement}, IReadOnlyList{double})" path="/exception"/>
    [OverloadResolutionPriority(-1)]
    public static FitResult Curve<TX, TY>(
        IReadOnlyList<TX> xs,
        IReadOnlyList<TY> ys,
        Func<Measurement, Measurement[], Measurement> model,
        IReadOnlyList<double> starts,
        FitOptions options)
        where TX : IMeasured<TX>
        where TY : IMeasured<TY>
    {
        ArgumentNullException.ThrowIfNull(starts);
        return Curve(xs, ys, model, starts.Select(value => (Measurement)value).ToArray(), options);
    }

    /// <summary>Fits any model, which takes x and gives y in the units of the two series.</summary>
    /// <param name="model">The model.</param>
    /// <param name="x">The points' x.</param>
    /// <param name="y">The points' y.</param>
    /// <param name="starts">The first β.</param>
    /// <param name="options">Null for the defaults.</param>
    internal static FitResult Fit(FitModel model, Series x, Series y, double[] starts, FitOptions? options) =>
        Fit(model, new DataSet(x, y), starts, options ?? FitOptions.Default);

    private static FitResult Fit(FitModel model, DataSet set, double[] starts, FitOptions options)
    {
        Vectors.RequireFinite(starts, "value", nameof(starts));
        var points = new FitPoints([set], starts.Length, options);
        points.RequireDifferentX(starts.Length);
        return new FitResult(FitSolver.Solve([model], points, ParameterSpace.Unbounded(starts)));
    }

    private static FitSolution FitPowers(Series x, Series y, int lowest, int highest, FitOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        var freedom = lowest == 0 ? ModelFreedom.ScaleAndOffset : ModelFreedom.Scale;
        var points = new FitPoints([new DataSet(x, y)], highest - lowest + 1, options, freedom);
        var model = new PolynomialModel(points, lowest, highest);
        return Reweighting.Settle(model.Fit(points), (reweighted, _) => model.Fit(reweighted));
    }
}
