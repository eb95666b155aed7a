namespace UncGen;

/// <summary>Looks along one axis for a jump in a function's gradient. No derivative at the centre tells of such a corner.</summary>
internal static class CornerSearch
{
    /// <summary>How far to look on each side, in σ.</summary>
    private const double Reach = 4;

    private const int Cells = 16;

    /// <summary>Whether there is a corner that may change the result's variance by more than the tolerance.</summary>
    /// <param name="gradientAt">The gradient on independent axes of σ one, at a distance along this one. NaN where there is none.</param>
    /// <param name="axis">The index of this axis.</param>
    /// <param name="sigma">The σ that the result has without the corner.</param>
    /// <param name="tolerance">A fraction of its square.</param>
    public static bool Finds(Func<double, double[]> gradientAt, int axis, double sigma, double tolerance)
    {
        double negligible = tolerance * sigma;
        double[] before = gradientAt(-Reach);
        for (int i = 0; i < Cells; i++)
        {
            var cell = new RootBracket(Reach * (2.0 * i / Cells - 1), Reach * (2.0 * (i + 1) / Cells - 1));
            double[] after = gradientAt(cell.High);
            var near = new Jump<double[]>(cell, before, after).Narrow(gradientAt, Change, negligible, maxSteps: 16);
            var nearer = near.Narrow(gradientAt, Change, negligible, maxSteps: 8);
            before = after;

            // On the way in, the change shrinks at a smooth bend and grows at a pole.
            double change = Change(nearer.Before, nearer.After);
            bool isCorner = change > negligible && change / Change(near.Before, near.After) is > 0.5 and < 2;
            if (isCorner && SigmaAtStake(nearer, axis) > Math.Sqrt(tolerance) * sigma)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The root of about the most that a corner does to the variance: the chance of passing it, times |Δg|(|g₁| + |g₂|).</summary>
    private static double SigmaAtStake(Jump<double[]> corner, int axis)
    {
        // The gradient changes at right angles to the corner's edge, which gives the shortest distance to that edge.
        double change = Change(corner.Before, corner.After);
        double distance = Math.Abs(corner.Interval.Midpoint * ((corner.After[axis] - corner.Before[axis]) / change));
        double chance = StudentTail.Above(distance, double.PositiveInfinity);
        return Math.Sqrt(chance * change) * Math.Sqrt(Vectors.Norm(corner.Before) + Vectors.Norm(corner.After));
    }

    private static double Change(double[] from, double[] to) => Vectors.Norm([.. from.Zip(to, (a, b) => b - a)]);
}
