using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Symbols;

namespace UncGen.Analyzers.Reporting;

/// <summary>
/// Names the measurement that an expression stands for, so that <c>x.Value</c> can be paired with its σ. A name is a path such as
/// run → Results → item. Copies and changes of unit keep it, and all items of a collection share one.
/// </summary>
internal static class Subjects
{
    private const char Separator = '\0';
    private const int MaxSteps = 64;

    public static string NameOf(IOperation measurement, MemberBody body)
    {
        string path = "";
        var current = measurement;
        for (int step = 0; step < MaxSteps; step++)
        {
            current = current.WithoutConversions().ResolveReceiver().WithoutConversions();
            if (Owner(current, body) is not var (owner, part))
            {
                break;
            }

            (current, path) = (owner, part is null ? path : Separator + part + path);
        }

        return path.Insert(0, current switch
        {
            IInstanceReferenceOperation => "this",
            IMemberReferenceOperation member => member.Member.ToDisplayString(),
            _ when body.VariableRead(current) is { Symbol: var symbol } => $"{symbol.Name}@{symbol.Locations.FirstOrDefault()?.SourceSpan.Start}",
            _ => string.Concat(current.Syntax.DescendantTokens().Select(token => token.Text)),
        });
    }

    /// <summary>The name, and those of everything that holds its measurement.</summary>
    public static IEnumerable<string> WithOwners(string name) =>
        Enumerable.Range(1, name.Length).Where(end => end == name.Length || name[end] == Separator).Select(end => name[..end]);

    /// <summary>What an operation is a part of, or with no part, the same as.</summary>
    private static (IOperation Owner, string? Part)? Owner(IOperation operation, MemberBody body) => operation switch
    {
        IArrayElementReferenceOperation element => (element.ArrayReference, "[]"),
        IPropertyReferenceOperation { Property.IsIndexer: true, Instance: { } collection } => (collection, "[]"),
        IMemberReferenceOperation { Instance: { } owner } member =>
            (owner, member.Member.ContainingType.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T ? null : member.Member.Name),
        IConditionalAccessOperation access => (access.WhenNotNull, null),
        IInvocationOperation call when call.Receiver() is { } receiver => call.TargetMethod.Name switch
        {
            "In" or "ToMeasurement" or "GetValueOrDefault" or "Where" or "OrderBy" or "OrderByDescending" or "ToList" or "ToArray" or "Skip" or "Take" => (receiver, null),
            "First" or "Last" or "Single" or "ElementAt" or "MinBy" or "MaxBy" => (receiver, "[]"),
            _ => null,
        },
        IParameterReferenceOperation parameter when parameter.SourceSequence() is { } sequence => (sequence, "[]"),
        _ when body.VariableRead(operation)?.Writes is [{ Value: { Parent: IForEachLoopOperation } items }] => (items, "[]"),
        _ => body.OnlyValueOf(operation) is { } value && !IsFresh(value.WithoutConversions()) ? (value, null) : null,
    };

    /// <summary>Two calls that read alike may give two measurements, so a variable that holds one is named for itself.</summary>
    private static bool IsFresh(IOperation value) => value is IBinaryOperation or IObjectCreationOperation
        || (value is IInvocationOperation { TargetMethod: { Name: not ("In" or "ToMeasurement") } method } && !method.IsLinq());
}
