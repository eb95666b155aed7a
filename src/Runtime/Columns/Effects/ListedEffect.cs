namespace UncGen;

/// <summary>The general case: a list with a deviation for each row, or for some rows. It costs objects for each of them.</summary>
internal sealed class ListedEffect : Effect
{
    private readonly Deviation[] _deviations;
    private readonly int[]? _rows;

    /// <param name="deviations">One for each of <paramref name="rows"/>.</param>
    /// <param name="rows">Rising; null for all rows. Any other row must have the coefficient zero.</param>
    public ListedEffect(Deviation[] deviations, int[]? rows = null)
    {
        _deviations = deviations;
        _rows = rows;
        long minId = long.MaxValue;
        long maxId = long.MinValue;
        foreach (var deviation in deviations.Where(deviation => !deviation.IsZero))
        {
            var extent = deviation.Node!.Extent;
            minId = Math.Min(minId, extent.MinId);
            maxId = Math.Max(maxId, extent.MaxId);
        }

        Extent = new(minId, maxId, Size: 1, Width: 1);
    }

    public override Extent Extent { get; }

    public override Extent ExtentAt(int row) => Listed(row).Node!.Extent;

    public override Deviation At(int row, double coefficient)
    {
        var deviation = Listed(row);
        double sigma = deviation.StandardDeviation;
        if (coefficient == sigma)
        {
            // The row as it was given, to the last bit.
            return deviation;
        }

        var ofSigmaOne = double.IsFinite(sigma) ? deviation / sigma : deviation;
        return ofSigmaOne * coefficient;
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

    public override Effect Select(RowSelection rows)
    {
        int[] listedRows = [.. Enumerable.Range(0, rows.Count).Where(row => PlaceInList(rows[row]) >= 0)];
        var deviations = Array.ConvertAll(listedRows, row => Listed(rows[row]));
        return new ListedEffect(deviations, listedRows.Length == rows.Count ? null : listedRows);
    }

    private Deviation Listed(int row) => _deviations[PlaceInList(row)];

    /// <summary>Negative for a row that is not listed.</summary>
    private int PlaceInList(int row) => _rows is null ? row : Array.BinarySearch(_rows, row);
}
