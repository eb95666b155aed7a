namespace UncGen;

/// <summary>
/// Marks the counts of zero in a column. They have no σ, so this effect moves no row. But its coefficients go through all arithmetic,
/// and tell a fit what one count more would have added to such a row.
/// </summary>
/// <param name="counts">The sources of the other counts.</param>
internal sealed class ZeroCountEffect(Effect counts) : Effect
{
    private readonly Effect _counts = counts;

    public override Extent Extent => _counts.Extent;

    public override Extent ExtentAt(int row) => _counts.ExtentAt(row);

    public override Deviation At(int row, double coefficient) => default;

    public override Deviation Sum(double[] coefficients) => default;

    public override Effect Select(RowSelection rows) => new ZeroCountEffect(_counts.Select(rows));

    public override bool Equals(object? obj) => obj is ZeroCountEffect other && _counts.Equals(other._counts);

    public override int GetHashCode() => ~_counts.GetHashCode();
}
