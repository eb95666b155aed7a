using ScottPlot;
using SkiaSharp;

namespace UncGen.Lab;

/// <summary>Finds out what the fonts of a plot can draw.</summary>
internal static class PlotFonts
{
    public static bool CanDraw(LabelStyle style, string text) => TypefaceOf(style).ContainsGlyphs(text);

    /// <summary>Where it finds no font, Skia takes one without glyphs, and draws the plot without its text.</summary>
    /// <exception cref="InvalidOperationException">The numbers or the title of an axis have no font.</exception>
    public static void Require(Plot plot)
    {
        foreach (var axis in plot.Axes.GetAxes().Where(axis => axis.IsVisible))
        {
            bool hasNumbers = axis.TickLabelStyle.IsVisible && (axis.Edge is Edge.Bottom or Edge.Left);
            bool hasTitle = axis.Label.IsVisible && !string.IsNullOrEmpty(axis.Label.Text);
            if ((hasNumbers && !CanDraw(axis.TickLabelStyle, "0")) || (hasTitle && !CanDraw(axis.Label, "0")))
            {
                throw new InvalidOperationException(
                    "No font was found, so the plot would have no text. Install one: " +
                    "'apt-get install fonts-dejavu-core' on Debian or Ubuntu, 'apk add font-dejavu' on Alpine, " +
                    "or 'dnf install dejavu-sans-fonts' on Fedora. On Linux it must be under /usr/share/fonts. " +
                    "Or load a regular and a bold font file with ScottPlot.Fonts.AddFontFile, " +
                    "and set ScottPlot.Fonts.Default to their name before you make the plot.");
            }
        }
    }

    private static SKTypeface TypefaceOf(LabelStyle style) => style.Font ?? Fonts.GetTypeface(style.FontName, style.Bold, style.Italic);
}
