namespace UncGen;

/// <summary>One data set of a fit, with its model at the best parameters: its predictions, inversions and residuals.</summary>
internal sealed class FittedSet
{
    private readonly FitSolution _fit;
    private readonly FitPropagation _propagation;
    private readonly int _set;
    private readonly Lazy<CurveInversion> _inversion;
    private readonly Lazy<double> _residualNorm;

    public FittedSet(FitSolution fit, FitPropagation propagation, int set)
    {
        _fit = fit;
        _propagation = propagation;
        _set = set;
        _inversion = new(() => new CurveInversion((FitModel)Model, fit.Beta, Data.Xs[0]));
        _residualNorm = new(FindResidualNorm);
        var residualUnit = PhysicalUnit.Of(Data.Y.Unit.Spec.OfDifferences);
        Residuals = new ComputedList(Data.Count, row => ResidualAt(row, residualUnit));
    }

    public DataSet Data => _fit.Points.Sets[_set];

    public IReadOnlyList<Measurement> Residuals { get; }

    /// <summary>The length of the vector of residuals, unweighted and in the unit of y.</summary>
    public double ResidualNorm => _residualNorm.Value;

    private FitFunction Model => _fit.Models[_set];

    /// <param name="xs">One for each predictor, in any unit that fits.</param>
    public Measurement Predict(Measurement[] xs)
    {
        Measurement[] converted = [.. xs.Select((x, j) => x.In(Data.Xs[j].Unit))];
        double[] point = Array.ConvertAll(converted, x => x.Value);
        var deviation = _propagation.CurveAt(_set, point, plus: ThroughSlopes(converted, point));
        return new Measurement(Model.ValueAt(point, _fit.Beta), deviation, Data.Y.Unit);
    }

    /// <summary>Only for a model of one predictor.</summary>
    public Measurement Invert(Measurement y)
    {
        y = y.In(Data.Y.Unit);
        double[] point = [SolveForX(y)];

        // From f(x) = y, to first order: slope·dx + df = dy.
        var curveLessReading = _propagation.CurveAt(_set, point, plus: -y.Deviation);
        return new Measurement(point[0], curveLessReading / -Slope(point, 0), Data.Xs[0].Unit);
    }

    private Measurement ResidualAt(int row, PhysicalUnit unit)
    {
        var xs = new Measurement[Data.Xs.Count];
        var point = new double[xs.Length];
        for (int j = 0; j < xs.Length; j++)
        {
            xs[j] = Data.Xs[j][row];
            point[j] = xs[j].Value;
        }

        var y = Data.Y[row];
        var deviation = _propagation.Residual(_set, row, point, ofPoint: y.Deviation - ThroughSlopes(xs, point));
        return new Measurement(y.Value - Model.ValueAt(point, _fit.Beta), deviation, unit);
    }

    /// <summary>The deviation of the model's y that comes from the uncertainty of its predictors.</summary>
    private Deviation ThroughSlopes(Measurement[] xs, double[] point)
    {
        Deviation sum = default;
        for (int j = 0; j < xs.Length; j++)
        {
            if (!xs[j].Deviation.IsZero)
            {
                sum += xs[j].Deviation * Slope(point, j);
            }
        }

        return sum;
    }

    private double Slope(double[] point, int predictor)
    {
        Model.RequireSlope(predictor);
        return Model.SlopeAt(point, predictor, _fit.Beta);
    }

    private double FindResidualNorm()
    {
        var residuals = new double[Data.Count];
        Model.ValuesAt(Data.CopyXs(), _fit.Beta, residuals);
        Elementwise.SubtractFrom(residuals, Data.Y.Values);
        return Vectors.Norm(residuals);
    }

    private double SolveForX(Measurement y)
    {
        if (double.IsNaN(y.Value))
        {
            return double.NaN;
        }

        return Model is FitModel { IsStraight: true } ? CurveInversion.SolveLine(_fit, y) : _inversion.Value.Solve(y);
    }
}
