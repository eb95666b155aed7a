namespace UncGen.Lab;

/// <summary>A column that may hold the σ of another, and the interpretation of its name that says so.</summary>
internal readonly record struct SigmaCompanion(int Column, SigmaName Name);

/// <summary>Finds a column's companions: the columns that may hold its σ or its unit.</summary>
internal sealed class CompanionIndex
{
    private const int MostHints = 20;

    private static readonly string[] UnitColumnEndings = [" unit", "_unit", " units", "_units"];

    private readonly TableData _table;
    private readonly Heading[] _headings;
    private readonly ColumnIndex _index;

    /// <summary>Every way to read a heading as that of a σ, looked up by the name of the values, in any case.</summary>
    private readonly ILookup<string, Candidate> _byValueName;

    public CompanionIndex(TableData table, ColumnIndex index)
    {
        _table = table;
        _headings = table.Headings;
        _index = index;
        _byValueName = Enumerable.Range(0, _headings.Length)
            .SelectMany(CandidatesOf)
            .ToLookup(candidate => candidate.Name.ValueName, StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>The columns whose names or places say that they hold the σ of <paramref name="column"/>, from left to right.</summary>
    public List<SigmaCompanion> SigmasOf(int column)
    {
        // A written table pairs its columns by their places, whatever words are taken for a σ in other files.
        var heading = _headings[column];
        if (heading.IsFromWriter && column % 2 == 0)
        {
            return [new(column + 1, new SigmaName(heading.Name, SigmaNameKind.Certain))];
        }

        var byName = new[] { heading.Name, heading.Quantity }
            .Distinct()
            .SelectMany(name => _byValueName[name])
            .Where(candidate => RefersTo(candidate, column));

        // If one name can be read both as a standard uncertainty and as another kind, the other kind counts, so that it is refused.
        return byName.Concat(BareSigmasBeside(column))
            .OrderBy(candidate => candidate.Column)
            .ThenByDescending(candidate => candidate.Name.Kind == SigmaNameKind.NotStandard)
            .DistinctBy(candidate => candidate.Column)
            .Select(candidate => new SigmaCompanion(candidate.Column, candidate.Name))
            .ToList();
    }

    /// <summary>The columns whose names hint at a σ, and that are not the σ of any column. They serve only for a message.</summary>
    public int[] UnpairedSigmasFor(int column)
    {
        int[] hinting = [.. Enumerable.Range(0, _headings.Length).Where(other => other != column && HintsAtSigma(other)).Take(MostHints)];
        return [.. hinting.Where(other => !CandidatesOf(other).Any(NamesAColumn))];

        bool HintsAtSigma(int other) => SigmaName.HintsAtSigmaOf(_headings[other].Name, _headings[column].Quantity);

        bool NamesAColumn(Candidate sigma) => sigma.Name.ValueName.Length > 0 && _index.BestMatches(sigma.Name.ValueName).Length > 0;
    }

    /// <summary>The column that gives each row's unit, as in a multimeter's log: <c>L unit</c>, or <c>unit</c> after L and its σ.</summary>
    public int? UnitColumnOf(int column)
    {
        bool sigmaIsNext = SigmasOf(column).Any(sigma => sigma.Column == column + 1);
        int next = sigmaIsNext ? column + 2 : column + 1;
        if (next < _headings.Length && UnitText.IsLabel(_headings[next].Quantity))
        {
            return next;
        }

        int[] byName = [.. UnitColumnEndings.SelectMany(ending => _index.WithKey(_headings[column].Name + ending))];
        return byName.Length > 0 ? byName[0] : null;
    }

    private IEnumerable<Candidate> CandidatesOf(int column)
    {
        var heading = _headings[column];
        if (heading.IsQuoted)
        {
            return [];
        }

        var candidates = SigmaName.Interpretations(heading.Name).Select(name => new Candidate(column, name));
        if (heading.Quantity != heading.Name)
        {
            var withoutRun = SigmaName.Interpretations(heading.Quantity).Select(name => new Candidate(column, name, IsFromQuantity: true));
            candidates = candidates.Concat(withoutRun);
        }

        // The GUM keeps the capital U for an expanded uncertainty.
        if (!heading.IsInCapitals && heading.Quantity.StartsWith("U(", StringComparison.Ordinal))
        {
            return candidates.Select(candidate => candidate with { Name = candidate.Name with { Kind = SigmaNameKind.NotStandard } });
        }

        return candidates;
    }

    /// <summary>Whether the name in a σ heading means this column, and not another one with a similar name.</summary>
    private bool RefersTo(Candidate sigma, int column)
    {
        string valueName = sigma.Name.ValueName;
        if (valueName.Length == 0 || sigma.Column == column)
        {
            return false;
        }

        bool belongsToRun = sigma.IsFromQuantity && _headings[sigma.Column].Run.Length > 0;
        if (!belongsToRun)
        {
            return _index.BestMatches(valueName).Contains(column);
        }

        // "Run 2: dL" belongs to the L of run 2. A name in another case will do only if that run has none in the same case.
        if (!AreInSameRun(sigma.Column, column))
        {
            return false;
        }

        return valueName == _headings[column].Quantity || !_index.WithExactKey(valueName).Any(other => AreInSameRun(other, column));
    }

    /// <summary>The σ column that names no value, such as <c>error</c>, and belongs to this column by standing on its right.</summary>
    private IEnumerable<Candidate> BareSigmasBeside(int column)
    {
        // Spreadsheets are often laid out as value, ±, σ, with the sign in a column of its own.
        if (column + 2 < _headings.Length && _table.TextAt(column + 1, 0) is "±" or "+/-" or "+-")
        {
            return [new(column + 2, new SigmaName("", SigmaNameKind.Certain))];
        }

        return _byValueName[""].Where(candidate => candidate.Column == column + 1);
    }

    private bool AreInSameRun(int first, int second) =>
        string.Equals(_headings[first].Run, _headings[second].Run, StringComparison.OrdinalIgnoreCase);

    /// <param name="Column">The column that may hold a σ.</param>
    /// <param name="Name">How its heading was read.</param>
    /// <param name="IsFromQuantity">Only the heading's <see cref="Heading.Quantity"/> was read, without its run.</param>
    private readonly record struct Candidate(int Column, SigmaName Name, bool IsFromQuantity = false);
}
