using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UncGen.Generator.ModelCompiler.IntermediateForm;

namespace UncGen.Generator.ModelCompiler.FrontEnd;

// Arithmetic, comparisons and logic.
internal sealed partial class ModelBinder
{
    private static bool IsArithmetic(string symbol) => symbol is "+" or "-" or "*" or "/";

    private static bool IsOrdering(string symbol) => symbol is "<" or ">" or "<=" or ">=";

    private static bool IsComparison(string symbol) => IsOrdering(symbol) || symbol is "==" or "!=";

    private Operand? BindUnary(PrefixUnaryExpressionSyntax unary)
    {
        if (BindExpression(unary.Operand) is not { } operand)
        {
            return null;
        }

        return unary.OperatorToken.Text switch
        {
            "!" => operand.IsCondition ? Not(operand) : Refuse(unary),
            "+" => operand,
            _ => BindNegation(operand, unary) is { } negation ? negation with { Term = _terms.Negate(operand.Term) } : null,
        };
    }

    private Operand? BindNegation(Operand operand, ExpressionSyntax syntax) => operand switch
    {
        { IsMeasured: true } => _formula.Negate(operand),
        { IsDouble: true, Number: { } number } => FormulaBuilder.Constant(-number, _types.Double),
        { IsUniform: true } => _formula.Uniform(TypeOf(syntax) ?? operand.Type, x => "-" + x[0], operand),
        { IsDouble: true } => operand with { Node = -operand.Node! },
        _ => Refuse(syntax, Refusals.OnlyDoubles),
    };

    private Operand? BindBinary(Operand? left, string symbol, Operand? right, ExpressionSyntax syntax)
    {
        if (left is null || right is null)
        {
            return null;
        }

        if (left.IsCondition && right.IsCondition)
        {
            return symbol switch
            {
                "==" => Not(Logic(left, "^", right)),
                "!=" => Logic(left, "^", right),

                // Conditions have no side effects, so && and || can be & and |.
                _ => Logic(left, symbol.Substring(0, 1), right),
            };
        }

        var result = left.IsMeasured || right.IsMeasured
            ? BindMeasuredBinary(left, symbol, right, syntax)
            : BindPlainBinary(left, symbol, right, syntax);
        var term = IsIntegerDivision(left.Type, symbol, right.Type) ? null : _terms.Arithmetic(left.Term, symbol, right.Term);
        return result is null ? null : result with { Term = term };
    }

    private Operand? BindMeasuredBinary(Operand left, string symbol, Operand right, ExpressionSyntax syntax)
    {
        if (symbol is "==" or "!=")
        {
            return Refuse(syntax, $"{symbol} on measurements compares σ too. Use <= or >=");
        }

        if (!IsArithmetic(symbol) && !IsOrdering(symbol))
        {
            return Refuse(syntax, $"the operator {symbol} has no derivative");
        }

        if (_types.HasOwnOperator(symbol, left.Type, right.Type))
        {
            return Refuse(syntax, Refusals.OfOwnOperator(symbol));
        }

        if (!left.IsQuantity || !right.IsQuantity)
        {
            return Refuse(syntax, Refusals.OfType(left.IsQuantity ? right.Type : left.Type));
        }

        return IsOrdering(symbol) ? _formula.Compare(left, symbol, right) : _formula.Arithmetic(left, symbol, right);
    }

    private Operand? BindPlainBinary(Operand left, string symbol, Operand right, ExpressionSyntax syntax)
    {
        bool inDoubles = (left.IsDouble || right.IsDouble) && left.IsQuantity && right.IsQuantity;
        bool canFold = inDoubles && IsArithmetic(symbol) && left.Number is not null && right.Number is not null;
        if (left.IsUniform && right.IsUniform && !canFold)
        {
            var type = TypeOfUniformBinary(symbol, inDoubles, syntax);
            return type is null ? null : _formula.Uniform(type, x => $"{x[0]} {symbol} {x[1]}", left, right);
        }

        if (!inDoubles || !(IsArithmetic(symbol) || IsComparison(symbol)))
        {
            return Refuse(syntax, Refusals.OnlyDoubles);
        }

        var leftNode = _formula.NodeOf(left);
        var rightNode = _formula.NodeOf(right);
        if (IsComparison(symbol))
        {
            return new(_types.Boolean) { Node = ExpressionNode.Compare(leftNode, symbol, rightNode) };
        }

        var result = ExpressionNode.Arithmetic(leftNode, symbol, rightNode);
        if (result.Constant is { } folded)
        {
            return FormulaBuilder.Constant(folded, _types.Double);
        }

        return new(_types.Double) { Node = result, BareValue = left.BareValue ?? right.BareValue };
    }

    private ITypeSymbol? TypeOfUniformBinary(string symbol, bool inDoubles, ExpressionSyntax syntax)
    {
        if (IsComparison(symbol))
        {
            return _types.Boolean;
        }

        if (inDoubles)
        {
            return _types.Double;
        }

        // C# gives a compound assignment the type of its variable, which need not be that of the arithmetic: two bytes add up
        // to an int. Calling the result an object makes the assignment cast it.
        return syntax is AssignmentExpressionSyntax ? _semantics.Compilation.ObjectType : TypeOf(syntax);
    }

    /// <summary>One of &amp;, | and ^ on two conditions.</summary>
    private Operand Logic(Operand left, string symbol, Operand right)
    {
        if (symbol == "&" && left.Constant is true)
        {
            return right;
        }

        if (left.IsUniform && right.IsUniform)
        {
            return _formula.Uniform(_types.Boolean, x => $"{x[0]} {symbol} {x[1]}", left, right);
        }

        return new(_types.Boolean) { Node = _formula.NodeOf(left).Operator(symbol, _formula.NodeOf(right)) };
    }

    private Operand Not(Operand condition) => condition switch
    {
        { Constant: bool known } => FormulaBuilder.Constant(!known, _types.Boolean),
        { IsUniform: true } => _formula.Uniform(_types.Boolean, x => "!" + x[0], condition),
        _ => condition with { Node = ~condition.Node! },
    };
}
