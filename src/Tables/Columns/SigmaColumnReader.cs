using UncGen.Units;
using static UncGen.Lab.LabTableException;

namespace UncGen.Lab;

/// <summary>Reads another column as the σ of <paramref name="values"/>.</summary>
/// <param name="table">The table.</param>
/// <param name="values">The values, still in the file's units.</param>
/// <param name="column">The column that holds their σ.</param>
internal sealed class SigmaColumnReader(IndexedTable table, ValueColumn values, int column)
{
    private const string UnitParameter = "uncertaintyUnit";

    private readonly TableData _data = table.Data;

    private string QuotedValueName => Quote(values.Heading.Name);

    /// <summary>The error for a finite value whose σ is NaN or infinite. Only a value that is not finite may go without a σ.</summary>
    public static LabTableException NoSigmaError(TableData data, ValueColumn values, int column, int row) =>
        data.CellError(column, row, $"gives no σ for this row's {Quote(values.Heading.Name)}. "
            + "Fill one in, or call ExactColumn(…).AddUncertainty(sigma) to use one σ for all rows.");

    /// <summary>The unit of the σ column's bare numbers.</summary>
    public ColumnUnit ResolveUnit(string? unitArgument) =>
        new UnitResolver(_data, column, HeadingAsSigma(), values.Target).Resolve(unitArgument, UnitParameter);

    /// <summary>The σ of each row, in the target unit.</summary>
    /// <param name="name">How the column's name reads as that of a σ. Null if it does not.</param>
    /// <param name="unitArgument">The caller's unit text for the σ column.</param>
    public double[] Read(SigmaName? name, string? unitArgument)
    {
        if (values.Numbers.Length == 0 && _data.LengthOf(column) > 0)
        {
            throw _data.ColumnError(values.Column, "it has no values.");
        }

        var (columnUnit, unitProblem) = ResolveUnit(unitArgument);
        if (columnUnit is null && name is { IsPercent: true })
        {
            columnUnit = UnitParser.Parse(MeasurementUnits.Percent).Unit;
        }

        // A σ with no unit is in that of its value, unless it is relative or its heading has a unit that cannot be read.
        bool isRelative = name is { IsRelative: true };
        bool needsUnit = isRelative || unitProblem is not null;

        var raw = RawColumn.OfSigmas(table, column, columnUnit, values.Numbers.Length);
        var converter = new SigmaConverter(values, isRelative);
        double[] sigmas = raw.Numbers;
        for (int row = 0; row < sigmas.Length; row++)
        {
            var cellUnit = raw.Units?[row];
            var unit = cellUnit ?? columnUnit;
            if (unit is null && needsUnit)
            {
                throw NoUnitError(unitProblem);
            }

            bool hasSigmaOfItsOwn = raw.Sigmas?[row] >= 0;
            if (sigmas[row] < 0 || hasSigmaOfItsOwn)
            {
                throw _data.CellError(column, row, $"is no σ of {QuotedValueName}: that is one number, zero or more. "
                    + "Correct it, name another column with uncertaintyColumn:, or pass a Sigma.");
            }

            sigmas[row] = converter.Convert(sigmas[row], unit, row);
            if (converter.Problem is not null)
            {
                throw WrongUnitError(converter.Problem, row, isInCell: cellUnit is not null);
            }

            if (!double.IsFinite(sigmas[row]) && double.IsFinite(values.Numbers[row]))
            {
                throw NoSigmaError(_data, values, column, row);
            }
        }

        return sigmas;
    }

    /// <summary>The σ column's heading, corrected by what is known of the values' heading.</summary>
    private Heading HeadingAsSigma()
    {
        var heading = _data.Headings[column];
        if (heading.IsUnitGiven)
        {
            return heading;
        }

        // A σ with no unit is in that of its values, whichever group it stands in.
        if (heading.Unit is null || UnitIsPartOfName(heading))
        {
            return heading with { Unit = null, UnitDoubt = null };
        }

        // Beside "L (m)", the M of "L Err (M)" is the metre and not the molar.
        string? valueUnit = values.Heading.Unit;
        bool differsOnlyInCase = heading.Unit != valueUnit && string.Equals(heading.Unit, valueUnit, StringComparison.OrdinalIgnoreCase);

        // The % of "L_err%" cannot be a subscript.
        bool mayBeSubscript = heading.UnitIsSuffix && heading.Unit != MeasurementUnits.Percent;
        return heading with { UnitIsSuffix = mayBeSubscript, IsInCapitals = heading.IsInCapitals || differsOnlyInCase };
    }

    /// <summary>Whether what stands in the place of a unit is part of a σ name: the m of <c>sigma_m</c>, or <c>L (error)</c>.</summary>
    private bool UnitIsPartOfName(Heading heading)
    {
        bool nameIsWholeHeading = heading.Name != heading.Quantity && heading.Name == Heading.Normalize(heading.Text);
        bool nameEndsInUnit = heading.Unit is { } unit && heading.Name.TrimEnd(')', ']', '}').EndsWith(unit, StringComparison.Ordinal);
        return nameIsWholeHeading && nameEndsInUnit && SigmaName.Interpretations(heading.Name).Any(NamesTheValues);
    }

    private bool NamesTheValues(SigmaName name) =>
        name.ValueName.Equals(values.Heading.Name, StringComparison.OrdinalIgnoreCase)
        || name.ValueName.Equals(values.Heading.Quantity, StringComparison.OrdinalIgnoreCase);

    private LabTableException NoUnitError(string? unitProblem)
    {
        if (unitProblem is null)
        {
            return _data.ColumnError(column, $"a relative σ may be a fraction or a percentage. Pass {UnitParameter}: \"1\" or \"%\".");
        }

        return _data.ColumnError(column, $"{unitProblem} Pass the unit that its numbers are in as {UnitParameter}:.");
    }

    private LabTableException WrongUnitError(string problem, int row, bool isInCell)
    {
        if (isInCell)
        {
            return _data.CellError(column, row, $"has a unit that does not fit. {problem}");
        }

        return _data.ColumnError(
            column, $"its unit does not fit {QuotedValueName}. {problem} Correct it, or name another column with uncertaintyColumn:.");
    }
}
