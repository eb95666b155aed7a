using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace UncGen.Generator.Declarations.Models;

/// <summary>A <c>[MeasurementModel]</c> method, read. It holds symbols, so it is never cached between compilations.</summary>
internal sealed class ModelDeclaration
{
    public const string AttributeName = "UncGen.MeasurementModelAttribute";
    public const string MonteCarloSuffix = "MonteCarlo";

    private readonly IMethodSymbol _method;
    private readonly ModelTypes _types;
    private readonly ModelFormula? _formula;
    private readonly bool _canBeExtended;

    public ModelDeclaration(IMethodSymbol method, SemanticModel model, CancellationToken cancellation)
    {
        _method = method.PartialDefinitionPart ?? method;
        var binding = new ModelBinding(_method, model, cancellation);
        _types = binding.Types;
        if (method.MethodKind != MethodKind.Ordinary)
        {
            Problems = [new(ProblemKind.Shape, method.Locations[0], "it must be an ordinary static method of a partial class")];
            return;
        }

        _canBeExtended = !TypeScope.Obstacles(method.ContainingType, cancellation).Any();
        Problems = [.. SignatureProblems(_method, _types)];
        if (Problems.Count == 0)
        {
            (_formula, Problems) = (binding.Run(), binding.Problems);
        }
    }

    /// <summary>What is wrong with the method. A problem of <see cref="ProblemKind.Shape"/> leaves no way to write its overloads.</summary>
    public IReadOnlyList<DeclarationProblem> Problems { get; }

    public static AttributeData? AttributeOf(IMethodSymbol method) => method.GetAttributes().FirstOrDefault(attribute =>
        attribute.AttributeClass is { Name: "MeasurementModelAttribute", ContainingNamespace: { Name: "UncGen", ContainingNamespace.IsGlobalNamespace: true } });

    /// <summary>Tells the generated overloads, which an analyzer sees and the generator does not.</summary>
    public static bool IsColumnOverload(IMethodSymbol method) =>
        method.Parameters.Any(parameter => parameter.Type is { Name: "Column" or "ColumnOrValue", ContainingNamespace.Name: "UncGen" });

    public static IEnumerable<DeclarationProblem> SignatureProblems(IMethodSymbol method, ModelTypes types)
    {
        var name = method.Locations[0];
        if (method.IsGenericMethod)
        {
            yield return new(ProblemKind.Shape, name, "it must not be generic. Take a Measurement where any unit will do");
            yield break;
        }

        if (!method.IsStatic || method.IsAbstract || method.IsVirtual)
        {
            yield return new(method.IsStatic ? ProblemKind.Shape : ProblemKind.Argument, name, method.IsStatic ? "it must not be abstract or virtual" : "it must be static");
        }

        if (method.RefKind != RefKind.None || (!types.IsMeasured(method.ReturnType) && method.ReturnType.TypeKind != TypeKind.Error))
        {
            yield return new(ProblemKind.Shape, name, "it must return a Measurement or a [Measured] type, by value");
        }

        foreach (var parameter in method.Parameters.Where(parameter => parameter.Type.TypeKind != TypeKind.Error))
        {
            if (parameter.RefKind is not (RefKind.None or RefKind.In) || parameter.Type.IsRefLikeType || parameter.Type is IPointerTypeSymbol or IFunctionPointerTypeSymbol)
            {
                yield return new(ProblemKind.Shape, parameter.Locations[0], "a parameter must be a measurement or a number, passed by value");
            }
            else if (!types.IsMeasured(parameter.Type) && !ModelTypes.IsPlain(parameter.Type))
            {
                yield return new(ProblemKind.Argument, parameter.Locations[0], Constructs.ExplainType(parameter.Type));
            }
        }

        if (method.ContainingType.Name == method.Name + MonteCarloSuffix || method.ContainingType.GetMembers(method.Name + MonteCarloSuffix).Any(member => member is not IMethodSymbol))
        {
            yield return new(ProblemKind.Shape, name, $"the name '{method.Name}{MonteCarloSuffix}' is taken. Rename one of the two");
        }
    }

    /// <summary>
    /// Null where no overloads can be written. A body that cannot be compiled still gives them, working row by row, so that
    /// the analyzer's one error is not buried under an error at every call.
    /// </summary>
    public ModelMethod? ToMethod()
    {
        if (!_canBeExtended || Problems.Any(problem => problem.Kind == ProblemKind.Shape) || _method.Name == "" || _method.ReturnType.TypeKind == TypeKind.Error
            || _method.Parameters.Any(parameter => parameter.Type.TypeKind == TypeKind.Error || parameter.Name == ""))
        {
            return null;
        }

        int lastRequired = _method.Parameters.LastOrDefault(parameter => !parameter.HasExplicitDefaultValue || _types.IsMeasured(parameter.Type))?.Ordinal ?? -1;
        var parameters = _method.Parameters.Select(parameter => new ModelParameter(
            parameter.Name,
            CodeLiteral.Of(parameter.Type),
            _types.IsMeasured(parameter.Type),
            parameter.Ordinal > lastRequired ? CodeLiteral.Of(parameter.ExplicitDefaultValue, parameter.Type) : null));
        return new(
            TypeScope.Of(_method.ContainingType),
            _method.Name,
            _method.ContainingType.GetMembers(_method.Name).IndexOf(_method, 0, SymbolEqualityComparer.Default),
            SyntaxFacts.GetText(_method.DeclaredAccessibility) + (_method.IsStatic ? " static" : ""),
            CodeLiteral.Of(_method.ReturnType),
            new(parameters),
            _formula);
    }
}
