using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;

namespace UncGen.Analyzers.Project;

/// <summary>Finds the code of the members of one compilation. Each member is bound once, when first asked for. Thread-safe.</summary>
internal sealed class MemberBodies(Compilation compilation)
{
    private readonly ConcurrentDictionary<SyntaxTree, SemanticModel> _models = new();
    private readonly ConcurrentDictionary<ISymbol, List<IOperation>?> _operations = new(SymbolEqualityComparer.Default);

    /// <summary>The symbol that holds a member's code: not constructed, not reduced, and the implementing part if it is partial.</summary>
    public static ISymbol DefinitionOf(ISymbol member) => member switch
    {
        IMethodSymbol { ReducedFrom: { } extension } => DefinitionOf(extension),
        IMethodSymbol method => method.OriginalDefinition.PartialImplementationPart ?? method.OriginalDefinition,
        _ => member.OriginalDefinition,
    };

    /// <summary>Whether this compilation has the member's source.</summary>
    public bool Declares(ISymbol member) => compilation.Assembly.IsSameAs(member.ContainingAssembly);

    /// <summary>
    /// The body of a method, constructor, operator or accessor, or the initializer of a field or property.
    /// Null if this compilation has no such code. In a local function, the variables that it captures count as fields of unknown value.
    /// </summary>
    /// <remarks>A <see cref="MemberBody"/> serves one thread, so each call gives a new one over the same operations.</remarks>
    public MemberBody? Of(ISymbol member, CancellationToken cancellation)
    {
        if (!Declares(member))
        {
            return null;
        }

        var definition = DefinitionOf(member);
        if (!_operations.TryGetValue(definition, out var operations))
        {
            operations = _operations.GetOrAdd(definition, Bind(definition, cancellation));
        }

        // Each binding of a local function makes a new symbol, and the variables belong to the one in the operations.
        return operations is null ? null : new(operations[^1].FunctionSymbol() ?? definition, operations, cancellation);
    }

    /// <summary>The semantic model of one of the compilation's files.</summary>
    [SuppressMessage("MicrosoftCodeAnalysisCorrectness", "RS1030", Justification = "A helper may be in another file than its caller.")]
    public SemanticModel ModelOf(SyntaxTree tree) =>
        _models.TryGetValue(tree, out var model) ? model : _models.GetOrAdd(tree, compilation.GetSemanticModel(tree));

    private static SyntaxNode? CodeIn(SyntaxNode declaration) => declaration switch
    {
        BaseMethodDeclarationSyntax method when method.Body is not null || method.ExpressionBody is not null => method,
        AccessorDeclarationSyntax accessor when accessor.Body is not null || accessor.ExpressionBody is not null => accessor,

        LocalFunctionStatementSyntax or CompilationUnitSyntax => declaration,

        // The getter of 'double Width => …'.
        ArrowExpressionClauseSyntax getter => getter,
        VariableDeclaratorSyntax field => field.Initializer,
        PropertyDeclarationSyntax property => property.Initializer,
        _ => null,
    };

    private List<IOperation>? Bind(ISymbol definition, CancellationToken cancellation)
    {
        foreach (var reference in definition.DeclaringSyntaxReferences)
        {
            if (compilation.ContainsSyntaxTree(reference.SyntaxTree) && CodeIn(reference.GetSyntax(cancellation)) is { } code)
            {
                var operation = ModelOf(code.SyntaxTree).GetOperation(code, cancellation);
                return (code is LocalFunctionStatementSyntax ? operation : operation?.Root())?.InEvaluationOrder();
            }
        }

        return null;
    }
}
