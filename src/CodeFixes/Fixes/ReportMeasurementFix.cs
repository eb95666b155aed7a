using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using UncGen.Analyzers;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Inference;
using UncGen.Analyzers.Rules;
using UncGen.Analyzers.Symbols;
using UncGen.Analyzers.Text;

namespace UncGen.CodeFixes;

/// <summary>UNC201: reports the measurement in place of its bare value.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class ReportMeasurementFix() : TextFix(Descriptors.Unreported)
{
    /// <summary>The measurement, in the unit that <paramref name="shown"/> has its value in.</summary>
    internal static string? InShownUnit(MemberAnalysis member, IOperation measurement, IOperation shown) =>
        Spelling.Measurement(member, measurement, shown.Syntax) is not { } name ? null
        : member.Facts[shown].Unit is { } unit && member.Facts[measurement].SizedUnit is { } own && unit.IsWrongIn(own) ? name + Spelling.InUnit(unit)
        : name;

    private protected override IEnumerable<Repair> Repairs(SourceFile file, Diagnostic diagnostic)
    {
        if (file.Find<BareValue>(diagnostic) is not var (member, bare))
        {
            return [];
        }

        // The last step at which the value is still by itself: rounded, cast or formatted, but not yet part of a longer text.
        var shown = bare.Path.Select(step => step.Operation).Where(step => step is not IConversionOperation { IsImplicit: true })
            .TakeWhile(step => step is not IAssignmentOperation && member.Facts[step].ValueOf == bare.Measurement).Last();
        return InShownUnit(member, bare.Measurement, shown) is { } measurement && Edits(file, member, shown, measurement, member.Facts[bare.Measurement]) is { } changes
            ? [new($"Report '{measurement}' with its uncertainty", changes)]
            : [];
    }

    private static List<TextChange>? Edits(SourceFile file, MemberAnalysis member, IOperation shown, string measurement, Fact fact)
    {
        bool IsShown(TextPiece piece) => (piece as Hole)?.Value == shown;

        string culture = shown.Argument("provider")?.AsWritten() is { IsImplicit: false } provider ? $"null, {provider.Syntax}" : "";
        var change = new TextChange(shown.Syntax.Span, shown.Type.IsString() ? $"{measurement}.ToString({culture})" : measurement);
        if (member.Texts.Find(pieces => pieces.Exists(IsShown)) is { } text)
        {
            int index = text.FindIndex(IsShown);
            var hole = (Hole)text[index];

            // A number's format, such as F2, is no format of a measurement.
            List<TextChange>? format = hole.Format is null ? [] : hole.FormatSource is { } source ? [new(source, "")] : null;
            return format is null ? null : [change, .. format, .. LabelEdits.Remove(file, text, index, member.Facts[shown].Unit ?? fact.Unit)!];
        }

        return shown.Syntax.Parent is AnonymousObjectMemberDeclaratorSyntax { NameEquals: null } && shown.Parent is IAssignmentOperation { Target: IPropertyReferenceOperation property }
            ? [new(change.Span, $"{property.Property.Name} = {change.NewText}")]
            : [change];
    }
}
