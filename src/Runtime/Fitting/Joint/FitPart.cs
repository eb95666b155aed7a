namespace UncGen;

/// <summary>One data set of a <see cref="JointFit"/>, with its model at the best parameters.</summary>
public sealed class FitPart
{
    private readonly FittedSet _fitted;

    internal FitPart(JointFit fit, FittedSet fitted)
    {
        Fit = fit;
        _fitted = fitted;
        Predictors = [.. Data.Xs.Select(ComputedList.Of)];
        Ys = ComputedList.Of(Data.Y);
    }

    /// <summary>The points' x: a list for each predictor, each in one unit.</summary>
    public IReadOnlyList<IReadOnlyList<Measurement>> Predictors { get; }

    /// <summary>The first of the <see cref="Predictors"/>.</summary>
    public IReadOnlyList<Measurement> Xs => Predictors[0];

    /// <inheritdoc cref="FitResult.Ys"/>
    public IReadOnlyList<Measurement> Ys { get; }

    /// <inheritdoc cref="FitResult.Residuals"/>
    public IReadOnlyList<Measurement> Residuals => _fitted.Residuals;

    /// <summary>The fit that this is a part of.</summary>
    internal JointFit Fit { get; }

    /// <summary>The points as numbers.</summary>
    internal DataSet Data => _fitted.Data;

    /// <summary>
    /// The model's y at one value of each predictor, in the unit of the points' y.
    /// Its σ is that of the model and of x, without the scatter of a new reading.
    /// </summary>
    /// <exception cref="ArgumentException">There is not one value for each predictor.</exception>
    /// <exception cref="UnitMismatchException">A value measures something else than its predictor.</exception>
    public Measurement Predict(params Measurement[] x)
    {
        ArgumentNullException.ThrowIfNull(x);
        if (x.Length != Predictors.Count)
        {
            throw new ArgumentException(
                $"A prediction needs one value for each predictor. This part has {Predictors.Count}, but was given {x.Length}.", nameof(x));
        }

        return _fitted.Predict(x);
    }

    /// <inheritdoc cref="FitResult.Derivative"/>
    /// <exception cref="InvalidOperationException">The part has several predictors.</exception>
    public Measurement Derivative(Measurement x)
    {
        if (Predictors.Count > 1)
        {
            throw new InvalidOperationException($"This part has {Predictors.Count} predictors, so it has no one slope.");
        }

        return _fitted.Derivative(x);
    }

    /// <inheritdoc cref="FitResult.Invert"/>
    /// <exception cref="InvalidOperationException">The part has several predictors.</exception>
    public Measurement Invert(Measurement y)
    {
        if (Predictors.Count > 1)
        {
            throw new InvalidOperationException($"This part has {Predictors.Count} predictors, so no one x belongs to a y.");
        }

        return _fitted.Invert(y);
    }
}
