namespace UncGen;

/// <summary>A deviation of any make for each row, or for some rows: the general case, at the cost of objects for each.</summary>
internal sealed class ListedEffect : Effect
{
    private readonly Deviation[] _deviations;
    private readonly int[]? _rows;

    /// <param name="deviations">One for each of <paramref name="rows"/>.</param>
    /// <param name="rows">Rising; null for all rows. Any other row must have the coefficient zero.</param>
    public ListedEffect(Deviation[] deviations, int[]? rows = null)
    {
        (_deviations, _rows) = (deviations, rows);
        var (first, last) = (long.MaxValue, long.MinValue);
        foreach (var deviation in deviations.Where(deviation => !deviation.IsZero))
        {
            var extent = deviation.Node!.Extent;
            (first, last) = (Math.Min(first, extent.MinId), Math.Max(last, extent.MaxId));
        }

        Extent = new(first, last, 1, 1);
    }

    public override Extent Extent { get; }

    public override Extent ExtentAt(int row) => Listed(row).Node!.Extent;

    public override Deviation At(int row, double coefficient)
    {
        var deviation = Listed(row);
        double sigma = deviation.StandardDeviation;
        return coefficient == sigma ? deviation : (double.IsFinite(sigma) ? deviation / sigma : deviation) * coefficient;
    }

    public override Deviation Sum(double[] coefficients)
    {
        var sweep = new Sweep();
        for (int row = 0; row < coefficients.Length; row++)
        {
            sweep.Add(coefficients[row] == 0 ? default : At(row, coefficients[row]));
        }

        return Deviation.Of(sweep.Finish());
    }

    private Deviation Listed(int row) => _deviations[_rows is null ? row : Array.BinarySearch(_rows, row)];
}
