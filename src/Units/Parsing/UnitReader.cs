using static UncGen.Units.UnitCharacters;

namespace UncGen.Units;

/// <summary>
/// The grammar of unit text. A unit is products split by <c>/</c>, and all but the first divide, so <c>W/m·K</c> is W/(m·K).
/// Methods return null once <see cref="problem"/> is set.
/// </summary>
internal sealed partial class UnitReader
{
    public const int MaxLength = 256;

    private const int MaxDepth = 16;
    private const int LongestPhrase = 40;

    private readonly string text;
    private readonly bool withUnitsNet;
    private int position;
    private int depth;
    private UnitProblem? problem;

    private UnitReader(string text, bool withUnitsNet) => (this.text, this.withUnitsNet) = (text, withUnitsNet);

    private bool AtEnd => position == text.Length;

    private char Next => At(position);

    /// <summary>Reads normalized, trimmed text. With <paramref name="withUnitsNet"/>, a word may also be one of UnitsNet's.</summary>
    public static (UnitSpec? Unit, UnitProblem? Problem) Read(string text, bool withUnitsNet = false)
    {
        var reader = new UnitReader(text, withUnitsNet);
        var terms = text.Length == 0 ? [] : reader.Quotient();
        if (terms is not null && !reader.AtEnd)
        {
            terms = reader.Malformed($"{UnitProblem.Quote(reader.Next.ToString())} closes no bracket", 1, "");
        }

        return terms is null ? (null, reader.problem) : UnitComposer.Compose(terms);
    }

    private List<UnitTerm>? Quotient()
    {
        SkipSpaces();
        var terms = AtDivision() ? [] : Product();
        while (terms is not null && (Take("/") || TakeWord("per")))
        {
            terms = Product() is { } below ? [.. terms, .. below.Select(term => term.Invert())] : null;
        }

        return terms;
    }

    private List<UnitTerm>? Product()
    {
        List<UnitTerm> terms = [];
        while (Power() is { } factor)
        {
            terms.AddRange(factor);
            int end = position;
            SkipSpaces();
            if (AtEnd || Next == ')' || AtDivision())
            {
                return terms;
            }

            // N·m, N*m, N m, N.m and N-m. After an exponent or a bracket nothing need stand between: m²K.
            bool joined = Take("·") || Take("*") || (position == end && IsOfWord(At(position + 1)) && (Take(".") || Take("-")));
            bool apart = position > end || !IsOfWord(text[end - 1]);
            if (!joined && !(apart && (IsOfWord(Next) || Next is '(' or '√')))
            {
                return Unexpected("'·', '*', '/' or an exponent");
            }
        }

        return null;
    }

    private List<UnitTerm>? Power()
    {
        SkipSpaces();
        double before = Take("√") || TakeWord("sqrt") ? 0.5 : TakeWord("square") || TakeWord("sq") ? 2 : TakeWord("cubic") ? 3 : 1;
        SkipSpaces();
        return (Next == '(' ? Bracket() : Word()) is { } terms && Exponent() is { } exponent ? Raise(terms, before * exponent) : null;
    }

    private List<UnitTerm>? Bracket()
    {
        if (++depth > MaxDepth)
        {
            return Fail(new(UnitProblemKind.PastLimit, $"brackets go at most {MaxDepth} deep"));
        }

        position++;
        var terms = Quotient();
        depth--;
        return terms is null || Take(")") ? terms : Malformed("a bracket is not closed", 0, ")");
    }

    private List<UnitTerm>? Word()
    {
        int start = position;
        if (UnitIdioms.Phrases.FirstOrDefault(AtWord) is { } phrase)
        {
            return Fail(UnitIdioms.Objection(phrase)! with { Start = start, Length = phrase.Length });
        }

        if (LongestNamedUnit() is { } term)
        {
            return [term];
        }

        if (Next == '1' && !IsDigit(At(position + 1)) && !IsOfWord(At(position + 1)))
        {
            position++;
            return [];
        }

        string word = TakeWhile(IsOfWord);
        return word.Length == 0 ? Unexpected("a unit") : OtherWord(word, new(UnitProblemKind.Unknown, "", start, word.Length));
    }

    /// <summary>Takes the longest text that names one unit. It may run past a word: <c>light year</c>, <c>gal (U.S.)</c>, <c>cmH2O</c>.</summary>
    private UnitTerm? LongestNamedUnit()
    {
        for (int end = Math.Min(text.Length, position + LongestPhrase); end > position; end--)
        {
            char last = text[end - 1], next = At(end);
            bool splits = IsOfWord(next) || (IsDigit(last) && IsDigit(next)) || (IsSuperscript(last) && IsSuperscript(next));
            if (!splits && UnitWords.Find(text[position..end]) is { } term)
            {
                position = end;
                return term;
            }
        }

        return null;
    }

    private List<UnitTerm>? OtherWord(string word, UnitProblem unknown)
    {
        if (UnitIdioms.Objection(word) is { } objection)
        {
            return Fail(objection with { Start = unknown.Start, Length = unknown.Length });
        }

        // An exponent on a word of several units could be meant for the last alone, as in Nm²/kg², so it is never guessed at.
        if (UnitIdioms.Expand(word) is { Length: > 0 } symbols)
        {
            return symbols.Distinct().Count() > 1 && AtExponent() ? Fail(unknown) : [.. symbols.Select(symbol => UnitWords.Find(symbol)!)];
        }

        // Inside an expression, two letters are more likely a slip than one of UnitsNet's rarer abbreviations.
        var (unit, refusal) = withUnitsNet && word.Length > 2 ? UnitsNetSpellings.Read(word) : default;
        return unit is not null && !(unit.Parts.Length > 1 && AtExponent())
            ? [.. UnitComposer.TermsOf(unit)]
            : Fail((refusal ?? unknown) with { Start = unknown.Start, Length = unknown.Length });
    }

    private bool AtDivision() => Next == '/' || (AtWord("per") && !AtWord("per cent") && !AtWord("per mille"));

    private bool AtWord(string word) =>
        string.Compare(text, position, word, 0, word.Length, StringComparison.OrdinalIgnoreCase) == 0 && !IsOfWord(At(position + word.Length));

    private bool TakeWord(string word) => AtWord(word) && Advance(word.Length);

    private bool Take(string mark) => string.CompareOrdinal(text, position, mark, 0, mark.Length) == 0 && Advance(mark.Length);

    private bool Advance(int length)
    {
        position += length;
        return true;
    }

    private string TakeWhile(Func<char, bool> belongs)
    {
        int start = position;
        while (!AtEnd && belongs(Next))
        {
            position++;
        }

        return text[start..position];
    }

    private void SkipSpaces() => TakeWhile(c => c == ' ');

    private char At(int index) => index < text.Length ? text[index] : '\0';

    private List<UnitTerm>? Unexpected(string expected) => Malformed(
        AtEnd ? $"it ends where {expected} should follow"
        : $"{UnitProblem.Quote(text[position..])} stands where {expected} should{(IsDigit(Next) ? ". A unit holds no number but its exponents, as in m^2 or m^(1/2)" : "")}");

    private List<UnitTerm>? Malformed(string detail, int length = 0, string? repair = null) =>
        Fail(new(UnitProblemKind.Malformed, detail, position, length, repair is null ? null : [repair]));

    private List<UnitTerm>? Fail(UnitProblem found)
    {
        problem = found;
        return null;
    }
}
