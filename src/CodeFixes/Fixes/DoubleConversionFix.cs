using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using UncGen.Analyzers.Analysis;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Rules;
using UncGen.CodeFixes.Editing;
using UncGen.Units;

namespace UncGen.CodeFixes;

/// <summary>UNC108: takes the conversion factor out of the product.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class DoubleConversionFix() : TextFix(Descriptors.DoubleConversion)
{
    private protected override IEnumerable<Repair> Repairs(SourceFile file, Diagnostic diagnostic)
    {
        if (file.FindEvidence<HandConversion>(diagnostic) is not var (member, conversion)
            || conversion.Product.Syntax is not BinaryExpressionSyntax product)
        {
            return [];
        }

        var factors = new HashSet<SyntaxNode>(conversion.Constants.Select(constant => constant.Operand.Syntax));
        double removed = conversion.Constants.Aggregate(1.0, (all, constant) => all * constant.Factor);
        var changes = new List<TextChange>();
        bool isHalfAngle = Math.Abs(removed / (Math.PI / 360) - 1) < 1e-3;
        if (isHalfAngle || product.DescendantTrivia(product.Span).Any(IsComment) || !TryRemove(product, factors, changes))
        {
            return [];
        }

        if (MayLeaveIntegerDivision(member, conversion.Product, factors))
        {
            return [];
        }

        // π/180 in a sine can only be a conversion. Elsewhere, later code may read the number and rely on the factor.
        var destinations = Destinations.Of(member, conversion.Product);
        bool isArgumentOfSine = destinations.Names.Count == 0 && destinations.Units is [var only] && ReferenceEquals(only, UnitSpec.Radian);
        bool isOnlyReading = isArgumentOfSine && Math.Abs(removed / (Math.PI / 180) - 1) < 1e-3;
        return [new("Leave out the conversion factor", changes) { IsOnlyReading = isOnlyReading }];
    }

    private static bool IsComment(SyntaxTrivia trivia) =>
        trivia.IsKind(SyntaxKind.SingleLineCommentTrivia) || trivia.IsKind(SyntaxKind.MultiLineCommentTrivia);

    /// <summary>Without its π and 180, <c>3 * Math.PI / 180 / 2 * angle</c> would divide 3 by 2 as integers.</summary>
    private static bool MayLeaveIntegerDivision(MemberAnalysis member, IOperation product, HashSet<SyntaxNode> factors)
    {
        var divisions = product.Descendants().OfType<IBinaryOperation>().Where(binary => binary.OperatorKind == BinaryOperatorKind.Divide);
        return divisions.Any(division => member.Symbols.IsNumber(division.Type)
            && factors.Any(factor => division.Syntax.Span.Contains(factor.Span))
            && !Vanishes((ExpressionSyntax)division.RightOperand.Syntax, factors));
    }

    private static bool IsProduct(BinaryExpressionSyntax binary) =>
        binary.IsKind(SyntaxKind.MultiplyExpression) || binary.IsKind(SyntaxKind.DivideExpression);

    /// <summary>Whether an expression is made of nothing but factors that are to go.</summary>
    private static bool Vanishes(ExpressionSyntax expression, HashSet<SyntaxNode> factors) => expression switch
    {
        _ when factors.Contains(expression) => true,
        ParenthesizedExpressionSyntax parentheses => Vanishes(parentheses.Expression, factors),
        BinaryExpressionSyntax binary => IsProduct(binary) && Vanishes(binary.Left, factors) && Vanishes(binary.Right, factors),
        _ => false,
    };

    /// <summary>Adds the edits that take the factors out of an expression. False if one lies where it cannot simply be deleted.</summary>
    private static bool TryRemove(ExpressionSyntax expression, HashSet<SyntaxNode> factors, List<TextChange> changes)
    {
        switch (expression)
        {
            case ParenthesizedExpressionSyntax parentheses:
                return TryRemove(parentheses.Expression, factors, changes);

            case PrefixUnaryExpressionSyntax signed when !Vanishes(signed.Operand, factors):
                return TryRemove(signed.Operand, factors, changes);

            case BinaryExpressionSyntax binary when IsProduct(binary) && Vanishes(binary.Right, factors):
                changes.Add(Edits.Delete(binary.Left.Span.End, binary.Span.End));
                return TryRemove(binary.Left, factors, changes);

            case BinaryExpressionSyntax binary when IsProduct(binary) && Vanishes(binary.Left, factors):
                bool divides = binary.IsKind(SyntaxKind.DivideExpression);
                changes.Add(divides ? Edits.Replace(binary.Left, "1.0") : Edits.Delete(binary.SpanStart, binary.Right.SpanStart));
                return TryRemove(binary.Right, factors, changes);

            case BinaryExpressionSyntax binary when IsProduct(binary):
                return TryRemove(binary.Left, factors, changes) && TryRemove(binary.Right, factors, changes);

            default:
                return !factors.Any(factor => expression.Span.Contains(factor.Span));
        }
    }
}
