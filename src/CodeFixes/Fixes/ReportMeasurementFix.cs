using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Rules;
using UncGen.Analyzers.Symbols;
using UncGen.Analyzers.Text;
using UncGen.CodeFixes.Editing;
using UncGen.Units;

namespace UncGen.CodeFixes;

/// <summary>UNC201: reports the measurement in place of its bare value.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class ReportMeasurementFix() : TextFix(Descriptors.UnreportedSigma)
{
    private protected override IEnumerable<Repair> Repairs(SourceFile file, Diagnostic diagnostic)
    {
        if (file.FindEvidence<BareValue>(diagnostic) is not var (member, bare))
        {
            return [];
        }

        var shown = ExpressionToReplace(member, bare);
        if (Snippets.MeasurementInUnitOf(member, bare.Measurement, shown) is not { } measurement)
        {
            return [];
        }

        var replacement = Edits.Replace(shown.Syntax, ReplacementFor(shown, measurement));
        var unit = member.Facts[shown].Unit ?? member.Facts[bare.Measurement].Unit;
        if (AdjustText(file, member, shown, unit) is not { } adjustments)
        {
            return [];
        }

        var text = member.Texts.Find(pieces => pieces.Exists(piece => piece is Hole hole && hole.Value == shown));
        bool isOnlyReading = text is not null && Readership.IsSentenceOnConsole(text);
        return [new($"Report '{measurement}' with its uncertainty", [replacement, .. adjustments]) { IsOnlyReading = isOnlyReading }];
    }

    /// <summary>The last step at which the value is by itself: perhaps rounded, cast or formatted, but not part of a longer text.</summary>
    private static IOperation ExpressionToReplace(MemberAnalysis member, BareValue bare) => bare.Path
        .Select(node => node.Operation)
        .Where(step => step is not IConversionOperation { IsImplicit: true })
        .TakeWhile(step => step is not IAssignmentOperation && member.Facts[step].ValueOf == bare.Measurement)
        .Last();

    private static string ReplacementFor(IOperation shown, string measurement)
    {
        // A string stays a string, in the same culture.
        string replacement = measurement;
        if (shown.Type.IsString())
        {
            string arguments = shown.Argument("provider")?.AsWritten() is { IsImplicit: false } provider ? $"null, {provider.Syntax}" : "";
            replacement += $".ToString({arguments})";
        }

        // In new { x.Value }, the member takes its name from the expression, and must keep that name.
        if (shown.Syntax.Parent is AnonymousObjectMemberDeclaratorSyntax { NameEquals: null }
            && shown.Parent is IAssignmentOperation { Target: IPropertyReferenceOperation target })
        {
            return $"{target.Property.Name} = {replacement}";
        }

        return replacement;
    }

    /// <summary>Removes the format and the unit that a text has for the number. Null if the format cannot be removed.</summary>
    private static List<TextChange>? AdjustText(SourceFile file, MemberAnalysis member, IOperation shown, UnitSpec? unit)
    {
        if (member.Texts.Find(pieces => pieces.Exists(IsShown)) is not { } text)
        {
            return [];
        }

        int index = text.FindIndex(IsShown);
        var unitChanges = LabelEdits.RemoveUnit(file, text, index, unit);

        // A number's format, such as F2, is not valid for a measurement.
        return (Hole)text[index] switch
        {
            { Format: null } => unitChanges,
            { FormatSource: { } format } => [Edits.Delete(format.Start, format.End), .. unitChanges],
            _ => null,
        };

        bool IsShown(TextPiece piece) => piece is Hole hole && hole.Value == shown;
    }
}
