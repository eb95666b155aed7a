using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace UncGen.CodeFixes.Editing;

/// <summary>The basic edits of C# text.</summary>
internal static class Edits
{
    public static TextChange Insert(int position, string text) => new(new TextSpan(position, 0), text);

    public static TextChange Replace(int start, int end, string text) => new(TextSpan.FromBounds(start, end), text);

    public static TextChange Replace(SyntaxNode node, string text) => new(node.Span, text);

    public static TextChange Delete(int start, int end) => Replace(start, end, "");

    /// <summary>The <c>b</c> of <c>a.b</c> or <c>a?.b</c>; null where a member is read in another way, as in a pattern.</summary>
    public static SimpleNameSyntax? MemberNameOf(IOperation reference) => reference.Syntax switch
    {
        MemberAccessExpressionSyntax access => access.Name,
        MemberBindingExpressionSyntax binding => binding.Name,
        _ => null,
    };

    /// <summary>Takes an argument out of its list, with one comma.</summary>
    public static TextChange DeleteArgument(ArgumentSyntax argument)
    {
        var arguments = ((BaseArgumentListSyntax)argument.Parent!).Arguments;
        int index = arguments.IndexOf(argument);
        if (index > 0)
        {
            return Delete(arguments.GetSeparator(index - 1).SpanStart, argument.Span.End);
        }

        return Delete(argument.SpanStart, arguments.Count > 1 ? arguments[1].SpanStart : argument.Span.End);
    }

    /// <summary>Removes a statement, and its lines if nothing else is on them.</summary>
    public static TextChange DeleteStatement(SourceText text, StatementSyntax statement)
    {
        int start = text.Lines.GetLineFromPosition(statement.SpanStart).Start;
        int end = text.Lines.GetLineFromPosition(statement.Span.End).EndIncludingLineBreak;
        bool standsAlone = text.ToString(TextSpan.FromBounds(start, end)).Trim() == statement.ToString();
        return standsAlone ? Delete(start, end) : Replace(statement, "");
    }

    /// <summary>Adds a member access such as <c>.In("K")</c> after an expression, with parentheses if they are needed.</summary>
    public static List<TextChange> AppendMemberAccess(SyntaxNode expression, string access) =>
        Append(expression, access, isOperator: false);

    /// <summary>Adds arithmetic such as <c> / 1000</c> after an expression, with parentheses if they are needed.</summary>
    public static List<TextChange> AppendArithmetic(SyntaxNode expression, string arithmetic) =>
        Append(expression, arithmetic, isOperator: true);

    /// <summary>Puts several lists of edits together; null if any of them could not be made.</summary>
    public static List<TextChange>? AllOrNone(IEnumerable<List<TextChange>?> parts)
    {
        var changes = new List<TextChange>();
        foreach (var part in parts)
        {
            if (part is null)
            {
                return null;
            }

            changes.AddRange(part);
        }

        return changes;
    }

    private static List<TextChange> Append(SyntaxNode expression, string suffix, bool isOperator)
    {
        var operand = !expression.IsPrimary() && expression.Parent is ParenthesizedExpressionSyntax existing ? existing : expression;
        string before = "";
        string after = suffix;
        if (!operand.IsPrimary())
        {
            before = "(";
            after = ")" + after;
        }

        if (isOperator && !operand.AcceptsAnyExpression())
        {
            before = "(" + before;
            after += ")";
        }

        var closing = Insert(operand.Span.End, after);
        return before == "" ? [closing] : [Insert(operand.SpanStart, before), closing];
    }
}
