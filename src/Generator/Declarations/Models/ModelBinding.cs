using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace UncGen.Generator.Declarations.Models;

/// <summary>The reading of one model, through all the models that it calls. Those answer for their own problems.</summary>
internal sealed class ModelBinding
{
    /// <summary>Calls are replaced by their bodies, which a few lines can make millions of.</summary>
    private const int MostConstructs = 20_000;

    private readonly IMethodSymbol _method;
    private readonly Dictionary<SyntaxTree, SemanticModel> _models;
    private readonly Compilation _compilation;
    private readonly List<(IMethodSymbol Callee, SyntaxNode Call)> _calls = [];
    private readonly List<DeclarationProblem> _problems = [];
    private bool _hasFailed;
    private int _constructs;

    public ModelBinding(IMethodSymbol method, SemanticModel model, CancellationToken cancellation)
    {
        (_method, _compilation, _models, Cancellation) = (method, model.Compilation, new() { [model.SyntaxTree] = model }, cancellation);
        Types = new(_compilation);
        Formula = new(Types);
    }

    public ModelTypes Types { get; }

    public FormulaBuilder Formula { get; }

    public CancellationToken Cancellation { get; }

    public IReadOnlyList<DeclarationProblem> Problems => _problems;

    /// <summary>Null where the method must be called row by row, because of a problem, a compiler error or its units.</summary>
    public ModelFormula? Run()
    {
        try
        {
            Operand?[] parameters = [.. _method.Parameters.Select(parameter => Types.IsMeasured(parameter.Type) || ModelTypes.IsPlain(parameter.Type) ? Formula.Parameter(parameter) : null)];
            var result = ModelBinder.Bind(this, _method, parameters);
            if (result?.Dropped is { } dropped && IsInOwnBody(dropped))
            {
                Refuse(dropped.GetLocation(), Constructs.DroppedUncertainty);
            }

            return _hasFailed || result is not { IsMeasured: true, Dropped: null } || parameters.Contains(null) ? null : Formula.Finish(result);
        }
        catch (InsufficientExecutionStackException)
        {
            _calls.Clear();
            Refuse(_method.Locations[0], "with the models that it calls it is too large, or nested too deeply. Split it, and apply the parts to columns one after the other");
            return null;
        }
    }

    public SemanticModel ModelOf(SyntaxNode node) =>
        _models.TryGetValue(node.SyntaxTree, out var model) ? model : _models[node.SyntaxTree] = _compilation.GetSemanticModel(node.SyntaxTree);

    public void CheckLimits()
    {
        Cancellation.ThrowIfCancellationRequested();
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (++_constructs > MostConstructs)
        {
            throw new InsufficientExecutionStackException();
        }
    }

    public void Refuse(Location location, string reason)
    {
        _hasFailed = true;
        if (_calls.Count == 0)
        {
            _problems.Add(new(ProblemKind.Argument, location, reason));
        }
    }

    /// <summary>Notes that something could not be read, though the compiler or another rule is the one to say why.</summary>
    public void Fail() => _hasFailed = true;

    public Operand? Inline(IMethodSymbol callee, IEnumerable<Operand?> arguments, SyntaxNode call)
    {
        if (ModelTypes.Same(callee, _method))
        {
            var first = (_calls.Count == 0 ? call : _calls[0].Call).GetLocation();
            _problems.RemoveAll(problem => problem.Location == first);
            _problems.Add(new(ProblemKind.Argument, first, "this call leads back to it, and a model cannot be recursive"));
            return null;
        }

        if (_calls.Exists(outer => ModelTypes.Same(outer.Callee, callee)) || ModelDeclaration.SignatureProblems(callee, Types).Any())
        {
            return null;
        }

        _calls.Add((callee, call));
        var result = ModelBinder.Bind(this, callee, arguments);
        _calls.RemoveAt(_calls.Count - 1);
        return result;
    }

    private bool IsInOwnBody(SyntaxNode node) =>
        (_method.PartialImplementationPart ?? _method).DeclaringSyntaxReferences.Any(own => own.GetSyntax(Cancellation) == node.FirstAncestorOrSelf<MethodDeclarationSyntax>());
}
