using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;
using UncGen.Analyzers.Text;
using UncGen.Analyzers.Vocabulary;

namespace UncGen.Analyzers.Taint;

/// <summary>Recognises what is sent to an instrument by where it goes, whatever the text looks like.</summary>
internal static class Instruments
{
    /// <summary>
    /// Whether a value is written to a port, passed beside the header of a command or to an interface's <c>Set…</c>,
    /// or is a text that <c>Query</c> takes.
    /// </summary>
    public static bool Takes(IOperation value)
    {
        if (value.Parent is not IArgumentOperation { Parent: IInvocationOperation { TargetMethod: var method } call })
        {
            return false;
        }

        if (OutputApis.IsWriter(method) || OutputApis.AddsToStringBuilder(method))
        {
            return LeadsToInstrument(call);
        }

        if (!method.IsFromSystem() && call.Arguments.Any(IsCommandHeader))
        {
            return true;
        }

        if (method.IsAbstract && value.Type.IsFractional() && NameWords.Split(method.Name) is [var verb, ..]
            && Words.CommandingVerbs.Contains(verb))
        {
            return true;
        }

        bool isTransfer = method.Name is "Send" or "SendAsync" or "Query" or "QueryAsync" or "Transmit" or "Ask"
            || method.Name.HasWordOf(Words.Commands);
        return value.Type.IsString() && (isTransfer || (method.NameStartsWith("Write") && LeadsToInstrument(call)));
    }

    /// <summary>Whether a new object is an order to a device, which may be serialized to get there.</summary>
    public static bool IsCommandObject(IOperation value) => value switch
    {
        IObjectCreationOperation { Type: { } type } =>
            NameWords.InSmallLetters(type.Name) is [.., "command" or "cmd" or "setpoint"] or [.., "set", "point"],
        IAnonymousObjectCreationOperation { Type: { } type } =>
            type.GetMembers().Any(member => member.Name.ToLowerInvariant() is "command" or "cmd" or "setpoint"),
        _ => false,
    };

    private static bool IsCommandHeader(IArgumentOperation argument) =>
        argument.Value.ConstantText() is { } text && MachineText.IsCommandHeader(text);

    private static bool LeadsToInstrument(IInvocationOperation call)
    {
        var writer = call.Receiver();
        while (writer is IInvocationOperation { Instance: { } earlier } && writer.Type.IsSystemType("StringBuilder"))
        {
            writer = earlier;
        }

        return Purposes.IsInstrument(Expressions.NameOf(writer) ?? "")
            || Purposes.IsInstrument(writer?.Type?.Name ?? "")
            || WrapsConnection(writer);
    }

    /// <summary>Recognises <c>writer = new StreamWriter(client.GetStream())</c> by the text of the declaration.</summary>
    private static bool WrapsConnection(IOperation? writer)
    {
        ISymbol? symbol = (writer as ILocalReferenceOperation)?.Local ?? (ISymbol?)(writer as IMemberReferenceOperation)?.Member;
        string declaration = symbol?.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax().ToString() ?? "";
        return declaration.Contains(".GetStream()") || declaration.Contains(".BaseStream") || declaration.Contains("NetworkStream");
    }
}
