using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Symbols;

namespace UncGen.Analyzers.Reporting;

/// <summary>The places where a value leaves the program for someone to read, with those that .editorconfig adds or exempts.</summary>
internal sealed class Sinks(MemberBody body, AnalyzerConfigOptions options)
{
    private const string KeyPrefix = "dotnet_code_quality.UNC201.";

    private readonly string[] _added = Names(options, "additional_sinks");
    private readonly string[] _exempt = Names(options, "excluded_sinks");

    /// <summary>How a message names the sink that takes this value; null where none does.</summary>
    public string? Taking(Carrier carrier)
    {
        var (value, inObject) = carrier;
        switch (value.Parent)
        {
            case IArgumentOperation { Parent: { } call } when call.Callee() is { } method && !IsNamed(method, _exempt):
                bool reports = IsNamed(method, _added) || IsSerializer(method)
                    || (!inObject && (IsWriter(method) || IsLogger(call, method) || (IsBuilder(method) && !BuildsOnlyExemptText(call))));
                return reports ? $"{method.ContainingType.Name}.{method.Name}".Replace("..ctor", "") : null;

            case IAssignmentOperation { Target: IMemberReferenceOperation { Member: var member } target } assignment when assignment.Value == value && !IsNamed(member, _exempt):
                bool isText = !inObject && member is IPropertySymbol { Name: "Text" } && target.Type.IsString();
                return isText || IsNamed(member, _added) ? $"{member.ContainingType.Name}.{member.Name}" : null;

            case IReturnOperation or IPropertyInitializerOperation when !inObject && IsText(value.Type) && ReturnsToReader(value):
                return value.Parent is IReturnOperation ? "a returned string" : "a string property";

            default:
                return null;
        }
    }

    private static string[] Names(AnalyzerConfigOptions options, string key) =>
        options.TryGetValue(KeyPrefix + key, out string? list) ? list.Split([',', '|', ' '], StringSplitOptions.RemoveEmptyEntries) : [];

    /// <summary>Whether the list names the member or its type, with as much of the namespace as the user cared to write.</summary>
    private static bool IsNamed(ISymbol member, string[] names)
    {
        if (names.Length == 0)
        {
            return false;
        }

        string type = "";
        for (ISymbol? scope = member.ContainingType; scope is not (null or INamespaceSymbol { IsGlobalNamespace: true }); scope = scope.ContainingSymbol)
        {
            type = $".{scope.Name}{type}";
        }

        string full = $"{type}.{((member as IMethodSymbol)?.AssociatedSymbol ?? member).Name}";
        return names.Any(name => full.EndsWith("." + name, StringComparison.Ordinal) || type.EndsWith("." + name, StringComparison.Ordinal));
    }

    private static bool IsText(ITypeSymbol? type) => type.IsString() || type.Element().IsString() || type.IsSystemType("FormattableString");

    private static bool StartsWith(ISymbol symbol, string prefix) => symbol.Name.StartsWith(prefix, StringComparison.Ordinal);

    private static bool IsWriter(IMethodSymbol method) =>
        (StartsWith(method, "Write") && method.ContainingType.Lineage().Any(type => type.IsSystemType("Console") || type.IsSystemType("TextWriter")))
        || ((StartsWith(method, "Write") || StartsWith(method, "Append")) && method.ContainingType.IsSystemType("File"));

    private static bool IsBuilder(IMethodSymbol method) => method.ContainingType.IsSystemType("StringBuilder") && (StartsWith(method, "Append") || method.Name == "Insert");

    private static bool IsSerializer(IMethodSymbol method) => method.ContainingType.Name switch
    {
        "JsonSerializer" or "JsonConvert" or "XmlSerializer" => StartsWith(method, "Serialize"),
        "Utf8JsonWriter" or "JsonWriter" or "JsonTextWriter" => StartsWith(method, "Write"),
        _ => false,
    };

    /// <summary>Microsoft's logger and its like, Serilog and NLog among them. The levels below Information are debug output.</summary>
    private static bool IsLogger(IOperation call, IMethodSymbol method)
    {
        var logger = (call as IInvocationOperation)?.Receiver()?.Type ?? method.ContainingType;
        return (logger.Lineage().Any(type => type.Name == "ILogger") || logger is { Name: "Log", ContainingNamespace.Name: "Serilog" })
            && method.Name != "BeginScope" && !IsDebugLevel(method.Name)
            && !call.Arguments().Any(argument => argument.Value is IFieldReferenceOperation { Field: { ContainingType.Name: "LogLevel" } level } && IsDebugLevel(level.Name));

        static bool IsDebugLevel(string name) => name is "LogDebug" or "LogTrace" or "Debug" or "Trace" or "Verbose";
    }

    private static bool IsExemptUse(IOperation use) => use.Ancestors().Select(OperationTree.Callee).Any(callee =>
        callee?.ContainingType is { } type && (type.IsSystemType("Debug") || type.IsSystemType("Trace") || IsException(type)));

    private static bool IsException(ITypeSymbol? type) => type.Lineage().Any(ancestor => ancestor.IsSystemType("Exception"));

    private static bool IsForDebugger(ISymbol member) => member.Name.Contains("Debug") || (member.Name != "ToString" && (member.ContainingType?.GetAttributes() ?? []).Any(attribute =>
        attribute is { AttributeClass.Name: "DebuggerDisplayAttribute", ConstructorArguments: [{ Value: string shown }] } && shown.Contains("{" + member.Name)));

    /// <summary>Whether a local builder's text goes only into exceptions and debug output.</summary>
    private bool BuildsOnlyExemptText(IOperation call)
    {
        while (call is IInvocationOperation { Instance: { } earlier })
        {
            call = earlier;
        }

        var uses = body.VariableRead(call) is { Symbol: ILocalSymbol } builder
            ? builder.Reads.FindAll(read => read.Parent is not IPropertyReferenceOperation && !(read.Parent.Callee() is { } method && IsBuilder(method)))
            : [];
        return uses.Count > 0 && uses.TrueForAll(IsExemptUse);
    }

    private bool ReturnsToReader(IOperation value)
    {
        // The text of a lambda that is passed on is followed to where it ends up: it may be a mere key.
        var function = value.EnclosingFunction();
        if (function?.Parent?.Consumer() is IArgumentOperation)
        {
            return false;
        }

        var member = function.FunctionSymbol() ?? (body.Owner as IMethodSymbol)?.AssociatedSymbol ?? body.Owner;
        return !IsNamed(member, _exempt) && !IsForDebugger(member) && !IsException(member.ContainingType);
    }
}
