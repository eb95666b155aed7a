using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Rules;
using UncGen.Units;

namespace UncGen.CodeFixes;

/// <summary>Writes small pieces of C#.</summary>
internal static class Spelling
{
    public static string Literal(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    public static string InUnit(UnitSpec unit) => $".In({Literal(unit.Symbol)})";

    /// <summary>Whether a member access or an operator can be applied to the expression as it stands.</summary>
    public static bool IsPrimary(this SyntaxNode expression) => expression is SimpleNameSyntax or MemberAccessExpressionSyntax or InvocationExpressionSyntax
        or ElementAccessExpressionSyntax or ParenthesizedExpressionSyntax or LiteralExpressionSyntax or ThisExpressionSyntax or ObjectCreationExpressionSyntax;

    /// <summary>Whether any expression can take this one's place without brackets.</summary>
    public static bool StandsFree(this SyntaxNode expression) => expression.Parent is ArgumentSyntax or EqualsValueClauseSyntax or ReturnStatementSyntax or ArrowExpressionClauseSyntax
        or AssignmentExpressionSyntax or ParenthesizedExpressionSyntax or InterpolationSyntax or ExpressionElementSyntax or InitializerExpressionSyntax or LambdaExpressionSyntax
        or ConditionalExpressionSyntax or SwitchExpressionArmSyntax or YieldStatementSyntax;

    /// <summary>Adds an operator or a member access after an expression.</summary>
    public static List<TextChange> Append(SyntaxNode expression, string suffix, bool bracketResult = false)
    {
        bool bracket = !expression.IsPrimary() && expression.Parent is not ParenthesizedExpressionSyntax;
        var operand = expression.IsPrimary() || bracket ? expression : expression.Parent!;
        bracketResult &= !operand.StandsFree();
        string opening = (bracketResult ? "(" : "") + (bracket ? "(" : "");
        var closing = Repair.Insert(operand.Span.End, (bracket ? ")" : "") + suffix + (bracketResult ? ")" : ""));
        return opening == "" ? [closing] : [Repair.Insert(operand.SpanStart, opening), closing];
    }

    /// <summary>Takes an argument out of its list, with one comma.</summary>
    public static TextChange Remove(ArgumentSyntax argument)
    {
        var arguments = ((BaseArgumentListSyntax)argument.Parent!).Arguments;
        int index = arguments.IndexOf(argument);
        return index > 0 ? Repair.Replace(arguments.GetSeparator(index - 1).SpanStart, argument.Span.End)
            : Repair.Replace(argument.SpanStart, arguments.Count > 1 ? arguments[1].SpanStart : argument.Span.End);
    }

    /// <summary>
    /// A primary expression for a measurement, to be written in place of <paramref name="place"/>. Away from where it stood,
    /// only a name will do that is sure to mean the same there; null otherwise.
    /// </summary>
    public static string? Measurement(MemberAnalysis member, IOperation measurement, SyntaxNode place)
    {
        var syntax = measurement.AsWritten().Syntax;
        if (measurement is IInstanceReferenceOperation)
        {
            return measurement is IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance } ? "this" : null;
        }

        if (place.Span.Contains(syntax.Span))
        {
            return syntax.IsPrimary() ? syntax.ToString() : $"({syntax})";
        }

        var symbol = member.Body.VariableRead(measurement) is { Writes.Count: 1 } variable ? variable.Symbol
            : measurement is IFieldReferenceOperation { Field: { IsReadOnly: true } field, Instance: null or IInstanceReferenceOperation } ? field
            : null;
        var there = measurement.SemanticModel!.GetSpeculativeSymbolInfo(place.SpanStart, syntax, SpeculativeBindingOption.BindAsExpression).Symbol;
        return symbol is not null && SymbolEqualityComparer.Default.Equals(symbol, there) ? syntax.ToString() : null;
    }

    /// <summary>The comments that an edit of a node would lose, in a form that can stand before the new code on its line.</summary>
    public static string CommentsIn(SyntaxNode node, Func<SyntaxTrivia, bool> isLost) => string.Concat(
        from trivia in node.DescendantTrivia()
        where node.Span.Contains(trivia.Span) && isLost(trivia)
        select trivia.Kind() switch
        {
            SyntaxKind.MultiLineCommentTrivia => $"{trivia} ",
            SyntaxKind.SingleLineCommentTrivia => $"/*{trivia.ToString()[2..].Replace("*/", "* /")} */ ",
            _ => "",
        });
}
