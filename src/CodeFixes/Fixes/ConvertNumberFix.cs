using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Rules;
using UncGen.Analyzers.Text;
using UncGen.CodeFixes.Editing;

namespace UncGen.CodeFixes;

/// <summary>UNC101 and UNC102: converts a σ to the unit of its value, and a number to the declared unit.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class ConvertNumberFix() : TextFix(Descriptors.SigmaUnit, Descriptors.NumberUnit)
{
    private protected override IEnumerable<Repair> Repairs(SourceFile file, Diagnostic diagnostic)
    {
        if (file.FindEvidence<List<UnitMismatch>>(diagnostic) is not var (member, mismatches)
            || mismatches.Count == 0
            || !mismatches.TrueForAll(mismatch => mismatch.CanConvert))
        {
            return [];
        }

        var conversions = mismatches.Select(mismatch => new NumberEdits(member, mismatch.Unit, mismatch.Expected).Convert(mismatch.Number));
        if (Edits.AllOrNone(conversions) is not { } changes)
        {
            return [];
        }

        var expected = mismatches[0].Expected;
        string title = expected.IsOne ? "Convert to a fraction" : $"Convert to {expected.Name}";
        return [new(title, [.. changes, .. AdjustFormats(member, mismatches)])];
    }

    /// <summary>A format chosen for millimetres would print metres as 0, so a converted number in "value ± σ" needs another.</summary>
    private static IEnumerable<TextChange> AdjustFormats(MemberAnalysis member, List<UnitMismatch> mismatches)
    {
        foreach (var pair in member.NumberPairs.Where(pair => pair.IsJoinedByPlusMinus))
        {
            foreach (var (hole, partner) in new[] { (pair.First, pair.Second), (pair.Second, pair.First) })
            {
                if (!IsConverted(hole) || hole.FormatSource is not { } formatSource)
                {
                    continue;
                }

                // The partner's format suits if the partner keeps its unit and both numbers share one label. Otherwise no format is safest.
                bool partnerFormatSuits = !IsConverted(partner) && pair.FirstLabel == "";
                string? format = partnerFormatSuits ? partner.Format : null;
                if (format != hole.Format)
                {
                    yield return new(formatSource, format is null ? "" : $":{format}");
                }
            }
        }

        bool IsConverted(Hole hole) => mismatches.Exists(mismatch => mismatch.Number == hole.Value);
    }
}
