using UncGen.Units;

namespace UncGen.Lab;

/// <summary>A column of values, with the units that the file has them in and the unit that the caller wants.</summary>
internal sealed class ValueColumn
{
    private readonly TableData _table;

    /// <summary>The units that single rows have, from their cells or from a column of units. Null if no row has one.</summary>
    private readonly UnitSpec?[]? _rowUnits;

    /// <summary>The unit of the other rows.</summary>
    private readonly UnitSpec _defaultUnit;

    /// <param name="table">The table.</param>
    /// <param name="column">The column.</param>
    /// <param name="declared">The unit asked for. Null keeps that of the file.</param>
    /// <param name="unitArgument">The caller's unit text for the file's numbers.</param>
    public ValueColumn(IndexedTable table, int column, UnitSpec? declared, string? unitArgument)
    {
        _table = table.Data;
        Column = column;

        RequireOneQuantity(table.Companions);

        var (columnUnit, problem) = new UnitResolver(_table, column, Heading, declared).Resolve(unitArgument, "unit");
        columnUnit = AsTemperatureOrDifference(columnUnit, declared, unitArgument);
        var raw = RawColumn.OfValues(table, column, columnUnit);
        if (UnitColumnToUse(table.Companions, unitArgument) is { } unitColumn)
        {
            raw.TakeUnitsFrom(unitColumn);
        }

        Numbers = raw.Numbers;
        SigmasInCells = raw.Sigmas;
        _rowUnits = Heading.IsUnitGiven && CanBeOverruled(raw.Units) ? null : raw.Units;

        var firstRowUnit = _rowUnits?.FirstOrDefault(unit => unit is not null);
        var knownUnit = columnUnit ?? AsTemperatureOrDifference(firstRowUnit, declared, unitArgument);
        bool needsUnit = problem is not null || declared is { IsOne: false };
        if (knownUnit is null && needsUnit)
        {
            string example = declared is null ? "unit: \"cm\", or \"1\" for pure numbers" : $"unit: \"{declared.Symbol}\"";
            throw _table.ColumnError(column, $"{problem ?? "it has no unit."} Pass the unit that its numbers are in, as in {example}.");
        }

        _defaultUnit = knownUnit ?? UnitSpec.One;
        Target = declared ?? _defaultUnit;
        if (columnUnit is not null)
        {
            RequireConvertible(columnUnit, unitArgument);
        }

        CheckRowUnits(columnUnit, unitArgument);
    }

    public int Column { get; }

    public Heading Heading => _table.Headings[Column];

    /// <summary>In the file's units until <see cref="ConvertToTarget"/> is called.</summary>
    public double[] Numbers { get; }

    /// <summary>The σ from cells such as <c>41.2 ± 0.2</c>, in the file's units. Null if no cell has one.</summary>
    public double[]? SigmasInCells { get; }

    /// <summary>The unit to convert to.</summary>
    public UnitSpec Target { get; }

    /// <summary>The unit that a row has in the file.</summary>
    public UnitSpec UnitAt(int row) => _rowUnits?[row] ?? _defaultUnit;

    /// <summary>Converts <see cref="Numbers"/> in place, and returns it. Call this only once.</summary>
    public double[] ConvertToTarget()
    {
        Dictionary<UnitSpec, UnitConversion> conversions = new(ReferenceEqualityComparer.Instance);
        UnitSpec? unit = null;
        UnitConversion conversion = default;
        for (int row = 0; row < Numbers.Length; row++)
        {
            if (!ReferenceEquals(UnitAt(row), unit))
            {
                unit = UnitAt(row);
                if (!conversions.TryGetValue(unit, out conversion))
                {
                    conversion = ConversionFrom(unit, row);
                    conversions[unit] = conversion;
                }
            }

            // The whole column is in the target unit already.
            if (_rowUnits is null && conversion.IsIdentity)
            {
                break;
            }

            double converted = conversion.Apply(Numbers[row]);
            if (!double.IsFinite(converted) && double.IsFinite(Numbers[row]))
            {
                throw _table.CellError(Column, row, $"is too large for a double in {Target.Name}.");
            }

            Numbers[row] = converted;
        }

        return Numbers;
    }

    /// <summary>
    /// One unit for all rows can replace another. It cannot replace several, or a percent sign, which may be a workbook's format.
    /// </summary>
    private static bool CanBeOverruled(UnitSpec?[]? rowUnits) =>
        rowUnits?.OfType<UnitSpec>().Distinct().ToArray() is [{ Symbol: not MeasurementUnits.Percent }];

    private UnitSpec? AsTemperatureOrDifference(UnitSpec? unit, UnitSpec? declared, string? unitArgument)
    {
        if (unit is null)
        {
            return null;
        }

        var settled = TemperatureUnit.Settle(unit, Heading, declared, isFromCaller: unitArgument is not null);
        return settled.Unit ?? throw _table.ColumnError(Column, settled.Problem!);
    }

    /// <summary>A unit for the whole column, or a column of units after it, shows that the rows do belong together.</summary>
    private void RequireOneQuantity(CompanionIndex companions)
    {
        bool hasUnit = Heading.IsUnitGiven || (Heading.Unit is { } text && UnitText.IsUnit(text));
        if (hasUnit || companions.UnitColumnOf(Column) is not null)
        {
            return;
        }

        if (QuantitiesInRows.Describe(_table) is { } hint)
        {
            throw _table.ColumnError(Column, $"it may mix quantities. {hint} If not, give its unit in LabTableOptions.Units.");
        }
    }

    /// <summary>A column of units is used if the heading has no unit. Passing <c>unit:</c> sets aside one that cannot be read.</summary>
    private int? UnitColumnToUse(CompanionIndex companions, string? unitArgument)
    {
        if ((Heading.Unit is not null && !Heading.IsUnitGiven) || companions.UnitColumnOf(Column) is not { } unitColumn)
        {
            return null;
        }

        bool isSetAside = (unitArgument is not null || Heading.IsUnitGiven) && !UnitText.IsUnit(_table.TextAt(unitColumn, 0));
        return isSetAside ? null : unitColumn;
    }

    private void RequireConvertible(UnitSpec columnUnit, string? unitArgument)
    {
        var outcome = UnitAlgebra.Convert(columnUnit, Target);
        if (outcome.Unit is not null)
        {
            return;
        }

        bool argumentCouldHelp = unitArgument is null
            && Heading.Unit is { } text
            && (columnUnit.Dimension == Target.Dimension || UnitResolver.MayBeMisread(text, Target.Symbol));
        string advice = argumentCouldHelp
            ? "If the heading means another unit, pass it as unit:."
            : "Ask for another column or type, or correct the unit with LabTableOptions.Units.";
        throw _table.ColumnError(Column, $"its unit does not fit the type asked for. {outcome.Message} {advice}");
    }

    /// <summary>One cell's unit is not lent to another, and no cell's unit may contradict the argument.</summary>
    private void CheckRowUnits(UnitSpec? columnUnit, string? unitArgument)
    {
        if (_rowUnits is null)
        {
            return;
        }

        for (int row = 0; row < _rowUnits.Length; row++)
        {
            var rowUnit = _rowUnits[row];
            if (rowUnit is null && columnUnit is null && !double.IsNaN(Numbers[row]))
            {
                throw _table.CellError(Column, row, "has no unit, although other cells of the column have one. "
                    + "Write one after it, or put one in the heading.");
            }

            bool isUnitFromCaller = Heading.IsUnitGiven || (unitArgument is not null && Heading.Unit is null);
            if (rowUnit is null || !isUnitFromCaller)
            {
                continue;
            }

            if (!ReferenceEquals(rowUnit, columnUnit) && !UnitComparison.Agree(rowUnit, _defaultUnit))
            {
                string source = Heading.IsUnitGiven ? "LabTableOptions.Units" : "the argument unit:";
                string given = LabTableException.Quote(unitArgument ?? Heading.Unit!);
                throw _table.CellError(Column, row, $"is in {rowUnit.Name}, but {source} says {given}. Leave that out.");
            }
        }
    }

    private UnitConversion ConversionFrom(UnitSpec unit, int row)
    {
        // In a column of temperature differences, a cell such as "5 °C" is a difference too.
        bool isDifference = unit.IsPoint && _defaultUnit.Role == TemperatureRole.Difference;
        var outcome = UnitAlgebra.Convert(isDifference ? unit.OfDifferences : unit, Target);
        if (outcome.Unit is null)
        {
            throw _table.CellError(Column, row, $"has a unit that does not fit. {outcome.Message}");
        }

        return outcome.Left;
    }
}
