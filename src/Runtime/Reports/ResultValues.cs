using System.Globalization;
using System.Text.RegularExpressions;
using UncGen.Units;

namespace UncGen;

/// <summary>Named results for the running text of a document: one LaTeX macro for each, or a table of names and values.</summary>
/// <remarks>Adding is not safe while another thread uses the values.</remarks>
public sealed class ResultValues : IFormattable
{
    /// <summary>LaTeX's macros of one letter, which are accents and foreign letters.</summary>
    private const string OneLetterMacros = "abcdijklortuvHLOPS";

    private static readonly Regex PlainNumber = new(@"^-?[0-9]+(\.[0-9]+)?([eE][-+]?[0-9]+)?\z", RegexOptions.CultureInvariant);

    private readonly List<Entry> _entries = [];

    /// <summary>Adds a result.</summary>
    /// <param name="name">The name of its macro, in the letters a to z and A to Z.</param>
    /// <param name="value">
    /// A measurement; an expanded, asymmetric, complex or significant number; a unit; or any other value that takes a format, such as
    /// a <see cref="double"/>. An exact measurement is written without ± 0.
    /// </param>
    /// <param name="format">A format of that value; null for its own. It needs no L.</param>
    /// <returns>These values.</returns>
    /// <exception cref="ArgumentException">The name cannot be that of a macro, or has been used.</exception>
    /// <exception cref="FormatException">The value has no such format.</exception>
    public ResultValues Add(string name, IFormattable value, string? format = null)
    {
        ArgumentNullException.ThrowIfNull(value);
        RequireNewMacroName(name);
        _entries.Add(value switch
        {
            IMeasured measured => OfMeasurement(name, measured, format),
            ILatexFormattable result => OfResult(name, result, format),
            _ => OfOther(name, value, format),
        });
        return this;
    }

    /// <summary>Adds a piece of text, which is escaped.</summary>
    /// <param name="name">The name of its macro, in the letters a to z and A to Z.</param>
    /// <param name="text">The text. A line break becomes a space.</param>
    /// <returns>These values.</returns>
    /// <exception cref="ArgumentException">The name cannot be that of a macro, or has been used.</exception>
    public ResultValues AddText(string name, string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        RequireNewMacroName(name);
        _entries.Add(new(name, _ => text, _ => PrintedCell.Of(text).Latex));
        return this;
    }

    /// <summary>The names and values as a text table, in the current culture.</summary>
    public override string ToString() => ToText();

    string IFormattable.ToString(string? format, IFormatProvider? formatProvider) => string.IsNullOrEmpty(format)
        ? ToText(formatProvider)
        : throw new FormatException($"Named values take no format, but were given {TextScanner.Quote(format!)}. Give one to each.");

    /// <summary>The names and values as a table for a console or a log.</summary>
    /// <param name="provider">The culture of the numbers; null for the current one.</param>
    public string ToText(IFormatProvider? provider = null) => PlainTableWriter.Text(Printed(provider));

    /// <summary>The names and values as a Markdown table.</summary>
    /// <inheritdoc cref="ToText" path="/param"/>
    public string ToMarkdown(IFormatProvider? provider = null) => PlainTableWriter.Markdown(Printed(provider));

    /// <summary>The names and values as an HTML <c>table</c> element.</summary>
    /// <inheritdoc cref="ToText" path="/param"/>
    public string ToHtml(IFormatProvider? provider = null) => HtmlTableWriter.Write(Printed(provider));

    /// <summary>A <c>\newcommand</c> for each value, for a document that loads siunitx 3.</summary>
    /// <inheritdoc cref="ToText" path="/param"/>
    /// <exception cref="InvalidOperationException">A name is that of LaTeX's own macro for an accent or a Greek letter.</exception>
    public string ToLatex(IFormatProvider? provider = null) =>
        string.Join(Environment.NewLine, _entries.Select(entry => Definition(entry, provider)));

    /// <summary>Writes the values as UTF-8. An existing file is replaced all at once, so a failure leaves it whole.</summary>
    /// <param name="path">Its ending chooses the form: .tex, .md, .html (a whole page) or .txt.</param>
    /// <param name="provider">The culture of the numbers; null for the current one.</param>
    /// <exception cref="ArgumentException">The path has another ending.</exception>
    /// <inheritdoc cref="ToLatex" path="/exception"/>
    public void Save(string path, IFormatProvider? provider = null) =>
        ReportFile.Save(path, () => Printed(provider), () => ToLatex(provider));

    private static Entry OfMeasurement(string name, IMeasured value, string? format)
    {
        var parsed = ReportedMeasurement.FormatFor(value.GetType(), format);
        var measurement = value.ToMeasurement();
        return new(
            name,
            provider => ReportedMeasurement.Write(measurement, parsed, provider),
            provider => ReportedMeasurement.Write(measurement, parsed with { IsLatex = true }, provider));
    }

    private static Entry OfResult(string name, ILatexFormattable value, string? format)
    {
        string style = format switch
        {
            null or "" => "G",
            ['L', >= 'A' and <= 'Z', ..] => format[1..],
            ['L', ..] => "G" + format[1..],
            _ => format,
        };

        // Writing it once refuses a wrong format here, where the caller gave it.
        _ = value.ToString("L" + style, CultureInfo.InvariantCulture);
        return new(name, provider => value.ToString(style, provider), provider => value.ToString("L" + style, provider));
    }

    private static Entry OfOther(string name, IFormattable value, string? format)
    {
        string invariant = value.ToString(format, CultureInfo.InvariantCulture);
        bool isNumber = value is double or float or decimal or int or long && PlainNumber.IsMatch(invariant);
        return new(name, Text, provider => isNumber ? LatexWriter.Quantity(invariant, UnitSpec.One) : PrintedCell.Of(Text(provider)).Latex);

        string Text(IFormatProvider? provider) => value.ToString(format, provider);
    }

    private static string Definition(Entry entry, IFormatProvider? provider)
    {
        string name = entry.Name;
        if (LatexText.IsMacroOfSymbol(name) || (name.Length == 1 && OneLetterMacros.Contains(name[0])))
        {
            throw new InvalidOperationException($@"LaTeX has a macro \{name} already. Give the value another name, such as {name}Result.");
        }

        return $@"\newcommand{{\{name}}}{{{LatexWriter.InCulture(entry.Latex(provider), provider)}}}";
    }

    private void RequireNewMacroName(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        string? reason = name switch
        {
            _ when name.Length == 0 || !name.All(char.IsAsciiLetter) => "Use only the letters a to z and A to Z, as in muZinc or runTwo.",
            ['e', 'n', 'd', ..] => "LaTeX keeps the names that start with \"end\" for itself.",
            _ when _entries.Exists(entry => entry.Name == name) => "An earlier value has that name.",
            _ => null,
        };
        if (reason is not null)
        {
            throw new ArgumentException($"{TextScanner.Quote(name)} cannot be the name of a LaTeX macro. {reason}", nameof(name));
        }
    }

    private PrintedTable Printed(IFormatProvider? provider)
    {
        var names = _entries.ConvertAll(entry => PrintedCell.Of(entry.Name));
        var values = _entries.ConvertAll(entry => PrintedCell.Of(entry.Text(provider)));
        return new([Column("Name", names), Column("Value", values)], SummaryRows: 0, Notes: []);

        static PrintedColumn Column(string heading, List<PrintedCell> cells) => new(PrintedCell.Of(heading), cells, IsNumeric: false);
    }

    private sealed record Entry(string Name, Func<IFormatProvider?, string> Text, Func<IFormatProvider?, string> Latex);
}
