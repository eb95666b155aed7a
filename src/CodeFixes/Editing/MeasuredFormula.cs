using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Inference;
using UncGen.Analyzers.Rules;
using UncGen.Analyzers.Symbols;
using UncGen.Units;

namespace UncGen.CodeFixes;

/// <summary>
/// Rewrites a formula in <c>Value</c>s as one in measurements. It gives up unless the result is the same number in the same unit:
/// in <c>gap.Value / 1000</c> the divisor converts a unit, and on the measurement it would shrink the gap.
/// </summary>
internal sealed class MeasuredFormula(SourceFile file, MemberAnalysis member, IOperation creation)
{
    private const int MaxDepth = 200;

    /// <summary>The measurements that the formula names, once it is rewritten.</summary>
    public List<string> Inputs { get; } = [];

    /// <summary>The edit that puts the formula in place of the creation; null where there is none.</summary>
    public TextChange? Replacing(IOperation value)
    {
        var declaration = member.Vocabulary.DeclarationOf(creation.Type);
        var expected = creation.Argument("unit") is var unit && unit.IsNull() ? declaration?.Unit ?? UnitSpec.One : member.Facts.UnitArgument(unit, declaration?.Quantity);
        if (expected is null || Rewrite(value, 0) is not var (formula, found) || found.IsWrongIn(expected))
        {
            return null;
        }

        var place = creation.AsWritten().Syntax;
        string comments = Spelling.CommentsIn(place, trivia => !value.Syntax.Span.Contains(trivia.Span));
        string text = declaration is not null && !IsTargetTyped(place) ? $"({file.NameOf(creation.Type!, place)})({formula})" : formula;
        return new(place.Span, comments + (place.StandsFree() ? text : $"({text})"));
    }

    private static bool IsSameNumber(UnitOutcome outcome) => outcome is { Unit: not null, Left.IsIdentity: true, Right.IsIdentity: true };

    private bool IsTargetTyped(SyntaxNode place) => place is ImplicitObjectCreationExpressionSyntax || (creation.Parent is not IConversionOperation && place.Parent switch
    {
        EqualsValueClauseSyntax clause => clause.Parent?.Parent is not VariableDeclarationSyntax { Type.IsVar: true },
        ReturnStatementSyntax => creation.EnclosingFunction() is not IAnonymousFunctionOperation,
        var parent => parent is ArrowExpressionClauseSyntax or AssignmentExpressionSyntax,
    });

    private (string Text, UnitSpec Unit)? Rewrite(IOperation value, int depth)
    {
        var changes = new List<TextChange>();
        var span = value.AsWritten().Syntax.Span;
        return UnitOf(value, changes, depth) is { } unit
            ? (SourceText.From(file.Text.ToString(span)).WithChanges(changes.OrderBy(change => change.Span.Start)
                .Select(change => new TextChange(new(change.Span.Start - span.Start, change.Span.Length), change.NewText!))).ToString(), unit)
            : null;
    }

    private UnitSpec? UnitOf(IOperation expression, List<TextChange> changes, int depth)
    {
        var value = expression.AsWritten();
        if (depth > MaxDepth || !member.Facts[value].HoldsValue)
        {
            return depth <= MaxDepth && member.Facts[value] is { Unit: null, GrowsWith: null } && member.Vocabulary.ShapeOf(value.Type) == Shape.Number ? UnitSpec.One : null;
        }

        switch (value)
        {
            case IPropertyReferenceOperation { Property.Name: "Value", Instance: { } instance } when member.Vocabulary.IsMeasured(instance.Type):
                if (Spelling.Measurement(member, instance, creation.Syntax) is not { } name)
                {
                    return null;
                }

                Inputs.Add(name);
                changes.Add(new(value.Syntax.Span, name));
                return member.Facts[instance].SizedUnit;

            case IUnaryOperation unary:
                return UnitOf(unary.Operand, changes, depth + 1) is { } operand ? UnitAlgebra.Scale(operand).Unit : null;

            case IBinaryOperation binary when UnitOf(binary.LeftOperand, changes, depth + 1) is { } left && UnitOf(binary.RightOperand, changes, depth + 1) is { } right:
                var outcome = binary.OperatorKind switch
                {
                    BinaryOperatorKind.Add => UnitAlgebra.Add(left, right),
                    BinaryOperatorKind.Subtract => UnitAlgebra.Subtract(left, right),
                    BinaryOperatorKind.Multiply => UnitAlgebra.Multiply(left, right),
                    BinaryOperatorKind.Divide => UnitAlgebra.Divide(left, right),
                    _ => default,
                };
                return IsSameNumber(outcome) ? UnitAlgebra.AfterScaling(outcome.Unit!, null) : null;

            case IInvocationOperation { TargetMethod: var method } call when method.IsSystemMath() && MathFunctions.Arity(method.Name) == call.Arguments.Length:
                var units = call.Arguments.Select(argument => UnitOf(argument.Value, changes, depth + 1)).ToList();
                var result = units.Contains(null) ? default : MathFunctions.Apply(method.Name, units[0]!, units[^1], member.Facts[call.Argument(1)].Constant);
                return IsSameNumber(result) ? result.Unit : null;

            case ILocalReferenceOperation when member.Body.OnlyValueOf(value) is { } source && IsStable(source) && Rewrite(source, depth + 1) is var (text, unit):
                changes.Add(new(value.Syntax.Span, source.AsWritten().Syntax.IsPrimary() || value.Syntax.StandsFree() ? text : $"({text})"));
                return unit;

            default:
                return null;
        }
    }

    /// <summary>Whether a local's formula gives the same when it is evaluated again, later.</summary>
    private bool IsStable(IOperation formula) => formula.InEvaluationOrder().TrueForAll(operation => operation switch
    {
        ILocalReferenceOperation or IParameterReferenceOperation => member.Body.VariableRead(operation) is { Writes.Count: 1 },
        IFieldReferenceOperation reference => reference.Field.IsReadOnly || reference.Field.IsConst,
        IPropertyReferenceOperation reference => member.Vocabulary.IsMeasured(reference.Instance?.Type),
        IInvocationOperation call => call.TargetMethod.IsSystemMath(),
        _ => operation is not (IAssignmentOperation or IIncrementOrDecrementOperation or IArrayElementReferenceOperation),
    });
}
