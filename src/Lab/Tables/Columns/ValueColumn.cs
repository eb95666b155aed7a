using UncGen.Units;

namespace UncGen.Lab;

/// <summary>A column of values on its way from the file's units to the one asked for.</summary>
internal sealed class ValueColumn
{
    private readonly TableData _table;
    private readonly UnitSpec?[]? _rowUnits;
    private readonly UnitSpec _unit;

    /// <param name="table">The table.</param>
    /// <param name="index">Its names.</param>
    /// <param name="marks">Its decimal marks.</param>
    /// <param name="column">The column.</param>
    /// <param name="declared">The unit asked for; null for that of the file.</param>
    /// <param name="unit">The caller's unit text for the file's numbers.</param>
    public ValueColumn(TableData table, ColumnIndex index, DecimalMarks marks, int column, UnitSpec? declared, string? unit)
    {
        (_table, Column) = (table, column);
        var (own, problem) = ColumnUnit.Of(table, column, table.Headings[column], declared, unit, nameof(unit));
        var written = new WrittenColumn(table, marks, column, own);
        bool unitInHeading = table.Headings[column].Unit is not null;
        if (!unitInHeading && index.UnitsOf(column) is { } unitColumn && (unit is null || HeadingParser.UnitOf(table.TextAt(unitColumn, 0)) is not null))
        {
            written.TakeUnits(unitColumn);
        }

        (Numbers, Sigmas, _rowUnits) = (written.Numbers, written.Sigmas, written.Units);
        var firstUnit = _rowUnits?.FirstOrDefault(rowUnit => rowUnit is not null);
        if (own is null && firstUnit is null && (problem is not null || declared is { IsOne: false }))
        {
            throw table.HeadingFault(column, $"{problem ?? "it has no unit."} Pass the unit that its numbers are in, as in unit: \"{declared?.Symbol}\".");
        }

        _unit = own ?? firstUnit ?? UnitSpec.One;
        Target = declared ?? _unit;
        if (own is not null && UnitAlgebra.Convert(own, Target) is { Unit: null } refusal)
        {
            bool mayOverrule = unit is null && table.Headings[column].Unit is { } text && (own.Dimension == Target.Dimension || ColumnUnit.MayBeMisread(text, Target.Symbol));
            throw table.HeadingFault(column, $"its unit does not fit the type asked for. {refusal.Message} "
                + (mayOverrule ? "If the heading means another unit, pass it as unit:." : "Ask for another column or type, or correct the unit."));
        }

        for (int row = 0; row < _rowUnits?.Length; row++)
        {
            if (_rowUnits[row] is null && own is null && !double.IsNaN(Numbers[row]))
            {
                throw table.CellFault(column, row, "has no unit, although other cells of the column have one. Write one after it, or put one in the heading.");
            }

            if (unit is not null && !unitInHeading && _rowUnits[row] is { } rowUnit && !ReferenceEquals(rowUnit, own) && !ColumnUnit.Same(rowUnit, _unit))
            {
                throw table.CellFault(column, row, $"is in {rowUnit.Name}, but the argument unit: says {LabTableException.Quote(unit)}. Leave the argument out.");
            }
        }
    }

    public int Column { get; }

    /// <summary>In the file's units until <see cref="Convert"/>.</summary>
    public double[] Numbers { get; }

    /// <summary>The σ in the cells themselves, in the file's units.</summary>
    public double[]? Sigmas { get; }

    public UnitSpec Target { get; }

    public UnitSpec UnitAt(int row) => _rowUnits?[row] ?? _unit;

    /// <summary>Converts the numbers to the target unit, in place.</summary>
    public double[] Convert()
    {
        Dictionary<UnitSpec, UnitConversion> known = new(ReferenceEqualityComparer.Instance);
        (UnitSpec? from, UnitConversion conversion) = (null, default);
        for (int row = 0; row < Numbers.Length; row++)
        {
            if (!ReferenceEquals(UnitAt(row), from) && !known.TryGetValue(from = UnitAt(row), out conversion))
            {
                var outcome = UnitAlgebra.Convert(from.IsPoint && _unit.Role == TemperatureRole.Difference ? from.OfDifferences : from, Target);
                known[from] = conversion = outcome.Unit is not null ? outcome.Left : throw _table.CellFault(Column, row, $"has a unit that does not fit. {outcome.Message}");
            }

            if (_rowUnits is null && conversion.IsIdentity)
            {
                break;
            }

            double converted = conversion.Apply(Numbers[row]);
            Numbers[row] = double.IsFinite(converted) || !double.IsFinite(Numbers[row]) ? converted : throw _table.CellFault(Column, row, $"is too large for a double in {Target.Name}.");
        }

        return Numbers;
    }
}
