namespace UncGen;

/// <summary>Finds the x at which a fitted curve has a given y: the only one among the points, or else beyond the end that leads to it.</summary>
internal sealed class CurveInversion
{
    private const int Cells = 512;

    private readonly FitSolution _fit;
    private readonly double[] _xs;
    private readonly double[] _ys;

    public CurveInversion(FitSolution fit)
    {
        _fit = fit;
        var (low, high) = fit.Points.Range;
        if (low == high)
        {
            (low, high) = (low - Math.Max(Math.Abs(low), 1e-300) / 1024, high + Math.Max(Math.Abs(low), 1e-300) / 1024);
        }

        // The points themselves join an even grid, since they are dense where the curve has detail.
        var values = fit.Points.X.Values.ToArray();
        _xs = [.. Enumerable.Range(0, Cells + 1).SelectMany(i => (double[])[double.Lerp(low, high, (double)i / Cells), values[(values.Length - 1L) * i / Cells]]).Distinct().Order()];
        _ys = Array.ConvertAll(_xs, x => fit.Model.Value(x, fit.Beta));
    }

    /// <exception cref="ArgumentException">There is no such x, or several.</exception>
    public double Solve(Measurement y)
    {
        var roots = new List<double>();
        for (int i = 0; i < _xs.Length && roots.Count < 2; i++)
        {
            if (_ys[i] == y.Value)
            {
                roots.Add(_xs[i]);
            }
            else if (i > 0 && _ys[i - 1] != y.Value && Between(_xs[i - 1], _ys[i - 1], _xs[i], _ys[i], y.Value) is { } root)
            {
                roots.Add(root);
            }
        }

        if (roots.Count == 0)
        {
            roots.AddRange(((double?[])[Beyond(0, -1, y.Value), Beyond(^1, 1, y.Value)]).OfType<double>());
        }

        return roots switch
        {
            [var only] => only,
            [] => throw new ArgumentException($"The fitted curve does not reach {y}, among its points or where it runs on from them.", nameof(y)),
            _ => throw new ArgumentException(
                $"The fitted curve reaches {y} more than once, near x = {Text(roots[0])} and x = {Text(roots[1])}. Fit a range of x in which it only rises or only falls.", nameof(y)),
        };

        string Text(double x) => $"{NumberText.ToFigures(x, 4, null)} {_fit.Points.X.Unit}".TrimEnd();
    }

    /// <summary>Follows the curve outwards from one end, for as long as it comes nearer to y.</summary>
    private double? Beyond(Index end, int direction, double y)
    {
        double x = _xs[end], value = _ys[end], step = direction * (_xs[^1] - _xs[0]) / Cells;
        for (int count = 0; count < 400 && x + step != x; count++)
        {
            double next = _fit.Model.Value(x + step, _fit.Beta);
            if (next == y)
            {
                // A curve that only tends to y may come to equal it by underflow.
                return _fit.Model.Value(x + 2 * step, _fit.Beta) == y ? null : x + step;
            }

            if (Between(x, value, x + step, next, y) is { } root)
            {
                return root;
            }

            (x, value, step) = Math.Abs(next - y) < Math.Abs(value - y) ? (x + step, next, 1.5 * step) : (x, value, step / 4);
        }

        return null;
    }

    /// <summary>Bisects to the last bit. Null where the curve does not cross y, or jumps across it at a pole.</summary>
    private double? Between(double a, double atA, double b, double atB, double y)
    {
        if (!(atA < y && atB > y) && !(atA > y && atB < y))
        {
            return null;
        }

        double gap = Math.Abs(atB - atA);
        for (double middle = a / 2 + b / 2; middle != a && middle != b; middle = a / 2 + b / 2)
        {
            double value = _fit.Model.Value(middle, _fit.Beta);
            if (value == y)
            {
                return middle;
            }

            (a, atA, b, atB) = value < y == atA < y ? (middle, value, b, atB) : (a, atA, middle, value);
        }

        return Math.Abs(atB - atA) <= gap ? (Math.Abs(atA - y) < Math.Abs(atB - y) ? a : b) : null;
    }
}
