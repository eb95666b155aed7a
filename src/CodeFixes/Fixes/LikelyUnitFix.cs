using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using UncGen.Analyzers.Analysis;
using UncGen.Analyzers.Diagnostics;
using UncGen.CodeFixes.Editing;
using UncGen.Units;

namespace UncGen.CodeFixes;

/// <summary>UNC106: converts the number. The name may be what is wrong, so Fix All leaves it.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class LikelyUnitFix() : TextFix(Descriptors.LikelyUnit)
{
    private protected override IEnumerable<Repair> Repairs(SourceFile file, Diagnostic diagnostic)
    {
        if (file.FindEvidence<LikelyMismatch>(diagnostic) is not var (member, mismatch))
        {
            return [];
        }

        LikelyMismatch[] mismatches = mismatch.Partner is { } partner ? [mismatch, partner] : [mismatch];
        if (!mismatches.All(each => CanConvert(member, each)))
        {
            return [];
        }

        var conversions = mismatches.Select(each => new NumberEdits(member, each.Term.Unit, each.Expected).Convert(each.Number));
        string title = mismatch.Expected.IsOne ? "Convert to a fraction" : $"Convert to {mismatch.Expected.Name}";
        return Edits.AllOrNone(conversions) is { } changes ? [new(title, changes)] : [];
    }

    /// <summary>
    /// A factor on the whole number is right only if all its terms need it, and no zero of a temperature scale has been lost.
    /// </summary>
    private static bool CanConvert(MemberAnalysis member, LikelyMismatch mismatch)
    {
        var unit = mismatch.Term.Unit;
        bool isUniform = LikelyMismatch.TermsOf(member, mismatch.Number).All(term => term.Unit == unit && !term.Factors.HoldConversion);
        bool hasLostZero = unit.Role == TemperatureRole.Difference && mismatch.Expected.Role != TemperatureRole.Difference;
        return isUniform
            && !mismatch.IsMisconverted
            && !hasLostZero
            && new UnitMismatch(mismatch.Number, unit, mismatch.Expected).CanConvert;
    }
}
