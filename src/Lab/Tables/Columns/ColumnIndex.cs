namespace UncGen.Lab;

/// <summary>Finds columns by name, and the columns that may hold another's σ or unit.</summary>
internal sealed class ColumnIndex
{
    private const int MostListed = 20;

    private readonly TableData _table;
    private readonly Heading[] _headings;
    private readonly ILookup<string, (int Column, string Key, bool IsAlias)> _byName;
    private readonly ILookup<string, (int Column, SigmaName Name, bool ByStem)> _sigmas;

    public ColumnIndex(TableData table)
    {
        (_table, _headings) = (table, table.Headings);
        _sigmas = Enumerable.Range(0, _headings.Length).SelectMany(SigmaReadings).ToLookup(sigma => sigma.Name.Of, StringComparer.OrdinalIgnoreCase);
        _byName = Enumerable.Range(0, _headings.Length).SelectMany(Keys).ToLookup(key => key.Key, StringComparer.OrdinalIgnoreCase);
        var shared = _headings.Where(heading => !heading.IsQuoted).CountBy(heading => heading.Name).Where(pair => pair.Value > 1).Select(pair => pair.Key).ToHashSet();
        Names = [.. _headings.Select(heading => shared.Contains(heading.Name) && heading.Text != heading.Name ? heading.Text : heading.Name)];
    }

    /// <summary>Each column's name, or its whole heading where only the unit tells it from another.</summary>
    public IReadOnlyList<string> Names { get; }

    /// <summary>The one column that <paramref name="name"/> fits best: by its own case before any other, and by a whole name before a part of one.</summary>
    public int Find(string name)
    {
        int[] found = Best(name);
        if (found is [var column])
        {
            return column;
        }

        string quoted = LabTableException.Quote(name);
        throw new LabTableException(_table.File, _table.HeaderLine, found.Length > 1
            ? $"{quoted} is ambiguous. Ask for one of {Listed(found)}."
            : _table.HeaderLine is null
                ? $"no header was found, so there is no column {quoted}. Ask for one of {Listed(Enumerable.Range(0, Names.Count))}, or set LabTableOptions.HeaderLine."
                : $"there is no column {quoted}. The header has {Listed(Enumerable.Range(0, Names.Count))}. If those are not the names, set LabTableOptions.HeaderLine, Separator or Encoding.",
            text: name);
    }

    /// <summary>The columns whose names say that they hold the σ of <paramref name="column"/>.</summary>
    public List<(int Column, SigmaName Name)> SigmasOf(int column)
    {
        var heading = _headings[column];
        var named = new[] { heading.Name, heading.Stem }.Distinct().SelectMany(name => _sigmas[name])
            .Where(sigma => sigma.Name.Of.Length > 0 && sigma.Column != column && (sigma.ByStem && _headings[sigma.Column].Run.Length > 0
                ? SameRun(sigma.Column, column) && (sigma.Name.Of == heading.Stem || !_byName[sigma.Name.Of].Any(key => key.Key == sigma.Name.Of && SameRun(key.Column, column)))
                : Best(sigma.Name.Of).Contains(column)));

        // Spreadsheets are often laid out as value, ±, σ, with the sign in a column of its own.
        bool signBetween = column + 2 < _headings.Length && _table.TextAt(column + 1, 0) is "±" or "+/-" or "+-";
        var beside = signBetween ? [(column + 2, new SigmaName("", SigmaSense.Plain), false)] : _sigmas[""].Where(sigma => sigma.Column == column + 1);

        // Of two ways to read one name, the doubtful one counts.
        var distinct = named.Concat(beside).OrderBy(sigma => (sigma.Column, sigma.Name.Sense != SigmaSense.Partial)).DistinctBy(sigma => sigma.Column);
        return [.. distinct.Select(sigma => (sigma.Column, sigma.Name))];
    }

    /// <summary>The column that gives each row's unit, as a multimeter's log has: <c>L unit</c>, or <c>unit</c> after the value and its σ.</summary>
    public int? UnitsOf(int column)
    {
        int next = SigmasOf(column).Any(sigma => sigma.Column == column + 1) ? column + 2 : column + 1;
        string name = _headings[column].Name;
        var named = new[] { " unit", "_unit", " units", "_units" }.SelectMany(ending => _byName[name + ending]);
        return next < _headings.Length && UnitsRow.IsLabel(_headings[next].Stem) ? next : named.Select(key => (int?)key.Column).FirstOrDefault();
    }

    /// <summary>Names that <see cref="Find"/> takes for these columns, for a message.</summary>
    public string Listed(IEnumerable<int> columns) =>
        string.Join(", ", columns.Take(MostListed).Select(column => LabTableException.Quote(Best(Names[column]) is [_] ? Names[column] : Heading.ByPosition(column))))
        + (columns.Skip(MostListed).Any() ? ", …" : "");

    private bool SameRun(int first, int second) => string.Equals(_headings[first].Run, _headings[second].Run, StringComparison.OrdinalIgnoreCase);

    private int[] Best(string name)
    {
        if (_byName[name].Where(key => key.Key == name && _headings[key.Column] is { IsQuoted: true } heading && heading.Name == name).Select(key => key.Column).Distinct().ToArray() is [_, ..] quoted)
        {
            return quoted;
        }

        string wanted = Heading.Normalize(name);
        var best = _byName[wanted].GroupBy(key => (key.Key != wanted, key.IsAlias)).MinBy(group => group.Key);
        return best is not null ? [.. best.Select(key => key.Column).Distinct()]
            : Heading.PositionIn(wanted) is { } position && position < _headings.Length ? [position]
            : [];
    }

    private IEnumerable<(int Column, string Key, bool IsAlias)> Keys(int column)
    {
        var heading = _headings[column];
        yield return (column, heading.Name, false);
        yield return (column, Heading.Normalize(heading.Text), heading.IsQuoted);
        yield return (column, Heading.Normalize(heading.Name), heading.IsQuoted);

        // "L (m) error" is not the column to give for "L".
        if (heading.Stem != heading.Name && !SigmaName.Readings(heading.Name).Any(sigma => sigma.Of == heading.Stem))
        {
            yield return (column, heading.Stem, true);
        }

        foreach (string alias in heading.Aliases)
        {
            yield return (column, alias, true);
        }
    }

    private IEnumerable<(int Column, SigmaName Name, bool ByStem)> SigmaReadings(int column)
    {
        var heading = _headings[column];
        var byName = SigmaName.Readings(heading.Name).Select(name => (column, name, false));
        var byStem = SigmaName.Readings(heading.Stem).Select(name => (column, name, true));
        var all = heading.IsQuoted ? [] : heading.Stem == heading.Name ? byName : byName.Concat(byStem);

        // The GUM keeps the capital U for an expanded uncertainty.
        return all.Select(sigma => heading is { IsInCapitals: false, Stem: ['U', '(', ..] } ? sigma with { name = sigma.name with { Sense = SigmaSense.Partial } } : sigma);
    }
}
