using System.Runtime.CompilerServices;

namespace UncGen;

/// <summary>Finds the x at which a fitted curve has a given y. It looks among the points first, and then beyond their ends.</summary>
internal sealed class CurveInversion
{
    private const int GridCells = 512;
    private const int MaxStepsOutwards = 400;

    private readonly FitModel _model;
    private readonly double[] _beta;
    private readonly PhysicalUnit _xUnit;

    /// <summary>The curve across the range of the points, in order of x.</summary>
    private readonly CurvePoint[] _grid;

    public CurveInversion(FitModel model, double[] beta, Series x)
    {
        _model = model;
        _beta = beta;
        _xUnit = x.Unit;
        _grid = Array.ConvertAll(GridXs(x), PointAt);
    }

    /// <summary>The closed form for a straight line.</summary>
    /// <exception cref="ArgumentException">The line is level.</exception>
    public static double SolveLine(FitSolution fit, Measurement y)
    {
        double firstX = fit.Points.X.Values[0];
        var (value, slope) = fit.Model.Tangent(firstX, fit.Beta);
        var (low, high) = fit.Points.XRange;
        double width = high > low ? high - low : Math.Abs(firstX);

        bool risesAboveRounding = Math.Abs(slope) * width > 1e-15 * Math.Abs(value);
        if (!risesAboveRounding)
        {
            throw new ArgumentException($"The fitted line is level, so no one x belongs to {y}.", nameof(y));
        }

        return firstX + (y.Value - value) / slope;
    }

    /// <exception cref="ArgumentException">There is no such x, or there are several.</exception>
    public double Solve(Measurement y)
    {
        var roots = RootsAmongPoints(y.Value);
        if (roots.Count == 0)
        {
            roots = RootsBeyondPoints(y.Value);
        }

        if (roots.Count == 0)
        {
            throw new ArgumentException($"The fitted curve does not reach {y}, among its points or where it runs on from them.", nameof(y));
        }

        if (roots.Count > 1)
        {
            throw new ArgumentException(
                $"The fitted curve reaches {y} more than once, near x = {Describe(roots[0])} and x = {Describe(roots[1])}. " +
                "Fit a range of x in which it only rises or only falls.",
                nameof(y));
        }

        return roots[0];
    }

    /// <summary>An even grid, joined by a sample of the points' own x, since those tend to be dense where the curve has detail.</summary>
    private static double[] GridXs(Series x)
    {
        var (low, high) = Vectors.Range(x.Values);
        if (low == high)
        {
            double margin = Math.Max(Math.Abs(low), 1e-300) / 1024;
            low -= margin;
            high += margin;
        }

        var xs = new List<double>();
        for (int i = 0; i <= GridCells; i++)
        {
            int row = (int)((x.Count - 1L) * i / GridCells);
            xs.Add(double.Lerp(low, high, (double)i / GridCells));
            xs.Add(x.Values[row]);
        }

        return [.. xs.Distinct().Order()];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Crosses(double from, double to, double y) => (from < y && to > y) || (from > y && to < y);

    /// <summary>Stops at the second root, which is enough to refuse.</summary>
    private List<double> RootsAmongPoints(double y)
    {
        var roots = new List<double>();
        for (int i = NextCrossing(0, y); i < _grid.Length && roots.Count < 2; i = NextCrossing(i + 1, y))
        {
            if (_grid[i].Y == y)
            {
                roots.Add(_grid[i].X);
            }
            else if (RootBetween(_grid[i - 1], _grid[i], y) is { } root)
            {
                roots.Add(root);
            }
        }

        return roots;
    }

    /// <summary>The next index at which the grid is at y, or has just crossed it. The grid's length where there is none.</summary>
    private int NextCrossing(int start, double y)
    {
        var grid = _grid;
        double previous = start == 0 ? double.NaN : grid[start - 1].Y;
        for (int i = start; i < grid.Length; i++)
        {
            double current = grid[i].Y;
            if (current == y || Crosses(previous, current, y))
            {
                return i;
            }

            previous = current;
        }

        return grid.Length;
    }

    private List<double> RootsBeyondPoints(double y)
    {
        var roots = new List<double>();
        double cellWidth = (_grid[^1].X - _grid[0].X) / GridCells;
        if (FollowOutwards(_grid[0], -cellWidth, y) is { } below)
        {
            roots.Add(below);
        }

        if (FollowOutwards(_grid[^1], cellWidth, y) is { } above)
        {
            roots.Add(above);
        }

        return roots;
    }

    /// <summary>Follows the curve outwards from one end, for as long as it comes nearer to y. Null where it never gets there.</summary>
    private double? FollowOutwards(CurvePoint end, double step, double y)
    {
        var current = end;
        for (int count = 0; count < MaxStepsOutwards && current.X + step != current.X; count++)
        {
            var next = PointAt(current.X + step);
            if (next.Y == y)
            {
                // A curve that only tends to y may equal it by underflow. It then equals y further on too, and has no root.
                bool isAsymptote = _model.Value(current.X + 2 * step, _beta) == y;
                return isAsymptote ? null : next.X;
            }

            if (Crosses(current.Y, next.Y, y) && RootBetween(current, next, y) is { } root)
            {
                return root;
            }

            if (Math.Abs(next.Y - y) < Math.Abs(current.Y - y))
            {
                current = next;
                step *= 1.5;
            }
            else
            {
                step /= 4;
            }
        }

        return null;
    }

    /// <summary>Bisects to the last bit, between points on either side of y. Null where the curve jumps across y at a pole.</summary>
    private double? RootBetween(CurvePoint from, CurvePoint to, double y)
    {
        var (nearFrom, nearTo) = CloseIn(from, to, y);

        // The gap in y shrinks on the way to a root, and grows on the way to a pole.
        bool gapHasShrunk = Math.Abs(nearTo.Y - nearFrom.Y) <= Math.Abs(to.Y - from.Y);
        if (!gapHasShrunk)
        {
            return null;
        }

        return Math.Abs(nearFrom.Y - y) < Math.Abs(nearTo.Y - y) ? nearFrom.X : nearTo.X;
    }

    /// <summary>The two neighbouring points between which the curve passes y, in the order of those given.</summary>
    private (CurvePoint NearFrom, CurvePoint NearTo) CloseIn(CurvePoint from, CurvePoint to, double y)
    {
        bool xRises = from.X < to.X;
        bool startsBelowY = from.Y < y;
        var bracket = new RootBracket(Math.Min(from.X, to.X), Math.Max(from.X, to.X)).Bisect(Locate);

        var low = PointAt(bracket.Low);
        var high = PointAt(bracket.High);
        return xRises ? (low, high) : (high, low);

        RootIs Locate(double x)
        {
            double value = _model.Value(x, _beta);
            if (value == y)
            {
                return RootIs.Here;
            }

            bool isBeforeCrossing = (value < y) == startsBelowY;
            return isBeforeCrossing == xRises ? RootIs.Above : RootIs.Below;
        }
    }

    private CurvePoint PointAt(double x) => new(x, _model.Value(x, _beta));

    private string Describe(double x) => $"{NumberText.ToFigures(x, 4, null)} {_xUnit}".TrimEnd();

    private readonly record struct CurvePoint(double X, double Y);
}
