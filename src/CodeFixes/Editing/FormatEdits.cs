using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;
using UncGen.Analyzers.Analysis;
using UncGen.Analyzers.Inference;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Text;

namespace UncGen.CodeFixes.Editing;

/// <summary>Keeps the digits of a number that is converted in a text. A format chosen for millimetres would print metres as 0.</summary>
internal static class FormatEdits
{
    private static readonly Regex FixedPoint = new(@"^([FfNn](?<count>\d{1,2})|0(\.(?<zeros>0+))?)$", RegexOptions.CultureInvariant);
    private static readonly Regex SignificantFigures = new(@"^[GgEeRr]\d*$", RegexOptions.CultureInvariant);

    /// <summary>The edits of the formats; null if one of them needs an edit that cannot be made.</summary>
    public static List<TextChange>? ForConverted(MemberAnalysis member, List<UnitMismatch> mismatches)
    {
        var changes = new List<TextChange>();
        foreach (var hole in member.Texts.SelectMany(text => text.OfType<Hole>()))
        {
            if (hole.Format is null || mismatches.Find(mismatch => mismatch.Number.AsWritten() == hole.Value) is not { } converted)
            {
                continue;
            }

            string? format = FormatFor(hole.Format, converted, PartnerOf(member, hole, mismatches));
            if (format == hole.Format)
            {
                continue;
            }

            if (hole.FormatSource is not { } source)
            {
                return null;
            }

            changes.Add(new(source, format is null ? "" : $":{format}"));
        }

        return changes;
    }

    /// <summary>The other number of "value ± σ", if it keeps its unit and both numbers share one label.</summary>
    private static Hole? PartnerOf(MemberAnalysis member, Hole hole, List<UnitMismatch> mismatches)
    {
        var pair = member.NumberPairs.FirstOrDefault(pair => pair.FirstLabel == "" && (pair.First == hole || pair.Second == hole));
        var partner = pair?.First == hole ? pair.Second : pair?.First;
        return mismatches.Exists(mismatch => mismatch.Number.AsWritten() == partner?.Value) ? null : partner;
    }

    /// <summary>A format that resolves at least what the old one did. Null, for no format, shows every digit.</summary>
    private static string? FormatFor(string old, UnitMismatch converted, Hole? partner)
    {
        if (SignificantFigures.IsMatch(old))
        {
            return old;
        }

        if (DecimalsOf(old) is not { } decimals || partner is { Format: null })
        {
            return null;
        }

        double slope = NumberUnits.Conversion(converted.Unit, converted.Expected).Slope;
        int needed = Math.Max(0, decimals + (int)Math.Ceiling(-Math.Log10(slope) - 1e-9));
        if (DecimalsOf(partner?.Format) >= needed)
        {
            return partner!.Format;
        }

        return needed == decimals ? old : $"F{needed}";
    }

    private static int? DecimalsOf(string? format)
    {
        var match = FixedPoint.Match(format ?? "");
        if (!match.Success)
        {
            return null;
        }

        return match.Groups["count"].Success ? int.Parse(match.Groups["count"].Value) : match.Groups["zeros"].Length;
    }
}
