using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace UncGen.Generator.ModelCompiler.FrontEnd;

/// <summary>Binds the body of one method: works out what each statement and expression means, and adds it to the formula.</summary>
/// <remarks>
/// A generator cannot see the operators that it generates, so to the C# compiler <c>l / (t * t)</c> has no type here. The binder
/// therefore goes by syntax, and asks only about names and constants. A null operand stands for something that could not be bound.
/// This file has the statements.
/// </remarks>
internal sealed partial class ModelBinder
{
    private readonly BindingContext _context;
    private readonly FormulaBuilder _formula;
    private readonly TermBuilder _terms;
    private readonly ModelTypes _types;
    private readonly IMethodSymbol _method;
    private readonly MethodDeclarationSyntax _syntax;
    private readonly SemanticModel _semantics;

    /// <summary>The return statements, in order. A row's result is that of the first whose condition holds.</summary>
    private readonly List<(Operand When, Operand? Value)> _returns = [];

    /// <summary>The value of each local and parameter at the statement that is being bound.</summary>
    private ImmutableDictionary<ISymbol, Operand?> _variables =
        ImmutableDictionary.Create<ISymbol, Operand?>(SymbolEqualityComparer.Default);

    private ModelBinder(BindingContext context, IMethodSymbol method, MethodDeclarationSyntax syntax)
    {
        _context = context;
        _formula = context.Formula;
        _terms = context.Terms;
        _types = context.Types;
        _method = method;
        _syntax = syntax;
        _semantics = context.SemanticModelOf(syntax);
    }

    private Operand Always => FormulaBuilder.Constant(true, _types.Boolean);

    /// <summary>What a method returns for these arguments, one for each parameter and of its type.</summary>
    public static Operand? Bind(BindingContext context, IMethodSymbol method, IEnumerable<Operand?> arguments)
    {
        method = method.PartialImplementationPart ?? method;
        if (method.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(context.Cancellation) is not MethodDeclarationSyntax syntax)
        {
            return null;
        }

        return new ModelBinder(context, method, syntax).BindBody(arguments);
    }

    private Operand? BindBody(IEnumerable<Operand?> arguments)
    {
        foreach (var (parameter, argument) in _method.Parameters.Zip(arguments, (parameter, argument) => (parameter, argument)))
        {
            _variables = _variables.Add(parameter, argument);
        }

        if (_syntax.ExpressionBody is { } arrow)
        {
            return BindExpression(arrow.Expression, _method.ReturnType);
        }

        if (_syntax.Body is null)
        {
            _context.Refuse(_syntax.Identifier.GetLocation(), "it has no body");
            return null;
        }

        BindStatement(_syntax.Body, Always);
        if (_returns.Count == 0 || _returns.Exists(exit => exit.Value is null))
        {
            return null;
        }

        var result = _returns[_returns.Count - 1].Value!;
        for (int i = _returns.Count - 2; i >= 0; i--)
        {
            result = _formula.Choose(_returns[i].When, _returns[i].Value!, result);
        }

        return result;
    }

    /// <summary>Binds a statement that the rows reach where <paramref name="reached"/> holds, and says whether it always returns.</summary>
    private bool BindStatement(StatementSyntax statement, Operand reached)
    {
        _context.CheckLimits();
        switch (statement)
        {
            case BlockSyntax block:
                // This stops at the first statement that always returns.
                return block.Statements.Any(inner => BindStatement(inner, reached));
            case ReturnStatementSyntax exit:
                _returns.Add((reached, exit.Expression is null ? null : BindExpression(exit.Expression, _method.ReturnType)));
                return true;
            case IfStatementSyntax branch:
                return BindIf(branch, reached);
            case LocalDeclarationStatementSyntax { IsConst: true } or EmptyStatementSyntax:
                return false;
            case LocalDeclarationStatementSyntax { Declaration.Type: not RefTypeSyntax, UsingKeyword.RawKind: 0 } locals:
                BindDeclaration(locals.Declaration);
                return false;
            case ExpressionStatementSyntax { Expression: AssignmentExpressionSyntax assignment }:
                BindAssignment(assignment);
                return false;
            default:
                Refuse(statement);
                return false;
        }
    }

    /// <summary>Both sides are computed for all rows, and each variable then takes the value of the side that its row took.</summary>
    private bool BindIf(IfStatementSyntax branch, Operand reached)
    {
        var condition = BindCondition(branch.Condition) ?? Always;
        NoteBranch(condition, branch.Condition);
        var before = _variables;
        bool thenReturns = BindStatement(branch.Statement, Logic(reached, "&", condition));
        var afterThen = _variables;

        _variables = before;
        bool elseReturns = false;
        if (branch.Else is { } otherwise)
        {
            // The first return that holds wins, so rows that have returned need not be excluded.
            var reachesElse = thenReturns ? reached : Logic(reached, "&", Not(condition));
            elseReturns = BindStatement(otherwise.Statement, reachesElse);
        }

        if (elseReturns)
        {
            _variables = afterThen;
        }
        else if (!thenReturns)
        {
            MergeBranches(condition, afterThen);
        }

        return thenReturns && elseReturns;
    }

    /// <summary>Joins the variables after the first side of an <c>if</c> with the current ones, which are those after the second.</summary>
    private void MergeBranches(Operand condition, ImmutableDictionary<ISymbol, Operand?> afterThen)
    {
        // In order of declaration, so that the same source always gives the same code.
        foreach (var variable in afterThen.Keys.OrderBy(variable => variable.Locations[0].SourceSpan.Start))
        {
            var whenTrue = afterThen[variable];
            if (!_variables.TryGetValue(variable, out var whenFalse))
            {
                SetVariable(variable, whenTrue);
            }
            else if (whenTrue is null || whenFalse is null)
            {
                SetVariable(variable, null);
            }
            else
            {
                SetVariable(variable, _formula.Choose(condition, whenTrue, whenFalse));
            }
        }
    }

    private void BindDeclaration(VariableDeclarationSyntax declaration)
    {
        foreach (var variable in declaration.Variables)
        {
            if (_semantics.GetDeclaredSymbol(variable, _context.Cancellation) is not ILocalSymbol local || variable.Initializer is null)
            {
                continue;
            }

            var value = BindExpression(variable.Initializer.Value, declaration.Type.IsVar ? null : local.Type);
            if (value is { IsMeasured: false } && !ModelTypes.IsPlain(value.Type))
            {
                value = Refuse(variable, Refusals.OfType(value.Type));
            }

            SetVariable(local, value);
        }
    }

    private void BindAssignment(AssignmentExpressionSyntax assignment)
    {
        var variable = assignment.Left is IdentifierNameSyntax ? SymbolOf(assignment.Left) : null;
        if (variable is not (ILocalSymbol or IParameterSymbol))
        {
            Refuse(assignment, "it may assign only to its own locals and parameters, one at a time");
            return;
        }

        // The compiler does not know the type of a var that was set from measured arithmetic, so the current value's comes first.
        var current = _variables.GetValueOrDefault(variable);
        var declaredType = variable is ILocalSymbol local ? local.Type : ((IParameterSymbol)variable).Type;
        var type = current?.Type ?? declaredType;
        if (type.TypeKind != TypeKind.Error && !_types.IsSupported(type))
        {
            Refuse(assignment, Refusals.OfType(type));
            return;
        }

        if (assignment.IsKind(SyntaxKind.SimpleAssignmentExpression))
        {
            SetVariable(variable, BindExpression(assignment.Right, type));
            return;
        }

        string symbol = assignment.OperatorToken.Text.TrimEnd('=');
        var result = BindBinary(current, symbol, BindExpression(assignment.Right), assignment);
        SetVariable(variable, Convert(result, type, assignment));
    }

    private void SetVariable(ISymbol variable, Operand? value)
    {
        _variables = _variables.SetItem(variable, value ?? Fail());
        if (value is not null)
        {
            _formula.Name(value, variable.Name);
        }
    }

    /// <summary>The symbol that an expression names, or else the only one that it could name.</summary>
    private ISymbol? SymbolOf(ExpressionSyntax expression)
    {
        var info = _semantics.GetSymbolInfo(expression, _context.Cancellation);
        return info is { Symbol: null, CandidateSymbols: [var only] } ? only : info.Symbol;
    }

    /// <summary>The type that the C# compiler gives an expression; null where it has none.</summary>
    private ITypeSymbol? TypeOf(ExpressionSyntax expression) =>
        _semantics.GetTypeInfo(expression, _context.Cancellation).Type is { TypeKind: not TypeKind.Error } type ? type : null;

    /// <summary>A model with any part unbound is not compiled, whether or not that part reaches the result.</summary>
    private Operand? Fail()
    {
        _context.Fail();
        return null;
    }

    private Operand? Refuse(SyntaxNode construct) => Refuse(construct, Refusals.Of(construct));

    private Operand? Refuse(SyntaxNode construct, string reason)
    {
        _context.Refuse(construct.GetLocation(), reason);
        return null;
    }
}
