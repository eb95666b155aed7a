using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers;
using UncGen.Analyzers.Rules;
using UncGen.Units;

namespace UncGen.CodeFixes;

/// <summary>UNC205: asks whether two measurements agree.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class ValueEqualityFix() : TextFix(Descriptors.ValueEquality)
{
    private protected override IEnumerable<Repair> Repairs(SourceFile file, Diagnostic diagnostic)
    {
        if (file.Find<EqualValues>(diagnostic) is not var (member, values))
        {
            return [];
        }

        var (left, right, place) = (member.Facts[values.Left].ValueOf!, member.Facts[values.Right].ValueOf!, values.Comparison.Syntax);
        bool comparable = member.Facts[left].Unit is not { } first || member.Facts[right].Unit is not { } second || UnitAlgebra.Compare(first, second).Unit is not null;
        var (x, y) = (Spelling.Measurement(member, left, place), Spelling.Measurement(member, right, place));
        string comments = Spelling.CommentsIn(place, trivia => !left.Syntax.Span.Contains(trivia.Span) && !right.Syntax.Span.Contains(trivia.Span));
        return comparable && x is not null && y is not null && values.Comparison is not IBinaryOperation { IsLifted: true }
            ? [new("Ask whether they agree", [new(place.Span, $"{comments}{(values.IsNegated ? "!" : "")}{x}.CompareWith({y}).Agrees()")])]
            : [];
    }
}
