using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Operations;

namespace UncGen.Analyzers.Taint;

/// <summary>What one of the project's own methods does with a tainted argument.</summary>
/// <param name="Sink">Where it reports the argument; null if it does not.</param>
/// <param name="Results">Each way in which its result holds the taint.</param>
/// <param name="GivesSigma">It works out a σ from the argument, such as the scatter of a list.</param>
internal sealed record CallEffect(Sink? Sink, IReadOnlyList<TaintState> Results, bool GivesSigma = false)
{
    public static readonly CallEffect None = new(null, []);

    /// <summary>It makes a measurement of the argument, and gives that no σ.</summary>
    public bool MakesExact { get; init; }
}

/// <summary>The effect of the method that a node is handed to; null if its code is not known.</summary>
internal delegate CallEffect? EffectLookup(FlowNode node, TaintKind kind);

/// <summary>A value that is handed to a method.</summary>
/// <param name="Method">The method, which may be a setter.</param>
/// <param name="Ordinal">The position of the parameter that takes the value.</param>
/// <param name="Call">The operation that gives the method's result.</param>
internal readonly record struct Handover(IMethodSymbol Method, int Ordinal, IOperation Call)
{
    /// <summary>Recognises <c>Show(value)</c>, <c>Status = value</c> and <c>values.Select(Format)</c>.</summary>
    public static Handover? Of(IOperation value)
    {
        var parent = value.Parent is IArgumentOperation argument ? argument.Parent : value.Parent;
        if (parent is IInvocationOperation query && query.Receiver() == value && MethodGroupOf(query) is { } perItem)
        {
            return new(perItem, 0, query);
        }

        return value.Parent switch
        {
            IArgumentOperation { Parent: IInvocationOperation call, Parameter: { } parameter } =>
                new(call.TargetMethod, parameter.Ordinal, call),
            ISimpleAssignmentOperation { Target: IPropertyReferenceOperation { Property.SetMethod: { } setter } } assignment
                when assignment.Value == value => new(setter, setter.Parameters.Length - 1, assignment),
            _ => null,
        };
    }

    private static IMethodSymbol? MethodGroupOf(IInvocationOperation query)
    {
        bool isPerItem = query.TargetMethod.Name is "Select" or "ConvertAll" or "ForEach";
        return isPerItem && query.Arguments is [.., { Value: IDelegateCreationOperation { Target: IMethodReferenceOperation group } }]
            ? group.Method
            : null;
    }
}
