using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using UncGen.Analyzers.Operations;

namespace UncGen.Analyzers.Text;

/// <summary>Splits an interpolated string, a composite format string or a log template into literals and holes.</summary>
internal static class FormatStrings
{
    // An escaped brace, or {name,alignment:format}. Serilog puts @ or $ before a name.
    private static readonly Regex Placeholder = new(
        @"\{\{|\{(?<name>[@$]?\w+)\s*(,\s*-?\d+\s*)?(?<format>(:[^{}]*)?)\}", RegexOptions.CultureInvariant);

    public static List<TextPiece> ReadInterpolated(IInterpolatedStringOperation text) => [.. text.Parts.Select(ReadPart)];

    /// <summary>The constant format string or log template of a call, with its values filled in; null if there is no valid one.</summary>
    public static List<TextPiece>? ReadComposite(IOperation call)
    {
        var template = call.Arguments().FirstOrDefault(argument => argument.Parameter?.Name is "format" or "message" or "messageTemplate");
        if (template?.Value.ConstantText() is not { } text)
        {
            return null;
        }

        var placeholders = PlaceholdersIn(text);
        if (placeholders.Count == 0)
        {
            return null;
        }

        var values = ValuesAfter(template.Parameter!, call);
        var source = new SourceMap(template.Value.Syntax as LiteralExpressionSyntax, placeholders.Count);
        var pieces = new List<TextPiece>();
        int literalStart = 0;
        for (int i = 0; i < placeholders.Count; i++)
        {
            var placeholder = placeholders[i];
            if (ValueIndexOf(placeholder, i, template.Parameter!) is not { } index || index >= values.Count)
            {
                return null;
            }

            string? format = placeholder.Groups["format"].Value is [':', .. var afterColon] ? afterColon : null;
            pieces.Add(new Literal(text[literalStart..placeholder.Index], source.LiteralBefore(i)));
            pieces.Add(new Hole(values[index].AsWritten(), format, source.PlaceholderAt(i), source.FormatAt(i)));
            literalStart = placeholder.Index + placeholder.Length;
        }

        pieces.Add(new Literal(text[literalStart..], source.LastLiteral()));
        return pieces;
    }

    private static TextPiece ReadPart(IInterpolatedStringContentOperation part)
    {
        var value = part switch
        {
            IInterpolationOperation interpolation => interpolation.Expression,
            IInterpolatedStringTextOperation literal => literal.Text,

            // For an interpolated string handler, each part is a call of AppendLiteral or AppendFormatted.
            IInterpolatedStringAppendOperation append => append.AppendCall.Argument(0) ?? part,
            _ => part,
        };
        if (part.Syntax is not InterpolationSyntax hole)
        {
            return new Literal(value.ConstantText() ?? "", part.Syntax.Span);
        }

        var formatSource = hole.FormatClause?.Span ?? new TextSpan(hole.CloseBraceToken.SpanStart, 0);
        return new Hole(value.AsWritten(), hole.FormatClause?.FormatStringToken.ValueText, hole.Span, formatSource);
    }

    private static List<Match> PlaceholdersIn(string text) =>
        [.. Placeholder.Matches(text).Cast<Match>().Where(match => match.Groups["name"].Success)];

    private static List<IOperation> ValuesAfter(IParameterSymbol template, IOperation call) => call.Arguments()
        .Where(argument => argument.Parameter?.Ordinal > template.Ordinal)
        .OrderBy(argument => argument.Parameter!.Ordinal)
        .SelectMany(argument => argument.Value.ItemsOrSelf())
        .ToList();

    private static int? ValueIndexOf(Match placeholder, int position, IParameterSymbol template)
    {
        if (int.TryParse(placeholder.Groups["name"].Value, out int number))
        {
            return number;
        }

        // A log template fills named placeholders in order. In a format string, a name is an error.
        return template.Name == "format" ? null : position;
    }

    /// <summary>
    /// Where the parts of a template stand in the code. Quotes and escapes shift them, so the literal's source is searched separately.
    /// Every span is null if the template is a named constant, or if its source shows another number of placeholders than its value.
    /// </summary>
    private sealed class SourceMap(LiteralExpressionSyntax? literal, int placeholderCount)
    {
        private readonly List<Match> _written = PlaceholdersIn(literal?.Token.Text ?? "");

        private bool IsAligned => _written.Count == placeholderCount;

        public TextSpan? PlaceholderAt(int i) => IsAligned ? SpanOf(_written[i]) : null;

        public TextSpan? FormatAt(int i) => IsAligned ? SpanOf(_written[i].Groups["format"]) : null;

        public TextSpan? LiteralBefore(int i) => IsAligned ? TextSpan.FromBounds(StartOfLiteral(i), SpanOf(_written[i]).Start) : null;

        public TextSpan? LastLiteral() => IsAligned ? TextSpan.FromBounds(StartOfLiteral(placeholderCount), literal!.Span.End) : null;

        private int StartOfLiteral(int i) => i == 0 ? literal!.SpanStart : SpanOf(_written[i - 1]).End;

        private TextSpan SpanOf(Capture capture) => new(literal!.SpanStart + capture.Index, capture.Length);
    }
}
