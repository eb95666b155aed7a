using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Symbols;

namespace UncGen.Analyzers.Flow;

/// <summary>Ways through a tree of operations. None recurses, since a long sum is thousands of levels deep.</summary>
internal static class OperationTree
{
    /// <summary>The operation and all below it, each after its operands.</summary>
    public static List<IOperation> InEvaluationOrder(this IOperation root)
    {
        var order = new List<IOperation>();
        var waiting = new Stack<IOperation>();
        waiting.Push(root);
        while (waiting.Count > 0)
        {
            var operation = waiting.Pop();
            order.Add(operation);
            foreach (var child in operation.ChildOperations)
            {
                waiting.Push(child);
            }
        }

        order.Reverse();
        return order;
    }

    public static IEnumerable<IOperation> Ancestors(this IOperation operation)
    {
        for (var current = operation.Parent; current is not null; current = current.Parent)
        {
            yield return current;
        }
    }

    public static IOperation WithoutConversions(this IOperation operation)
    {
        while (operation is IConversionOperation conversion)
        {
            operation = conversion.Operand;
        }

        return operation;
    }

    /// <summary>The operation as it is written: without the conversions that the compiler adds.</summary>
    public static IOperation AsWritten(this IOperation operation)
    {
        while (operation is IConversionOperation { IsImplicit: true } conversion)
        {
            operation = conversion.Operand;
        }

        return operation;
    }

    /// <summary>What takes this operation's result, once it is converted.</summary>
    public static IOperation? Consumer(this IOperation operation) => operation.Ancestors().FirstOrDefault(parent => parent is not IConversionOperation);

    /// <summary>The lambda or local function around an operation; null in the member's own body.</summary>
    public static IOperation? EnclosingFunction(this IOperation operation) =>
        operation.Ancestors().FirstOrDefault(parent => parent is IAnonymousFunctionOperation or ILocalFunctionOperation);

    public static IMethodSymbol? FunctionSymbol(this IOperation? function) => (function as IAnonymousFunctionOperation)?.Symbol ?? (function as ILocalFunctionOperation)?.Symbol;

    /// <summary>The method or constructor that an operation calls.</summary>
    public static IMethodSymbol? Callee(this IOperation? call) => (call as IInvocationOperation)?.TargetMethod ?? (call as IObjectCreationOperation)?.Constructor;

    public static ImmutableArray<IArgumentOperation> Arguments(this IOperation call) =>
        call is IInvocationOperation invocation ? invocation.Arguments : (call as IObjectCreationOperation)?.Arguments ?? [];

    /// <summary>The value for the parameter of this name, wherever it stands in the call.</summary>
    public static IOperation? Argument(this IOperation call, string parameter) => Argument(call, parameter, static (given, name) => given.Name == name);

    /// <summary>The value for the parameter at this position, wherever it stands in the call.</summary>
    public static IOperation? Argument(this IOperation call, int position) => Argument(call, position, static (given, ordinal) => given.Ordinal == ordinal);

    /// <summary>What a method is called on, be it an instance or an extension method.</summary>
    public static IOperation? Receiver(this IInvocationOperation call) => call.Instance ?? (call.TargetMethod.IsExtensionMethod ? call.Argument(0) : null);

    /// <summary>The items of an array or collection written in place, or of a <c>params</c> list; null for anything else.</summary>
    public static IReadOnlyList<IOperation>? Items(this IOperation operation) => operation.WithoutConversions() switch
    {
        IArrayCreationOperation { Initializer: { } initializer } => initializer.ElementValues,
        ICollectionExpressionOperation collection => collection.Elements,
        _ => null,
    };

    /// <summary>The sequence whose items a lambda's parameter stands for, as in <c>runs.Select(run => …)</c>.</summary>
    public static IOperation? SourceSequence(this IParameterReferenceOperation reference) =>
        reference.Parameter is { Ordinal: 0, ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.AnonymousFunction } function }
        && reference.Ancestors().FirstOrDefault(parent => SymbolEqualityComparer.Default.Equals(parent.FunctionSymbol(), function))?.Parent?.Consumer()
            is IArgumentOperation { Parameter.Name: "selector" or "predicate" or "action" or "converter", Parent: IInvocationOperation call } && call.TargetMethod.IsFromSystem()
            ? call.Receiver()
            : null;

    /// <summary>What the unwritten receiver in <c>x?.Value</c> or <c>x is { Value: > 0 }</c> stands for.</summary>
    public static IOperation ResolveReceiver(this IOperation receiver)
    {
        if (receiver is not (IConditionalAccessInstanceOperation or IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.PatternInput }))
        {
            return receiver;
        }

        for (var child = receiver; child.Parent is { } parent; child = parent)
        {
            var input = receiver is IConditionalAccessInstanceOperation
                ? parent is IConditionalAccessOperation access && access.WhenNotNull == child ? access.Operation : null
                : parent is IPatternOperation pattern ? InputOf(pattern) ?? receiver : null;
            if (input is not null)
            {
                return input;
            }
        }

        return receiver;
    }

    /// <summary>The value that a pattern is matched against, where an operation stands for it.</summary>
    public static IOperation? InputOf(IPatternOperation pattern) => pattern.Parent switch
    {
        IBinaryPatternOperation or INegatedPatternOperation => InputOf((IPatternOperation)pattern.Parent),
        IIsPatternOperation test => test.Value,
        IPropertySubpatternOperation property => property.Member,
        ISwitchExpressionArmOperation { Parent: ISwitchExpressionOperation choice } => choice.Value,
        IPatternCaseClauseOperation { Parent.Parent: ISwitchOperation choice } => choice.Value,
        _ => null,
    };

    public static string? ConstantText(this IOperation? operation) => operation?.WithoutConversions().ConstantValue is { HasValue: true, Value: string text } ? text : null;

    public static bool IsNull(this IOperation? operation) => operation is null || operation.WithoutConversions().ConstantValue is { HasValue: true, Value: null };

    /// <summary>The value of a compile-time constant number.</summary>
    public static double? ConstantNumber(this IOperation? operation) => operation?.ConstantValue.Value switch
    {
        double number => number,
        int number => number,
        IConvertible other and (float or decimal or long or short or sbyte or uint or ulong or ushort or byte) => other.ToDouble(null),
        _ => null,
    };

    public static bool IsConcatenation(this IOperation? operation) =>
        operation is IBinaryOperation { OperatorKind: BinaryOperatorKind.Add } && operation.Type.IsString();

    /// <summary>The code of an operation as a message quotes it: on one line, and not too long.</summary>
    public static string Quote(this IOperation operation)
    {
        const int Shown = 48;
        var syntax = operation.AsWritten().Syntax;
        int length = Math.Min(syntax.Span.Length, 4 * Shown);
        string text = string.Join(" ", syntax.SyntaxTree.GetText().ToString(new(syntax.SpanStart, length)).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        return text.Length <= Shown ? $"'{text}'" : $"'{text[..Shown]}…'";
    }

    // Asked of every call, so it allocates nothing.
    private static IOperation? Argument<TKey>(IOperation call, TKey key, Func<IParameterSymbol, TKey, bool> matches)
    {
        foreach (var argument in call.Arguments())
        {
            if (argument.Parameter is { } parameter && matches(parameter, key))
            {
                return argument.Value;
            }
        }

        return null;
    }
}
