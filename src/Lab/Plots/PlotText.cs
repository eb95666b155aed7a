using System.Text;

namespace UncGen.Lab;

/// <summary>Makes users' text safe to put on a plot.</summary>
internal static class PlotText
{
    /// <summary>Replaces the characters that XML forbids by spaces. Skia escapes markup in an SVG file, but not these.</summary>
    public static string Clean(string text) =>
        string.Concat(text.EnumerateRunes().Select(rune => IsForbidden(rune) ? " " : rune.ToString()));

    private static bool IsForbidden(Rune rune) => (Rune.IsControl(rune) && rune.Value != '\n') || rune.Value is 0xFFFE or 0xFFFF;
}
