using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;

namespace UncGen.Analyzers.Taint;

/// <summary>The places where a value leaves the program for someone to read, with those that .editorconfig adds or excludes.</summary>
internal sealed class Sinks(MemberBody body, AnalyzerConfigOptions options)
{
    private readonly MemberNameList _additional = new(options, "dotnet_code_quality.UNC201.additional_sinks");
    private readonly MemberNameList _excluded = new(options, "dotnet_code_quality.UNC201.excluded_sinks");

    public bool IsSink(FlowNode node) => NameOfSink(node) is not null;

    /// <summary>The name, for a message, of the sink that takes this value; null if none does.</summary>
    public string? NameOfSink(FlowNode node)
    {
        var value = node.Operation;
        return value.Parent switch
        {
            IArgumentOperation { Parent: { } call } when call.Callee() is { } method && IsReportingCall(node, call, method) =>
                NameOf(method),
            IAssignmentOperation { Target: IMemberReferenceOperation target } assignment
                when assignment.Value == value && IsReportingMember(node, target) => NameOf(target.Member),
            IReturnOperation when IsReturnedText(node) => "a returned string",
            IPropertyInitializerOperation when IsReturnedText(node) => "a string property",
            _ => null,
        };
    }

    private static string NameOf(ISymbol member) => member is IMethodSymbol { MethodKind: MethodKind.Constructor }
        ? member.ContainingType.Name
        : $"{member.ContainingType.Name}.{member.Name}";

    private static bool IsText(ITypeSymbol? type) =>
        type.IsString() || type.ElementType().IsString() || type.IsSystemType("FormattableString");

    private static bool IsException(ITypeSymbol? type) => type.SelfAndSupertypes().Any(supertype => supertype.IsSystemType("Exception"));

    private static bool IsInDebugOutputOrException(IOperation use) => use.Ancestors()
        .Select(ancestor => ancestor.Callee()?.ContainingType)
        .Any(type => type is not null && (type.IsSystemType("Debug") || type.IsSystemType("Trace") || IsException(type)));

    private static bool IsForDebugger(ISymbol member)
    {
        if (member.Name.Contains("Debug"))
        {
            return true;
        }

        // ToString has other readers, even if [DebuggerDisplay] names it.
        return member.Name != "ToString" && (member.ContainingType?.GetAttributes() ?? []).Any(DisplaysMember);

        bool DisplaysMember(AttributeData attribute) =>
            attribute is { AttributeClass.Name: "DebuggerDisplayAttribute", ConstructorArguments: [{ Value: string display }] }
            && display.Contains("{" + member.Name);
    }

    /// <summary>Whether a use of a <c>StringBuilder</c> takes its text, rather than adding to it or asking for its length.</summary>
    private static bool TakesBuiltText(IOperation read)
    {
        bool addsText = read.Parent.Callee() is { } method && OutputApis.AddsToStringBuilder(method);
        return !addsText && read.Parent is not IPropertyReferenceOperation;
    }

    private bool IsReportingCall(FlowNode node, IOperation call, IMethodSymbol method)
    {
        if (_excluded.Contains(method))
        {
            return false;
        }

        if (_additional.Contains(method) || OutputApis.IsSerializer(method))
        {
            return true;
        }

        if (node.InOpaqueObject)
        {
            return false;
        }

        return OutputApis.IsWriter(method)
            || OutputApis.IsLogMessage(call, method)
            || (OutputApis.AddsToStringBuilder(method) && !BuildsOnlyDebugText(call));
    }

    private bool IsReportingMember(FlowNode node, IMemberReferenceOperation target)
    {
        if (_excluded.Contains(target.Member))
        {
            return false;
        }

        bool isTextProperty = target.Member is IPropertySymbol { Name: "Text" } && target.Type.IsString();
        return (isTextProperty && !node.InOpaqueObject) || _additional.Contains(target.Member);
    }

    /// <summary>Whether a call adds to a local <c>StringBuilder</c> whose text goes only into exceptions and debug output.</summary>
    private bool BuildsOnlyDebugText(IOperation call)
    {
        var startOfChain = call;
        while (startOfChain is IInvocationOperation { Instance: { } earlier })
        {
            startOfChain = earlier;
        }

        if (body.Variables.ReadBy(startOfChain) is not { Symbol: ILocalSymbol } builder)
        {
            return false;
        }

        var uses = builder.Reads.FindAll(TakesBuiltText);
        return uses.Count > 0 && uses.TrueForAll(IsInDebugOutputOrException);
    }

    private bool IsReturnedText(FlowNode node)
    {
        if (node.InOpaqueObject || !IsText(node.Operation.Type))
        {
            return false;
        }

        // A lambda that is passed to a call may only return a key. The flow follows its text into that call instead.
        var function = node.Operation.EnclosingFunction();
        if (function.AsDelegateArgument() is not null)
        {
            return false;
        }

        var member = function.FunctionSymbol() ?? body.Owner.PropertyOrSelf();
        return !_excluded.Contains(member) && !IsForDebugger(member) && !IsException(member.ContainingType);
    }
}
