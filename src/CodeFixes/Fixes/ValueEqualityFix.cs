using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Rules;
using UncGen.CodeFixes.Editing;
using UncGen.Units;

namespace UncGen.CodeFixes;

/// <summary>UNC205: asks whether two measurements agree.</summary>
/// <remarks>The code may be looking for a duplicate, so this is never the only reading.</remarks>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class ValueEqualityFix() : TextFix(Descriptors.ValueEquality)
{
    private protected override IEnumerable<Repair> Repairs(SourceFile file, Diagnostic diagnostic)
    {
        if (file.FindEvidence<EqualityTest>(diagnostic) is not var (member, test))
        {
            return [];
        }

        // CompareWith would throw for a null operand, or for units that cannot be compared.
        var left = member.Facts[test.Left].ValueOf!;
        var right = member.Facts[test.Right].ValueOf!;
        if (test.Comparison is IBinaryOperation { IsLifted: true } || !MayBeComparable(member.Facts[left].Unit, member.Facts[right].Unit))
        {
            return [];
        }

        var place = test.Comparison.Syntax;
        if (Snippets.Measurement(member, left, place) is not { } leftText
            || Snippets.Measurement(member, right, place) is not { } rightText)
        {
            return [];
        }

        string comments = Snippets.CommentsIn(place, IsOutsideMeasurements);
        string negation = test.IsNegated ? "!" : "";
        return [new("Ask whether they agree", [Edits.Replace(place, $"{comments}{negation}{leftText}.CompareWith({rightText}).Agrees()")])];

        bool IsOutsideMeasurements(SyntaxTrivia trivia) =>
            !left.Syntax.Span.Contains(trivia.Span) && !right.Syntax.Span.Contains(trivia.Span);
    }

    private static bool MayBeComparable(UnitSpec? left, UnitSpec? right) =>
        left is null || right is null || UnitAlgebra.Compare(left, right).Unit is not null;
}
