using System.Text.RegularExpressions;
using UncGen.Units;

namespace UncGen.Lab;

/// <summary>
/// Takes one heading apart: <c>L (m)</c>, <c>L [m]</c>, <c>L / m</c>, <c>L in m</c>, <c>L, m</c> or <c>length_m</c>.
/// It may also have a σ, as in <c>L (m) ±0.1</c>, and a run, as in <c>Run 1: L (m)</c> or <c>L (m) Run #1</c>.
/// </summary>
internal static class HeadingParser
{
    /// <summary>Enough for the longest name and the longest unit together. Longer text is prose, and is not searched for a unit.</summary>
    private const int LongestParsed = 2 * UnitReader.MaxLength;

    /// <summary>Whether the heading surely has a unit. A suffix such as <c>_cm</c> is not sure.</summary>
    public static bool HasUnit(string text) => Parse(text) is { Unit: { } unit, UnitIsSuffix: false } && UnitText.IsUnit(unit);

    public static Heading Parse(string text)
    {
        if (QuotedName.Read(text) is var (quotedName, afterName))
        {
            return ParseQuoted(text, quotedName, afterName);
        }

        string normalized = Heading.Normalize(text);
        if (normalized.Length > LongestParsed)
        {
            return new(text, normalized, normalized);
        }

        var sigma = SharedUncertainty.Match(normalized);
        bool hasSigmaAfterName = sigma.Success && sigma.Index > 0;
        var heading = hasSigmaAfterName ? ParseWithSigma(normalized, sigma) : ParseWithRunPrefix(normalized);
        return heading with { Text = text };
    }

    private static Heading ParseQuoted(string text, string quotedName, string afterName)
    {
        // A plain name stands in for the quoted one, so that only the text after it is searched for a unit.
        const string StandIn = "x";
        var parsed = Parse(StandIn + afterName);
        if (parsed.Name == StandIn)
        {
            return new(text, quotedName, quotedName, Unit: parsed.Unit) { IsQuoted = true };
        }

        // A longer name, such as "'=T' uncertainty", keeps the apostrophes.
        string name = text[..^afterName.Length] + parsed.Name[StandIn.Length..];
        return new(text, name, name, Unit: parsed.Unit);
    }

    private static Heading ParseWithSigma(string text, Match sigma)
    {
        string withoutSigma = text.Remove(sigma.Index, sigma.Length);
        string tidied = Heading.Normalize(LeftoverPunctuation.Replace(withoutSigma, "")).TrimEnd('/', ' ');
        var heading = ParseWithRunPrefix(tidied) with { Uncertainty = sigma.Groups["sigma"].Value.Trim() };

        // In "L (±0.1 cm)" the unit of σ is that of the values too. A percent sign only makes σ relative.
        var sigmaUnit = sigma.Groups["unit"];
        if (heading.Unit is null && sigmaUnit.Success && sigmaUnit.Value != "%")
        {
            return heading with { Unit = sigmaUnit.Value };
        }

        return heading;
    }

    private static Heading ParseWithRunPrefix(string text)
    {
        var prefix = RunPrefix.Match(text);
        if (!prefix.Success)
        {
            return ParseNameAndUnit(text);
        }

        // "L: cm" is a name and its unit, while "Latest: L" is a run and a name.
        string afterColon = text[prefix.Length..];
        if (UnitText.Score(afterColon) >= UnitText.ClearUnit && !afterColon.AsSpan().ContainsAny(" /"))
        {
            return ParseNameAndUnit(text);
        }

        var heading = ParseNameAndUnit(afterColon);
        return heading with { Name = prefix.Value + heading.Name, Run = prefix.Groups["run"].Value + heading.Run };
    }

    private static Heading ParseNameAndUnit(string text)
    {
        var candidates = UnitCandidate.FindAll(text);
        var validUnit = candidates
            .Where(candidate => !IsFollowedByScale(candidate, text) && UnitText.IsUnit(candidate.Unit))
            .OrderBy(candidate => MayBeCopyNumber(candidate, text))
            .FirstOrDefault();
        if (validUnit is not null)
        {
            return WithValidUnit(text, validUnit);
        }

        if (candidates.Count > 0)
        {
            return WithUnknownUnit(text, candidates[0]);
        }

        var suffix = UnitSuffix.Match(text);
        string suffixUnit = suffix.Groups["unit"].Value;
        if (suffix.Success && UnitText.IsUnit(suffixUnit))
        {
            return new(text, text, text[..suffix.Index], Unit: suffixUnit) { UnitIsSuffix = true };
        }

        return Heading.NameOnly(text);
    }

    private static Heading WithValidUnit(string text, UnitCandidate unit)
    {
        string quantity = text[..unit.Start].TrimEnd(' ', '/', ',', '_', ':');
        if (quantity.Length == 0)
        {
            return Heading.NameOnly(text);
        }

        string run = text[unit.End..].Trim();
        return new(text, $"{quantity} {run}".TrimEnd(), quantity, run, unit.Unit) { UnitDoubt = DoubtAboutRate(text, unit) };
    }

    /// <summary>The slash in <c>t/s</c> sets off the unit, but the one in <c>Counts/s</c> or <c>Rate 1/s</c> may mean "per".</summary>
    private static string? DoubtAboutRate(string text, UnitCandidate unit)
    {
        bool isOverTime = text[unit.Start..].TrimStart() is ['/', ..] && UnitText.IsTime(unit.Unit);
        if (!isOverTime || !EndsInCount.IsMatch(text[..unit.Start]))
        {
            return null;
        }

        return $"{LabTableException.Quote(text)} may be a rate, or a time in {unit.Unit}.";
    }

    /// <summary>The text in the unit's place stays part of the name, and is kept as the unit so that a message can show it.</summary>
    private static Heading WithUnknownUnit(string text, UnitCandidate candidate)
    {
        string quantity = text[..candidate.Start].TrimEnd();

        // The scale in "L (m) ×10⁻³" belongs to the unit. Reading plain metres would make every value wrong.
        if (IsFollowedByScale(candidate, text))
        {
            return new(text, text, quantity, Unit: text[candidate.Start..]);
        }

        return new(text, text, quantity, Run: text[candidate.End..].Trim(), Unit: candidate.Unit);
    }

    private static bool IsFollowedByScale(UnitCandidate candidate, string text) => Scale.IsMatch(text.AsSpan(candidate.End));

    /// <summary>The 1 in <c>L (cm) (1)</c> numbers the column, and is not the unit one.</summary>
    private static bool MayBeCopyNumber(UnitCandidate candidate, string text) =>
        candidate.Unit == "1" && text[..candidate.Start].Contains(" (", StringComparison.Ordinal);

    /// <summary>The start of a factor or a power: <c>×10⁻³</c>, <c>x1000</c>, <c>(1e3)</c>, <c>^2</c>.</summary>
    private static Regex Scale => field ??= Patterns.Interpreted(@"^\s*(?:[×*·^/⁰¹²³⁴-⁹⁻]|[(\[]?\s*(?:[x×*]\s*1[0e]|10\^|1?[eE][-+]?\d))");

    /// <summary>The end of <c>length_cm</c>, <c>length cm</c> or <c>error%</c>, but not of <c>Channel A</c> or <c>T_min</c>.</summary>
    private static Regex UnitSuffix => field ??= Patterns.Interpreted(
        @"(?<=\w)(?! [AC]$)[_ ](?!(?:min|in|at|as|am|pm|d\p{L})$)(?<unit>[msgVANKWJC%]|[\p{L}°][\p{L}°²³]+)$"
        + @"|(?<=\w)(?=%$)(?<unit>%)");

    private static Regex EndsInCount => field ??= Patterns.Interpreted(
        @"(?:[ _]1|(?<!\p{L})(?:counts?|cts|cnts?|imp|impulse|pulses|events|decays|zerfälle|photons|samples|frames|cycles|revs?|beats))"
            + @"\.? ?$",
        RegexOptions.IgnoreCase);

    private static Regex RunPrefix => field ??= Patterns.Interpreted(@"^(?<run>[^:(\[]+?) ?: ?(?=[^\s(\[])");

    /// <summary><c>±0.1</c> or <c>+/- 2 mm</c>, at the end of the heading or next to its unit.</summary>
    private static Regex SharedUncertainty => field ??= Patterns.Interpreted(
        @"(?:±|\+/?-) ?(?<sigma>\d*[.,]?\d+(?:[eE][-+]?\d+)?(?: ?(?!in )(?<unit>[\p{L}°%][^\s()\[\]]*))?)"
        + @"(?= ?(?:$|[()\[\]/]|in ))");

    /// <summary>What is left when σ is taken out of a bracket: the empty bracket, or the comma of <c>(cm, )</c>.</summary>
    private static Regex LeftoverPunctuation => field ??= Patterns.Interpreted(@"\( ?\)|\[ ?\]|[,;] ?(?=[)\]])");
}
