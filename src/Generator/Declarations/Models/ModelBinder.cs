using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace UncGen.Generator.Declarations.Models;

/// <summary>
/// Reads the body of one model, or of one that it calls, into a formula. It goes by syntax and asks the compiler only about
/// names and constants, since to the generator <c>l / (t * t)</c> has no type. Null stands for what could not be read.
/// </summary>
internal sealed partial class ModelBinder
{
    private readonly ModelBinding _binding;
    private readonly FormulaBuilder _formula;
    private readonly ModelTypes _types;
    private readonly IMethodSymbol _method;
    private readonly MethodDeclarationSyntax _syntax;
    private readonly SemanticModel _model;

    /// <summary>The first whose condition holds is the result.</summary>
    private readonly List<(Operand When, Operand? Value)> _returns = [];
    private ImmutableDictionary<ISymbol, Operand?> _variables = ImmutableDictionary.Create<ISymbol, Operand?>(SymbolEqualityComparer.Default);

    private ModelBinder(ModelBinding binding, IMethodSymbol method, MethodDeclarationSyntax syntax) =>
        (_binding, _formula, _types, _method, _syntax, _model) = (binding, binding.Formula, binding.Types, method, syntax, binding.ModelOf(syntax));

    private Operand Always => FormulaBuilder.Constant(true, _types.Boolean);

    /// <summary>What a method returns for these arguments, one for each parameter and of its type.</summary>
    public static Operand? Bind(ModelBinding binding, IMethodSymbol method, IEnumerable<Operand?> arguments)
    {
        method = method.PartialImplementationPart ?? method;
        return method.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(binding.Cancellation) is MethodDeclarationSyntax syntax
            ? new ModelBinder(binding, method, syntax).Body(arguments)
            : null;
    }

    private Operand? Body(IEnumerable<Operand?> arguments)
    {
        _variables = _variables.AddRange(_method.Parameters.Zip(arguments, (parameter, argument) => new KeyValuePair<ISymbol, Operand?>(parameter, argument)));
        if (_syntax.ExpressionBody is { } arrow)
        {
            return Expression(arrow.Expression, _method.ReturnType);
        }

        if (_syntax.Body is null)
        {
            return Refuse(_syntax.Identifier.GetLocation(), "it has no body");
        }

        Statement(_syntax.Body, Always);
        return _returns.Count == 0 || _returns.Exists(exit => exit.Value is null) ? null
            : Enumerable.Reverse(_returns).Skip(1).Aggregate(_returns[_returns.Count - 1].Value!, (later, exit) => _formula.Choose(exit.When, exit.Value!, later));
    }

    /// <summary>Reads a statement that is reached where <paramref name="path"/> holds, and says whether it always returns.</summary>
    private bool Statement(StatementSyntax statement, Operand path)
    {
        _binding.CheckLimits();
        switch (statement)
        {
            case BlockSyntax block:
                return block.Statements.Any(inner => Statement(inner, path));
            case ReturnStatementSyntax exit:
                _returns.Add((path, exit.Expression is null ? null : Expression(exit.Expression, _method.ReturnType)));
                return true;
            case IfStatementSyntax branch:
                return If(branch, path);
            case LocalDeclarationStatementSyntax { IsConst: true } or EmptyStatementSyntax:
                break;
            case LocalDeclarationStatementSyntax { Declaration.Type: not RefTypeSyntax, UsingKeyword.RawKind: 0 } locals:
                Declare(locals.Declaration);
                break;
            case ExpressionStatementSyntax { Expression: AssignmentExpressionSyntax assignment }:
                Assign(assignment);
                break;
            default:
                Refuse(statement, Constructs.Explain(statement));
                break;
        }

        return false;
    }

    /// <summary>Both sides are computed for all rows, and each variable then takes the value of the side that its row took.</summary>
    private bool If(IfStatementSyntax branch, Operand path)
    {
        var condition = Condition(branch.Condition) ?? Always;
        var before = _variables;
        bool thenReturns = Statement(branch.Statement, Logic(path, "&", condition));
        (var then, _variables) = (_variables, before);
        bool elseReturns = branch.Else is { } other && Statement(other.Statement, thenReturns ? path : Logic(path, "&", Not(condition)));
        if (elseReturns)
        {
            _variables = then;
        }
        else if (!thenReturns)
        {
            Merge(condition, then);
        }

        return thenReturns && elseReturns;
    }

    private void Merge(Operand condition, ImmutableDictionary<ISymbol, Operand?> then)
    {
        // In order of declaration, so that the same source always gives the same code.
        foreach (var (variable, whenTrue) in then.OrderBy(entry => entry.Key.Locations[0].SourceSpan.Start).Select(entry => (entry.Key, entry.Value)))
        {
            Set(variable, !_variables.TryGetValue(variable, out var whenFalse) ? whenTrue
                : whenTrue is null || whenFalse is null ? null
                : _formula.Choose(condition, whenTrue, whenFalse));
        }
    }

    private void Declare(VariableDeclarationSyntax declaration)
    {
        foreach (var variable in declaration.Variables)
        {
            if (_model.GetDeclaredSymbol(variable, _binding.Cancellation) is ILocalSymbol local && variable.Initializer is { } initializer)
            {
                var value = Expression(initializer.Value, declaration.Type.IsVar ? null : local.Type);
                Set(local, value is { IsMeasured: false } && !ModelTypes.IsPlain(value.Type) ? Refuse(variable, Constructs.ExplainType(value.Type)) : value);
            }
        }
    }

    private void Assign(AssignmentExpressionSyntax assignment)
    {
        var variable = assignment.Left is IdentifierNameSyntax ? SymbolOf(assignment.Left) : null;
        if (variable is not (ILocalSymbol or IParameterSymbol))
        {
            Refuse(assignment, "it may assign only to its own locals and parameters, one at a time");
            return;
        }

        // The compiler does not know the type of a var that was set from measured arithmetic.
        var current = _variables.GetValueOrDefault(variable);
        var type = current?.Type ?? (variable as ILocalSymbol)?.Type ?? ((IParameterSymbol)variable).Type;
        if (type.TypeKind != TypeKind.Error && !_types.IsMeasured(type) && !ModelTypes.IsPlain(type))
        {
            Refuse(assignment, Constructs.ExplainType(type));
            return;
        }

        Set(variable, assignment.IsKind(SyntaxKind.SimpleAssignmentExpression)
            ? Expression(assignment.Right, type)
            : Convert(Binary(current, assignment.OperatorToken.Text.Substring(0, assignment.OperatorToken.Text.Length - 1), Expression(assignment.Right), assignment), type, assignment));
    }

    private void Set(ISymbol variable, Operand? value)
    {
        _variables = _variables.SetItem(variable, value ?? Unread());
        if (value is not null)
        {
            _formula.Name(value, variable.Name);
        }
    }

    private ISymbol? SymbolOf(ExpressionSyntax expression) =>
        _model.GetSymbolInfo(expression, _binding.Cancellation) is var info && info.Symbol is null && info.CandidateSymbols is [var only] ? only : info.Symbol;

    /// <summary>A model with any part unread is not compiled, whether or not that part reaches the result.</summary>
    private Operand? Unread()
    {
        _binding.Fail();
        return null;
    }

    private Operand? Refuse(SyntaxNode construct, string reason) => Refuse(construct.GetLocation(), reason);

    private Operand? Refuse(Location location, string reason)
    {
        _binding.Refuse(location, reason);
        return null;
    }
}
