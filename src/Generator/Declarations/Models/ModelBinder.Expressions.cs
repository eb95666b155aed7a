using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace UncGen.Generator.Declarations.Models;

internal sealed partial class ModelBinder
{
    /// <summary>Reads an expression, and converts it to <paramref name="target"/> where there is one.</summary>
    private Operand? Expression(ExpressionSyntax expression, ITypeSymbol? target = null) =>
        (target is null ? Unconverted(expression, null) : Convert(Unconverted(expression, target), target, expression)) ?? Unread();

    private Operand? Unconverted(ExpressionSyntax expression, ITypeSymbol? target)
    {
        _binding.CheckLimits();
        if (!expression.IsKind(SyntaxKind.DefaultLiteralExpression) && _model.GetConstantValue(expression, _binding.Cancellation).Value is { } constant && TypeOf(expression) is { } type)
        {
            return FormulaBuilder.Constant(constant, type);
        }

        return expression switch
        {
            ParenthesizedExpressionSyntax brackets => Unconverted(brackets.Expression, target),
            IdentifierNameSyntax or MemberAccessExpressionSyntax => Member(expression),
            InvocationExpressionSyntax call => Call(call),
            PrefixUnaryExpressionSyntax { OperatorToken.Text: "+" or "-" or "!" } unary => Unary(unary),
            BinaryExpressionSyntax { OperatorToken.Text: not ("is" or "as" or "??") } binary => Binary(Expression(binary.Left), binary.OperatorToken.Text, Expression(binary.Right), binary),
            ConditionalExpressionSyntax choice => Conditional(choice, target),
            CastExpressionSyntax cast => TypeOf(cast.Type) is { } wanted ? Expression(cast.Expression, wanted) : null,
            _ => Refuse(expression, Constructs.Explain(expression)),
        };
    }

    private Operand? Condition(ExpressionSyntax expression) => Expression(expression) is { IsCondition: true } condition ? condition : Unread();

    private Operand? Convert(Operand? operand, ITypeSymbol type, SyntaxNode where)
    {
        if (operand is null || type.TypeKind == TypeKind.Error || ModelTypes.Same(operand.Type, type))
        {
            return type.TypeKind == TypeKind.Error ? null : operand;
        }

        if (_types.HasOwnConversion(operand.Type, type))
        {
            return Refuse(where, $"this conversion from {operand.Type.Name} to {type.Name} is not one of UncGen's");
        }

        if (_types.IsMeasured(type))
        {
            return operand.IsMeasured || _types.Converts(operand.Type, type) ? _formula.As(operand, type) : null;
        }

        return !ModelTypes.IsPlain(type) ? Refuse(where, Constructs.ExplainType(type))
            : operand.IsMeasured ? null
            : type.SpecialType == SpecialType.System_Double && operand.Number is { } number ? FormulaBuilder.Constant(number, type)
            : operand.IsUniform ? _formula.Uniform(type, x => $"({CodeLiteral.Of(type)}){x[0]}", operand)
            : type.SpecialType == SpecialType.System_Double ? operand with { Type = type }
            : Refuse(where, Constructs.OnlyDoubles);
    }

    private Operand? Member(ExpressionSyntax expression)
    {
        var symbol = SymbolOf(expression);
        if (symbol is ILocalSymbol or IParameterSymbol)
        {
            return _variables.GetValueOrDefault(symbol);
        }

        if (symbol is IFieldSymbol { IsStatic: true } or IPropertySymbol { IsStatic: true })
        {
            return Static(symbol, expression);
        }

        if (expression is MemberAccessExpressionSyntax { Name.Identifier.ValueText: "Value" } access)
        {
            // The value of a static measurement is a constant that the user chose to take as exact.
            return SymbolOf(access.Expression) is { IsStatic: true } owner && StaticMembers.TypeOf(owner) is { } type && _types.IsMeasured(type) && StaticMembers.IsFixed(owner)
                ? _formula.Uniform(_types.Double, _ => StaticMembers.CodeOf(owner) + ".Value")
                : Expression(access.Expression) is { } measured ? measured.IsMeasured ? _formula.ValueOf(measured, access) : Refuse(expression, Constructs.Explain(expression))
                : null;
        }

        return symbol is null ? null : Refuse(expression, Constructs.Explain(expression));
    }

    private Operand? Static(ISymbol member, ExpressionSyntax where)
    {
        var type = StaticMembers.TypeOf(member)!;
        return type.TypeKind == TypeKind.Error ? null
            : !StaticMembers.IsFixed(member) ? Refuse(where, $"'{member.Name}' may change between rows, or is hidden from generated code. Make it a static readonly field, or a parameter")
            : _types.IsMeasured(type) ? _formula.Static(StaticMembers.CodeOf(member), member.Name, type)
            : ModelTypes.IsPlain(type) ? _formula.Uniform(type, _ => StaticMembers.CodeOf(member))
            : Refuse(where, Constructs.ExplainType(type));
    }

    private Operand? Unary(PrefixUnaryExpressionSyntax unary) => (unary.OperatorToken.Text, Expression(unary.Operand)) switch
    {
        (_, null) => null,
        ("!", var operand) => operand.IsCondition ? Not(operand) : Refuse(unary, Constructs.Explain(unary)),
        ("+", var operand) => operand,
        (_, { IsMeasured: true } operand) => _formula.Negate(operand),
        (_, { IsDouble: true, Number: { } number }) => FormulaBuilder.Constant(-number, _types.Double),
        (_, { IsUniform: true } operand) => _formula.Uniform(TypeOf(unary) ?? operand.Type, x => "-" + x[0], operand),
        (_, var operand) => operand.IsDouble ? operand with { Lane = -operand.Lane! } : Refuse(unary, Constructs.OnlyDoubles),
    };

    private Operand? Binary(Operand? left, string symbol, Operand? right, ExpressionSyntax where)
    {
        if (left is null || right is null)
        {
            return null;
        }

        if (left.IsCondition && right.IsCondition)
        {
            return symbol == "==" ? Not(Logic(left, "^", right)) : Logic(left, symbol == "!=" ? "^" : symbol.Substring(0, 1), right);
        }

        bool isArithmetic = symbol is "+" or "-" or "*" or "/", isOrder = symbol is "<" or ">" or "<=" or ">=", isRelation = isOrder || symbol is "==" or "!=";
        if (left.IsMeasured || right.IsMeasured)
        {
            return !isArithmetic && !isOrder ? Refuse(where, isRelation ? $"{symbol} on measurements compares σ too. Use <= or >=" : $"the operator {symbol} has no derivative")
                : _types.HasOwnOperator(symbol, left.Type, right.Type) ? Refuse(where, $"this operator {symbol} may not be one of UncGen's. Put its formula in a [MeasurementModel] method, and call that")
                : !IsQuantity(left) || !IsQuantity(right) ? Refuse(where, Constructs.ExplainType(IsQuantity(left) ? right.Type : left.Type))
                : isOrder ? _formula.Compare(left, symbol, right)
                : _formula.Arithmetic(left, symbol, right);
        }

        bool inDoubles = (left.IsDouble || right.IsDouble) && IsQuantity(left) && IsQuantity(right);
        if (left.IsUniform && right.IsUniform && !(inDoubles && isArithmetic && left.Number is not null && right.Number is not null))
        {
            // A compound assignment has its variable's type, which is not that of its arithmetic.
            var type = isRelation ? _types.Boolean : inDoubles ? _types.Double : where is AssignmentExpressionSyntax ? _model.Compilation.ObjectType : TypeOf(where);
            return type is null ? null : _formula.Uniform(type, x => $"{x[0]} {symbol} {x[1]}", left, right);
        }

        if (!inDoubles || !(isArithmetic || isRelation))
        {
            return Refuse(where, Constructs.OnlyDoubles);
        }

        var (a, b) = (_formula.LaneOf(left), _formula.LaneOf(right));
        return isRelation ? new(_types.Boolean) { Lane = Lane.Compare(a, symbol, b) }
            : Lane.Arithmetic(a, symbol, b) is var lane && lane.Constant is { } folded ? FormulaBuilder.Constant(folded, _types.Double)
            : new(_types.Double) { Lane = lane, Dropped = left.Dropped ?? right.Dropped };
    }

    private Operand? Conditional(ConditionalExpressionSyntax choice, ITypeSymbol? target)
    {
        var (condition, whenTrue, whenFalse) = (Condition(choice.Condition), Unconverted(choice.WhenTrue, target), Unconverted(choice.WhenFalse, target));
        if (condition is null || whenTrue is null || whenFalse is null)
        {
            return null;
        }

        var type = ModelTypes.Same(whenTrue.Type, whenFalse.Type) && !ModelTypes.Same(whenTrue.Type, _types.Measurement) ? whenTrue.Type
            : whenTrue.IsMeasured || whenFalse.IsMeasured ? target is not null && _types.IsMeasured(target) ? target : _types.Measurement
            : TypeOf(choice) is { } common && ModelTypes.IsPlain(common) ? common
            : _types.Converts(whenFalse.Type, whenTrue.Type) ? whenTrue.Type
            : whenFalse.Type;
        return !_types.IsMeasured(type) && !ModelTypes.IsPlain(type) ? Refuse(choice, Constructs.ExplainType(type))
            : (Convert(whenTrue, type, choice.WhenTrue), Convert(whenFalse, type, choice.WhenFalse)) is ({ } a, { } b) ? _formula.Choose(condition, a, b)
            : null;
    }

    // Conditions have no side effects, so && and || need not stop short.
    private Operand Logic(Operand left, string symbol, Operand right) =>
        symbol == "&" && left.Constant is true ? right
        : left.IsUniform && right.IsUniform ? _formula.Uniform(_types.Boolean, x => $"{x[0]} {symbol} {x[1]}", left, right)
        : new(_types.Boolean) { Lane = _formula.LaneOf(left).Operator(symbol, _formula.LaneOf(right)) };

    private Operand Not(Operand condition) =>
        condition.Constant is bool known ? FormulaBuilder.Constant(!known, _types.Boolean)
        : condition.IsUniform ? _formula.Uniform(_types.Boolean, x => "!" + x[0], condition)
        : condition with { Lane = ~condition.Lane! };

    private static bool IsQuantity(Operand operand) => operand.IsMeasured || ModelTypes.IsNumber(operand.Type);

    private ITypeSymbol? TypeOf(ExpressionSyntax expression) => _model.GetTypeInfo(expression, _binding.Cancellation).Type is { TypeKind: not TypeKind.Error } type ? type : null;
}
