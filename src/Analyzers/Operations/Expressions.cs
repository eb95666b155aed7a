using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using UncGen.Analyzers.Symbols;

namespace UncGen.Analyzers.Operations;

/// <summary>Reads what an expression says by itself: its constant value, its items, its source text.</summary>
internal static class Expressions
{
    private const int MaxQuotedLength = 48;

    public static string? ConstantText(this IOperation? operation) => operation?.WithoutConversions().ConstantValue.Value as string;

    public static bool IsMissingOrNull(this IOperation? operation) =>
        operation is null || operation.WithoutConversions().ConstantValue is { HasValue: true, Value: null };

    /// <summary>The value of a compile-time constant number.</summary>
    public static double? ConstantNumber(this IOperation? operation) => operation?.ConstantValue.Value switch
    {
        double number => number,
        int number => number,
        IConvertible other and (float or decimal or long or short or sbyte or uint or ulong or ushort or byte) => other.ToDouble(null),
        _ => null,
    };

    /// <summary>The items of an array or collection written in place, or of a <c>params</c> list; null for anything else.</summary>
    public static IReadOnlyList<IOperation>? Items(this IOperation operation) => operation.WithoutConversions() switch
    {
        IArrayCreationOperation { Initializer: { } initializer } => initializer.ElementValues,
        ICollectionExpressionOperation collection => collection.Elements,
        _ => null,
    };

    public static IReadOnlyList<IOperation> ItemsOrSelf(this IOperation operation) => operation.Items() ?? [operation];

    /// <summary>The variable or member that an expression reads, or the method that it calls; null for any other expression.</summary>
    public static ISymbol? ReferencedSymbol(this IOperation operation) => operation.WithoutConversions() switch
    {
        ILocalReferenceOperation local => local.Local,
        IParameterReferenceOperation parameter => parameter.Parameter,
        IMemberReferenceOperation reference => reference.Member,
        IInvocationOperation call => call.TargetMethod,
        _ => null,
    };

    /// <summary>The name of the variable or member that an operation reads; null if it reads none.</summary>
    public static string? NameOf(IOperation? read) =>
        read?.WithoutConversions().ResolveReceiver() is { } named and not IInvocationOperation ? named.ReferencedSymbol()?.Name : null;

    public static bool IsConcatenation(this IOperation? operation) =>
        operation is IBinaryOperation { OperatorKind: BinaryOperatorKind.Add } && operation.Type.IsString();

    /// <summary>The <c>k</c> of <c>x *= k</c> or <c>x = x / k</c>; null for any other assignment.</summary>
    public static IOperation? ScaleFactor(this IAssignmentOperation assignment) => assignment switch
    {
        ICompoundAssignmentOperation { OperatorKind: BinaryOperatorKind.Multiply or BinaryOperatorKind.Divide } => assignment.Value,
        ISimpleAssignmentOperation { Value: IBinaryOperation product }
            when product.OperatorKind is BinaryOperatorKind.Multiply or BinaryOperatorKind.Divide
                && product.LeftOperand.IsWrittenLike(assignment.Target) => product.RightOperand,
        _ => null,
    };

    /// <summary>Whether two operations are written alike, apart from white space and comments.</summary>
    public static bool IsWrittenLike(this IOperation operation, IOperation other) =>
        operation.Syntax.IsEquivalentTo(other.Syntax, topLevel: false);

    /// <summary>The code of an operation as a message quotes it: on one line, and not too long.</summary>
    public static string Quote(this IOperation operation)
    {
        // Read more than will be shown, since runs of white space shrink to one space.
        var syntax = operation.AsWritten().Syntax;
        var start = new TextSpan(syntax.SpanStart, Math.Min(syntax.Span.Length, 4 * MaxQuotedLength));
        string[] words = syntax.SyntaxTree.GetText().ToString(start).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        string text = string.Join(" ", words);
        return text.Length <= MaxQuotedLength ? $"'{text}'" : $"'{text[..MaxQuotedLength]}…'";
    }
}
