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
internal sealed record UnitProblem(
    UnitProblemKind Kind, string Detail = "", int Start = 0, int Length = 0, IReadOnlyList<string>? Choices = null)
{
    public static UnitProblem ExponentPastLimit { get; } =
        new(UnitProblemKind.PastLimit, $"a unit's exponents lie within ±{Dimension.MaxExponent}");

    public static UnitProblem NotLinear(Nonlinearity reason) => new(UnitProblemKind.NotLinear, reason switch
    {
        Nonlinearity.Logarithm =>
            "it is the logarithm of a ratio. Give the power, amplitude or ratio itself, "
            + "or keep the level as a pure number and convert it with Decibels",
        Nonlinearity.FuelEconomy => "it is the reciprocal of fuel consumption. Use L/100km, or divide a distance by a volume",
        Nonlinearity.Sine => "it is the sine of an angle. Keep it as a pure number, and take Math.Asin for the angle",
        Nonlinearity.Elevation =>
            "it gives a pressure by the height at which the standard atmosphere has it. Use the pressure, or a length",
        Nonlinearity.Square => "it is the square of a frequency. Use Hz, or Hz² for the square",
        _ => "a gauge pressure counts from the air around it. Add that pressure, or use the plain unit for a difference",
    });

    /// <summary>Users' text as a message shows it: on one line, and not too long.</summary>
    public static string Quote(string text)
    {
        const int Shown = 60;
        string visible = string.Concat(text.Take(Shown).Select(Escape));
        return text.Length > Shown ? $"'{visible}…'" : $"'{visible}'";
    }

    /// <summary>The whole message for <paramref name="text"/>, with the mended texts that are offered in its place.</summary>
    public string Describe(string text, IReadOnlyList<string> suggestions)
    {
        bool isWholeText = Length == 0 || Length == text.Length;
        string culprit = isWholeText ? Quote(text) : $"{Quote(text.Substring(Start, Length))} in {Quote(text)}";
        string advice = suggestions.Count == 0 ? "" : $" Did you mean {Alternatives(suggestions.Select(mended => Offer(mended, text)))}?";
        return Kind switch
        {
            UnitProblemKind.Unknown when suggestions.Count == 0 =>
                $"The unit {culprit} is unknown. Write a symbol such as m/s^2, where case counts, or an English name.",
            UnitProblemKind.Unknown => $"The unit {culprit} is unknown.{advice}",
            UnitProblemKind.Ambiguous when Choices is [var only] =>
                $"The unit {culprit} is ambiguous: it is more often an abbreviation of something else. "
                + $"Write {Quote(only)} if that is meant.",
            UnitProblemKind.Ambiguous => $"The unit {culprit} is ambiguous. Write {Alternatives(Choices!.Select(WithName))}.",
            UnitProblemKind.Malformed => $"The unit {Quote(text)} is malformed: {Detail}.{advice}",
            UnitProblemKind.NotLinear => $"The unit {culprit} is not linear: {Detail}.",
            _ => $"The unit {Quote(text)} is past a limit: {Detail}.",
        };
    }

    private static string Escape(char c) => char.GetUnicodeCategory(c) switch
    {
        UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.Surrogate
            or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator => FormattableString.Invariant($"\\u{(int)c:X4}"),
        _ => c.ToString(),
    };

    /// <summary>A suggestion, with the name of each unit whose case it changes: that can change the size a billionfold.</summary>
    private static string Offer(string suggestion, string typed)
    {
        string[] typedWords = WordsOf(typed);
        string[] notes =
        [
            .. from word in WordsOf(suggestion)
               where !typedWords.Contains(word) && typedWords.Contains(word, StringComparer.OrdinalIgnoreCase)
               let name = NameOf(word)
               where name is not null
               select $"{word} is the {name}",
        ];
        return notes.Length == 0 ? Quote(suggestion) : $"{Quote(suggestion)} ({string.Join(", ", notes)})";
    }

    private static string[] WordsOf(string text) =>
        string.Concat(UnitCharacters.Normalize(text).Select(c => UnitCharacters.IsOfWord(c) ? c : ' ')).Split(' ');

    private static string WithName(string symbol) => NameOf(symbol) is { } name ? $"{Quote(symbol)} ({name})" : Quote(symbol);

    /// <summary>The English name of a symbol; null where it has none, or is that name.</summary>
    private static string? NameOf(string symbol)
    {
        string? name = UnitWords.Find(symbol)?.Name;
        return name == symbol ? null : name;
    }

    private static string Alternatives(IEnumerable<string> items)
    {
        var list = items.ToList();
        return list.Count == 1 ? list[0] : $"{string.Join(", ", list.Take(list.Count - 1))} or {list[^1]}";
    }
}
