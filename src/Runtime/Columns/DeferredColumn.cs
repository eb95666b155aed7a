namespace UncGen;

/// <summary>Rows that are computed when they are first read. Their units have been checked, so that cannot fail.</summary>
internal abstract class DeferredColumn
{
    public abstract ColumnData Data { get; }

    /// <summary>The rows in another unit.</summary>
    /// <exception cref="UnitMismatchException">The unit measures something else.</exception>
    public abstract ColumnData DataIn(PhysicalUnit unit);
}
