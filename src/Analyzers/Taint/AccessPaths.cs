using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;

namespace UncGen.Analyzers.Taint;

/// <summary>Identifies the measurement that an expression stands for, so that <c>x.Value</c> can be paired with its σ.</summary>
/// <remarks>
/// An access path is a root and the members that lead from it, such as run → Results → []. A copy or a change of unit
/// has the path of its original, and all items of a collection share one path.
/// </remarks>
internal static class AccessPaths
{
    private const char Separator = '\0';
    private const string AnyItem = "[]";
    private const int MaxSteps = 64;

    public static string Of(IOperation measurement, MemberBody body)
    {
        string members = "";
        var current = measurement;
        for (int step = 0; step < MaxSteps; step++)
        {
            current = current.WithoutConversions().ResolveReceiver().WithoutConversions();
            if (StepTowardRoot(current, body) is not var (source, member))
            {
                break;
            }

            current = source;
            if (member is not null)
            {
                members = Separator + member + members;
            }
        }

        return NameOfRoot(current, body) + members;
    }

    /// <summary>The paths of the objects that hold a measurement, and then its own.</summary>
    public static IEnumerable<string> PrefixesOf(string path)
    {
        for (int end = 1; end <= path.Length; end++)
        {
            if (end == path.Length || path[end] == Separator)
            {
                yield return path[..end];
            }
        }
    }

    private static string NameOfRoot(IOperation root, MemberBody body) => root switch
    {
        IInstanceReferenceOperation => "this",
        IMemberReferenceOperation reference => reference.Member.ToDisplayString(),

        // The position tells apart variables of one name in different scopes.
        _ when body.Variables.ReadBy(root) is { Symbol: var symbol } =>
            $"{symbol.Name}@{symbol.Locations.FirstOrDefault()?.SourceSpan.Start}",
        _ => string.Concat(root.Syntax.DescendantTokens().Select(token => token.Text)),
    };

    /// <summary>The expression that an operation is a member of, or with no member, is a copy of. Null for a root.</summary>
    private static (IOperation Source, string? Member)? StepTowardRoot(IOperation operation, MemberBody body) => operation switch
    {
        IArrayElementReferenceOperation element => (element.ArrayReference, AnyItem),
        IPropertyReferenceOperation { Property.IsIndexer: true, Instance: { } collection } => (collection, AnyItem),
        IMemberReferenceOperation { Instance: { } nullable, Member: var member } when member.ContainingType.IsNullableValue() =>
            (nullable, null),
        IMemberReferenceOperation { Instance: { } owner, Member: var member } => (owner, member.Name),
        IConditionalAccessOperation access => (access.WhenNotNull, null),
        IInvocationOperation call when call.Receiver() is { } receiver => StepThroughCall(call.TargetMethod.Name, receiver),
        IParameterReferenceOperation parameter when parameter.SourceSequence() is { } sequence => (sequence, AnyItem),
        _ when body.Variables.ReadBy(operation)?.Writes is [{ Value: { Parent: IForEachLoopOperation } items }] => (items, AnyItem),
        _ when body.OnlyValueOf(operation) is { } value && !MakesNewMeasurement(value.WithoutConversions()) => (value, null),
        _ => null,
    };

    private static (IOperation Source, string? Member)? StepThroughCall(string method, IOperation receiver) => method switch
    {
        "In" or "ToMeasurement" or "GetValueOrDefault" => (receiver, null),
        "Where" or "OrderBy" or "OrderByDescending" or "ToList" or "ToArray" or "Skip" or "Take" => (receiver, null),
        "First" or "Last" or "Single" or "ElementAt" or "MinBy" or "MaxBy" => (receiver, AnyItem),
        _ => null,
    };

    /// <summary>Two calls of <c>Read()</c> give two measurements, so a variable that holds such a result is a root of its own.</summary>
    private static bool MakesNewMeasurement(IOperation value) => value switch
    {
        IBinaryOperation or IObjectCreationOperation => true,
        IInvocationOperation { TargetMethod: var method } => method.Name is not ("In" or "ToMeasurement") && !method.IsLinq(),
        _ => false,
    };
}
