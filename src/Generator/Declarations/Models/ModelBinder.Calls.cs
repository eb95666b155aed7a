using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UncGen.Units;

namespace UncGen.Generator.Declarations.Models;

internal sealed partial class ModelBinder
{
    private const string MeasurementMath = "UncGen.MeasurementMath";

    private Operand? Call(InvocationExpressionSyntax call)
    {
        var (receiver, name) = call.Expression switch
        {
            MemberAccessExpressionSyntax { Name: IdentifierNameSyntax member } access => (access.Expression, member.Identifier.ValueText),
            IdentifierNameSyntax simple => (null, simple.Identifier.ValueText),
            _ => (null, ""),
        };
        if (name == "" || call.ArgumentList.Arguments.Any(argument => argument.RefKindKeyword.Kind() is SyntaxKind.RefKeyword or SyntaxKind.OutKeyword))
        {
            return Refuse(call, Constructs.Explain(call));
        }

        var owner = receiver is null ? null : SymbolOf(receiver) as INamedTypeSymbol;
        if (receiver is not null && owner is null)
        {
            return name is "In" or "ToMeasurement" ? Conversion(call, receiver) : Unknown(call);
        }

        if (owner is not null && name == "Exact" && _types.IsMeasured(owner))
        {
            return Exact(call, owner);
        }

        var methods = _model.GetMemberGroup(call.Expression, _binding.Cancellation).OfType<IMethodSymbol>().Where(method => !ModelDeclaration.IsColumnOverload(method)).ToList();
        var homes = methods.Select(method => (method.ContainingType.IsExtension ? method.ContainingType.ContainingType : method.ContainingType).ToDisplayString()).ToList();
        return methods.Count > 0 && homes.TrueForAll(home => home is "System.Math" or "double" or MeasurementMath) ? MathCall(call, name, methods, homes.Find(home => home != MeasurementMath))
            : methods.Exists(IsModelOfThisType) ? ModelCall(call, methods)
            : Unknown(call);
    }

    /// <summary>Says nothing of a name that the compiler does not know either.</summary>
    private Operand? Unknown(InvocationExpressionSyntax call) =>
        _model.GetSymbolInfo(call.Expression, _binding.Cancellation) is { Symbol: null, CandidateSymbols: [] } ? null : Refuse(call, Constructs.Explain(call));

    private Operand? Conversion(InvocationExpressionSyntax call, ExpressionSyntax receiver) => (Expression(receiver), call.ArgumentList.Arguments) switch
    {
        (null, _) => null,
        ({ IsMeasured: true } measured, []) when call.Expression is MemberAccessExpressionSyntax { Name.Identifier.ValueText: "ToMeasurement" } => _formula.As(measured, _types.Measurement),
        ({ IsMeasured: true } measured, [var unit]) when call.Expression is MemberAccessExpressionSyntax { Name.Identifier.ValueText: "In" } =>
            TextOf(unit) is { } text ? _formula.In(measured, text) : Refuse(unit, Constructs.ConstantUnit),
        _ => Unknown(call),
    };

    private Operand? Exact(InvocationExpressionSyntax call, ITypeSymbol type)
    {
        if (_types.HasOwnOverload(type, "Exact") || InOrder(call, ["value", "unit"]) is not [{ } value, var unit])
        {
            return Unknown(call);
        }

        return Expression(value.Expression) is not { } number ? null
            : !ModelTypes.IsNumber(number.Type) ? Refuse(value, Constructs.ExplainType(number.Type))
            : unit is not null && TextOf(unit) is null ? Refuse(unit, Constructs.ConstantUnit)
            : _formula.Exact(type, number, unit is null ? null : TextOf(unit));
    }

    /// <param name="call">The call.</param>
    /// <param name="name">The function.</param>
    /// <param name="methods">Its overloads.</param>
    /// <param name="plainHome">The type that has it for plain numbers, if one in reach does.</param>
    private Operand? MathCall(InvocationExpressionSyntax call, string name, List<IMethodSymbol> methods, string? plainHome)
    {
        var given = call.ArgumentList.Arguments;
        var operands = given.Select(argument => Expression(argument.Expression)).OfType<Operand>().ToArray();
        if (operands.Length < given.Count)
        {
            return null;
        }

        bool isPlain = plainHome is not null && !operands.Any(operand => operand.IsMeasured);
        if (isPlain && operands.All(operand => operand.IsUniform))
        {
            string Arguments(string[] codes) => string.Join(", ", codes.Select((code, i) => given[i].NameColon is { } label ? $"{label.Name.Identifier.Text}: {code}" : code));
            var type = TypeOf(call) ?? (methods.TrueForAll(method => ModelTypes.Same(method.ReturnType, methods[0].ReturnType)) ? methods[0].ReturnType : _types.Double);
            return ModelTypes.IsPlain(type)
                ? _formula.Uniform(type, x => $"{(plainHome == "double" ? "" : "global::")}{plainHome}.{name}({Arguments(x)})", operands)
                : Refuse(call, Constructs.ExplainType(type));
        }

        var order = methods.Where(method => method.Parameters.Length == MathFunctions.Arity(name)).Select(method => InOrder(call, [.. method.Parameters.Select(parameter => parameter.Name)]))
            .FirstOrDefault(arguments => arguments is not null && arguments.All(argument => argument is not null));
        if (order is not [_, ..] || !operands.All(IsQuantity) || (isPlain && !operands.Any(operand => operand.IsDouble)))
        {
            return Refuse(call, $"{name} with these arguments has no derivative. It may take only numbers that are the same in all rows");
        }

        var result = _formula.Function(name, operands[given.IndexOf(order[0]!)], order.Length > 1 ? operands[given.IndexOf(order[1]!)] : null);
        return isPlain ? new(_types.Double) { Lane = result.Lane, Dropped = result.Dropped } : result;
    }

    /// <summary>A call to another model is replaced by its body.</summary>
    private Operand? ModelCall(InvocationExpressionSyntax call, List<IMethodSymbol> methods)
    {
        var operands = call.ArgumentList.Arguments.ToDictionary(argument => argument, argument => Expression(argument.Expression));
        if (operands.ContainsValue(null))
        {
            return null;
        }

        var candidates = methods.Select(method => (Method: method, Arguments: InOrder(call, [.. method.Parameters.Select(parameter => parameter.Name)]))).ToList();
        List<(IMethodSymbol Method, ArgumentSyntax?[]? Arguments)> Fitting(Func<IParameterSymbol, Operand?, bool> fits) =>
            candidates.FindAll(candidate => candidate.Arguments?.Zip(candidate.Method.Parameters, (argument, parameter) => fits(parameter, argument is null ? null : operands[argument])).All(fit => fit) == true);

        // An overload that takes exactly these types always wins. Short of that, there must be no choice to make.
        var chosen = Fitting((parameter, operand) => ModelTypes.Same(parameter.Type, operand?.Type));
        chosen = chosen.Count > 0 ? chosen : Fitting((parameter, operand) => operand is null ? parameter.IsOptional || parameter.IsParams : MayTake(parameter, operand));
        if (chosen is not [var (callee, arguments)] || (chosen.Count < methods.Count && methods.Exists(method => method.Parameters.Any(parameter => parameter.IsParams))))
        {
            return chosen.Count == 0 && methods.Count == 1 ? null : Refuse(call, "it is not plain which overload this calls. Cast each argument to its parameter's type");
        }

        if (!IsModelOfThisType(callee))
        {
            return Refuse(call, Constructs.Explain(call));
        }

        var converted = callee.Parameters.Zip(arguments!, (parameter, argument) =>
            argument is not null ? Convert(operands[argument], parameter.Type, argument)
            : parameter is { HasExplicitDefaultValue: true, ExplicitDefaultValue: { } value } ? FormulaBuilder.Constant(value, parameter.Type)
            : Refuse(call, $"the argument '{parameter.Name}' must be given")).ToList();
        return converted.Contains(null) ? null : _binding.Inline(callee, converted, call);
    }

    // A parameter of a type that models do not know may take anything, for all that can be told here.
    private bool MayTake(IParameterSymbol parameter, Operand operand) =>
        _types.Converts(operand.Type, parameter.Type) || _types.HasOwnConversion(operand.Type, parameter.Type)
        || (operand.Constant is int && ModelTypes.IsNumber(parameter.Type)) || !(_types.IsMeasured(parameter.Type) || ModelTypes.IsPlain(parameter.Type));

    private bool IsModelOfThisType(IMethodSymbol method) => ModelTypes.Same(method.ContainingType, _method.ContainingType) && ModelDeclaration.AttributeOf(method) is not null;

    private string? TextOf(ArgumentSyntax argument) => _model.GetConstantValue(argument.Expression, _binding.Cancellation).Value as string;

    /// <summary>The argument for each parameter, null where there is none; or null where some argument has no parameter.</summary>
    private static ArgumentSyntax?[]? InOrder(InvocationExpressionSyntax call, string[] parameters)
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
