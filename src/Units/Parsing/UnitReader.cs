using static UncGen.Units.UnitCharacters;

namespace UncGen.Units;

/// <summary>
/// The grammar of unit text. A unit is products split by <c>/</c>, and all but the first divide, so <c>W/m·K</c> is W/(m·K).
/// Methods return null once <see cref="_problem"/> is set.
/// </summary>
internal sealed partial class UnitReader
{
    public const int MaxLength = 256;

    private const int MaxDepth = 16;

    private readonly string _text;
    private readonly bool _withUnitsNet;
    private int _position;
    private int _depth;
    private UnitProblem? _problem;

    private UnitReader(string text, bool withUnitsNet)
    {
        _text = text;
        _withUnitsNet = withUnitsNet;
    }

    private bool AtEnd => _position == _text.Length;

    private char Next => At(_position);

    /// <summary>Reads normalized, trimmed text. With <paramref name="withUnitsNet"/>, a word may also be one of UnitsNet's.</summary>
    public static (UnitSpec? Unit, UnitProblem? Problem) Read(string text, bool withUnitsNet = false)
    {
        var reader = new UnitReader(UnitIdioms.Rewrite(text), withUnitsNet);
        if (reader.ReadAll() is not { } written)
        {
            return (null, reader._problem);
        }

        var terms = reader.WithBarns(UnitComposer.Merge(written));
        var composed = UnitComposer.Compose(terms);
        return composed.Unit is not null && reader.FalseFriendAmong(terms) is { } objection ? (null, objection) : composed;
    }

    /// <summary>Reads normalized, trimmed text, and takes each of the <see cref="FalseFriends"/> as it is spelt.</summary>
    public static UnitSpec? ReadAsSpelt(string text) =>
        new UnitReader(text, withUnitsNet: true).ReadAll() is { } terms ? UnitComposer.Compose(terms).Unit : null;

    /// <summary>Reads a symbol that a release printed, letter for letter. Null where the text is no such symbol.</summary>
    public static UnitSpec? ReadStored(string symbol)
    {
        var terms = new UnitReader(symbol, withUnitsNet: false).ReadAll();
        bool isAsPrinted = terms is not null && UnitSymbol.Write(terms.ConvertAll(term => term.Part)) == symbol;
        return isAsPrinted ? UnitComposer.Compose(terms!, isStored: true).Unit : null;
    }

    private List<UnitTerm>? ReadAll()
    {
        var terms = _text.Length == 0 ? [] : Quotient();
        if (terms is not null && !AtEnd)
        {
            return Malformed($"{UnitProblem.Quote(Next.ToString())} closes no bracket", length: 1, repair: "");
        }

        return terms;
    }

    private List<UnitTerm>? Quotient()
    {
        SkipSpaces();
        var terms = AtDivision() ? [] : Product();
        while (terms is not null && (Take("/") || TakeWord("per")))
        {
            if (Product() is not { } below)
            {
                return null;
            }

            terms.AddRange(below.Select(term => term.Invert()));
        }

        return terms;
    }

    private List<UnitTerm>? Product()
    {
        List<UnitTerm> terms = [];
        List<UnitTerm> previous = [];
        int previousEnd = _position;
        while (Power() is { } factor)
        {
            if (FalseProduct(previous, factor, previousEnd) is { } problem)
            {
                return Fail(problem);
            }

            terms.AddRange(factor);
            previous = factor;
            previousEnd = _position;
            SkipSpaces();
            if (AtEnd || Next == ')' || AtDivision())
            {
                return terms;
            }

            if (!TakeTimes(previousEnd))
            {
                return Unexpected("'·', '*', '/' or an exponent");
            }
        }

        return null;
    }

    /// <summary>Takes what joins two factors: N·m, N*m, N m, N.m or N-m. Nothing need stand in m²K, (m)K or MPa√m.</summary>
    private bool TakeTimes(int factorEnd)
    {
        if (Take("·") || Take("*"))
        {
            return true;
        }

        bool followsSpace = _position > factorEnd;
        if (!followsSpace && IsOfWord(At(_position + 1)) && (Take(".") || Take("-")))
        {
            return true;
        }

        bool standsApart = followsSpace || !IsOfWord(_text[factorEnd - 1]);
        return Next == '√' || (standsApart && (IsOfWord(Next) || Next == '('));
    }

    private List<UnitTerm>? Power()
    {
        SkipSpaces();
        double leadingExponent = LeadingExponent();
        SkipSpaces();
        var terms = Next == '(' ? Bracket() : Word();
        if (terms is null || Exponent() is not { } exponent)
        {
            return null;
        }

        return Raise(terms, leadingExponent * exponent);
    }

    private List<UnitTerm>? Bracket()
    {
        if (++_depth > MaxDepth)
        {
            return Fail(new(UnitProblemKind.PastLimit, $"brackets go at most {MaxDepth} deep"));
        }

        _position++;
        var terms = Quotient();
        _depth--;
        return terms is null || Take(")") ? terms : Malformed("a bracket is not closed", length: 0, repair: ")");
    }

    private bool AtDivision() => Next == '/' || (AtWord("per") && !AtWord("per cent") && !AtWord("per mille"));

    private bool AtWord(string word) =>
        string.Compare(_text, _position, word, 0, word.Length, StringComparison.OrdinalIgnoreCase) == 0
        && !IsOfWord(At(_position + word.Length));

    private bool TakeWord(string word) => AdvanceIf(AtWord(word), word.Length);

    private bool Take(string mark) => AdvanceIf(string.CompareOrdinal(_text, _position, mark, 0, mark.Length) == 0, mark.Length);

    private bool AdvanceIf(bool found, int length)
    {
        if (found)
        {
            _position += length;
        }

        return found;
    }

    private string TakeWhile(Func<char, bool> belongs)
    {
        int start = _position;
        while (!AtEnd && belongs(Next))
        {
            _position++;
        }

        return _text[start.._position];
    }

    private void SkipSpaces() => TakeWhile(c => c == ' ');

    private char At(int index) => index < _text.Length ? _text[index] : '\0';

    private List<UnitTerm>? Unexpected(string expected)
    {
        if (AtEnd)
        {
            return Malformed($"it ends where {expected} should follow");
        }

        string hint = IsDigit(Next) ? ". A unit holds no number but its exponents, as in m^2 or m^(1/2)" : "";
        return Malformed($"{UnitProblem.Quote(_text[_position..])} stands where {expected} should{hint}");
    }

    /// <param name="detail">What is wrong.</param>
    /// <param name="length">How many characters from here on the repair replaces.</param>
    /// <param name="repair">Text that may mend the fault.</param>
    private List<UnitTerm>? Malformed(string detail, int length = 0, string? repair = null) =>
        Fail(new(UnitProblemKind.Malformed, detail, _position, length, repair is null ? null : [repair]));

    private List<UnitTerm>? Fail(UnitProblem problem)
    {
        _problem = problem;
        return null;
    }
}
