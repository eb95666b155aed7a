using static UncGen.Generator.Emit.CodeWriter;

namespace UncGen.Generator.Emit;

internal sealed partial class MeasuredTypeEmitter
{
    private const string Characters = "global::System.ReadOnlySpan<char>";

    private string Provider => target.Nullable("global::System.IFormatProvider");

    private void EmitParsing()
    {
        string notNullWhenTrue = target.HasNotNullWhen ? "[global::System.Diagnostics.CodeAnalysis.NotNullWhen(true)] " : "";
        string nullableText = $"{notNullWhenTrue}{_nullableString} text";
        string reads = $"Reads text such as <c>1.8 ± 0.1 {Xml(type.Symbol)}</c>, in any unit that fits, as a new measurement";
        string parseSummary = reads + ".";
        string tryParseSummary = reads + ", and says whether that worked.";
        _code.Member(
            $"public static {_self} Parse(string text, {Provider} provider = null) => new {_self}({Declared}.Parse(text, provider));",
            parseSummary);
        _code.Member(
            $"public static {_self} Parse({Characters} text, {Provider} provider = null) => Parse(text.ToString(), provider);",
            parseSummary);
        _code.Member(
            $"public static bool TryParse({nullableText}, out {_self} result) => TryParse(text, null, out result);",
            tryParseSummary);
        _code.Member(
            $"""
            public static bool TryParse({Characters} text, {Provider} provider, out {_self} result) =>
                TryParse(text.ToString(), provider, out result);
            """,
            tryParseSummary);
        _code.Member(
            $$"""
            public static bool TryParse({{nullableText}}, {{Provider}} provider, out {{_self}} result)
            {
                bool parsed = {{Declared}}.TryParse(text, provider, out {{Measurement}} measurement);
                result = parsed ? new {{_self}}(measurement) : default;
                return parsed;
            }
            """,
            tryParseSummary);
    }

    private void EmitFormatting()
    {
        if (!type.HasOwnToString)
        {
            _code.Member(
                "public override string ToString() => ToString(null, null);",
                "The value, its uncertainty and its unit, rounded together.");
        }

        _code.DocumentedMember(
            $"""
            public string ToString({_nullableString} format, {Provider} formatProvider = null) =>
                ToMeasurement().ToString({Declared}.FormatOr(format), formatProvider);
            """,
            $"""<inheritdoc cref="{Measurement}.ToString(string, global::System.IFormatProvider)"/>""");
        _code.Member($"""
            public bool TryFormat(
                global::System.Span<char> destination, out int charsWritten, {Characters} format = default, {Provider} provider = null) =>
                ToMeasurement().TryFormat(
                    destination, out charsWritten, global::System.MemoryExtensions.AsSpan({Declared}.FormatOr(format.ToString())), provider);
            """);
    }
}
