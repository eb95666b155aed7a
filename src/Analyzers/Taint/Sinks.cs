using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;
using UncGen.Analyzers.Vocabulary;

namespace UncGen.Analyzers.Taint;

/// <summary>The places where a value leaves the program for someone to read, with those that .editorconfig adds or excludes.</summary>
internal sealed class Sinks(MemberBody body, AnalyzerConfigOptions options)
{
    private readonly MemberNameList _additional = new(options, "dotnet_code_quality.UNC201.additional_sinks");
    private readonly MemberNameList _excluded = new(options, "dotnet_code_quality.UNC201.excluded_sinks");

    /// <summary>Whether this is a string, a list or task of strings, or a <c>FormattableString</c>.</summary>
    public static bool IsText(ITypeSymbol? type) =>
        type.IsString() || type.ElementType().IsString() || type.IsSystemType("FormattableString");

    /// <summary>The sink that takes this value; null if none does.</summary>
    public Sink? At(FlowNode node)
    {
        var value = node.Operation;
        if (Stores.MemberTaking(value) is { } store && KindOfStore(node, store) is { } storeKind)
        {
            return new(NameOf(store), storeKind);
        }

        return value.Parent switch
        {
            IArgumentOperation { Parent: { } call } argument
                when call.Callee() is { } method && KindOfCall(node, argument, method) is { } kind => new(NameOf(method), kind),
            ISimpleAssignmentOperation { Target: IMemberReferenceOperation { Member: var member } } assignment
                when assignment.Value == value && OutputApis.FillsDocument(member) && !_excluded.Contains(member) =>
                new(member.ContainingType.Name, SinkKind.Data),
            IReturnOperation or IDelegateCreationOperation when IsWebResponse(value) => new("a web response", SinkKind.Data),
            IReturnOperation when IsReturnedText(node) => new("a returned string", SinkKind.Display),
            IReturnOperation when value.EnclosingFunction() is null && body.Owner.PropertyOrSelf() is var shown
                && IsBoundNumber(node, shown) && !_excluded.Contains(shown) => new(NameOf(shown), SinkKind.Display),
            IPropertyInitializerOperation when IsReturnedText(node) => new("a string property", SinkKind.Display),
            _ => null,
        };
    }

    /// <summary>Whether the user or the library has said what this call is, so that its code need not be read.</summary>
    public bool IsSettled(IOperation call, IMethodSymbol method) => _excluded.Contains(method) || OutputApis.IsLogCall(call, method);

    private static string NameOf(ISymbol member) => member is IMethodSymbol { MethodKind: MethodKind.Constructor }
        ? member.ContainingType.Name
        : $"{member.ContainingType.Name}.{member.Name}";

    /// <summary>A bound number that is computed, or is named for a control, may as well move a slider or draw a chart.</summary>
    private static bool IsBoundNumber(FlowNode node, ISymbol member) =>
        node.State == default
        && member.ValueType().IsFractional()
        && UserInterfaces.IsBindable(member)
        && !member.Name.HasWordOf(Words.Controls);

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

    private SinkKind? KindOfCall(FlowNode node, IArgumentOperation argument, IMethodSymbol method)
    {
        var call = argument.Parent!;
        if (_excluded.Contains(method))
        {
            return null;
        }

        if (_additional.Contains(method))
        {
            return SinkKind.Display;
        }

        if (OutputApis.IsSerializer(method) || OutputApis.FillsDocument(method) || WebApis.IsResponseBody(method, argument.Parameter))
        {
            return SinkKind.Data;
        }

        if (node.InOpaqueObject)
        {
            return null;
        }

        if (OutputApis.IsWriter(method) || (OutputApis.AddsToStringBuilder(method) && !BuildsOnlyDebugText(call)))
        {
            bool isConsole = call.Receiver() is IPropertyReferenceOperation stream
                && stream.Property.ContainingType.IsSystemType("Console");
            return isConsole ? SinkKind.Display : SinkKind.Stream;
        }

        bool isShown = OutputApis.IsConsole(method)
            || UserInterfaces.ShowsArguments(call, method)
            || (OutputApis.IsLogCall(call, method) && !OutputApis.IsDebugLog(call, method));
        return isShown ? SinkKind.Display : null;
    }

    private SinkKind? KindOfStore(FlowNode node, ISymbol member)
    {
        if (_excluded.Contains(member))
        {
            return null;
        }

        bool isBoundText = IsText(member.ValueType()) && UserInterfaces.IsBindable(member);
        bool isShown = !node.InOpaqueObject && (isBoundText || IsBoundNumber(node, member) || UserInterfaces.IsCaption(member));
        return isShown || _additional.Contains(member) ? SinkKind.Display : null;
    }

    private bool IsWebResponse(IOperation value)
    {
        if (value.Parent is IDelegateCreationOperation)
        {
            return WebApis.IsRouteHandler(value);
        }

        return value.EnclosingFunction() is { } function
            ? WebApis.IsRouteHandler(function)
            : WebApis.IsAction(body.Owner) && !_excluded.Contains(body.Owner);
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
