using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UncGen.Generator.Declarations;
using UncGen.Generator.ModelCompiler.IntermediateForm;

namespace UncGen.Generator.ModelCompiler.FrontEnd;

/// <summary>
/// What is shared while one model, and every model that it calls, is bound. It collects the problems of the first model only:
/// each of the others is compiled by itself too, and reports its own.
/// </summary>
internal sealed class BindingContext
{
    /// <summary>Calls are inlined, so a few lines can expand to millions of statements and expressions.</summary>
    private const int MostConstructs = 20_000;

    private readonly IMethodSymbol _method;
    private readonly Dictionary<SyntaxTree, SemanticModel> _semanticModels;
    private readonly Compilation _compilation;
    private readonly List<(IMethodSymbol Callee, SyntaxNode Call)> _callStack = [];
    private readonly List<DeclarationProblem> _problems = [];
    private bool _hasFailed;
    private int _constructs;

    public BindingContext(IMethodSymbol method, SemanticModel model, CancellationToken cancellation)
    {
        _method = method;
        _compilation = model.Compilation;
        _semanticModels = new() { [model.SyntaxTree] = model };
        Cancellation = cancellation;
        Types = new(_compilation);
        Formula = new(Types);
    }

    public ModelTypes Types { get; }

    public FormulaBuilder Formula { get; }

    public TermBuilder Terms { get; } = new();

    /// <summary>The body as an equation, after <see cref="Compile"/>; null where it has a problem or a compiler error.</summary>
    public PrintedFormula? Printed { get; private set; }

    /// <summary>The first thing in the body that a printed formula cannot show. It is a problem only where a formula is wanted.</summary>
    public DeclarationProblem? PrintingProblem { get; private set; }

    public CancellationToken Cancellation { get; }

    public IReadOnlyList<DeclarationProblem> Problems => _problems;

    /// <summary>Null where the method must be called row by row, because of a problem, a compiler error or its units.</summary>
    public KernelFormula? Compile()
    {
        try
        {
            Operand?[] parameters = [.. _method.Parameters.Select(BindParameter)];
            var result = ModelBinder.Bind(this, _method, parameters);
            if (result?.BareValue is { } bareValue && IsInOwnBody(bareValue))
            {
                Refuse(bareValue.GetLocation(), Refusals.DroppedUncertainty);
            }

            if (_hasFailed || result is not { IsMeasured: true, BareValue: null } || parameters.Contains(null))
            {
                return null;
            }

            Printed = PrintingProblem is null && result.Term is { } term ? Terms.Finish(_method.Name, term) : null;
            return Formula.Finish(result);
        }
        catch (InsufficientExecutionStackException)
        {
            _callStack.Clear();
            Refuse(_method.Locations[0], Refusals.TooLarge);
            return null;
        }
    }

    public SemanticModel SemanticModelOf(SyntaxNode node)
    {
        if (!_semanticModels.TryGetValue(node.SyntaxTree, out var model))
        {
            model = _compilation.GetSemanticModel(node.SyntaxTree);
            _semanticModels[node.SyntaxTree] = model;
        }

        return model;
    }

    /// <summary>Called for each statement and expression. Throws where the model is too large or too deep, or on cancellation.</summary>
    public void CheckLimits()
    {
        Cancellation.ThrowIfCancellationRequested();
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (++_constructs > MostConstructs)
        {
            throw new InsufficientExecutionStackException();
        }
    }

    /// <summary>Fails the compilation, with a reason for the user.</summary>
    public void Refuse(Location location, string reason)
    {
        _hasFailed = true;
        if (_callStack.Count == 0)
        {
            _problems.Add(new(ProblemKind.Argument, location, reason));
        }
    }

    /// <summary>Notes what a printed formula cannot show. Inside a model that is called, it is the call that is marked.</summary>
    public void RefuseToPrint(SyntaxNode construct, string reason) =>
        PrintingProblem ??= new(ProblemKind.Argument, (_callStack.Count == 0 ? construct : _callStack[0].Call).GetLocation(), reason);

    /// <summary>Fails the compilation with no reason, where the C# compiler or another rule gives one.</summary>
    public void Fail() => _hasFailed = true;

    /// <summary>Binds the body of another model in place of a call to it.</summary>
    public Operand? Inline(IMethodSymbol callee, IEnumerable<Operand?> arguments, SyntaxNode call)
    {
        if (ModelTypes.Same(callee, _method))
        {
            var outermostCall = _callStack.Count == 0 ? call : _callStack[0].Call;
            var location = outermostCall.GetLocation();
            _problems.RemoveAll(problem => problem.Location == location);
            _problems.Add(new(ProblemKind.Argument, location, "this call leads back to it, and a model cannot be recursive"));
            return null;
        }

        bool calleeIsRecursive = _callStack.Exists(outer => ModelTypes.Same(outer.Callee, callee));
        if (calleeIsRecursive || ModelSignature.Problems(callee, Types).Any())
        {
            return null;
        }

        _callStack.Add((callee, call));
        var result = ModelBinder.Bind(this, callee, arguments);
        _callStack.RemoveAt(_callStack.Count - 1);
        return result;
    }

    private Operand? BindParameter(IParameterSymbol parameter) => Types.IsSupported(parameter.Type)
        ? Formula.Parameter(parameter) with { Term = Terms.Parameter(parameter, Types.IsMeasured(parameter.Type)) }
        : null;

    private bool IsInOwnBody(SyntaxNode node)
    {
        var implementation = _method.PartialImplementationPart ?? _method;
        var enclosing = node.FirstAncestorOrSelf<MethodDeclarationSyntax>();
        return implementation.DeclaringSyntaxReferences.Any(own => own.GetSyntax(Cancellation) == enclosing);
    }
}
