namespace UncGen;

/// <summary>A function of several predictors that the user gives. Each question about it is one about a curve through it.</summary>
internal sealed class SurfaceModel(Func<Measurement[], Measurement[], Measurement> model, LambdaContext context) : FitFunction
{
    public override int ParameterCount => context.ParameterCount;

    /// <inheritdoc cref="CurveModel.MayCapture"/>
    public override bool MayCapture => context.HasCaptured;

    public override void ValuesAt(double[][] xs, double[] beta, Span<double> values) =>
        AlongRows(xs).Values(RowNumbersOf(xs), beta, values);

    public override void LinearizeAt(double[][] xs, double[] beta, Span<double> values, DoubleSegment[] derivatives) =>
        AlongRows(xs).Linearize(RowNumbersOf(xs), beta, values, derivatives);

    public override double SlopeAt(double[] point, int predictor, double[] beta) =>
        AlongPredictor(point, predictor).Tangent(point[predictor], beta).Slope;

    public override Deviation CapturedAt(double[] point, double[] beta) => AlongPredictor(point, 0).CapturedDeviation(point[0], beta);

    public override (double Value, double[] Gradient, PhysicalUnit Unit) Parameter(int index, double[] beta) =>
        context.Parameter(index, beta);

    public override void CheckDerivatives(DataSet set, double[] beta, ParameterSpace parameters) =>
        context.CheckDerivatives(this, beta, parameters);

    public override void RequireSlope(int predictor) => context.RequireSlope(predictor);

    private static double[] RowNumbersOf(double[][] xs) => [.. Enumerable.Range(0, xs[0].Length).Select(row => (double)row)];

    /// <summary>The curve whose x is the number of a point.</summary>
    private CurveModel AlongRows(double[][] xs) =>
        new((row, parameters) => model(Exact(PointOf(xs, (int)row.Value)), parameters), PhysicalUnit.One, context);

    /// <summary>The curve along one predictor, with the others held at those of a point.</summary>
    private CurveModel AlongPredictor(double[] point, int predictor)
    {
        return new CurveModel(WithOthersHeld, context.XUnits[predictor], context);

        Measurement WithOthersHeld(Measurement x, Measurement[] parameters)
        {
            Measurement[] xs = Exact(point);
            xs[predictor] = x;
            return model(xs, parameters);
        }
    }

    private Measurement[] Exact(double[] point)
    {
        var xs = new Measurement[point.Length];
        for (int j = 0; j < xs.Length; j++)
        {
            xs[j] = new Measurement(point[j], default(Deviation), context.XUnits[j]);
        }

        return xs;
    }
}
