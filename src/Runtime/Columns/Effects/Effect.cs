namespace UncGen;

/// <summary>
/// One cause of uncertainty in a column. It gives each row a deviation of σ one, which a coefficient then scales.
/// Columns that are computed from one another share their effects, and that is how they stay correlated.
/// </summary>
internal abstract class Effect
{
    /// <summary>The ids behind all rows together.</summary>
    public abstract Extent Extent { get; }

    /// <summary>The ids behind one row.</summary>
    public virtual Extent ExtentAt(int row) => Extent;

    public abstract Deviation At(int row, double coefficient);

    /// <summary>The sum of <see cref="At"/> over all rows. Takes the array over.</summary>
    public abstract Deviation Sum(double[] coefficients);

    /// <summary>The effect on a column that has only these of the rows.</summary>
    public abstract Effect Select(RowSelection rows);
}

/// <summary>How far each row of a column moves when an effect moves by its σ.</summary>
internal readonly record struct EffectPart(Effect Effect, RowNumbers Coefficients);
