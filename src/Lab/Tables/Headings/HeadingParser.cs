using System.Text.RegularExpressions;
using UncGen.Units;

namespace UncGen.Lab;

/// <summary>Takes one heading apart: <c>L (m)</c>, <c>L [m]</c>, <c>L / m</c>, <c>L in m</c>, <c>L, m</c> or <c>length_m</c>, with a run before or after.</summary>
internal static partial class HeadingParser
{
    /// <summary>Room for the longest unit or the longest name that is written. Anything longer is prose.</summary>
    private const int LongestParsed = 2 * UnitReader.MaxLength;

    public static bool HasUnit(string text) => Parse(text) is { Unit: { } unit, UnitIsSuffix: false } && IsUnit(unit);

    public static Heading Parse(string text)
    {
        if (QuotedName.Read(text) is var (quoted, after))
        {
            var ending = Parse("x" + after);
            string name = ending.Name == "x" ? quoted : text[..^after.Length] + ending.Name[1..];
            return new(text, name, name, Unit: ending.Unit) { IsQuoted = ending.Name == "x" };
        }

        string rest = Heading.Normalize(text);
        if (rest.Length > LongestParsed)
        {
            return new(text, rest, rest);
        }

        var sigma = SharedUncertainty().Match(rest);
        string? sigmaUnit = sigma.Groups["unit"] is { Success: true, Value: not "%" and var given } ? given : null;
        rest = sigma.Success && sigma.Index > 0 ? Heading.Normalize(EmptyBrackets().Replace(rest.Remove(sigma.Index, sigma.Length), "")).TrimEnd('/', ' ') : rest;

        var run = RunPrefix().Match(rest);
        bool hasRun = run.Success && (UnitsRow.Likeness(rest[run.Length..]) < 3 || rest.AsSpan(run.Length).ContainsAny(" /"));
        var heading = Split(hasRun ? rest[run.Length..] : rest) with { Text = text };
        heading = hasRun ? heading with { Name = run.Value + heading.Name, Run = run.Groups[1].Value + heading.Run } : heading;
        return sigma.Success && sigma.Index > 0 ? heading with { Uncertainty = sigma.Groups["sigma"].Value.Trim(), Unit = heading.Unit ?? sigmaUnit } : heading;
    }

    /// <summary>The unit that a header's text stands for; null where it is none.</summary>
    public static UnitSpec? UnitOf(string text) => NoUnit().IsMatch(text) ? UnitSpec.One : UnitParser.Parse(text).Unit;

    private static bool IsUnit(string text) => UnitOf(text) is not null;

    private static Heading Split(string text)
    {
        Place[] places = [.. Places(text).Where(place => place.Start > 0 && (place.End == text.Length || !Scale().IsMatch(text.AsSpan(place.End))))];
        if (places.Where(place => IsUnit(place.Unit)).OrderBy(place => place.Unit == "1" && text[..place.Start].Contains(" (", StringComparison.Ordinal)).FirstOrDefault() is { } found)
        {
            (string stem, string run) = (text[..found.Start].TrimEnd(' ', '/', ',', '_', ':'), text[found.End..].Trim());
            return stem.Length == 0 ? new(text, text, text) : new(text, $"{stem} {run}".TrimEnd(), stem, run, found.Unit);
        }

        // A scale after the unit, as in "L (m) ×10⁻³", belongs to it. Where that is no unit, the column has none until the caller gives one.
        return Places(text).FirstOrDefault(place => place.Start > 0) is { } other
            ? Scale().IsMatch(text.AsSpan(other.End))
                ? new(text, text, text[..other.Start].TrimEnd(), Unit: text[other.Start..])
                : new(text, text, text[..other.Start].TrimEnd(), text[other.End..].Trim(), other.Unit)
            : Suffix().Match(text) is { Success: true } suffix && IsUnit(suffix.Groups[1].Value)
                ? new(text, text, text[..suffix.Index], Unit: suffix.Groups[1].Value) { UnitIsSuffix = true }
                : new(text, text, text);
    }

    /// <summary>Where a unit may stand, the likeliest place first.</summary>
    private static IEnumerable<Place> Places(string text)
    {
        var brackets = Brackets().Matches(text).Reverse().OrderBy(match => match.Value[0] == '(').ToList();
        return Tails(" / ").Concat(Tails(" in ").Reverse())
            .Where(place => !brackets.Any(bracket => bracket.Index > place.Start && text[bracket.Index - 1] == ' ' && IsUnit(bracket.Value[1..^1].Trim())))
            .Concat(brackets.Select(match => new Place(match.Index, match.Index + match.Length, Inner(match.Value))))
            .Concat(Tails("/").Where(place => text[..place.Start] is not ("1" or [.., '+'])))
            .Concat(Tails(",").Reverse())
            .Concat(Tails(":"));

        IEnumerable<Place> Tails(string mark) => Enumerable.Range(0, text.Length)
            .Where(i => text.AsSpan(i).StartsWith(mark, StringComparison.OrdinalIgnoreCase) && !brackets.Any(bracket => i > bracket.Index && i < bracket.Index + bracket.Length))
            .Take(4)
            .Select(i => new Place(i, text.Length, text[(i + mark.Length)..].Trim()))
            .Where(place => place.Unit.Length > 0);

        static string Inner(string bracket) => bracket[1..^1].Trim() is var inner && inner.StartsWith("in ", StringComparison.Ordinal) && IsUnit(inner[3..]) ? inner[3..] : bracket[1..^1].Trim();
    }

    [GeneratedRegex(@"\((?>[^()]+|\((?>[^()]*)\))*\)|\[[^\[\]]*\]|\{[^{}]*\}")]
    private static partial Regex Brackets();

    [GeneratedRegex(@"^\s*(?:[×*·^/⁰¹²³⁴-⁹⁻]|[(\[]?\s*(?:[x×*]\s*1[0e]|10\^|1?[eE][-+]?\d))")]
    private static partial Regex Scale();

    [GeneratedRegex(@"(?<=\w)(?! [AC]$)[_ ](?!(?:min|in|at|as|am|pm|d\p{L})$)([msgVANKWJC%]|[\p{L}°][\p{L}°²³]+)$|(?<=\w)(?=%$)(?<1>%)")]
    private static partial Regex Suffix();

    [GeneratedRegex(@"^([^:(\[]+?) ?: ?(?=[^\s(\[])")]
    private static partial Regex RunPrefix();

    [GeneratedRegex(@"(?:±|\+/?-) ?(?<sigma>\d*[.,]?\d+(?:[eE][-+]?\d+)?(?: ?(?!in )(?<unit>[\p{L}°%][^\s()\[\]]*))?)(?= ?(?:$|[()\[\]/]|in ))")]
    private static partial Regex SharedUncertainty();

    [GeneratedRegex(@"\( ?\)|\[ ?\]|[,;] ?(?=[)\]])")]
    private static partial Regex EmptyBrackets();

    [GeneratedRegex(@"^(?:[-–—]|dimensionless|unitless|no units?|none)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex NoUnit();

    private sealed record Place(int Start, int End, string Unit);
}
