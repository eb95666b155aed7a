using System.Collections.Immutable;

namespace UncGen.Units;

/// <summary>A unit, or why the text is none.</summary>
/// <param name="Unit">Null on failure.</param>
/// <param name="Message">On failure, names the text and the cause.</param>
/// <param name="Suggestions">Whole replacement texts that parse, best first.</param>
internal readonly record struct UnitParseResult(UnitSpec? Unit, string Message, ImmutableArray<string> Suggestions)
{
    public static UnitParseResult Of(UnitSpec unit) => new(unit, "", []);

    public static UnitParseResult Refused(string message) => new(null, message, []);
}
