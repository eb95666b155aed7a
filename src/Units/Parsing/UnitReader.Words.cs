using static UncGen.Units.UnitCharacters;

namespace UncGen.Units;

// The words of unit text, and those whose meaning depends on their neighbours.
internal sealed partial class UnitReader
{
    private const int LongestPhrase = 40;

    /// <summary>Each named unit that was read, with the text that stood for it.</summary>
    private readonly List<(string Word, int Start, UnitTerm Term)> _words = [];

    private List<UnitTerm>? Word()
    {
        int start = _position;
        if (UnitIdioms.Phrases.FirstOrDefault(AtWord) is { } phrase)
        {
            return Fail(UnitIdioms.Objection(phrase)! with { Start = start, Length = phrase.Length });
        }

        if (LongestNamedUnit() is { } term)
        {
            _words.Add((_text[start.._position], start, term));
            return [term];
        }

        // The 1 of 1/s.
        if (Next == '1' && !IsDigit(At(_position + 1)) && !IsOfWord(At(_position + 1)))
        {
            _position++;
            return [];
        }

        string word = TakeWhile(IsOfWord);
        return word.Length == 0 ? Unexpected("a unit") : OtherWord(word, start);
    }

    /// <summary>Takes the longest text that names one unit. It may run past a word: <c>light year</c>, <c>gal (U.S.)</c>.</summary>
    private UnitTerm? LongestNamedUnit()
    {
        int start = _position;
        for (int end = Math.Min(_text.Length, start + LongestPhrase); end > start; end--)
        {
            if (IsInsideToken(end))
            {
                continue;
            }

            string candidate = _text[start..end];
            _position = end;
            if (UnitWords.Find(candidate) is { } named)
            {
                return named;
            }

            // An exponent belongs to the last word alone in % mol⁻¹, but to the whole scale in deg. C⁻¹.
            if (UnitPhrases.Find(candidate) is { } phrase && (phrase.Unit.HasOffset || !AtExponent()))
            {
                return phrase;
            }
        }

        _position = start;
        return null;
    }

    /// <summary>Whether a cut before <paramref name="index"/> would split a word or a number.</summary>
    private bool IsInsideToken(int index)
    {
        char before = _text[index - 1];
        char after = At(index);
        return IsOfWord(after) || (IsDigit(before) && IsDigit(after)) || (IsSuperscript(before) && IsSuperscript(after));
    }

    /// <summary>A word that is no named unit: an ambiguous one, symbols run together, or one of UnitsNet's.</summary>
    private List<UnitTerm>? OtherWord(string word, int start)
    {
        List<UnitTerm>? terms = null;
        var problem = UnitIdioms.Objection(word);
        if (problem is null && UnitIdioms.Expand(word) is { Length: > 0 } symbols)
        {
            terms = [.. symbols.Select(symbol => UnitWords.Find(symbol)!)];
        }
        else if (problem is null && _withUnitsNet && word.Length > 2)
        {
            // Inside an expression, two letters are more likely a slip than one of UnitsNet's rarer abbreviations.
            (var unit, problem) = UnitsNetSpellings.Read(word);
            terms = unit is null ? null : [.. UnitComposer.TermsOf(unit)];
        }

        // An exponent on a word of several units could be meant for the last alone, as in Nm²/kg², so it is never guessed at.
        if (terms is null || (terms.Distinct().Count() > 1 && AtExponent()))
        {
            return Fail((problem ?? new(UnitProblemKind.Unknown)) with { Start = start, Length = word.Length });
        }

        return terms;
    }

    /// <summary>The objection to two neighbours that only look like a product, as in <c>mg %</c> and <c>M ohm</c>; else null.</summary>
    private UnitProblem? FalseProduct(List<UnitTerm> left, List<UnitTerm> right, int leftEnd)
    {
        if (left is not [{ Twelfths: Dimension.Whole } first] || right is not [{ Twelfths: Dimension.Whole } second])
        {
            return null;
        }

        string rest = _text[leftEnd.._position];
        string secondWord = rest.TrimStart(' ', '.', '-');
        if (secondWord[0] is '·' or '*')
        {
            return null;
        }

        int gap = rest.Length - secondWord.Length;
        if (first.Unit.Symbol == "%" || second.Unit.Symbol == "%")
        {
            const string Detail = "the word beside % may be a factor, or may say what the percentage is of. "
                + "Write % alone, or join them by '·'";
            return new(UnitProblemKind.Malformed, Detail, leftEnd, gap, ["·"]);
        }

        bool isDetachedPrefix = second.Prefix == UnitPrefix.None && (first.Part.Symbol, second.Unit.Symbol) switch
        {
            ("M" or "G", "Ω" or "Hz" or "Pa" or "W" or "eV") => true,
            ("u", "m" or "g" or "s" or "A" or "V" or "W" or "F" or "H" or "L") => _text[leftEnd - 1] == 'u' && gap > 0,
            _ => false,
        };
        if (isDetachedPrefix)
        {
            string detail = $"{UnitProblem.Quote(first.Part.Symbol)} may be a prefix or a unit. "
                + "Leave no gap after a prefix, and join units by '·'";
            return new(UnitProblemKind.Malformed, detail, leftEnd, gap, ["", "·"]);
        }

        return null;
    }

    /// <summary>The terms with each <c>b</c> as the barn, where the unit is a cross section such as <c>b/sr</c>.</summary>
    private List<UnitTerm> WithBarns(List<UnitTerm> terms)
    {
        if (!UnitIdioms.IsCrossSection(terms) || !_words.Exists(read => read.Word is "b" or "kb" or "Mb"))
        {
            return terms;
        }

        var barn = NamedUnits.WithSymbol("barn")!;
        return terms.ConvertAll(term => term is { Unit.Symbol: "bit", Prefix.Symbol: "" or "k" or "M" } ? term with { Unit = barn } : term);
    }

    /// <summary>The objection to the first word that is one of the <see cref="FalseFriends"/> among these terms; else null.</summary>
    private UnitProblem? FalseFriendAmong(List<UnitTerm> terms)
    {
        foreach (var (word, start, term) in _words)
        {
            if (FalseFriends.Objection(word, term, terms) is { } objection)
            {
                return objection with { Start = start, Length = word.Length };
            }
        }

        return null;
    }
}
