namespace UncGen;

/// <summary>The slope of a fitted curve of one predictor, with its dependence on sources.</summary>
/// <remarks>
/// The slope itself is exact. Its deviation needs second derivatives, which a polynomial has in closed form.
/// For a user's model they are found numerically, from its exact first derivatives.
/// </remarks>
internal sealed class CurveSlope(FitSolution fit, FitPropagation propagation, int set)
{
    /// <summary>A search for a derivative starts with steps of about this fraction of the range of x.</summary>
    private const double FirstStep = 0.01;

    private readonly (double Low, double High) _range = Vectors.Range(fit.Points.Sets[set].Xs[0].Values);

    private FitFunction Model => fit.Models[set];

    /// <summary>The range of the points' x, or where they have only one x, a distance of its size.</summary>
    private double Width => _range.High > _range.Low ? _range.High - _range.Low : Math.Max(Math.Abs(_range.Low), 1);

    /// <param name="x">In the unit of the points' x.</param>
    /// <param name="yUnit">The unit of the points' y.</param>
    public Measurement At(Measurement x, PhysicalUnit yUnit)
    {
        Model.RequireSlope(0);
        double slope = SlopeAt(x.Value);
        var deviation = Model is PolynomialModel ? OfPolynomial(x.Value) : OfParameters(x.Value) + OfCaptured(x.Value);
        if (!x.Deviation.IsZero && Model is not FitModel { IsStraight: true })
        {
            deviation += x.Deviation * Differentiate(SlopeAt, x.Value);
        }

        var unitSlope = OneDifference(yUnit) / OneDifference(x.Unit);
        return new Measurement(slope * unitSlope.Value, deviation * unitSlope.Value, unitSlope.Unit);
    }

    private static Measurement OneDifference(PhysicalUnit unit) => new(1, default(Deviation), PhysicalUnit.Of(unit.Spec.OfDifferences));

    /// <summary>The derivative at x of the Lagrange polynomial that is one at node j and zero at the others.</summary>
    private static double LagrangeSlope(double[] nodes, int j, double x)
    {
        double value = 1;
        double slope = 0;
        foreach (double other in nodes.Where((_, m) => m != j))
        {
            slope = (slope * (x - other) + value) / (nodes[j] - other);
            value *= (x - other) / (nodes[j] - other);
        }

        return slope;
    }

    private double SlopeAt(double x) => Model.SlopeAt([x], 0, fit.Beta);

    /// <summary>
    /// A polynomial's slope is a weighted sum of its values at enough nodes. Chebyshev's nodes keep the weights small, whereas
    /// a sum over the coefficients of x would cancel for a high degree or points far from zero.
    /// </summary>
    private Deviation OfPolynomial(double x)
    {
        int count = Model.ParameterCount + 1;
        double[] nodes = [.. Enumerable.Range(0, count).Select(j => _range.Low + Width * (1 - Math.Cos(Math.PI * j / (count - 1))) / 2)];
        Deviation sum = default;
        for (int j = 0; j < count; j++)
        {
            sum += propagation.CurveAt(set, [nodes[j]], plus: default) * LagrangeSlope(nodes, j, x);
        }

        return sum;
    }

    /// <summary>Σ ∂²f/∂x∂βₖ · dβₖ. The β of a user's model are its parameters.</summary>
    private Deviation OfParameters(double x)
    {
        Deviation sum = default;
        for (int k = 0; k < Model.ParameterCount; k++)
        {
            sum += propagation.Parameters[k].Deviation * Differentiate(at => Model.GradientAt([at], fit.Beta)[k], x);
        }

        return sum;
    }

    /// <summary>The same for each source of the uncertain values that the model captures.</summary>
    private Deviation OfCaptured(double x)
    {
        Dictionary<double, Term[]> termsByX = [];

        // A source can move the slope and not the curve at x itself, as a captured gain does at zero. So look to both sides too.
        double[] places = [x, x - FirstStep * Width, x + FirstStep * Width];
        var sources = places.SelectMany(TermsAt).GroupBy(term => term.Id).Select(terms => terms.First());
        Term[] slopes = [.. sources.Select(term => term with { Coefficient = Differentiate(at => CoefficientAt(at, term.Id), x) })];
        return Deviation.Of(TermSort.Collect(Array.FindAll(slopes, term => term.Coefficient != 0)));

        Term[] TermsAt(double at) =>
            termsByX.TryGetValue(at, out var known) ? known : termsByX[at] = Model.CapturedAt([at], fit.Beta).Terms();

        double CoefficientAt(double at, long id) =>
            Terms.IndexOf(TermsAt(at), id) is >= 0 and var index ? TermsAt(at)[index].Coefficient : 0;
    }

    private double Differentiate(Func<double, double> function, double x)
    {
        double value = function(x);
        if (!double.IsFinite(value))
        {
            return double.NaN;
        }

        // The differences of a function that is constant but for rounding would never settle. On a ramp of its own size they do.
        double ramp = Math.Abs(value) / Width;
        var found = NumericalDerivative.At(at => function(at) + ramp * (at - x), x, FirstStep * Width) ?? throw new ArgumentException(
            FormattableString.Invariant($"The model is not smooth at x = {x}, so the σ of its slope cannot be found there."), nameof(x));
        return Math.Abs(found.Slope - ramp) <= found.Error ? 0 : found.Slope - ramp;
    }
}
