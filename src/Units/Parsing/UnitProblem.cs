using System.Globalization;

namespace UncGen.Units;

internal enum UnitProblemKind
{
    Unknown,
    Ambiguous,
    Malformed,
    NotLinear,
    PastLimit,
}

/// <summary>What is wrong with unit text, and where.</summary>
/// <param name="Kind">The cause.</param>
/// <param name="Detail">For all but unknown and ambiguous words, the explanation.</param>
/// <param name="Start">Where the text at fault starts.</param>
/// <param name="Length">How long it is.</param>
/// <param name="Choices">Texts that could stand in its place.</param>
internal sealed record UnitProblem(UnitProblemKind Kind, string Detail = "", int Start = 0, int Length = 0, IReadOnlyList<string>? Choices = null)
{
    public static UnitProblem ExponentPastLimit { get; } = new(UnitProblemKind.PastLimit, $"a unit's exponents lie within ±{Dimension.MaxExponent}");

    public static UnitProblem NotLinear(Nonlinearity reason) => new(UnitProblemKind.NotLinear, reason switch
    {
        Nonlinearity.Logarithm => "it is the logarithm of a ratio. Give the power, amplitude or ratio itself, or keep the level as a pure number",
        Nonlinearity.FuelEconomy => "it is the reciprocal of fuel consumption. Use L/100km, or divide a distance by a volume",
        Nonlinearity.Sine => "it is the sine of an angle. Keep it as a pure number, and take Math.Asin for the angle",
        Nonlinearity.Elevation => "it gives a pressure by the height at which the standard atmosphere has it. Use the pressure, or a length",
        Nonlinearity.Square => "it is the square of a frequency. Use Hz, or Hz² for the square",
        _ => "a gauge pressure counts from the air around it. Add that pressure, or use the plain unit for a difference",
    });

    /// <summary>Users' text as a message shows it: on one line, and not too long.</summary>
    public static string Quote(string text)
    {
        const int Shown = 60;
        var visible = text.Take(Shown).Select(c => char.IsControl(c) || char.IsSurrogate(c) || char.GetUnicodeCategory(c) is >= UnicodeCategory.LineSeparator and <= UnicodeCategory.Format
            ? FormattableString.Invariant($"\\u{(int)c:X4}")
            : c.ToString());
        return $"'{string.Concat(visible)}{(text.Length > Shown ? "…" : "")}'";
    }

    public string Describe(string text, IReadOnlyList<string> suggestions)
    {
        string culprit = Length == 0 || Length == text.Length ? Quote(text) : $"{Quote(text.Substring(Start, Length))} in {Quote(text)}";
        string advice = suggestions.Count == 0 ? "" : $" Did you mean {Alternatives(suggestions.Select(Quote))}?";
        return Kind switch
        {
            UnitProblemKind.Unknown => $"The unit {culprit} is unknown.{(advice.Length > 0 ? advice : " Write a symbol such as m/s^2, where case counts, or an English name.")}",
            UnitProblemKind.Ambiguous => $"The unit {culprit} is ambiguous. Write {Alternatives(Choices!.Select(WithName))}.",
            UnitProblemKind.Malformed => $"The unit {Quote(text)} is malformed: {Detail}.{advice}",
            UnitProblemKind.NotLinear => $"The unit {culprit} is not linear: {Detail}.",
            _ => $"The unit {Quote(text)} is past a limit: {Detail}.",
        };
    }

    private static string WithName(string symbol) =>
        UnitWords.Find(symbol) is { Unit.Names.Count: > 0 } term && term.Prefix.Name + term.Unit.Names[0] is var name && name != symbol
            ? $"{Quote(symbol)} ({name})"
            : Quote(symbol);

    private static string Alternatives(IEnumerable<string> items)
    {
        var list = items.ToList();
        return list.Count == 1 ? list[0] : $"{string.Join(", ", list.Take(list.Count - 1))} or {list[^1]}";
    }
}
