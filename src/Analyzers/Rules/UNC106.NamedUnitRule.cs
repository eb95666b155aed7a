using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Analysis;
using UncGen.Analyzers.Inference;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;

namespace UncGen.Analyzers.Rules;

/// <summary>UNC106 where the name or the comment of a parameter, a member or a variable says which unit it takes.</summary>
internal static class NamedUnitRule
{
    /// <summary>Checks a value that is passed, assigned or returned to something that has no <c>[Unit]</c>.</summary>
    /// <param name="member">The member that the value is in.</param>
    /// <param name="value">The value.</param>
    /// <param name="destination">A parameter, field, property or local, or a method for its result.</param>
    /// <param name="isAdded">The value is added to the destination, so as a temperature it is a difference.</param>
    public static void Check(MemberAnalysis member, IOperation value, ISymbol destination, bool isAdded = false)
    {
        // The parameters of UnitsNet's factories are checked by the factory's unit.
        var names = member.Symbols.Names;
        if (names.UnitExpectedBy(destination) is not { } unit || destination.IsFromUnitsNet() || !member.InfersFromNames)
        {
            return;
        }

        var meaning = names.Of(destination);
        var expected = isAdded ? unit.SigmaUnit() : unit;
        if (LikelyMismatch.FindIn(member, value, expected, isSigma: meaning.IsSigmaOrContribution) is not { } mismatch
            || mismatch.MayBeSpecification
            || IsConvertedInPlace(member, destination)
            || MisnamedParameterRule.Covers(member, value))
        {
            return;
        }

        string name = (meaning.Unit is null ? destination.ContainingSymbol : NameCatalog.Namesake(destination)).Name;
        mismatch.Report(member, $"the {(meaning.IsDocumented ? "comment on" : "name")} {name} says {expected.Name.Replace("Δ", "")}");
    }

    /// <summary>Recognises <c>double mm = inches; mm *= 25.4;</c>.</summary>
    private static bool IsConvertedInPlace(MemberAnalysis member, ISymbol destination) =>
        destination is not IParameterSymbol && member.Body.Operations.Exists(operation =>
            operation is ICompoundAssignmentOperation compound
            && compound.Target.ReferencedSymbol().IsSameAs(destination)
            && member.Facts[compound.Value] is not { SaysAnythingOfUnits: true, Constant: null });
}
