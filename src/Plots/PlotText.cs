using System.Text;

namespace UncGen.Lab;

/// <summary>Makes users' text safe to put on a plot.</summary>
internal static class PlotText
{
    /// <summary>Replaces the characters that XML forbids by spaces. Skia escapes markup in an SVG file, but not these.</summary>
    public static string Clean(string text)
    {
        // The trip through UTF-8 replaces half of a surrogate pair, which XML forbids too.
        string wellFormed = Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text));
        return string.Concat(wellFormed.Select(c => IsForbidden(c) ? ' ' : c));
    }

    private static bool IsForbidden(char c) => (char.IsControl(c) && c != '\n') || c is '\uFFFE' or '\uFFFF';
}
