using System.Text;

namespace UncGen.Lab;

/// <summary>Users' text for a plot.</summary>
internal static class PlotText
{
    /// <summary>Replaces the characters that XML forbids. Skia escapes markup in an SVG file, but writes these as they are.</summary>
    public static string Clean(string text) => string.Concat(text.EnumerateRunes().Select(
        rune => (Rune.IsControl(rune) && rune.Value != '\n') || rune.Value is 0xFFFE or 0xFFFF ? " " : rune.ToString()));
}
