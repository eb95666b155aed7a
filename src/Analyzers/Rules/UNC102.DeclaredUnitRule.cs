using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Analysis;
using UncGen.Analyzers.Inference;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;
using UncGen.Units;

namespace UncGen.Analyzers.Rules;

/// <summary>UNC102 to UNC104 and UNC106 where <c>[Unit]</c>, a UnitsNet factory or a trigonometric function declares the unit.</summary>
internal static class DeclaredUnitRule
{
    public static void Check(MemberAnalysis member, IOperation operation)
    {
        switch (operation)
        {
            case IArgumentOperation { ArgumentKind: not ArgumentKind.DefaultValue, Parameter.RefKind: not RefKind.Out } argument:
                CheckValue(member, argument.Value, argument.Parameter);
                break;
            case ICompoundAssignmentOperation compound:
                CheckCompoundAssignment(member, compound);
                break;
            case IAssignmentOperation assignment:
                CheckAssignment(member, assignment.Target, assignment.Value);
                break;
            case IFieldInitializerOperation { InitializedFields: [var field] } initializer:
                CheckValue(member, initializer.Value, field);
                break;
            case IPropertyInitializerOperation { InitializedProperties: [var property] } initializer:
                CheckValue(member, initializer.Value, property);
                break;
            case IVariableDeclaratorOperation { Initializer.Value: { } initial } declarator:
                CheckValue(member, initial, declarator.Symbol);
                break;
            case IReturnOperation { ReturnedValue: { } value } when MayHaveUnit(member, value):
                CheckValue(member, value, operation.EnclosingFunction().FunctionSymbol() ?? member.Body.Owner);
                break;
            case IInvocationOperation or IObjectCreationOperation:
                CheckLibraryCall(member, operation);
                break;
        }
    }

    private static bool MayHaveUnit(MemberAnalysis member, IOperation value) =>
        member.Facts[value].SaysAnythingOfUnits || value.Items() is not null;

    /// <summary>The symbol whose <c>[Unit]</c> an assignment must respect.</summary>
    private static ISymbol? DestinationOf(IOperation target) => target switch
    {
        IArrayElementReferenceOperation { ArrayReference: IMemberReferenceOperation array } => array.Member,
        IMemberReferenceOperation reference => reference.Member,
        ILocalReferenceOperation local => local.Local,

        // A parameter that is passed by value may be reused for another unit, as a local may.
        IParameterReferenceOperation { Parameter: { RefKind: not RefKind.None } parameter } => parameter,
        _ => null,
    };

    private static string NameOf(ISymbol destination) => destination switch
    {
        IMethodSymbol { AssociatedSymbol: { } property } => property.Name,
        IMethodSymbol { Name: "" } => "the result",
        IMethodSymbol method => $"the result of {method.Name}",
        _ => destination.Name,
    };

    private static void CheckCompoundAssignment(MemberAnalysis member, ICompoundAssignmentOperation compound)
    {
        if (member.Symbols.IsMeasured(compound.Type))
        {
            CheckAssignment(member, compound.Target, compound);
        }
        else if (compound.OperatorKind is BinaryOperatorKind.Add or BinaryOperatorKind.Subtract)
        {
            // What is added to a temperature is a difference, as its σ is.
            var destination = DestinationOf(compound.Target);
            if (member.Symbols.AnnotationOf(destination) is { } declared)
            {
                CheckNumber(member, compound.Value, declared.SigmaUnit(), compound.Target.Quote());
            }
            else if (destination is not null && member.Facts[compound.Target].Unit is null)
            {
                NamedUnitRule.Check(member, compound.Value, destination, isAdded: true);
            }
        }
    }

    private static void CheckAssignment(MemberAnalysis member, IOperation target, IOperation value)
    {
        if (target is not ITupleOperation targets)
        {
            CheckValue(member, value, DestinationOf(target));
        }
        else if (value.WithoutConversions() is ITupleOperation values)
        {
            for (int i = 0; i < targets.Elements.Length && i < values.Elements.Length; i++)
            {
                CheckAssignment(member, targets.Elements[i], values.Elements[i]);
            }
        }
    }

    private static void CheckValue(MemberAnalysis member, IOperation value, ISymbol? destination)
    {
        if (destination is null || !MayHaveUnit(member, value))
        {
            return;
        }

        if (member.Symbols.AnnotationOf(destination) is not { } declared)
        {
            NamedUnitRule.Check(member, value, destination);
        }
        else if (member.Symbols.IsMeasured(value.Type.ElementTypeOrSelf()))
        {
            CheckMeasurement(member, value, declared, NameOf(destination));
        }
        else
        {
            CheckNumber(member, value, declared, NameOf(destination), member.Symbols.Names.Of(destination).IsSigmaOrContribution);
        }
    }

    private static void CheckNumber(MemberAnalysis member, IOperation number, UnitSpec declared, string name, bool isSigma = false)
    {
        if (UnitMismatch.FindIn(member, number, declared) is { Count: > 0 } mismatches)
        {
            UnitMismatch.Report(member, mismatches, name);
        }
        else if (LikelyMismatch.FindIn(member, number, declared, isSigma: isSigma) is { MayBeSpecification: false } likely)
        {
            likely.Report(member, $"{name} is {declared.InWords()}");
        }
    }

    /// <summary>A measurement carries its unit, so any unit that converts to the declared one is right.</summary>
    private static void CheckMeasurement(MemberAnalysis member, IOperation value, UnitSpec declared, string name)
    {
        var fact = member.Facts[value];
        if (fact.Unit is not { } found)
        {
            return;
        }

        // A plain 0, NaN or default stands for "no value yet".
        bool isPlaceholder = found.IsOne && fact.Constant is 0 or double.NaN;
        if (!isPlaceholder && UnitAlgebra.Convert(found, declared) is { Unit: null } refusal)
        {
            AlgebraRule.Report(member, UnitError.OfConversion(value, refusal, found, name, declared));
        }
    }

    private static void CheckLibraryCall(MemberAnalysis member, IOperation call)
    {
        var number = call.Argument(0);
        if (!member.Facts[number].SaysAnythingOfUnits || call.Callee() is not { } method)
        {
            return;
        }

        // A number of another dimension is an idiom, as in Force.FromKilogramsForce(mass.Kilograms).
        var declared = UnitTakenBy(member, call, method);
        bool isOfOtherDimension = member.Facts[number].Unit is { } found && found.Dimension != declared?.Dimension;
        if (declared is null || isOfOtherDimension || !member.Symbols.IsNumber(number!.Type))
        {
            return;
        }

        string type = method.ContainingType.Name;
        string name = method.MethodKind == MethodKind.Constructor ? $"the new {type}" : $"the argument of {type}.{method.Name}";
        CheckNumber(member, number, declared, name);
    }

    private static UnitSpec? UnitTakenBy(MemberAnalysis member, IOperation call, IMethodSymbol method)
    {
        if (member.Symbols.IsQuantity(method.ContainingType))
        {
            return UnitsNetApi.InputUnitOf(call);
        }

        return method.TakesRadians() ? UnitSpec.Radian : null;
    }
}
