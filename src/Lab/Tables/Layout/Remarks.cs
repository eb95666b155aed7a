using System.Text.RegularExpressions;

namespace UncGen.Lab;

/// <summary>Columns for remarks, which rows may leave out altogether.</summary>
internal static partial class Remarks
{
    public static bool IsName(string heading) => Name().IsMatch(heading);

    [GeneratedRegex(@"\b(?:comment|remark|note|annotation|event|flag|marker|status|kommentar|bemerkung|notiz|remarque|observa)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Name();
}
