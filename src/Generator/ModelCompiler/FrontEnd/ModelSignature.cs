using Microsoft.CodeAnalysis;
using UncGen.Generator.Declarations;

namespace UncGen.Generator.ModelCompiler.FrontEnd;

/// <summary>What can be told of a model without reading its body.</summary>
internal static class ModelSignature
{
    public const string MonteCarloSuffix = "MonteCarlo";

    /// <summary>The method's <c>[MeasurementModel]</c> attribute; null where it is no model.</summary>
    public static AttributeData? AttributeOf(IMethodSymbol method) => method.GetAttributes().FirstOrDefault(attribute =>
        attribute.AttributeClass is
        {
            Name: "MeasurementModelAttribute",
            ContainingNamespace: { Name: "UncGen", ContainingNamespace.IsGlobalNamespace: true },
        });

    /// <summary>Whether the method is a model whose attribute sets this property to true.</summary>
    public static bool HasOption(IMethodSymbol method, string option) =>
        AttributeOf(method) is { } attribute
        && attribute.NamedArguments.Any(argument => argument.Key == option && argument.Value.Value is true);

    /// <summary>
    /// Whether this is the overload for columns of a <c>Math</c> function or of a model. An analyzer sees those of models, and the
    /// generator does not.
    /// </summary>
    public static bool IsColumnOverload(IMethodSymbol method) => method.Parameters.Any(parameter =>
        parameter.Type is { Name: "Column" or "ColumnOrValue" or "MeasuredColumn", ContainingNamespace.Name: "UncGen" });

    public static IEnumerable<DeclarationProblem> Problems(IMethodSymbol method, ModelTypes types)
    {
        var location = method.Locations[0];
        if (method.IsGenericMethod)
        {
            yield return new(ProblemKind.Shape, location, "it must not be generic. Take a Measurement where any unit will do");
            yield break;
        }

        if (!method.IsStatic)
        {
            yield return new(ProblemKind.Argument, location, "it must be static");
        }
        else if (method.IsAbstract || method.IsVirtual)
        {
            yield return new(ProblemKind.Shape, location, "it must not be abstract or virtual");
        }

        bool returnsOtherType = !types.IsMeasured(method.ReturnType) && method.ReturnType.TypeKind != TypeKind.Error;
        if (method.RefKind != RefKind.None || returnsOtherType)
        {
            yield return new(ProblemKind.Shape, location, "it must return a Measurement or a [Measured] type, by value");
        }

        foreach (var parameter in method.Parameters.Where(parameter => parameter.Type.TypeKind != TypeKind.Error))
        {
            var name = parameter.Locations[0];
            if (!IsPassedByValue(parameter))
            {
                yield return new(ProblemKind.Shape, name, "a parameter must be a measurement or a number, passed by value");
            }
            else if (!types.IsSupported(parameter.Type))
            {
                yield return new(ProblemKind.Argument, name, Refusals.OfType(parameter.Type));
            }
        }

        string monteCarlo = method.Name + MonteCarloSuffix;
        var owner = method.ContainingType;
        if (owner.Name == monteCarlo || owner.GetMembers(monteCarlo).Any(member => member is not IMethodSymbol))
        {
            yield return new(ProblemKind.Shape, location, $"the name '{monteCarlo}' is taken. Rename one of the two");
        }
    }

    private static bool IsPassedByValue(IParameterSymbol parameter) =>
        parameter.RefKind is RefKind.None or RefKind.In
        && !parameter.Type.IsRefLikeType
        && parameter.Type is not (IPointerTypeSymbol or IFunctionPointerTypeSymbol);
}
