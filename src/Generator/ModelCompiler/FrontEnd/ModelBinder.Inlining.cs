using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace UncGen.Generator.ModelCompiler.FrontEnd;

// Calls of other models. The C# compiler cannot choose among their overloads here, since it does not know the arguments' types.
internal sealed partial class ModelBinder
{
    private bool IsModelOfThisType(IMethodSymbol method) =>
        ModelTypes.Same(method.ContainingType, _method.ContainingType) && ModelSignature.AttributeOf(method) is not null;

    /// <summary>Chooses the overload that C# will choose, and binds its body in place of the call.</summary>
    private Operand? BindModelCall(InvocationExpressionSyntax call, List<IMethodSymbol> methods)
    {
        var operands = call.ArgumentList.Arguments.ToDictionary(argument => argument, argument => BindExpression(argument.Expression));
        if (operands.ContainsValue(null))
        {
            return null;
        }

        // An overload that takes exactly these types always wins. Short of that, only one may be applicable.
        var applicable = methods.FindAll(method => Fits(method, (parameter, operand) => ModelTypes.Same(parameter.Type, operand?.Type)));
        if (applicable.Count == 0)
        {
            applicable = methods.FindAll(method => Fits(method, MayTake));
        }

        if (applicable.Count == 0 && methods.Count == 1)
        {
            // The C# compiler reports the wrong argument.
            return null;
        }

        // Arguments are not matched to an expanded params list, so an overload that has one cannot be ruled out.
        bool mayMissOverload = methods.Count > 1 && methods.Exists(method => method.Parameters.Any(parameter => parameter.IsParams));
        if (applicable is not [var callee] || mayMissOverload)
        {
            return Refuse(call, "it is not plain which overload this calls. Cast each argument to its parameter's type");
        }

        if (!IsModelOfThisType(callee))
        {
            return Refuse(call);
        }

        var converted = callee.Parameters.Zip(CallArguments.Match(call, callee)!, ValueFor).ToList();
        return converted.Contains(null) ? null : _context.Inline(callee, converted, call);

        // The operand is null for a parameter that has no argument.
        bool Fits(IMethodSymbol method, Func<IParameterSymbol, Operand?, bool> takes) =>
            CallArguments.Match(call, method) is { } arguments
            && method.Parameters.All(parameter => takes(parameter, arguments[parameter.Ordinal] is { } given ? operands[given] : null));

        Operand? ValueFor(IParameterSymbol parameter, ArgumentSyntax? argument) =>
            argument is null ? DefaultOf(parameter, call) : Convert(operands[argument], parameter.Type, argument);
    }

    private Operand? DefaultOf(IParameterSymbol parameter, InvocationExpressionSyntax call)
    {
        if (parameter is { HasExplicitDefaultValue: true, ExplicitDefaultValue: { } value })
        {
            return FormulaBuilder.Constant(value, parameter.Type);
        }

        return Refuse(call, $"the argument '{parameter.Name}' must be given");
    }

    /// <summary>Whether C# might pass this operand, or none where it is null, to the parameter. In doubt, it might.</summary>
    private bool MayTake(IParameterSymbol parameter, Operand? operand)
    {
        if (operand is null)
        {
            return parameter.IsOptional || parameter.IsParams;
        }

        return _types.ConvertsImplicitly(operand.Type, parameter.Type)
            || _types.HasOwnConversion(operand.Type, parameter.Type)
            || (operand.Constant is int && ModelTypes.IsNumber(parameter.Type))
            || !_types.IsSupported(parameter.Type);
    }
}
