using System.Text.RegularExpressions;

namespace UncGen.Lab;

/// <summary>A part of a heading that may hold its unit.</summary>
/// <param name="Start">Where it starts, at the opening bracket or at the delimiter before the unit.</param>
/// <param name="End">The position just after it.</param>
/// <param name="Unit">Its text without the brackets or the delimiter.</param>
internal sealed record UnitCandidate(int Start, int End, string Unit)
{
    private const int MostForEachDelimiter = 4;

    /// <summary>The candidates in a heading, the likeliest first. Each has a name before it.</summary>
    public static List<UnitCandidate> FindAll(string heading)
    {
        // Square and curly brackets come before round ones, and a later bracket before an earlier one.
        var brackets = Brackets.Matches(heading).Cast<Match>().Reverse().OrderBy(bracket => bracket.Value[0] == '(').ToList();

        // In "Flow in pipe (m/s)" the unit is in the bracket, and "in" is part of the name.
        var afterWords = After(" / ", heading, brackets).Take(1)
            .Concat(After(" in ", heading, brackets).Reverse())
            .Where(candidate => !brackets.Any(bracket => bracket.Index > candidate.Start && IsSpacedUnit(bracket, heading)));

        // The slashes of "1/T" and "+/-" do not set off a unit. Nor does one inside a unit: "Z/Imp/s" and "Z in Imp/s" are no times.
        var afterSlash = After("/", heading, brackets)
            .Where(candidate => heading[..candidate.Start] is not ("1" or [.., '+']))
            .Take(1)
            .Where(candidate => !EndsInStartOfUnit.IsMatch(heading[..candidate.Start]));

        IEnumerable<UnitCandidate> all =
        [
            .. afterWords,
            .. brackets.Select(InBracket),
            .. afterSlash,
            .. After(",", heading, brackets).Reverse(),
            .. After(":", heading, brackets),
        ];
        return [.. all.Where(candidate => candidate.Start > 0)];
    }

    /// <summary>The rest of the heading after each occurrence of the delimiter that is outside brackets.</summary>
    private static IEnumerable<UnitCandidate> After(string delimiter, string heading, List<Match> brackets) =>
        Enumerable.Range(0, heading.Length)
            .Where(position => heading.AsSpan(position).StartsWith(delimiter, StringComparison.OrdinalIgnoreCase))
            .Where(position => !brackets.Any(bracket => position > bracket.Index && position < bracket.Index + bracket.Length))
            .Take(MostForEachDelimiter)
            .Select(position => new UnitCandidate(position, heading.Length, heading[(position + delimiter.Length)..].Trim()))
            .Where(candidate => candidate.Unit.Length > 0);

    private static UnitCandidate InBracket(Match bracket) =>
        new(bracket.Index, bracket.Index + bracket.Length, UnitText.WithoutPreposition(Contents(bracket)));

    private static bool IsSpacedUnit(Match bracket, string heading) =>
        heading[bracket.Index - 1] == ' ' && UnitText.IsUnit(Contents(bracket));

    private static string Contents(Match bracket) => bracket.Value[1..^1].Trim();

    /// <summary>One word after a delimiter that sets off a unit.</summary>
    private static Regex EndsInStartOfUnit => field ??= Patterns.Interpreted(
        @"(?: in | / |[,:] ?)[^\s()\[\]]+ ?$", RegexOptions.IgnoreCase);

    /// <summary>Round brackets may hold one more level of them, as in <c>(J/(kg·K))</c>.</summary>
    private static Regex Brackets => field ??= Patterns.Interpreted(@"\((?>[^()]+|\((?>[^()]*)\))*\)|\[[^\[\]]*\]|\{[^{}]*\}");
}
