using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using UncGen.Generator.ModelCompiler.FrontEnd;
using UncGen.Generator.ModelCompiler.IntermediateForm;

namespace UncGen.Generator.Declarations.Models;

/// <summary>
/// Runs the model compiler's front end on a <c>[MeasurementModel]</c> method: the generator takes the result, and an analyzer the
/// problems. It holds symbols, so it is never cached between compilations.
/// </summary>
internal sealed class ModelDeclaration
{
    public const string AttributeName = "UncGen.MeasurementModelAttribute";

    private readonly IMethodSymbol _method;
    private readonly ModelTypes _types;
    private readonly KernelFormula? _formula;
    private readonly bool _canAddMembers;
    private readonly bool _hasFit;
    private readonly bool _hasFormulaProperty;
    private readonly PrintedFormula? _printed;

    public ModelDeclaration(IMethodSymbol method, SemanticModel model, CancellationToken cancellation)
    {
        _method = method.PartialDefinitionPart ?? method;
        var context = new BindingContext(_method, model, cancellation);
        _types = context.Types;
        if (method.MethodKind != MethodKind.Ordinary)
        {
            Problems = [new(ProblemKind.Shape, method.Locations[0], "it must be an ordinary static method of a partial class")];
            return;
        }

        _canAddMembers = !TypeScope.Obstacles(method.ContainingType, cancellation).Any();
        _hasFormulaProperty = FormulaSignature.IsWantedBy(_method) && FormulaSignature.CanAddProperty(_method, model.Compilation);
        Problems = [.. ModelSignature.Problems(_method, _types)];
        if (Problems.Count > 0)
        {
            return;
        }

        _formula = context.Compile();
        Problems = context.Problems;
        if (FormulaSignature.IsWantedBy(_method) && Problems.Count == 0)
        {
            Problems = context.PrintingProblem is { } inBody ? [inBody] : [.. FormulaSignature.Problems(_method)];
            _printed = Problems.Count == 0 ? context.Printed : null;
        }

        if (FitSignature.IsWantedBy(_method) && !HasIncompleteSignature())
        {
            List<DeclarationProblem> fitProblems = [.. FitSignature.Problems(_method, _types)];
            _hasFit = fitProblems.Count == 0;
            if (_hasFit && _formula is not null)
            {
                fitProblems.AddRange(FitSignature.UndeterminedParameters(_method, _types, _formula));
            }

            Problems = [.. Problems, .. fitProblems];
        }
    }

    /// <summary>What is wrong with the method. One of <see cref="ProblemKind.Shape"/> leaves no way to write its overloads.</summary>
    public IReadOnlyList<DeclarationProblem> Problems { get; }

    /// <inheritdoc cref="ModelSignature.AttributeOf"/>
    public static AttributeData? AttributeOf(IMethodSymbol method) => ModelSignature.AttributeOf(method);

    /// <summary>
    /// Null where no overloads can be written. A body that cannot be compiled still gives them, working row by row, so that
    /// the analyzer's one error is not buried under an error at every call.
    /// </summary>
    public ModelMethod? ToMethod()
    {
        if (!_canAddMembers || Problems.Any(problem => problem.Kind == ProblemKind.Shape) || HasIncompleteSignature())
        {
            return null;
        }

        string accessibility = SyntaxFacts.GetText(_method.DeclaredAccessibility);
        return new(
            TypeScope.Of(_method.ContainingType),
            _method.Name,
            _method.ContainingType.GetMembers(_method.Name).IndexOf(_method, 0, SymbolEqualityComparer.Default),
            _method.IsStatic ? accessibility + " static" : accessibility,
            CodeLiteral.Of(_method.ReturnType),
            new(Parameters()),
            _formula,
            _hasFit,
            _hasFormulaProperty,
            _printed);
    }

    /// <summary>A name is missing or a type is unknown, as while the user types.</summary>
    private bool HasIncompleteSignature() =>
        _method.Name == ""
        || _method.ReturnType.TypeKind == TypeKind.Error
        || _method.Parameters.Any(parameter => parameter.Name == "" || parameter.Type.TypeKind == TypeKind.Error);

    private IEnumerable<ModelParameter> Parameters()
    {
        // A measured parameter becomes a column, which has no default. Only the parameters after it can stay optional.
        var required = _method.Parameters.Where(parameter => !parameter.HasExplicitDefaultValue || _types.IsMeasured(parameter.Type));
        int lastRequired = required.LastOrDefault()?.Ordinal ?? -1;
        foreach (var parameter in _method.Parameters)
        {
            string? defaultValue = parameter.Ordinal > lastRequired ? CodeLiteral.Of(parameter.ExplicitDefaultValue, parameter.Type) : null;
            yield return new(parameter.Name, CodeLiteral.Of(parameter.Type), _types.IsMeasured(parameter.Type), defaultValue);
        }
    }
}
