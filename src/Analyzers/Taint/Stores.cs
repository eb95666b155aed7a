using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Project;
using UncGen.Analyzers.Symbols;

namespace UncGen.Analyzers.Taint;

/// <summary>Recognises the places that keep a value: collections, fields and properties.</summary>
internal static class Stores
{
    /// <summary>The array or collection that a value is put into; null if there is none.</summary>
    public static IOperation? CollectionTaking(IOperation value) => value.Parent switch
    {
        IArgumentOperation { Parent: IInvocationOperation { Instance: { } collection } call }
            when MemberUses.AddsToCollection(call.TargetMethod.Name) && collection.Type.IsFromSystem()
                && !collection.Type.IsString() => collection,
        ISimpleAssignmentOperation assignment when assignment.Value == value => assignment.Target switch
        {
            IArrayElementReferenceOperation element => element.ArrayReference,
            IPropertyReferenceOperation { Property.IsIndexer: true } item => item.Instance,
            _ => null,
        },
        _ => null,
    };

    /// <summary>The field or property that keeps a value, as a whole or as one of its items; null if there is none.</summary>
    public static ISymbol? MemberTaking(IOperation value)
    {
        var target = CollectionTaking(value) ?? value.Parent switch
        {
            IAssignmentOperation assignment when assignment.Value == value => assignment.Target,
            IArgumentOperation { Parent: IInvocationOperation call } => BackingFieldSetBy(call, value),
            _ => null,
        };
        return value.Parent switch
        {
            IFieldInitializerOperation { InitializedFields: [var field] } => field,
            IPropertyInitializerOperation { InitializedProperties: [var property] } => property,
            _ => (target as IMemberReferenceOperation)?.Member,
        };
    }

    /// <summary>The <c>out</c> parameter that a value is assigned to; null if there is none.</summary>
    public static IParameterSymbol? OutParameterTaking(IOperation value) =>
        value.Parent is ISimpleAssignmentOperation { Target: IParameterReferenceOperation { Parameter.RefKind: RefKind.Out } target }
            ? target.Parameter
            : null;

    /// <summary>The field in <c>SetProperty(ref _status, value)</c>, as view models write it.</summary>
    private static IOperation? BackingFieldSetBy(IInvocationOperation call, IOperation value)
    {
        if (!call.TargetMethod.Name.Contains("Set"))
        {
            return null;
        }

        var field = call.Arguments.FirstOrDefault(argument => argument.Parameter?.RefKind == RefKind.Ref)?.Value;
        return field == value ? null : field;
    }
}
