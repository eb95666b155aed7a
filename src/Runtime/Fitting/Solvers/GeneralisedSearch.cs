namespace UncGen;

/// <summary>Generalised least squares: minimises rᵀV⁻¹r, where V is the covariance of the points' distances r from the curve.</summary>
/// <remarks>
/// With σ in x, V depends on the slopes, and those are taken at the likeliest true x, as in ISO/TS 28037. So it goes in rounds.
/// Each holds the adjusted x and the slopes fixed, finds the best β, and then adjusts the x again.
/// </remarks>
internal sealed class GeneralisedSearch
{
    private const int MaxRounds = 200;

    /// <summary>The rounds end when one moves the parameters and the adjusted x by less than this many σ.</summary>
    private const double ToleranceInSigmas = 1e-9;

    private readonly Objective _objective;
    private readonly PointErrors _errors;
    private readonly ParameterSpace _parameters;
    private readonly Axis[] _xAxes;
    private readonly double[] _rowSigmas;

    /// <summary>For each row of all axes, its value less the adjusted one. Those of y are not used.</summary>
    private readonly double[] _shifts;

    /// <summary>For each row of all axes, how its point's distance from the curve changes with it: 1 for y, −slope for x.</summary>
    private readonly double[] _sensitivities;

    private GeneralisedSearch(Objective objective, PointErrors errors, ParameterSpace parameters)
    {
        _objective = objective;
        _errors = errors;
        _parameters = parameters;
        _rowSigmas = errors.Weighting.RowSigmas();
        _xAxes = Array.FindAll(errors.Axes, axis => axis.Predictor is not null && axis.RowsIn(_rowSigmas).ContainsAnyExcept(0.0));
        _shifts = new double[_rowSigmas.Length];
        _sensitivities = new double[_rowSigmas.Length];
        _sensitivities.AsSpan(0, errors.PointCount).Fill(1);
    }

    /// <param name="objective">The points, each weighted on its own.</param>
    /// <param name="errors">Their errors.</param>
    /// <param name="parameters">Its start is the result of a first fit.</param>
    public static Linearization Minimise(Objective objective, PointErrors errors, ParameterSpace parameters)
    {
        var solution = new GeneralisedSearch(objective, errors, parameters).Run();
        solution.Points.RequireEnough(solution.IndependentPoints, solution.Beta.Length);
        return solution;
    }

    private Linearization Run()
    {
        double[] beta = _parameters.Start;
        double damping = 1;
        double previousChange = double.PositiveInfinity;
        for (int round = 0; round < MaxRounds; round++)
        {
            var solution = LevenbergMarquardt.Minimise(ObjectiveAt(beta), _parameters with { Start = beta });
            if (_xAxes.Length == 0)
            {
                return solution;
            }

            double[] step = [.. solution.Beta];
            Elementwise.SubtractFrom(step, beta);
            double change = Math.Max(Vectors.Norm(solution.R.Times(step)), AdjustXs(solution, damping));
            if (change <= ToleranceInSigmas * Math.Max(1, solution.ResidualNorm) + 100 * solution.RoundingNorm)
            {
                return solution;
            }

            // On a sharp bend the adjusted x swing to and fro. Shorter moves settle them.
            if (change >= previousChange)
            {
                damping = Math.Max(damping / 2, 0.1);
            }

            previousChange = change;
            beta = solution.Beta;
        }

        throw new ConvergenceException(
            $"The fit did not converge: the points' places on the curve were still moving after {MaxRounds} rounds. " +
            "The curve may bend too much within the σ of x. Start nearer to the answer, or check that the model suits the points.");
    }

    /// <summary>The curve is replaced by its tangent at each adjusted x, whose rise up to the measured x is taken off y.</summary>
    private Objective ObjectiveAt(double[] beta)
    {
        double[][][] xs = Array.ConvertAll(_objective.Xs, set => Array.ConvertAll(set, x => x.ToArray()));
        foreach (var axis in _xAxes)
        {
            Elementwise.AddScaled(xs[axis.Set][axis.Predictor!.Value], -1, axis.RowsIn(_shifts));
        }

        double[] ys = [.. _objective.Ys];
        foreach (var axis in _xAxes)
        {
            for (int i = 0; i < axis.Count; i++)
            {
                int row = axis.FirstRow + i;
                _sensitivities[row] = _rowSigmas[row] == 0 ? 0 : -SlopeAt(axis, FitFunction.PointOf(xs[axis.Set], i), beta);
                ys[axis.FirstPoint + i] += _sensitivities[row] * _shifts[row];
            }
        }

        var points = _objective.Points;
        var covariance = _errors.Covariance(_sensitivities, points.Cancellation);
        int[] levelPoints = [.. points.Sets.Select((set, index) => covariance.KeepLevel(points.FirstPointOf(index), set.Count))];
        RequireNoContradiction(covariance);
        points.RequireEnough(covariance.Rank, beta.Length);
        return _objective.Generalised(xs, ys, covariance, Array.FindAll(levelPoints, point => point >= 0));
    }

    private double SlopeAt(Axis axis, double[] point, double[] beta)
    {
        double slope = _objective.Models[axis.Set].SlopeAt(point, axis.Predictor!.Value, beta);
        if (!double.IsFinite(slope))
        {
            string model = _errors.Sets[axis.Set].Describe("the model");
            throw new ConvergenceException($"The fit did not converge: within the σ of a point's x, {model} has no finite slope.");
        }

        return slope;
    }

    private void RequireNoContradiction(CovarianceFactor covariance)
    {
        int point = covariance.FirstContradiction(_objective.Ys);
        if (point >= 0)
        {
            var axis = _errors.Axes.First(y => point < y.FirstPoint + y.Count);
            string where = _errors.Sets[axis.Set].Describe($"the point at index {point - axis.FirstPoint}");
            throw new ArgumentException(
                $"Some points have a random uncertainty and others none: {where} has only errors that it shares with others, " +
                "and those cannot explain how it differs from them. Give every point a σ of its own, or fit with Unweighted.",
                DataSet.YsName);
        }
    }

    /// <summary>Moves the adjusted x towards the likeliest true ones, and returns the longest way to those, in σ.</summary>
    private double AdjustXs(Linearization solution, double damping)
    {
        double[] likeliest = _errors.LikeliestErrors(_sensitivities, solution.Multipliers());

        double longest = 0;
        for (int row = _errors.PointCount; row < _shifts.Length; row++)
        {
            if (_rowSigmas[row] > 0)
            {
                double move = likeliest[row] - _shifts[row];
                longest = Math.Max(longest, Math.Abs(move) / _rowSigmas[row]);
                _shifts[row] += damping * move;
            }
        }

        return longest;
    }
}
