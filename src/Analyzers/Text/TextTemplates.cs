using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Symbols;

namespace UncGen.Analyzers.Text;

/// <summary>
/// Reads each text that a member puts together as one list of words and holes, however it is spelt: by interpolation, concatenation,
/// a format string or a log template, or a run of <c>Write</c> or <c>Append</c> calls.
/// </summary>
internal sealed class TextTemplates
{
    private static readonly Regex Placeholders = new(@"\{\{|\{(?<name>[@$]?\w+)\s*(,\s*-?\d+\s*)?(?<format>(:[^{}]*)?)\}", RegexOptions.CultureInvariant);

    // The texts that nothing has taken in yet, by the operation that gives each.
    private readonly Dictionary<IOperation, List<TextPiece>> _open = [];

    public static List<List<TextPiece>> In(MemberBody body)
    {
        var templates = new TextTemplates();
        foreach (var operation in body.Operations)
        {
            if (templates.Read(operation) is { } pieces)
            {
                templates._open[operation] = pieces;
            }
        }

        return [.. templates._open.Values.Where(pieces => pieces.Exists(piece => piece is Hole))];
    }

    private static bool Writes(IMethodSymbol method) =>
        method.Name is "Write" or "WriteLine" or "WriteAsync" or "WriteLineAsync" or "Append" or "AppendLine" or "AppendFormat"
        && method.ContainingType.Lineage().Any(type => type.IsSystemType("Console") || type.IsSystemType("TextWriter") || type.IsSystemType("StringBuilder"));

    private static List<TextPiece> Interpolation(IInterpolatedStringOperation text) => [.. text.Parts.Select(TextPiece (part) =>
    {
        var call = (part as IInterpolatedStringAppendOperation)?.AppendCall;
        var value = (part as IInterpolationOperation)?.Expression ?? (part as IInterpolatedStringTextOperation)?.Text ?? call?.Argument(0) ?? part;
        return part.Syntax is InterpolationSyntax hole
            ? new Hole(value.AsWritten(), hole.FormatClause?.FormatStringToken.ValueText, hole.Span, hole.FormatClause?.Span ?? new(hole.CloseBraceToken.SpanStart, 0))
            : new Words(value.ConstantText() ?? "", part.Syntax.Span);
    })];

    /// <summary>A format string or a log template, with the values for its placeholders.</summary>
    private static List<TextPiece>? Composite(IOperation call)
    {
        if (call.Arguments().FirstOrDefault(argument => argument.Parameter?.Name is "format" or "message" or "messageTemplate") is not { } format
            || format.Value.ConstantText() is not { } text)
        {
            return null;
        }

        var values = call.Arguments().Where(argument => argument.Parameter?.Ordinal > format.Parameter!.Ordinal).OrderBy(argument => argument.Parameter!.Ordinal)
            .SelectMany(argument => argument.Value.Items() ?? [argument.Value]).ToList();
        var literal = format.Value.Syntax as LiteralExpressionSyntax;
        var (found, written) = (Find(text), Find(literal?.Token.Text ?? ""));
        var pieces = new List<TextPiece>();
        int end = 0, sourceEnd = 0;
        for (int i = 0; i < found.Count; i++)
        {
            var (match, source) = (found[i], written.Count == found.Count ? written[i] : null);
            int index = int.TryParse(match.Groups["name"].Value, out int number) ? number : format.Parameter!.Name == "format" ? values.Count : i;
            if (index >= values.Count)
            {
                return null;
            }

            pieces.Add(new Words(text[end..match.Index], At(source, sourceEnd, source?.Index - sourceEnd)));
            var clause = source?.Groups["format"];
            string? given = match.Groups["format"].Value is [':', .. var afterColon] ? afterColon : null;
            pieces.Add(new Hole(values[index].AsWritten(), given, At(source, source?.Index, source?.Length), At(source, clause?.Index, clause?.Length)));
            (end, sourceEnd) = (match.Index + match.Length, source?.Index + source?.Length ?? 0);
        }

        return found.Count == 0 ? null : [.. pieces, new Words(text[end..], At(written.LastOrDefault(), sourceEnd, literal?.Span.Length - sourceEnd))];

        TextSpan? At(Match? source, int? start, int? length) => source is null ? null : new(literal!.SpanStart + start!.Value, length!.Value);

        static List<Match> Find(string text) => [.. Placeholders.Matches(text).Cast<Match>().Where(match => match.Groups["name"].Success)];
    }

    private List<TextPiece>? Read(IOperation operation)
    {
        switch (operation)
        {
            case IInterpolatedStringOperation text:
                return Interpolation(text);
            case IInterpolatedStringAdditionOperation addition:
                return Join([addition.Left, addition.Right]);
            case IInterpolatedStringHandlerCreationOperation handler:
                return Take(handler.Content);
            case IBinaryOperation binary when binary.IsConcatenation():
                return Join([binary.LeftOperand, binary.RightOperand]);
            case IInvocationOperation call:
                return Call(call, call.TargetMethod);
            case IBlockOperation block when _open.Count > 1:
                JoinRuns(block);
                return null;
            default:
                return null;
        }
    }

    private List<TextPiece>? Call(IInvocationOperation call, IMethodSymbol method)
    {
        bool ofString = method is { IsStatic: true, ContainingType.SpecialType: SpecialType.System_String };
        if (ofString && method.Name is "Concat" or "Join")
        {
            var values = call.Arguments.SelectMany(argument => argument.Value.Items() ?? [argument.Value]).ToList();
            return Join(method.Name == "Concat" ? values : [.. values.Skip(1).SelectMany(value => new[] { values[0], value }).Skip(1)]);
        }

        if (!Writes(method))
        {
            return call.Arguments.Length > 1 && (method.IsFromSystem() || method.Parameters[^1].IsParams || method.Parameters.Any(parameter => parameter.Name == "messageTemplate"))
                ? Composite(call)
                : null;
        }

        var pieces = call.Instance is IInvocationOperation earlier && Writes(earlier.TargetMethod) ? Take(earlier) : [];
        pieces.AddRange(Composite(call) ?? Join([.. call.Arguments.Where(argument => argument.Parameter?.Name is "value" or "handler").Select(argument => argument.Value)]));
        if (method.Name.Contains("Line"))
        {
            pieces.Add(new Words("\n", null));
        }

        return pieces;
    }

    /// <summary>Makes one text of statements in a row that write to the same place, up to the end of a line.</summary>
    private void JoinRuns(IBlockOperation block)
    {
        (string Target, List<TextPiece> Pieces)? run = null;
        foreach (var statement in block.Operations)
        {
            if (statement is not IExpressionStatementOperation { Operation: IInvocationOperation call } || !Writes(call.TargetMethod) || !_open.TryGetValue(call, out var pieces))
            {
                run = null;
                continue;
            }

            string target = call.Syntax.GetFirstToken().Text;
            if (run?.Target == target && run.Value.Pieces is not [.., Words { Text: "\n" }])
            {
                run.Value.Pieces.AddRange(Take(call));
            }
            else
            {
                run = (target, pieces);
            }
        }
    }

    private List<TextPiece> Join(IReadOnlyList<IOperation> parts)
    {
        var pieces = parts.Count == 0 ? [] : Take(parts[0]);
        foreach (var part in parts.Skip(1))
        {
            pieces.AddRange(Take(part));
        }

        return pieces;
    }

    private List<TextPiece> Take(IOperation part)
    {
        var value = part.AsWritten();
        if (_open.TryGetValue(value, out var pieces))
        {
            _open.Remove(value);
            return pieces;
        }

        return [value.ConstantValue.Value is string or char ? new Words(value.ConstantValue.Value.ToString(), value is ILiteralOperation ? value.Syntax.Span : null) : new Hole(value)];
    }
}
