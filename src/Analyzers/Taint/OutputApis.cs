using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;

namespace UncGen.Analyzers.Taint;

/// <summary>Recognises the library methods that write text, documents and logs.</summary>
internal static class OutputApis
{
    /// <summary>The position of Information in Microsoft's <c>LogLevel</c>.</summary>
    private const int InformationLevel = 2;

    public static bool IsConsole(IMethodSymbol method) =>
        (method.NameStartsWith("Write") && method.ContainingType.IsSystemType("Console"))
        || (method.ContainingType.Name is "AnsiConsole" or "AnsiConsoleExtensions" && method.ReturnsVoid);

    public static bool IsWriter(IMethodSymbol method)
    {
        var owner = method.ContainingType;
        if (owner.IsSystemType("File"))
        {
            return method.NameStartsWith("Write") || method.NameStartsWith("Append");
        }

        return method.NameStartsWith("Write") && owner.SelfAndSupertypes().Any(type => type.IsSystemType("TextWriter"));
    }

    public static bool AddsToStringBuilder(IMethodSymbol method) =>
        method.ContainingType.IsSystemType("StringBuilder") && (method.NameStartsWith("Append") || method.Name == "Insert");

    public static bool IsSerializer(IMethodSymbol method) => method.ContainingType.Name switch
    {
        "JsonSerializer" or "JsonConvert" or "XmlSerializer" or "ISerializer" or "Serializer" => method.NameStartsWith("Serialize"),
        "Utf8JsonWriter" or "JsonWriter" or "JsonTextWriter" or "XmlWriter" or "XmlTextWriter" => method.NameStartsWith("Write"),
        "DataContractSerializer" or "XmlObjectSerializer" or "CsvWriter" or "IWriterRow" => method.NameStartsWith("Write"),
        "ResultValues" => method.IsFromUncGen() && method.Name == "Add",
        "LabTable" => method.IsFromUncGen() && method.NameStartsWith("Write"),
        _ => false,
    };

    /// <summary>A member that makes or fills a node of an XML or JSON document.</summary>
    public static bool FillsDocument(ISymbol member)
    {
        bool isNode = member.ContainingType.SelfAndSupertypes().Any(type => type.Name is "XObject" or "XmlNode" or "JsonNode" or "JToken");
        return isNode && member switch
        {
            IMethodSymbol method => method.MethodKind == MethodKind.Constructor
                || method.Name is "Create" or "CreateTextNode" or "FromObject" or "Insert"
                || method.NameStartsWith("Add")
                || method.NameStartsWith("Set"),
            _ => true,
        };
    }

    /// <summary>A call of Microsoft's logger, Serilog, NLog, log4net or a <c>[LoggerMessage]</c> method, at any level.</summary>
    public static bool IsLogCall(IOperation call, IMethodSymbol method)
    {
        if (LoggerMessageOn(method) is not null || IsDefinedMessage(method))
        {
            return true;
        }

        // The project's own extension of a logger is judged by its code.
        var logger = call.Receiver()?.Type ?? method.ContainingType;
        bool isLogger = logger.SelfAndSupertypes().Any(type => type.Name is "ILogger" or "ILog")
            || logger is { Name: "Log", ContainingNamespace.Name: "Serilog" };
        bool isOwnExtension = method.IsExtensionMethod && !method.DeclaringSyntaxReferences.IsEmpty && !method.Parameters[^1].IsParams;
        return isLogger && !isOwnExtension && method.Name != "BeginScope";
    }

    /// <summary>Whether a log call is at a level below Information.</summary>
    public static bool IsDebugLog(IOperation call, IMethodSymbol method)
    {
        if (IsDebugLevel(method.Name) || call.Arguments().Any(PassesDebugLevel))
        {
            return true;
        }

        if (LoggerMessageOn(method) is { } attribute)
        {
            var settings = attribute.ConstructorArguments.Concat(attribute.NamedArguments.Select(named => named.Value));
            return settings.Any(setting => setting is { Type.Name: "LogLevel", Kind: TypedConstantKind.Enum, Value: < InformationLevel });
        }

        // The level of LoggerMessage.Define stands in the initializer of the field that holds the delegate.
        if (IsDefinedMessage(method))
        {
            string definition = (call.Receiver() as IMemberReferenceOperation)?.Member.DeclaringSyntaxReferences
                .FirstOrDefault()?.GetSyntax().ToString() ?? "";
            return !definition.Contains("LogLevel.") || definition.Contains("LogLevel.Debug") || definition.Contains("LogLevel.Trace");
        }

        return false;
    }

    private static bool IsDefinedMessage(IMethodSymbol method) =>
        method is { MethodKind: MethodKind.DelegateInvoke, Parameters: [{ Type.Name: "ILogger" }, .., { Type.Name: "Exception" }] };

    private static AttributeData? LoggerMessageOn(IMethodSymbol method) =>
        method.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass?.Name == "LoggerMessageAttribute");

    private static bool PassesDebugLevel(IArgumentOperation argument) =>
        argument.Value is IFieldReferenceOperation { Field: { ContainingType.Name: "LogLevel" } level } && IsDebugLevel(level.Name);

    private static bool IsDebugLevel(string name) =>
        name is "LogDebug" or "LogTrace" or "Debug" or "DebugFormat" or "Trace" or "Verbose";
}
