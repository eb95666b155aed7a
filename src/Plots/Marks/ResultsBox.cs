using System.Globalization;
using System.Text.RegularExpressions;
using ScottPlot;
using ScottPlot.Plottables;

namespace UncGen.Lab;

/// <summary>A box with a fit's parameters, one to a line, and how well the curve fits.</summary>
internal sealed class ResultsBox : Annotation
{
    private static readonly Regex Degrees = new(" with ([0-9]+) degrees? of freedom");

    /// <summary>Lays out what the fit prints, so that the box and the fit's own text always agree.</summary>
    /// <exception cref="ArgumentException">There is not one name for each parameter.</exception>
    public ResultsBox(
        IFormattable fit, IReadOnlyList<Measurement> parameters, string? equation, IReadOnlyList<string>? names, string? format)
    {
        if (names is not null && (names.Count != parameters.Count || names.Any(name => name is null)))
        {
            int given = names.Count(name => name is not null);
            throw new ArgumentException(
                $"Give one name for each of the fit's {parameters.Count} parameters. The list has {given}.", nameof(names));
        }

        // A fit prints "name = value, name = value; quality", and then its warnings on lines of their own.
        string rest = fit.ToString(format, CultureInfo.InvariantCulture);
        List<string> lines = string.IsNullOrEmpty(equation) ? [] : [equation!];
        for (int k = 0; k < parameters.Count; k++)
        {
            string value = parameters[k].ToString(format, CultureInfo.InvariantCulture);
            string afterName = $" = {value}{(k < parameters.Count - 1 ? ',' : ';')} ";
            int endOfName = rest.IndexOf(afterName, StringComparison.Ordinal);
            lines.Add($"{names?[k] ?? rest.Substring(0, endOfName)} = {Typeset.Numbers(value, LabelStyle)}");
            rest = rest.Substring(endOfName + afterName.Length);
        }

        string quality = rest.Split('\r', '\n')[0].Replace(", ", "\n");
        lines.Add(Typeset.Numbers(Degrees.Replace(quality, ", ν = $1"), LabelStyle));

        Text = PlotText.Clean(string.Join("\n", lines));
        LabelBackgroundColor = Colors.White;
        LabelBorderColor = Colors.Black;

        // The outline then stands as far from the frame as a legend's does.
        LabelPixelPadding = new(left: 7, right: 7, bottom: 4, top: 4);
        PixelOffset = new(14, 11);
    }
}
