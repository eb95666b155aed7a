using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;

namespace UncGen.Analyzers.Taint;

/// <summary>Recognises the library methods that produce output.</summary>
internal static class OutputApis
{
    public static bool IsWriter(IMethodSymbol method)
    {
        var owner = method.ContainingType;
        if (owner.IsSystemType("File"))
        {
            return method.NameStartsWith("Write") || method.NameStartsWith("Append");
        }

        return method.NameStartsWith("Write")
            && owner.SelfAndSupertypes().Any(type => type.IsSystemType("Console") || type.IsSystemType("TextWriter"));
    }

    public static bool AddsToStringBuilder(IMethodSymbol method) =>
        method.ContainingType.IsSystemType("StringBuilder") && (method.NameStartsWith("Append") || method.Name == "Insert");

    public static bool IsSerializer(IMethodSymbol method) => method.ContainingType.Name switch
    {
        "JsonSerializer" or "JsonConvert" or "XmlSerializer" => method.NameStartsWith("Serialize"),
        "Utf8JsonWriter" or "JsonWriter" or "JsonTextWriter" => method.NameStartsWith("Write"),
        _ => false,
    };

    /// <summary>A call of Microsoft's logger, Serilog, NLog or any other <c>ILogger</c>, at level Information or above.</summary>
    public static bool IsLogMessage(IOperation call, IMethodSymbol method)
    {
        var logger = call.Receiver()?.Type ?? method.ContainingType;
        bool isLogger = logger.SelfAndSupertypes().Any(type => type.Name == "ILogger")
            || logger is { Name: "Log", ContainingNamespace.Name: "Serilog" };
        if (!isLogger || method.Name == "BeginScope" || IsDebugLevel(method.Name))
        {
            return false;
        }

        return !call.Arguments().Any(PassesDebugLevel);
    }

    private static bool PassesDebugLevel(IArgumentOperation argument) =>
        argument.Value is IFieldReferenceOperation { Field: { ContainingType.Name: "LogLevel" } level } && IsDebugLevel(level.Name);

    private static bool IsDebugLevel(string name) => name is "LogDebug" or "LogTrace" or "Debug" or "Trace" or "Verbose";
}
