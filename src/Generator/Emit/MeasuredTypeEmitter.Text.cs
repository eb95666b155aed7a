using static UncGen.Generator.Emit.CodeWriter;

namespace UncGen.Generator.Emit;

internal sealed partial class MeasuredTypeEmitter
{
    private const string Provider = "global::System.IFormatProvider?";
    private const string Characters = "global::System.ReadOnlySpan<char>";

    private void EmitParsing()
    {
        const string NullableText = "[global::System.Diagnostics.CodeAnalysis.NotNullWhen(true)] string? text";
        string reads = $"Reads text such as <c>1.8 ± 0.1 {Xml(type.Symbol)}</c>, in any unit that fits, as a new measurement";
        string parseSummary = reads + ".";
        string tryParseSummary = reads + ", and says whether that worked.";
        _code.Member(
            $"public static {_self} Parse(string text, {Provider} provider = null) => new({Declared}.Parse(text, provider));",
            parseSummary);
        _code.Member(
            $"public static {_self} Parse({Characters} text, {Provider} provider = null) => Parse(text.ToString(), provider);",
            parseSummary);
        _code.Member(
            $"public static bool TryParse({NullableText}, out {_self} result) => TryParse(text, null, out result);",
            tryParseSummary);
        _code.Member(
            $"""
            public static bool TryParse({Characters} text, {Provider} provider, out {_self} result) =>
                TryParse(text.ToString(), provider, out result);
            """,
            tryParseSummary);
        _code.Member(
            $$"""
            public static bool TryParse({{NullableText}}, {{Provider}} provider, out {{_self}} result)
            {
                bool parsed = {{Declared}}.TryParse(text, provider, out {{Measurement}} measurement);
                result = parsed ? new(measurement) : default;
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
            public string ToString(string? format, {Provider} formatProvider = null) =>
                ToMeasurement().ToString({Declared}.FormatOr(format), formatProvider);
            """,
            $"""<inheritdoc cref="{Measurement}.ToString(string, global::System.IFormatProvider)"/>""");
        _code.Member($"""
            public bool TryFormat(
                global::System.Span<char> destination, out int charsWritten, {Characters} format = default, {Provider} provider = null) =>
                ToMeasurement().TryFormat(destination, out charsWritten, {Declared}.FormatOr(format.ToString()), provider);
            """);
    }
}
