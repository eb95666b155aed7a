using UncGen.Units;

namespace UncGen;

/// <summary>A table of results for a document, as text, Markdown, LaTeX or HTML.</summary>
/// <remarks>
/// Numbers are aligned on the decimal mark, and a column's unit and power of ten stand in its heading. Names and text are escaped.
/// Columns are copied when they are added. Adding is not safe while another thread uses the table.
/// </remarks>
public sealed class ResultTable : IFormattable
{
    private readonly List<Func<IFormatProvider?, PrintedColumn>> _columns = [];
    private readonly int _summaryRows;
    private readonly Func<IFormatProvider?, IReadOnlyList<string>> _notes = _ => [];
    private int? _rowCount;

    /// <summary>A table with no columns yet.</summary>
    public ResultTable()
    {
    }

    /// <summary>A table of a budget or a fit. It is given as functions of the culture, which is known only when it is written.</summary>
    internal ResultTable(
        IEnumerable<Func<IFormatProvider?, PrintedColumn>> columns,
        int rowCount,
        int summaryRows,
        Func<IFormatProvider?, IReadOnlyList<string>> notes)
    {
        _columns.AddRange(columns);
        _rowCount = rowCount;
        _summaryRows = summaryRows;
        _notes = notes;
    }

    /// <summary>Adds a column of measurements, in the unit of the first. An exact value is written without ± 0.</summary>
    /// <param name="name">The heading, as plain text. The unit is put after it.</param>
    /// <param name="values">One for each row.</param>
    /// <param name="format">A format of <see cref="Measurement"/>; null for the type's own.</param>
    /// <param name="latex">
    /// The heading in LaTeX, in place of the name: a formula such as <c>\rho</c>, or text that has its own <c>$…$</c>. It is not escaped.
    /// </param>
    /// <returns>This table.</returns>
    /// <exception cref="ArgumentException">The table's other columns have another length.</exception>
    /// <exception cref="FormatException">The format is not one of a measurement.</exception>
    /// <exception cref="UnitMismatchException">The values do not all measure the same thing.</exception>
    public ResultTable Add<T>(string name, IEnumerable<T> values, string? format = null, string? latex = null)
        where T : IMeasured
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(values);
        var parsed = ReportedMeasurement.FormatFor(typeof(T), format);
        Measurement[] rows = InOneUnit(name, values);
        var unit = rows.Length > 0 ? rows[0].Unit : PhysicalUnit.One;
        return AddColumn(name, rows.Length, provider =>
        {
            var (cells, scale) = ReportedMeasurement.Cells(rows, unit, parsed, provider);
            return new(Heading(name, latex).Then(scale.Label.InBrackets()), cells, IsNumeric: true);
        });
    }

    /// <summary>Adds a column of text.</summary>
    /// <param name="name">The heading, as plain text.</param>
    /// <param name="values">One for each row; null for an empty cell. A line break becomes a space.</param>
    /// <param name="latex">The heading in LaTeX, as for <see cref="Add"/>.</param>
    /// <returns>This table.</returns>
    /// <exception cref="ArgumentException">The table's other columns have another length.</exception>
    public ResultTable AddText(string name, IEnumerable<string?> values, string? latex = null)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(values);
        PrintedCell[] cells = [.. values.Select(text => PrintedCell.Of(text ?? ""))];
        return AddColumn(name, cells.Length, _ => new(Heading(name, latex), cells, IsNumeric: false));
    }

    /// <summary>The table as text, in the current culture. Empty where it has no columns.</summary>
    public override string ToString() => _columns.Count == 0 ? "" : ToText();

    string IFormattable.ToString(string? format, IFormatProvider? formatProvider)
    {
        if (!string.IsNullOrEmpty(format))
        {
            throw new FormatException($"A table takes no format, but was given {TextScanner.Quote(format!)}. Give one to each column.");
        }

        return _columns.Count == 0 ? "" : ToText(formatProvider);
    }

    /// <summary>The table for a console or a log.</summary>
    /// <param name="provider">The culture of the numbers; null for the current one.</param>
    /// <exception cref="InvalidOperationException">The table has no columns.</exception>
    public string ToText(IFormatProvider? provider = null) => PlainTableWriter.Text(Printed(provider));

    /// <summary>The table in Markdown.</summary>
    /// <inheritdoc cref="ToText" path="/param|/exception"/>
    public string ToMarkdown(IFormatProvider? provider = null) => PlainTableWriter.Markdown(Printed(provider));

    /// <summary>A <c>tabular</c>, for a document that loads booktabs and siunitx 3.</summary>
    /// <inheritdoc cref="ToText" path="/param|/exception"/>
    public string ToLatex(IFormatProvider? provider = null) => LatexTableWriter.Write(Printed(provider), provider);

    /// <summary>A <c>table</c> element, which needs no style sheet.</summary>
    /// <inheritdoc cref="ToText" path="/param|/exception"/>
    public string ToHtml(IFormatProvider? provider = null) => HtmlTableWriter.Write(Printed(provider));

    /// <summary>Writes the table as UTF-8. An existing file is replaced all at once, so a failure leaves it whole.</summary>
    /// <param name="path">Its ending chooses the form: .tex, .md, .html (a whole page) or .txt.</param>
    /// <param name="provider">The culture of the numbers; null for the current one.</param>
    /// <exception cref="ArgumentException">The path has another ending.</exception>
    /// <exception cref="InvalidOperationException">The table has no columns.</exception>
    public void Save(string path, IFormatProvider? provider = null) =>
        ReportFile.Save(path, () => Printed(provider), () => ToLatex(provider));

    private static PrintedCell Heading(string name, string? latex)
    {
        var heading = PrintedCell.Of(name);
        return string.IsNullOrEmpty(latex) ? heading : heading with { Latex = latex!.Contains('$') ? latex! : $"${latex}$" };
    }

    private static Measurement[] InOneUnit<T>(string name, IEnumerable<T> values)
        where T : IMeasured
    {
        List<Measurement> rows = [];
        foreach (var value in values)
        {
            if (value is null)
            {
                throw new ArgumentException($"The column {TextScanner.Quote(name)} is null at index {rows.Count}.", nameof(values));
            }

            try
            {
                rows.Add(rows.Count == 0 ? value.ToMeasurement() : value.In(rows[0].Unit));
            }
            catch (UnitMismatchException mismatch)
            {
                throw new UnitMismatchException(
                    $"The column {TextScanner.Quote(name)} has one unit, which the value at index {rows.Count} does not fit. " +
                    mismatch.Message);
            }
        }

        return [.. rows];
    }

    private ResultTable AddColumn(string name, int rowCount, Func<IFormatProvider?, PrintedColumn> column)
    {
        if (_rowCount is { } expected && rowCount != expected)
        {
            throw new ArgumentException(
                $"The columns of a table must be of equal length, but {TextScanner.Quote(name)} has {rowCount} " +
                $"{(rowCount == 1 ? "row" : "rows")} and those before it have {expected}.",
                "values");
        }

        _rowCount = rowCount;
        _columns.Add(column);
        return this;
    }

    private PrintedTable Printed(IFormatProvider? provider) => _columns.Count > 0
        ? new(_columns.ConvertAll(column => column(provider)), _summaryRows, _notes(provider))
        : throw new InvalidOperationException("The table has no columns. Call Add or AddText first.");
}
