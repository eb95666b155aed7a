using UncGen.Units;
using static UncGen.Lab.LabTableException;

namespace UncGen.Lab;

/// <summary>Finds and reads the σ of one column: in its cells, in its heading, or in a companion column.</summary>
internal sealed class SigmaReader(TableData table, ColumnIndex index, DecimalMarks marks, ValueColumn values)
{
    private const string UnitArgument = "uncertaintyUnit";

    private Heading Heading => table.Headings[values.Column];

    /// <summary>The σ of each row, in the unit asked for. Call this before the values are converted.</summary>
    public double[] Read(string? uncertaintyColumn, string? uncertaintyUnit)
    {
        if (uncertaintyColumn is not null)
        {
            int named = index.Find(uncertaintyColumn);
            var reading = SigmaName.Readings(table.Headings[named].Name).Concat(SigmaName.Readings(table.Headings[named].Stem)).MaxBy(name => name.IsRelative);
            return named == values.Column ? throw table.HeadingFault(named, "it cannot be its own σ. Pass another column as uncertaintyColumn:.")
                : values.Sigmas is not null ? throw table.HeadingFault(values.Column, "its cells already have a σ. Leave out uncertaintyColumn:.")
                : FromColumn(named, reading, uncertaintyUnit);
        }

        var companions = Companions();
        bool own = values.Sigmas is not null || Heading.Uncertainty is not null;
        if (companions.Count + (own ? 1 : 0) > 1)
        {
            throw table.HeadingFault(values.Column, $"its σ may be in {(own ? "the column itself or in " : "any of ")}{index.Listed(companions.Select(companion => companion.Column))}. "
                + (values.Sigmas is null ? "Choose with uncertaintyColumn:." : "Remove or rename that column."));
        }

        return companions is [var (column, name)] ? FromCompanion(column, name, uncertaintyUnit)
            : values.Sigmas is not null ? FromCells(values.Sigmas)
            : Heading.Uncertainty is not null ? FromHeading(Heading.Uncertainty)
            : throw table.HeadingFault(values.Column, $"it has no σ: no ± in its cells, and no column such as {Quote(Heading.Stem + "_err")} with numbers in it. "
                + $"Name the column with uncertaintyColumn:, pass a Sigma, or call ExactColumn or Readings. The header has {index.Listed(Enumerable.Range(0, index.Names.Count))}"
                + (index.Names.All(other => System.Text.Ascii.IsValid(other)) ? "." : "; if a name is garbled, set LabTableOptions.Encoding."));
    }

    /// <summary>Refuses a σ from the caller for a column that has one.</summary>
    public void RequireNone()
    {
        int[] companions = [.. Companions().Where(companion => companion.Name.Sense != SigmaSense.OrQuantity || Reads(companion.Column, companion.Name)).Select(companion => companion.Column)];
        if ((values.Sigmas is not null ? "its cells" : Heading.Uncertainty is not null ? "its heading" : companions.Length > 0 ? index.Listed(companions) : null) is { } place)
        {
            throw table.HeadingFault(values.Column, $"the file gives its σ in {place}, and a Sigma was passed as well. "
                + "Leave the Sigma out, add it to the file's with Column(…).AddUncertainty(sigma), or use it alone with ExactColumn(…).AddUncertainty(sigma).");
        }
    }

    /// <summary>An empty column is no σ, and nor is a <c>dV</c> in millilitres beside a <c>V</c> in volts.</summary>
    private List<(int Column, SigmaName Name)> Companions() =>
    [
        .. index.SigmasOf(values.Column).Where(companion => (table.LengthOf(companion.Column) > 0 || values.Numbers.Length == 0)
            && (companion.Name.Sense != SigmaSense.OrQuantity || UnitOf(companion.Column, null).Unit is not { } unit || unit.Dimension == values.Target.Dimension || unit.Dimension.IsPureNumber)),
    ];

    private bool Reads(int column, SigmaName name)
    {
        try
        {
            FromCompanion(column, name, null);
            return true;
        }
        catch (LabTableException)
        {
            return false;
        }
    }

    private double[] FromCompanion(int column, SigmaName name, string? unit)
    {
        string choose = $"If it is, pass uncertaintyColumn: \"{index.Names[column]}\"";
        if (name.Sense == SigmaSense.Partial)
        {
            throw table.HeadingFault(column, $"its name suggests an expanded, one-sided or partial uncertainty, so it may not be the σ of {Quote(Heading.Name)}. {choose}.");
        }

        double[] sigmas = FromColumn(column, name, unit);
        return name is { Sense: SigmaSense.OrQuantity, Of.Length: > 0 } && Steps.Explain(values, sigmas)
            ? throw table.HeadingFault(column, $"its numbers are the changes in {Quote(Heading.Name)}, so it may not be a σ. {choose}; if not, pass a Sigma or call ExactColumn.")
            : sigmas;
    }

    private ColumnUnit UnitOf(int column, string? argument)
    {
        var heading = table.Headings[column];

        // The end of sigma_m or of σ(x) is a column's name, and that of "L (error)" is no unit either.
        bool nameIsAll = heading is { Unit: { } text } && heading.Name != heading.Stem && heading.Name == Heading.Normalize(heading.Text)
            && heading.Name.TrimEnd(')', ']', '}').EndsWith(text, StringComparison.Ordinal)
            && SigmaName.Readings(heading.Name).Any(name => name.Of.Equals(Heading.Name, StringComparison.OrdinalIgnoreCase) || name.Of.Equals(Heading.Stem, StringComparison.OrdinalIgnoreCase));
        heading = nameIsAll ? heading with { Unit = null } : heading with
        {
            UnitIsSuffix = heading.UnitIsSuffix && heading.Unit != MeasurementUnits.Percent,

            // Beside "L (m)", the unit of "L Err (M)" is not the molar.
            IsInCapitals = heading.IsInCapitals || (heading.Unit != Heading.Unit && string.Equals(heading.Unit, Heading.Unit, StringComparison.OrdinalIgnoreCase)),
        };
        return ColumnUnit.Of(table, column, heading, values.Target, argument, UnitArgument);
    }

    private double[] FromColumn(int column, SigmaName? name, string? argument)
    {
        if (values.Numbers.Length == 0 && table.LengthOf(column) > 0)
        {
            throw table.HeadingFault(values.Column, "it has no values.");
        }

        var (unit, problem) = UnitOf(column, argument);
        unit ??= name?.IsPercent == true ? UnitParser.Parse(MeasurementUnits.Percent).Unit : null;
        var written = new WrittenColumn(table, marks, column, unit, values.Numbers.Length);
        var scale = new SigmaScale(values, name?.IsRelative == true);
        double[] sigmas = written.Numbers;
        for (int row = 0; row < sigmas.Length; row++)
        {
            var rowUnit = written.Units?[row] ?? unit;
            if (rowUnit is null && (problem is not null || name?.IsRelative == true))
            {
                throw table.HeadingFault(column, problem is null
                    ? $"a relative σ may be a fraction or a percentage. Pass {UnitArgument}: \"1\" or \"%\"."
                    : $"{problem} Pass the unit that its numbers are in as {UnitArgument}:.");
            }

            if (sigmas[row] < 0 || written.Sigmas?[row] >= 0)
            {
                throw table.CellFault(column, row, $"is no σ of {Quote(Heading.Name)}: that is one number, zero or more. Correct it, name another column with uncertaintyColumn:, or pass a Sigma.");
            }

            double sigma = scale.Apply(sigmas[row], rowUnit, row);
            sigmas[row] = scale.Refusal is null ? Checked(sigma, column, row)
                : throw (written.Units?[row] is null
                    ? table.HeadingFault(column, $"its unit does not fit {Quote(Heading.Name)}. {scale.Refusal} Correct it, or name another column with uncertaintyColumn:.")
                    : table.CellFault(column, row, $"has a unit that does not fit. {scale.Refusal}"));
        }

        return sigmas;
    }

    private double[] FromCells(double[] sigmas)
    {
        var scale = new SigmaScale(values, isRelative: false);
        for (int row = 0; row < sigmas.Length; row++)
        {
            // A value whose unit does not fit is refused, with its σ, when the values are converted.
            double sigma = scale.Apply(sigmas[row], null, row);
            sigmas[row] = scale.Refusal is null ? Checked(sigma, values.Column, row) : sigma;
        }

        return sigmas;
    }

    private double[] FromHeading(string text)
    {
        var cell = new CellParser(text.Contains(',') ? ',' : '.', groups: false, null).Parse(text);
        var scale = new SigmaScale(values, isRelative: false);
        double[] sigmas = [.. Enumerable.Range(0, values.Numbers.Length).Select(row => scale.Apply(cell.Number, cell.Unit, row))];
        return (cell.Fault ?? scale.Refusal) is { } fault
            ? throw table.HeadingFault(values.Column, $"the σ in its heading, {Quote(text)}, is of no use: {fault} Correct it, or call ExactColumn(…).AddUncertainty(sigma).")
            : sigmas;
    }

    /// <summary>Only a value that is no number may go without a σ.</summary>
    private double Checked(double sigma, int column, int row) => double.IsFinite(sigma) || !double.IsFinite(values.Numbers[row])
        ? sigma
        : throw table.CellFault(column, row, $"gives no σ for this row's {Quote(Heading.Name)}. Fill one in, or call ExactColumn(…).AddUncertainty(sigma) to use one σ for all rows.");
}
