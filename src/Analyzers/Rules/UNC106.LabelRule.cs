using UncGen.Analyzers.Analysis;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Text;

namespace UncGen.Analyzers.Rules;

/// <summary>
/// UNC106 where a text names another unit after a number than the one that it is in. A pair with a ± has a rule of its own.
/// </summary>
internal static class LabelRule
{
    public static void Check(MemberAnalysis member, List<TextPiece> text)
    {
        if (!text.Exists(piece => piece is Hole number && member.Facts[number.Value].SaysAnythingOfUnits))
        {
            return;
        }

        foreach (var (hole, i, label) in UnitLabel.AfterHolesOf(text))
        {
            // Some formats scale the number, and a word that others follow may be English.
            bool isScaled = hole.Format?.IndexOfAny(['P', 'p', '%', ',']) >= 0 || !member.Symbols.IsNumber(hole.Value.Type);

            // In 12:30:45 h or 1.250 s, the unit is that of the first number.
            bool endsLongerNumber = i >= 2 && text[i - 1] is Literal { Text: ":" or "." } && text[i - 2] is Hole;
            if (endsLongerNumber || isScaled || !label.StandsAlone || label.Unit is not { } unit)
            {
                continue;
            }

            if (LikelyMismatch.FindIn(member, hole.Value, unit) is { MayBeSpecification: false } mismatch
                && !IsInPair(text, hole)
                && !member.HasFindingWithin(hole.Value))
            {
                member.Report(Descriptors.LikelyUnit, hole.Value, mismatch.MessageFor($"the text says {unit.Name}"));
            }
        }
    }

    /// <summary>In 1.804(6) m, the 6 is in millimetres and is right.</summary>
    private static bool IsInPair(List<TextPiece> text, Hole hole) => NumberPair.In(text).Any(pair =>
        (pair.First.Value == hole.Value || pair.Second.Value == hole.Value) && (pair.IsJoinedByPlusMinus || pair.IsCompactNotation));
}
