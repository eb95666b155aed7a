using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace UncGen.CodeFixes.Editing;

/// <summary>Says where new code needs no parentheses.</summary>
internal static class Precedence
{
    /// <summary>Whether a member access or an operator can be applied to the expression as it stands.</summary>
    public static bool IsPrimary(this SyntaxNode expression) => expression
        is SimpleNameSyntax or MemberAccessExpressionSyntax or InvocationExpressionSyntax or ElementAccessExpressionSyntax
        or ParenthesizedExpressionSyntax or LiteralExpressionSyntax or ThisExpressionSyntax or ObjectCreationExpressionSyntax;

    /// <summary>Whether any expression can take this one's place without parentheses.</summary>
    public static bool AcceptsAnyExpression(this SyntaxNode place) => place.Parent
        is ArgumentSyntax or EqualsValueClauseSyntax or ReturnStatementSyntax or ArrowExpressionClauseSyntax
        or AssignmentExpressionSyntax or ParenthesizedExpressionSyntax or InterpolationSyntax or ExpressionElementSyntax
        or InitializerExpressionSyntax or LambdaExpressionSyntax or ConditionalExpressionSyntax or SwitchExpressionArmSyntax
        or YieldStatementSyntax;
}
