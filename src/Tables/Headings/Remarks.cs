using System.Text.RegularExpressions;

namespace UncGen.Lab;

/// <summary>Recognises a column of remarks. Rows may leave such a column out altogether, separator included.</summary>
internal static class Remarks
{
    public static bool IsName(string heading) => Name.IsMatch(heading);

    private static Regex Name => field ??= Patterns.Interpreted(
        @"\b(?:comment|remark|note|annotation|event|flag|marker|status|kommentar|bemerkung|notiz|remarque|observa)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
}
