using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Analysis;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Inference;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Rules;
using UncGen.Analyzers.Symbols;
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
        if (Edits.AllOrNone(conversions.Append(FormatEdits.ForConverted(member, mismatches))) is not { } changes)
        {
            return [];
        }

        var expected = mismatches[0].Expected;
        string title = expected.IsOne ? "Convert to a fraction" : $"Convert to {expected.Name}";
        bool isUnitSettled = diagnostic.Id != Descriptors.SigmaUnit.Id || IsUnitSettled(member, mismatches[^1].Number);
        bool isOnlyReading = isUnitSettled
            && !mismatches.Exists(mismatch => MayBeTemperatureDifference(member, mismatch) || IsMadeInItsUnit(member, mismatch.Number));
        return [new(title, changes) { IsOnlyReading = isOnlyReading }];
    }

    /// <summary>
    /// Whether the place that takes a σ says what unit the pair is in. A record of two plain numbers does not,
    /// and there it may be the value that needs converting.
    /// </summary>
    private static bool IsUnitSettled(MemberAnalysis member, IOperation sigma)
    {
        if (member.NumberPairs.Any(pair => pair.Second.Value == sigma.AsWritten() || pair.First.Value == sigma.AsWritten()))
        {
            return true;
        }

        var destination = sigma.Ancestors().FirstOrDefault(parent => parent is IArgumentOperation or IAssignmentOperation);
        switch (destination)
        {
            case IArgumentOperation { Parent: { } call } when call.Callee() is { } method && member.Symbols.IsUncGenApi(method):
                var unit = call.Argument("unit");
                string? quantity = member.Symbols.DeclarationUsedBy(method)?.Quantity;
                return !ValueAndSigmaRule.MayShareUnitOfSigma(member, call.Argument("value") ?? call.Argument("values"))
                    && (unit.IsMissingOrNull() || member.Facts.UnitNamedBy(unit, quantity) is not null);
            case IArgumentOperation argument:
                return member.Symbols.AnnotationOf(argument.Parameter) is not null;
            case IAssignmentOperation { Target: IMemberReferenceOperation target }:
                return member.Symbols.AnnotationOf(target.Member) is not null;
            default:
                return false;
        }
    }

    /// <summary>
    /// Whether a number comes through a variable that is named for its unit, or from one of the project's own members.
    /// Someone chose that unit, so it may be the place that takes the number which is wrong.
    /// </summary>
    private static bool IsMadeInItsUnit(MemberAnalysis member, IOperation number) => number.DescendantsAndSelf().Any(part =>
    {
        var source = part.ReferencedSymbol();
        if (source is null || !member.Symbols.IsNumber(part.Type.ElementTypeOrSelf()) || member.Symbols.AnnotationOf(source) is not null)
        {
            return false;
        }

        if (source is not ILocalSymbol)
        {
            return source is IMethodSymbol or IPropertySymbol && member.Project.Calls.IsOwn(source);
        }

        return member.Symbols.Names.Of(source).Unit is not null
            || (member.Body.OnlyValueOf(part) is { } definition && IsMadeInItsUnit(member, definition));
    });

    /// <summary>A plain number in K or °C may be a rise or a tolerance, to which the 273.15 between the scales must not be added.</summary>
    private static bool MayBeTemperatureDifference(MemberAnalysis member, UnitMismatch mismatch)
    {
        if (NumberUnits.Conversion(mismatch.Unit, mismatch.Expected).Shift == 0 || member.Facts[mismatch.Number].IsTemperaturePoint)
        {
            return false;
        }

        bool isFromTemperature = mismatch.Number.AsWritten() is IPropertyReferenceOperation { Property: var property }
            && property.IsFromUnitsNet();
        var taker = mismatch.Number.Consumer()?.Parent;
        bool becomesPoint = mismatch.Expected.IsPoint && member.Symbols.IsUnitAware(taker?.Type);
        return !isFromTemperature && !becomesPoint;
    }
}
