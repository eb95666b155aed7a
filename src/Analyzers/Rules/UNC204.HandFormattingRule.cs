using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Analysis;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;
using UncGen.Analyzers.Taint;
using UncGen.Analyzers.Text;

namespace UncGen.Analyzers.Rules;

/// <summary>UNC204: a measurement's value and σ are written side by side, with a ±, in brackets or with no unit.</summary>
internal static class HandFormattingRule
{
    public static void Check(MemberAnalysis member, NumberPair pair)
    {
        if (member.Facts[pair.First.Value].ValueOf is not { } measurement || member.Facts[pair.Second.Value].SigmaOf is not { } sigmaOwner)
        {
            return;
        }

        // A measured type that formats its own value and σ has to do it by hand.
        bool formatsItself = measurement is IInstanceReferenceOperation;
        if (formatsItself || AccessPaths.Of(measurement, member.Body) != AccessPaths.Of(sigmaOwner, member.Body))
        {
            return;
        }

        if (pair.IsJoinedByPlusMinus || pair.IsCompactNotation)
        {
            Report(member, pair, measurement, "are formatted by hand");
        }
        else if (LacksUnit(member, pair))
        {
            Report(member, pair, measurement, "are printed with no unit");
        }
    }

    private static void Report(MemberAnalysis member, NumberPair pair, IOperation measurement, string fault)
    {
        string name = measurement.Quote();
        string message = $"The value and uncertainty of {name} {fault}. Print {name} itself, which rounds them together and adds the unit.";
        member.Report(Descriptors.HandFormatting, pair.First.Value, message, pair);
    }

    private static bool LacksUnit(MemberAnalysis member, NumberPair pair)
    {
        // The cells of a table row have their unit in the header.
        bool areTableCells = pair.Between.Trim() is "" or "," or ";" or "|" or "&";
        if (areTableCells || member.Facts[pair.First.Value].Unit is not { IsOne: false } unit)
        {
            return false;
        }

        bool anotherHoleMayPrintUnit = pair.Pieces.OfType<Hole>()
            .Except([pair.First, pair.Second])
            .Any(hole => hole.Value.Type.IsString() || member.Symbols.IsUnitAware(hole.Value.Type));
        if (anotherHoleMayPrintUnit)
        {
            return false;
        }

        return !UnitLabel.AllIn($"{pair.Before} {pair.Between} {pair.After}").Any(named => named.Dimension == unit.Dimension);
    }
}
