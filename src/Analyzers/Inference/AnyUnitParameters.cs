using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Project;
using UncGen.Analyzers.Symbols;
using UncGen.Analyzers.Vocabulary;

namespace UncGen.Analyzers.Inference;

/// <summary>Recognises a parameter that has a unit in its name, although its method would work as well in any other.</summary>
internal static class AnyUnitParameters
{
    /// <summary>
    /// Whether a method only adds the number to its other arguments, compares it with them, takes a share of it and gives it back.
    /// </summary>
    public static bool WorksInAnyUnit(this ProjectAnalysis project, IParameterSymbol parameter, CancellationToken cancellation) =>
        parameter.ContainingSymbol is IMethodSymbol { MethodKind: MethodKind.Ordinary } method
        && project.Calls.IsSureToRun(method)
        && project.Bodies.Of(method, cancellation) is { } body
        && WorksInAnyUnit(body, parameter, project.Symbols.Names);

    /// <inheritdoc cref="WorksInAnyUnit(ProjectAnalysis, IParameterSymbol, CancellationToken)"/>
    public static bool WorksInAnyUnit(MemberBody body, IParameterSymbol parameter, NameCatalog names)
    {
        bool namesUnitItself = names.Of(body.Owner).Unit is not null || names.UnitTakenBy((IMethodSymbol)body.Owner) is not null;
        if (namesUnitItself || body.Variables.ParameterNamed(parameter.Name) is not { Reads.Count: > 0 } variable)
        {
            return false;
        }

        var seen = new HashSet<IOperation>(variable.Reads);
        var pending = new Stack<IOperation>(seen);
        while (pending.Count > 0)
        {
            if (NextUses(pending.Pop(), body, names) is not { } uses)
            {
                return false;
            }

            foreach (var use in uses.Where(seen.Add))
            {
                pending.Push(use);
            }
        }

        return true;
    }

    /// <summary>Where the number goes next; null if this use of it depends on its unit, or may do so.</summary>
    private static IEnumerable<IOperation>? NextUses(IOperation value, MemberBody body, NameCatalog names)
    {
        if (body.WritesOf(value).Any())
        {
            return body.WritesOf(value).SelectMany(body.ReadsOf);
        }

        switch (value.Parent)
        {
            case IReturnOperation:
                return value.Type.IsString() ? null : [];
            case IConversionOperation or IUnaryOperation or IConditionalOperation { Type: not null }:
                return [value.Parent];
            case IBinaryOperation binary when HasNeutralOperands(binary, binary.OperatorKind):
                return binary.Type.IsBoolean() ? [] : [binary];
            case ICompoundAssignmentOperation compound when HasNeutralOperands(compound, compound.OperatorKind):
                return [compound];
            case IArgumentOperation { Parent: IInvocationOperation { TargetMethod.Name: "Abs" or "Min" or "Max" or "Clamp" } call }
                when call.TargetMethod.IsSystemMath() && call.Arguments.All(argument => IsNeutralTerm(argument.Value)):
                return [call];
            default:
                return null;
        }

        bool HasNeutralOperands(IOperation operation, BinaryOperatorKind kind)
        {
            var others = operation.ChildOperations.Where(operand => operand != value);
            bool isProduct = kind is BinaryOperatorKind.Multiply or BinaryOperatorKind.Divide;
            return others.All(other => isProduct ? IsNeutralFactor(other, names) : IsNeutralTerm(other));
        }
    }

    /// <summary>Any constant but 0, and anything that the caller does not pass, is in some fixed unit.</summary>
    private static bool IsNeutralTerm(IOperation term) => term.ConstantValue.HasValue
        ? term.ConstantNumber() == 0
        : term.DescendantsAndSelf().All(part => part is not IMemberReferenceOperation && part.Callee()?.IsSystemMath() != false);

    private static bool IsNeutralFactor(IOperation factor, NameCatalog names)
    {
        if (factor.ConstantNumber() is { } constant)
        {
            return Factors.IsStatistical(constant);
        }

        var symbol = factor.ReferencedSymbol();
        return IsNeutralTerm(factor) && names.Of(symbol).Unit is null && symbol?.Name.HasWordOf(Words.Coefficients) != true;
    }
}
