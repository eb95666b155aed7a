using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using UncGen.Analyzers.Analysis;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Rules;
using UncGen.Analyzers.Symbols;
using UncGen.Analyzers.Taint;
using UncGen.Analyzers.Text;
using UncGen.CodeFixes.Editing;
using UncGen.Units;

namespace UncGen.CodeFixes;

/// <summary>UNC201: reports the measurement in place of its bare value, or says that the number alone is meant.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class ReportMeasurementFix() : TextFix(Descriptors.UnreportedSigma)
{
    private protected override IEnumerable<Repair> Repairs(SourceFile file, Diagnostic diagnostic)
    {
        if (file.FindEvidence<BareValue>(diagnostic) is not var (member, bare))
        {
            return [];
        }

        return new[] { ReportMeasurement(file, member, bare), UseNominalValues(member, bare) }.OfType<Repair>();
    }

    private static Repair? ReportMeasurement(SourceFile file, MemberAnalysis member, BareValue bare)
    {
        if (bare.Sources is not [{ Measurement: { } whole }] || bare.Route.End.State.IsComputed)
        {
            return null;
        }

        var shown = ExpressionToReplace(member, bare.Route, whole);
        if (MayBeReadByProgram(member, bare) || Snippets.MeasurementInUnitOf(member, whole, shown) is not { } measurement)
        {
            return null;
        }

        var replacement = Edits.Replace(shown.Syntax, ReplacementFor(shown, measurement));
        var unit = member.Facts[shown].Unit ?? member.Facts[whole].Unit;
        if (AdjustText(file, member, shown, unit) is not { } adjustments)
        {
            return null;
        }

        // A number that a sentence gives with its unit is a result for a person to read.
        bool isOnlyReading = member.Texts.Exists(text => IsResultInSentence(text, shown, unit));
        return new($"Report '{measurement}' with its uncertainty", [replacement, .. adjustments]) { IsOnlyReading = isOnlyReading };
    }

    private static bool IsResultInSentence(List<TextPiece> text, IOperation shown, UnitSpec? unit)
    {
        int index = text.FindIndex(piece => piece is Hole hole && hole.Value == shown);
        return index >= 0
            && text.ElementAtOrDefault(index + 1) is Literal after
            && unit is not null
            && UnitLabel.AtStartOf(after.Text).Text == unit.Symbol
            && Readership.IsSentenceOnConsole(text);
    }

    /// <summary>Whether the number is a field of a document or a row, or stands alone in a file.</summary>
    private static bool MayBeReadByProgram(MemberAnalysis member, BareValue bare)
    {
        var steps = new HashSet<IOperation>(bare.Route.Nodes().Select(node => node.Operation));
        var texts = member.Texts.FindAll(text => text.Exists(IsOnRoute));
        bool hasWords = texts.SelectMany(text => text.OfType<Literal>()).Any(literal => literal.Text.Any(char.IsLetter));
        return bare.Sink.Kind == SinkKind.Data
            || (bare.Sink.Kind == SinkKind.Stream && !hasWords)
            || steps.Any(Readership.JoinsCells)
            || texts.Exists(text => Enumerable.Range(0, text.Count).Any(i => IsOnRoute(text[i]) && Readership.IsData(text, i, i)));

        bool IsOnRoute(TextPiece piece) => piece is Hole hole && steps.Contains(hole.Value);
    }

    /// <summary>Changes each <c>x.Value</c> to <c>x.NominalIn("m")</c>, which gives the same number.</summary>
    private static Repair? UseNominalValues(MemberAnalysis member, BareValue bare)
    {
        var changes = Edits.AllOrNone(bare.Sources.Select(source => UseNominalValue(member, source.Node.Operation)));
        return changes is null ? null : new("Use NominalIn: the number alone is meant", changes);
    }

    private static List<TextChange>? UseNominalValue(MemberAnalysis member, IOperation value)
    {
        if (value is not IPropertyReferenceOperation { Property.Name: "Value", Instance: { } measurement }
            || !member.Symbols.IsMeasured(measurement.Type))
        {
            return null;
        }

        // In new { x.Value }, the member takes its name from the expression, and must keep that name.
        List<TextChange> naming = value.Syntax.Parent is AnonymousObjectMemberDeclaratorSyntax { NameEquals: null }
            ? [Edits.Insert(value.Syntax.SpanStart, "Value = ")]
            : [];
        if (measurement is IInvocationOperation { TargetMethod: { Name: "In", Parameters: [var unitText] } }
            && unitText.Type.IsString()
            && measurement.Syntax is InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax conversion } call
            && call.Parent == value.Syntax)
        {
            return [.. naming, Edits.Replace(conversion.Name, "NominalIn"), Edits.Delete(call.Span.End, value.Syntax.Span.End)];
        }

        var name = Edits.MemberNameOf(value);
        if (name is null || member.Facts[value].KnownUnit is not { } unit)
        {
            return null;
        }

        return [.. naming, Edits.Replace(name, $"NominalIn({Snippets.StringLiteral(unit.Symbol)})")];
    }

    /// <summary>The last step at which the value is by itself: perhaps rounded, cast or formatted, but not part of a longer text.</summary>
    private static IOperation ExpressionToReplace(MemberAnalysis member, Route route, IOperation measurement) => route.Nodes()
        .Select(node => node.Operation)
        .Where(step => step is not IConversionOperation { IsImplicit: true })
        .TakeWhile(step => step is not IAssignmentOperation && member.Facts[step].ValueOf == measurement)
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
