using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UncGen.Generator.ModelCompiler.IntermediateForm;

namespace UncGen.Generator.ModelCompiler.FrontEnd;

// Names, conversions and ?:.
internal sealed partial class ModelBinder
{
    /// <summary>Binds an expression, and converts it to <paramref name="target"/> where there is one.</summary>
    private Operand? BindExpression(ExpressionSyntax expression, ITypeSymbol? target = null)
    {
        var operand = BindUnconverted(expression, target);
        if (target is not null)
        {
            operand = Convert(operand, target, expression);
        }

        NoteIfUnprintable(operand, expression);
        return operand ?? Fail();
    }

    private Operand? BindUnconverted(ExpressionSyntax expression, ITypeSymbol? target)
    {
        _context.CheckLimits();
        if (!expression.IsKind(SyntaxKind.DefaultLiteralExpression)
            && _semantics.GetConstantValue(expression, _context.Cancellation).Value is { } constant
            && TypeOf(expression) is { } type)
        {
            return FormulaBuilder.Constant(constant, type) with { Term = TermOfConstant(expression) };
        }

        return expression switch
        {
            ParenthesizedExpressionSyntax brackets => BindUnconverted(brackets.Expression, target),
            IdentifierNameSyntax or MemberAccessExpressionSyntax => BindName(expression),
            InvocationExpressionSyntax call => BindCall(call),
            PrefixUnaryExpressionSyntax { OperatorToken.Text: "+" or "-" or "!" } unary => BindUnary(unary),
            BinaryExpressionSyntax { OperatorToken.Text: not ("is" or "as" or "??") } binary =>
                BindBinary(BindExpression(binary.Left), binary.OperatorToken.Text, BindExpression(binary.Right), binary),
            ConditionalExpressionSyntax choice => BindConditional(choice, target),
            CastExpressionSyntax cast => TypeOf(cast.Type) is { } wanted ? BindExpression(cast.Expression, wanted) : null,
            _ => Refuse(expression),
        };
    }

    private Operand? BindCondition(ExpressionSyntax expression) =>
        BindExpression(expression) is { IsCondition: true } condition ? condition : Fail();

    /// <summary>Null, with no refusal, for a conversion that C# does not have either.</summary>
    private Operand? Convert(Operand? operand, ITypeSymbol type, SyntaxNode syntax)
    {
        if (operand is null || type.TypeKind == TypeKind.Error)
        {
            return null;
        }

        if (ModelTypes.Same(operand.Type, type))
        {
            return operand;
        }

        if (_types.HasOwnConversion(operand.Type, type))
        {
            return Refuse(syntax, $"this conversion from {operand.Type.Name} to {type.Name} is not one of UncGen's");
        }

        if (_types.IsMeasured(type))
        {
            return operand.IsMeasured || _types.ConvertsImplicitly(operand.Type, type) ? _formula.As(operand, type) : null;
        }

        if (!ModelTypes.IsPlain(type))
        {
            return Refuse(syntax, Refusals.OfType(type));
        }

        bool toDouble = type.SpecialType == SpecialType.System_Double;
        bool keepsNumber = ModelTypes.IsFractional(type) || _types.ConvertsImplicitly(operand.Type, type);
        var term = keepsNumber ? operand.Term : null;
        return operand switch
        {
            { IsMeasured: true } => null,
            { Number: { } number } when toDouble => FormulaBuilder.Constant(number, type) with { Term = term },
            { IsUniform: true } => _formula.Uniform(type, x => $"({CodeLiteral.Of(type)}){x[0]}", operand) with { Term = term },
            _ when toDouble => operand with { Type = type },
            _ => Refuse(syntax, Refusals.OnlyDoubles),
        };
    }

    private Operand? BindName(ExpressionSyntax expression)
    {
        var symbol = SymbolOf(expression);
        if (symbol is ILocalSymbol or IParameterSymbol)
        {
            return _variables.GetValueOrDefault(symbol);
        }

        if (symbol is IFieldSymbol { IsStatic: true } or IPropertySymbol { IsStatic: true })
        {
            return BindStatic(symbol, expression);
        }

        if (expression is MemberAccessExpressionSyntax { Name.Identifier.ValueText: "Value" } access)
        {
            return BindValue(access);
        }

        return symbol is null ? null : Refuse(expression);
    }

    private Operand? BindValue(MemberAccessExpressionSyntax access)
    {
        // The value of a static measurement is a constant that the user chose to take as exact.
        if (SymbolOf(access.Expression) is { IsStatic: true } member
            && StaticMembers.TypeOf(member) is { } type
            && _types.IsMeasured(type)
            && StaticMembers.IsFixed(member))
        {
            string code = StaticMembers.CodeOf(member) + ".Value";
            return _formula.Uniform(_types.Double, _ => code) with { Term = _terms.Static(member, code) };
        }

        return BindExpression(access.Expression) switch
        {
            null => null,
            { IsMeasured: true } measured => _formula.ValueOf(measured, access),
            _ => Refuse(access),
        };
    }

    private Operand? BindStatic(ISymbol member, ExpressionSyntax syntax)
    {
        var type = StaticMembers.TypeOf(member)!;
        if (type.TypeKind == TypeKind.Error)
        {
            return null;
        }

        if (!StaticMembers.IsFixed(member))
        {
            return Refuse(syntax, Refusals.OfChangeable(member));
        }

        string code = StaticMembers.CodeOf(member);
        if (_types.IsMeasured(type))
        {
            return _formula.Static(code, member.Name, type) with { Term = _terms.Static(member, code) };
        }

        if (ModelTypes.IsPlain(type))
        {
            return _formula.Uniform(type, _ => code) with { Term = ModelTypes.IsNumber(type) ? _terms.Static(member, code) : null };
        }

        return Refuse(syntax, Refusals.OfType(type));
    }

    private Operand? BindConditional(ConditionalExpressionSyntax choice, ITypeSymbol? target)
    {
        var condition = BindCondition(choice.Condition);
        NoteBranch(condition, choice.Condition);
        var whenTrue = BindUnconverted(choice.WhenTrue, target);
        var whenFalse = BindUnconverted(choice.WhenFalse, target);
        if (condition is null || whenTrue is null || whenFalse is null)
        {
            return null;
        }

        var type = TypeOfConditional(choice, whenTrue, whenFalse, target);
        if (!_types.IsSupported(type))
        {
            return Refuse(choice, Refusals.OfType(type));
        }

        whenTrue = Convert(whenTrue, type, choice.WhenTrue);
        whenFalse = Convert(whenFalse, type, choice.WhenFalse);
        return whenTrue is null || whenFalse is null ? null : _formula.Choose(condition, whenTrue, whenFalse);
    }

    private ITypeSymbol TypeOfConditional(ConditionalExpressionSyntax choice, Operand whenTrue, Operand whenFalse, ITypeSymbol? target)
    {
        if (ModelTypes.Same(whenTrue.Type, whenFalse.Type) && !ModelTypes.Same(whenTrue.Type, _types.Measurement))
        {
            return whenTrue.Type;
        }

        if (whenTrue.IsMeasured || whenFalse.IsMeasured)
        {
            // Each side goes straight to the target's unit, as the method converts whichever side it takes.
            return target is not null && _types.IsMeasured(target) ? target : _types.Measurement;
        }

        if (TypeOf(choice) is { } common && ModelTypes.IsPlain(common))
        {
            return common;
        }

        return _types.ConvertsImplicitly(whenFalse.Type, whenTrue.Type) ? whenTrue.Type : whenFalse.Type;
    }
}
