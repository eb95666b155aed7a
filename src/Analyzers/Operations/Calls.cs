using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace UncGen.Analyzers.Operations;

/// <summary>Reads method calls and constructor calls alike.</summary>
internal static class Calls
{
    /// <summary>The method or constructor that an operation calls; null if it is no call.</summary>
    public static IMethodSymbol? Callee(this IOperation? call) => call switch
    {
        IInvocationOperation invocation => invocation.TargetMethod,
        IObjectCreationOperation creation => creation.Constructor,
        _ => null,
    };

    public static ImmutableArray<IArgumentOperation> Arguments(this IOperation call) => call switch
    {
        IInvocationOperation invocation => invocation.Arguments,
        IObjectCreationOperation creation => creation.Arguments,
        _ => [],
    };

    /// <summary>The value for the parameter of this name, wherever it stands in the call.</summary>
    public static IOperation? Argument(this IOperation call, string name) =>
        FindArgument(call, name, static (parameter, wanted) => parameter.Name == wanted);

    /// <summary>The value for the parameter at this position, wherever it stands in the call.</summary>
    public static IOperation? Argument(this IOperation call, int position) =>
        FindArgument(call, position, static (parameter, wanted) => parameter.Ordinal == wanted);

    /// <summary>What an instance method or an extension method is called on.</summary>
    public static IOperation? Receiver(this IOperation call) => call switch
    {
        IInvocationOperation { Instance: { } instance } => instance,
        IInvocationOperation { TargetMethod.IsExtensionMethod: true } => call.Argument(0),
        _ => null,
    };

    /// <summary>The argument that a lambda is passed as; null if it is not passed to a call.</summary>
    public static IArgumentOperation? AsDelegateArgument(this IOperation? lambda) => lambda?.Parent?.Consumer() as IArgumentOperation;

    // This runs for every call in the user's code, so the key is passed in to avoid allocating a closure.
    private static IOperation? FindArgument<TKey>(IOperation call, TKey key, Func<IParameterSymbol, TKey, bool> matches)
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
