namespace UncGen;

/// <summary>The rows of a column in a unit of the same size and zero, such as J for N·m. It shares all its numbers with them.</summary>
internal sealed class RelabelledColumn : ColumnData
{
    private readonly ColumnData _original;

    public RelabelledColumn(ColumnData column, PhysicalUnit unit)
        : base(unit, column.Estimates.Items, column.Sigmas) =>
        _original = column is RelabelledColumn relabelled ? relabelled._original : column;

    public override Effect[] Effects => _original.Effects;

    public override EffectPart[] Parts => _original.Parts;

    public override int RecomputationCost => _original.RecomputationCost;

    protected override Deviation DeviationAt(int row) => _original[row].Deviation;
}
