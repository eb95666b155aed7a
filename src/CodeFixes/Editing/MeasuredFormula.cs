using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using UncGen.Analyzers.Analysis;
using UncGen.Analyzers.Inference;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;
using UncGen.Units;

namespace UncGen.CodeFixes.Editing;

/// <summary>Rewrites a formula in <c>Value</c>s as one in measurements.</summary>
/// <remarks>
/// It gives up unless the result is the same number in the same unit. In <c>gap.Value / 1000</c> the divisor converts a unit,
/// but <c>gap / 1000</c> would be a gap a thousand times smaller.
/// </remarks>
/// <param name="file">The file of the formula.</param>
/// <param name="member">The member of the formula.</param>
/// <param name="replaced">The code that the rewritten formula will stand in place of.</param>
internal sealed class MeasuredFormula(SourceFile file, MemberAnalysis member, IOperation replaced)
{
    private const int MaxDepth = 200;

    /// <summary>The rewritten <paramref name="value"/>; null if it cannot be rewritten safely.</summary>
    public string? TextOf(IOperation value) => RewriteToText(value, depth: 0)?.Text;

    /// <summary>The edit that puts the rewritten <paramref name="value"/> in place of a new measurement; null if none is safe.</summary>
    public TextChange? ReplaceCreation(IOperation value)
    {
        var declaration = member.Symbols.DeclarationOf(replaced.Type);
        var expected = member.Facts.InputUnitOf(replaced, declaration);
        if (expected is null || RewriteToText(value, depth: 0) is not var (formula, unit) || unit.IsWrongIn(expected))
        {
            return null;
        }

        var place = replaced.AsWritten().Syntax;
        if (declaration is not null && !IsTargetTyped(place))
        {
            formula = $"({file.NameOf(replaced.Type!, place)})({formula})";
        }

        if (!place.AcceptsAnyExpression())
        {
            formula = $"({formula})";
        }

        string comments = Snippets.CommentsIn(place, trivia => !value.Syntax.Span.Contains(trivia.Span));
        return Edits.Replace(place, comments + formula);
    }

    /// <summary>Whether the run time accepts the operands and converts neither, and so computes what the plain numbers did.</summary>
    private static bool GivesSameNumber(UnitOutcome outcome) =>
        outcome is { Unit: not null, Left.IsIdentity: true, Right.IsIdentity: true };

    /// <summary>Whether the code around the creation already asks for its type, so that the formula needs no cast.</summary>
    private bool IsTargetTyped(SyntaxNode place)
    {
        if (place is ImplicitObjectCreationExpressionSyntax)
        {
            return true;
        }

        if (replaced.Parent is IConversionOperation)
        {
            return false;
        }

        return place.Parent switch
        {
            EqualsValueClauseSyntax clause => clause.Parent?.Parent is not VariableDeclarationSyntax { Type.IsVar: true },
            ReturnStatementSyntax => replaced.EnclosingFunction() is not IAnonymousFunctionOperation,
            ArrowExpressionClauseSyntax or AssignmentExpressionSyntax => true,
            _ => false,
        };
    }

    private (string Text, UnitSpec Unit)? RewriteToText(IOperation value, int depth)
    {
        var changes = new List<TextChange>();
        if (Rewrite(value, changes, depth) is not { } unit)
        {
            return null;
        }

        var span = value.AsWritten().Syntax.Span;
        var changesWithinSpan = changes
            .OrderBy(change => change.Span.Start)
            .Select(change => Edits.Replace(change.Span.Start - span.Start, change.Span.End - span.Start, change.NewText!));
        return (SourceText.From(file.Text.ToString(span)).WithChanges(changesWithinSpan).ToString(), unit);
    }

    /// <summary>Adds an expression's edits to <paramref name="changes"/>, and returns the unit that it then has; null to give up.</summary>
    private UnitSpec? Rewrite(IOperation expression, List<TextChange> changes, int depth)
    {
        if (depth > MaxDepth)
        {
            return null;
        }

        var value = expression.AsWritten();
        var fact = member.Facts[value];
        if (!member.BareValues.Reach(value))
        {
            // Beside a measurement this becomes a pure number, which is wrong if it has a unit or comes from a σ.
            bool isPureNumber = fact is { Unit: null, GrowsWithSigmaOf: null } && member.Symbols.IsNumber(value.Type);
            return isPureNumber ? UnitSpec.One : null;
        }

        return value switch
        {
            IPropertyReferenceOperation { Property.Name: "Value", Instance: { } measurement }
                when member.Symbols.IsMeasured(measurement.Type) => RewriteValue(value, measurement, changes),
            IUnaryOperation unary when Rewrite(unary.Operand, changes, depth + 1) is { } operand => UnitAlgebra.Scale(operand).Unit,
            IBinaryOperation binary => RewriteBinary(binary, changes, depth),
            IInvocationOperation call => RewriteMathCall(call, changes, depth),
            ILocalReferenceOperation => InlineLocal(value, changes, depth),
            _ => null,
        };
    }

    private UnitSpec? RewriteValue(IOperation value, IOperation measurement, List<TextChange> changes)
    {
        // A measurement that the replaced code names too is sure to be in scope there.
        var twin = replaced.InEvaluationOrder().Find(part => part.IsWrittenLike(measurement) && part.IsUnchanging(member.Body));
        if (Snippets.Measurement(member, twin ?? measurement, replaced.Syntax) is not { } name)
        {
            return null;
        }

        changes.Add(Edits.Replace(value.Syntax, name));
        return member.Facts[measurement].KnownUnit;
    }

    private UnitSpec? RewriteBinary(IBinaryOperation binary, List<TextChange> changes, int depth)
    {
        if (Rewrite(binary.LeftOperand, changes, depth + 1) is not { } left
            || Rewrite(binary.RightOperand, changes, depth + 1) is not { } right)
        {
            return null;
        }

        var outcome = binary.OperatorKind switch
        {
            BinaryOperatorKind.Add => UnitAlgebra.Add(left, right),
            BinaryOperatorKind.Subtract => UnitAlgebra.Subtract(left, right),
            BinaryOperatorKind.Multiply => UnitAlgebra.Multiply(left, right),
            BinaryOperatorKind.Divide => UnitAlgebra.Divide(left, right),
            _ => default,
        };
        return GivesSameNumber(outcome) ? UnitAlgebra.AfterScaling(outcome.Unit!, null) : null;
    }

    private UnitSpec? RewriteMathCall(IInvocationOperation call, List<TextChange> changes, int depth)
    {
        var method = call.TargetMethod;
        if (!method.IsSystemMath() || MathFunctions.Arity(method.Name) != call.Arguments.Length)
        {
            return null;
        }

        var units = call.Arguments.Select(argument => Rewrite(argument.Value, changes, depth + 1)).ToList();
        if (units.Contains(null))
        {
            return null;
        }

        double? exponent = member.Facts[call.Argument(1)].Constant;
        var outcome = MathFunctions.Apply(method.Name, units[0]!, units[^1], exponent);
        return GivesSameNumber(outcome) ? outcome.Unit : null;
    }

    /// <summary>Replaces a local by its own formula, rewritten. The local stays as it is for its other uses.</summary>
    private UnitSpec? InlineLocal(IOperation local, List<TextChange> changes, int depth)
    {
        if (member.Body.OnlyValueOf(local) is not { } formula
            || !formula.InEvaluationOrder().TrueForAll(IsRepeatable)
            || RewriteToText(formula, depth + 1) is not var (text, unit))
        {
            return null;
        }

        bool needsParentheses = !formula.AsWritten().Syntax.IsPrimary() && !local.Syntax.AcceptsAnyExpression();
        changes.Add(Edits.Replace(local.Syntax, needsParentheses ? $"({text})" : text));
        return unit;
    }

    /// <summary>Whether an operation has no side effect, and gives the same result when it is evaluated again later.</summary>
    private bool IsRepeatable(IOperation operation) => operation switch
    {
        ILocalReferenceOperation or IParameterReferenceOperation => member.Body.Variables.ReadBy(operation) is { IsWrittenOnce: true },
        IFieldReferenceOperation reference => reference.Field.IsReadOnly || reference.Field.IsConst,
        IPropertyReferenceOperation reference => member.Symbols.IsMeasured(reference.Instance?.Type),
        IInvocationOperation call => call.TargetMethod.IsSystemMath(),
        IAssignmentOperation or IIncrementOrDecrementOperation or IArrayElementReferenceOperation => false,
        _ => true,
    };
}
