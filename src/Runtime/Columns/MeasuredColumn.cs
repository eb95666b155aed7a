namespace UncGen;

/// <summary>A <see cref="Column{T}"/> of any measured type, as the operators and <c>Math</c> functions take it.</summary>
public abstract partial class MeasuredColumn
{
    private readonly ColumnData? _data;

    private protected MeasuredColumn(ColumnData data) => _data = data;

    private protected MeasuredColumn(DeferredColumn deferred) => Deferred = deferred;

    internal ColumnData Data => _data ?? Deferred!.Data;

    /// <summary>Null unless the column is the result of arithmetic.</summary>
    internal DeferredColumn? Deferred { get; }

    internal ColumnData DataIn(PhysicalUnit? unit) => unit is null ? Data : Deferred?.DataIn(unit) ?? Data.In(unit);
}
