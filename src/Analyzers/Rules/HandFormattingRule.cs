using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Reporting;
using UncGen.Analyzers.Symbols;
using UncGen.Analyzers.Text;

namespace UncGen.Analyzers.Rules;

/// <summary>UNC204: a measurement's value and σ are written side by side, with a ± or with no unit.</summary>
internal static class HandFormattingRule
{
    public static void Check(MemberAnalysis member, NumberPair pair)
    {
        // A measured type that formats its own members is the one place where this must be done by hand.
        if (member.Facts[pair.First.Value].ValueOf is not ({ } measurement and not IInstanceReferenceOperation) || member.Facts[pair.Second.Value].SigmaOf is not { } owner
            || Subjects.NameOf(measurement, member.Body) != Subjects.NameOf(owner, member.Body))
        {
            return;
        }

        string? fault = pair.FirstLabel is not null || pair.Between.Trim() == "(" ? "are formatted by hand" : LacksUnit(member, pair) ? "are printed with no unit" : null;
        if (fault is not null)
        {
            string name = measurement.Quote();
            string message = $"The value and uncertainty of {name} {fault}. Print {name} itself, which rounds them together and adds the unit.";
            member.Report(Descriptors.HandFormatting, pair.First.Value, message, pair);
        }
    }

    /// <summary>The cells of a table row have their unit in the header.</summary>
    private static bool LacksUnit(MemberAnalysis member, NumberPair pair) =>
        pair.Between.Trim() is not ("" or "," or ";" or "|" or "&") && member.Facts[pair.First.Value].Unit is { IsOne: false } unit
        && !pair.Pieces.OfType<Hole>().Except([pair.First, pair.Second]).Any(hole => hole.Value.Type.IsString() || member.Vocabulary.ShapeOf(hole.Value.Type) > Shape.Number)
        && !UnitLabel.AllIn($"{pair.Before} {pair.Between} {pair.After}").Any(named => named.Dimension == unit.Dimension);
}
