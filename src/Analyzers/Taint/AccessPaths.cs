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
    public const string This = "this";
    public const string AnyItem = "[]";

    private const char Separator = '\0';
    private const string StaticMark = "::";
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
                members = Separator + Normalize(member) + members;
            }
        }

        return NameOfRoot(current, body) + members;
    }

    /// <summary>
    /// One name for a property, its backing field and the constructor's parameter: <c>Size</c>, <c>_size</c>, <c>size</c>.
    /// </summary>
    public static string Normalize(string member) =>
        (member.StartsWith("m_", StringComparison.Ordinal) ? member[2..] : member).TrimStart('_').ToLowerInvariant();

    /// <summary>The position tells apart variables of one name in different scopes.</summary>
    public static string Of(ISymbol variable) => $"{variable.Name}@{variable.Locations.FirstOrDefault()?.SourceSpan.Start}";

    public static string Join(string owner, string member) => owner + Separator + member;

    /// <summary>The root of a path, and the rest, which can be appended to another path.</summary>
    public static (string Root, string Members) Split(string path) =>
        path.IndexOf(Separator) is >= 0 and var end ? (path[..end], path[end..]) : (path, "");

    public static bool IsStatic(string path) => path.StartsWith(StaticMark, StringComparison.Ordinal);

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
        IInstanceReferenceOperation => This,
        IMemberReferenceOperation reference => StaticMark + reference.Member.ToDisplayString(),
        _ when body.Variables.ReadBy(root) is { } variable => Of(variable.Symbol),

        // A primary constructor's parameter serves as a field.
        IParameterReferenceOperation captured => Join(This, Normalize(captured.Parameter.Name)),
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
        "Where" or "AsEnumerable" or "Reverse" or "ThenBy" or "TakeLast" => (receiver, null),
        "OrderBy" or "OrderByDescending" or "ToList" or "ToArray" or "Skip" or "Take" => (receiver, null),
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
