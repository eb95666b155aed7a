namespace UncGen.Lab;

/// <summary>What a plot needs of a <see cref="FitResult"/> or of a <see cref="FitPart"/>.</summary>
/// <param name="Source">The fit or the part.</param>
/// <param name="X">The points' x.</param>
/// <param name="Y">The points' y.</param>
/// <param name="Residuals">The points' residuals.</param>
/// <param name="Predict">The curve.</param>
internal sealed record FittedCurve(
    object Source, Series X, Series Y, IReadOnlyList<Measurement> Residuals, Func<Measurement, Measurement> Predict)
{
    public static FittedCurve Of(FitResult fit)
    {
        ArgumentNullException.ThrowIfNull(fit);
        return new(fit, fit.X, fit.Y, fit.Residuals, fit.Predict);
    }

    /// <exception cref="ArgumentException">The part has several predictors.</exception>
    public static FittedCurve Of(FitPart part)
    {
        ArgumentNullException.ThrowIfNull(part);
        if (part.Predictors.Count > 1)
        {
            throw new ArgumentException(
                $"This part has {part.Predictors.Count} predictors, so it is no curve. " +
                "Draw its residuals, or its predictions with the other predictors held fixed.",
                nameof(part));
        }

        return new(part, part.Data.Xs[0], part.Data.Y, part.Residuals, x => part.Predict(x));
    }
}
