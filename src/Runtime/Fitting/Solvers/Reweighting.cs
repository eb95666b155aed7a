namespace UncGen;

/// <summary>Repeats a fit whose weights are taken at its curve.</summary>
internal static class Reweighting
{
    /// <param name="first">The fit with the first weights.</param>
    /// <param name="refit">Fits points with other weights, from a β.</param>
    public static FitSolution Settle(FitSolution first, Func<FitPoints, double[], FitSolution> refit)
    {
        var points = first.Points;
        if (points.Weights.Errors is not { Weighting.FollowsCurve: true } errors)
        {
            return first;
        }

        return errors.Weighting.Settle(
            first,
            fit => Locate(fit, errors),
            (weighting, last) => refit(points.WeightedBy(new PointErrors(points.Sets, errors.Axes, weighting)), last.Beta));
    }

    private static FittedRows Locate(FitSolution fit, PointErrors errors)
    {
        var rows = new FittedRows(new double[errors.Own.Length], new double[errors.Own.Length]);
        double[] multipliers = fit.Multipliers();
        foreach (var axis in errors.Axes)
        {
            var model = fit.Models[axis.Set];
            double[][] xs = fit.AdjustedXs(axis.Set);
            var pulls = axis.RowsIn(rows.Pulls);
            multipliers.AsSpan(axis.FirstPoint, axis.Count).CopyTo(pulls);
            if (axis.Predictor is not { } predictor)
            {
                model.ValuesAt(xs, fit.Beta, axis.RowsIn(rows.Curve));
                continue;
            }

            var own = axis.RowsIn(errors.Own);
            for (int i = 0; i < pulls.Length; i++)
            {
                // An exact x has no error to find, even where the curve is vertical.
                pulls[i] *= own[i] == 0 ? 0 : -model.SlopeAt(FitFunction.PointOf(xs, i), predictor, fit.Beta);
            }
        }

        return rows;
    }
}
