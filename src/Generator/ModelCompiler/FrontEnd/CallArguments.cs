using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace UncGen.Generator.ModelCompiler.FrontEnd;

/// <summary>Matches the arguments of a call, named or not, to parameters.</summary>
internal static class CallArguments
{
    /// <inheritdoc cref="Match(InvocationExpressionSyntax, string[])"/>
    public static ArgumentSyntax?[]? Match(InvocationExpressionSyntax call, IMethodSymbol method) =>
        Match(call, [.. method.Parameters.Select(parameter => parameter.Name)]);

    /// <summary>The argument for each parameter, or null for one that has none. Null where some argument has no parameter.</summary>
    public static ArgumentSyntax?[]? Match(InvocationExpressionSyntax call, string[] parameters)
    {
        var ordered = new ArgumentSyntax?[parameters.Length];
        for (int i = 0; i < call.ArgumentList.Arguments.Count; i++)
        {
            var argument = call.ArgumentList.Arguments[i];
            int place = argument.NameColon is { } label ? Array.IndexOf(parameters, label.Name.Identifier.ValueText) : i;
            if (place < 0 || place >= ordered.Length || ordered[place] is not null)
            {
                return null;
            }

            ordered[place] = argument;
        }

        return ordered;
    }
}
