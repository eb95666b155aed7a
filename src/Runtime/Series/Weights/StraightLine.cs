namespace UncGen;

/// <summary>The line through the point (X, Y) with a slope. Values within <paramref name="Rounding"/> of zero count as zero.</summary>
internal sealed record StraightLine(double X, double Y, double Slope, double Rounding)
{
    /// <summary>Numbers that follow a pattern to this fraction of the largest differ from it only by rounding.</summary>
    private const double Tolerance = 1e-9;

    /// <summary>How far from a pattern rounding alone can take these numbers.</summary>
    public static double RoundingOf(ReadOnlySpan<double> numbers)
    {
        var (low, high) = Vectors.Range(numbers);
        return Tolerance * Math.Max(Math.Abs(low), Math.Abs(high));
    }

    public static bool IsConstant(ReadOnlySpan<double> numbers) => IsConstant(numbers, RoundingOf(numbers));

    public static bool IsConstant(ReadOnlySpan<double> numbers, double rounding)
    {
        var (low, high) = Vectors.Range(numbers);
        return high - low <= rounding;
    }

    /// <summary>The line through the origin and all the points, or null where there is none.</summary>
    public static StraightLine? Proportional(double[] xs, double[] ys)
    {
        var (low, high) = Vectors.Range(xs);
        int farthest = Array.IndexOf(xs, high > -low ? high : low);
        if (farthest < 0)
        {
            return null;
        }

        var line = new StraightLine(0, 0, ys[farthest] / xs[farthest], RoundingOf(ys));
        return line.PassesThrough(xs, ys) ? line : null;
    }

    /// <summary>The line through all the points, or null where there is none. It takes three different x, since any two have one.</summary>
    public static StraightLine? Through(double[] xs, double[] ys, double rounding)
    {
        var (low, high) = Vectors.Range(xs);
        double margin = RoundingOf(xs);
        if (!Array.Exists(xs, x => x > low + margin && x < high - margin))
        {
            return null;
        }

        double atLow = ys[Array.IndexOf(xs, low)];
        double atHigh = ys[Array.IndexOf(xs, high)];
        var line = new StraightLine(low, atLow, (atHigh - atLow) / (high - low), rounding);
        return line.PassesThrough(xs, ys) ? line : null;
    }

    /// <summary>The least-squares line, the length of the vector of its residuals, and that of the y about their mean.</summary>
    public static (StraightLine Line, double Misfit, double Spread) Nearest(double[] xs, double[] ys)
    {
        double meanX = Vectors.Mean(xs);
        double meanY = Vectors.Mean(ys);
        double[] direction = [.. xs];
        double[] residuals = [.. ys];
        Elementwise.Subtract(direction, meanX);
        Elementwise.Subtract(residuals, meanY);

        double width = Vectors.Norm(direction);
        double spread = Vectors.Norm(residuals);
        double slope = 0;
        if (width > 0)
        {
            Elementwise.Divide(direction, width);
            slope = GramSchmidt.RemoveProjection(residuals, direction) / width;
        }

        return (new StraightLine(meanX, meanY, slope, RoundingOf(ys)), Vectors.Norm(residuals), spread);
    }

    public double At(double x)
    {
        double y = Y + Slope * (x - X);
        return Math.Abs(y) <= Rounding / 2 ? 0 : y;
    }

    private bool PassesThrough(double[] xs, double[] ys)
    {
        for (int i = 0; i < xs.Length; i++)
        {
            if (!(Math.Abs(Y + Slope * (xs[i] - X) - ys[i]) <= Rounding))
            {
                return false;
            }
        }

        return true;
    }
}
