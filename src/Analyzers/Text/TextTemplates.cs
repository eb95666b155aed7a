using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;

namespace UncGen.Analyzers.Text;

/// <summary>
/// Reads each text that a member puts together as one list of literals and holes, whether it is made by interpolation, concatenation,
/// a format string, a log template, or a series of <c>Write</c> or <c>Append</c> calls.
/// </summary>
internal sealed class TextTemplates
{
    // The texts that are not yet part of a longer one, by the operation that gives each.
    private readonly Dictionary<IOperation, List<TextPiece>> _outermost = [];

    /// <summary>The member's texts that have at least one hole.</summary>
    public static List<List<TextPiece>> In(MemberBody body)
    {
        var templates = new TextTemplates();
        foreach (var operation in body.Operations)
        {
            if (templates.Read(operation) is { } pieces)
            {
                templates._outermost[operation] = pieces;
            }
        }

        return [.. templates._outermost.Values.Where(pieces => pieces.Exists(piece => piece is Hole))];
    }

    private static bool IsWriteMethod(IMethodSymbol method)
    {
        if (method.Name is not ("Write" or "WriteLine" or "WriteAsync" or "WriteLineAsync" or "Append" or "AppendLine" or "AppendFormat"))
        {
            return false;
        }

        return method.ContainingType.SelfAndSupertypes()
            .Any(type => type.IsSystemType("Console") || type.IsSystemType("TextWriter") || type.IsSystemType("StringBuilder"));
    }

    private static bool MayTakeTemplate(IMethodSymbol method) =>
        method.IsFromSystem() || method.Parameters[^1].IsParams || method.Parameters.Any(parameter => parameter.Name == "messageTemplate");

    private static bool EndsLine(List<TextPiece> pieces) => pieces is [.., Literal { Text: "\n" }];

    private static List<IOperation> ValuesOf(IInvocationOperation call) =>
        [.. call.Arguments.SelectMany(argument => argument.Value.ItemsOrSelf())];

    /// <summary>The arguments of <c>string.Join(separator, a, b, c)</c> in their printed order: a, separator, b, separator, c.</summary>
    private static List<IOperation> WithSeparators(List<IOperation> arguments)
    {
        var parts = new List<IOperation>();
        foreach (var value in arguments.Skip(1))
        {
            if (parts.Count > 0)
            {
                parts.Add(arguments[0]);
            }

            parts.Add(value);
        }

        return parts;
    }

    private List<TextPiece>? Read(IOperation operation)
    {
        switch (operation)
        {
            case IInterpolatedStringOperation text:
                return FormatStrings.ReadInterpolated(text);
            case IInterpolatedStringAdditionOperation addition:
                return Concatenate([addition.Left, addition.Right]);
            case IInterpolatedStringHandlerCreationOperation handler:
                return Take(handler.Content);
            case IBinaryOperation binary when binary.IsConcatenation():
                return Concatenate([binary.LeftOperand, binary.RightOperand]);
            case IInvocationOperation call:
                return ReadCall(call);
            case IBlockOperation block when _outermost.Count > 1:
                MergeConsecutiveWrites(block);
                return null;
            default:
                return null;
        }
    }

    private List<TextPiece>? ReadCall(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        if (method is { Name: "Concat" or "Join", IsStatic: true } && method.ContainingType.IsString())
        {
            var values = ValuesOf(call);
            return Concatenate(method.Name == "Join" ? WithSeparators(values) : values);
        }

        if (IsWriteMethod(method))
        {
            return ReadWriteCall(call);
        }

        return call.Arguments.Length > 1 && MayTakeTemplate(method) ? FormatStrings.ReadComposite(call) : null;
    }

    private List<TextPiece> ReadWriteCall(IInvocationOperation call)
    {
        // In builder.Append(a).Append(b), the second call continues the text of the first.
        var pieces = call.Instance is IInvocationOperation earlier && IsWriteMethod(earlier.TargetMethod) ? Take(earlier) : [];
        var values = call.Arguments.Where(argument => argument.Parameter?.Name is "value" or "handler").Select(argument => argument.Value);
        pieces.AddRange(FormatStrings.ReadComposite(call) ?? Concatenate([.. values]));
        if (call.TargetMethod.Name.Contains("Line"))
        {
            pieces.Add(new Literal("\n", null));
        }

        return pieces;
    }

    /// <summary>Makes one text of consecutive statements that write to the same place, up to the end of a line.</summary>
    private void MergeConsecutiveWrites(IBlockOperation block)
    {
        List<TextPiece>? line = null;
        string? lineTarget = null;
        foreach (var statement in block.Operations)
        {
            if (statement is not IExpressionStatementOperation { Operation: IInvocationOperation call }
                || !IsWriteMethod(call.TargetMethod)
                || !_outermost.TryGetValue(call, out var pieces))
            {
                line = null;
                continue;
            }

            string target = call.Syntax.GetFirstToken().Text;
            if (line is not null && target == lineTarget && !EndsLine(line))
            {
                line.AddRange(Take(call));
            }
            else
            {
                line = pieces;
                lineTarget = target;
            }
        }
    }

    private List<TextPiece> Concatenate(IReadOnlyList<IOperation> parts)
    {
        // Extending the first part's list keeps a + b + c + … linear in its length.
        var pieces = parts.Count == 0 ? [] : Take(parts[0]);
        foreach (var part in parts.Skip(1))
        {
            pieces.AddRange(Take(part));
        }

        return pieces;
    }

    /// <summary>The pieces of an operand that becomes part of a longer text, and so stops being a text of its own.</summary>
    private List<TextPiece> Take(IOperation part)
    {
        var value = part.AsWritten();
        if (_outermost.TryGetValue(value, out var pieces))
        {
            _outermost.Remove(value);
            return pieces;
        }

        if (value.ConstantValue.Value is string or char)
        {
            TextSpan? source = value is ILiteralOperation ? value.Syntax.Span : null;
            return [new Literal(value.ConstantValue.Value.ToString(), source)];
        }

        return [new Hole(value)];
    }
}
