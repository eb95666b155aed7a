using static System.FormattableString;

namespace UncGen;

/// <summary>The sources of a measured column's rows. They have consecutive ids, and no object until one is asked for.</summary>
internal sealed class RowFamily(DoubleSegment values, RowNumbers uncertainties, PhysicalUnit unit, SourceTraits traits) : ISourceFamily
{
    public long FirstId { get; } = Source.ReserveIds(values.Count);

    public SourceTraits Traits => traits;

    public (double Value, double Uncertainty) EstimateAt(int row) => (values[row], uncertainties[row]);

    public Source SourceAt(long id)
    {
        int row = (int)(id - FirstId);
        var named = traits.Label is null ? traits : traits with { Label = Invariant($"{traits.Label}[{row}]") };
        return new(id, values[row], uncertainties[row], unit, named);
    }
}
