using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Inference;
using UncGen.Analyzers.Symbols;
using UncGen.Units;

namespace UncGen.Analyzers.Rules;

/// <summary>UNC102 and UNC103 where <c>[Unit]</c>, a UnitsNet factory or a trigonometric function declares the unit.</summary>
internal static class DeclaredUnitRule
{
    public static void Check(MemberAnalysis member, IOperation operation)
    {
        switch (operation)
        {
            case IArgumentOperation { ArgumentKind: not ArgumentKind.DefaultValue } argument when HasUnit(member, argument.Value):
                Check(member, argument.Value, argument.Parameter is { RefKind: not RefKind.Out } parameter ? parameter : null);
                break;
            case ICompoundAssignmentOperation compound when member.Vocabulary.IsMeasured(compound.Type):
                Assign(member, compound.Target, compound);
                break;
            case ICompoundAssignmentOperation { OperatorKind: BinaryOperatorKind.Add or BinaryOperatorKind.Subtract } compound:
                WrongNumber.Report(member, [.. WrongNumber.In(member, compound.Value, member.Vocabulary.AnnotationOf(PlaceOf(compound.Target))?.OfSigma())], compound.Target.Quote());
                break;
            case IAssignmentOperation assignment and not ICompoundAssignmentOperation:
                Assign(member, assignment.Target, assignment.Value);
                break;
            case IFieldInitializerOperation { InitializedFields: [var field] } initializer:
                Check(member, initializer.Value, field);
                break;
            case IPropertyInitializerOperation { InitializedProperties: [var property] } initializer:
                Check(member, initializer.Value, property);
                break;
            case IReturnOperation { ReturnedValue: { } value } when HasUnit(member, value):
                Check(member, value, operation.EnclosingFunction().FunctionSymbol() ?? member.Body.Owner);
                break;
            case IInvocationOperation or IObjectCreationOperation when member.Facts[operation.Argument(0)].Unit is { } unit && operation.Callee() is { } method:
                CheckLibraryCall(member, operation, method, unit);
                break;
        }
    }

    private static bool HasUnit(MemberAnalysis member, IOperation value) => member.Facts[value].Unit is not null || value.Items() is not null;

    /// <summary>A parameter that is passed by value may be reused for another unit, as a local may.</summary>
    private static ISymbol? PlaceOf(IOperation target) => target switch
    {
        IArrayElementReferenceOperation element => (element.ArrayReference as IMemberReferenceOperation)?.Member,
        IParameterReferenceOperation { Parameter: { RefKind: not RefKind.None } parameter } => parameter,
        _ => (target as IMemberReferenceOperation)?.Member,
    };

    private static void Assign(MemberAnalysis member, IOperation target, IOperation value)
    {
        if (target is not ITupleOperation targets)
        {
            Check(member, value, PlaceOf(target));
        }
        else if (value.WithoutConversions() is ITupleOperation values)
        {
            foreach (var (place, item) in targets.Elements.Zip(values.Elements, (place, item) => (place, item)))
            {
                Assign(member, place, item);
            }
        }
    }

    private static void Check(MemberAnalysis member, IOperation value, ISymbol? place)
    {
        if (!HasUnit(member, value) || member.Vocabulary.AnnotationOf(place) is not { } declared)
        {
            return;
        }

        string name = place is IMethodSymbol method ? method.AssociatedSymbol?.Name ?? (method.Name == "" ? "the result" : $"the result of {method.Name}") : place!.Name;
        if (!member.Vocabulary.IsMeasured(value.Type.Element() ?? value.Type))
        {
            WrongNumber.Report(member, [.. WrongNumber.In(member, value, declared)], name);
        }

        // A measurement knows its unit, so any that converts will do. Zero and default stand for "none yet".
        else if (member.Facts[value] is { Unit: { } found } fact && !(found.IsOne && fact.Constant is 0 or double.NaN) && UnitAlgebra.Convert(found, declared) is { Unit: null } refusal)
        {
            AlgebraRule.Report(member, new(value, refusal.Fault, UnitInference.Describe(refusal, found, name, declared)));
        }
    }

    private static void CheckLibraryCall(MemberAnalysis member, IOperation call, IMethodSymbol method, UnitSpec unit)
    {
        var declared = member.Vocabulary.ShapeOf(method.ContainingType) == Shape.Quantity ? UnitInference.UnitsNetUnitOf(call)
            : method.Name is "Sin" or "Cos" or "Tan" or "SinCos" && method.IsSystemMath() ? UnitSpec.Radian
            : null;

        // Across dimensions it is an idiom: Force.FromKilogramsForce(mass.Kilograms). So is a TemperatureDelta from a temperature's degrees.
        if (declared?.Dimension == unit.Dimension && member.Vocabulary.ShapeOf(call.Argument(0)!.Type) == Shape.Number)
        {
            string name = method.MethodKind == MethodKind.Constructor ? $"the new {method.ContainingType.Name}" : $"the argument of {method.ContainingType.Name}.{method.Name}";
            WrongNumber.Report(member, [.. WrongNumber.In(member, call.Argument(0), declared)], name);
        }
    }
}
