using static UncGen.Lab.LabTableException;

namespace UncGen.Lab;

/// <summary>Finds columns by name.</summary>
internal sealed class ColumnIndex
{
    private const int MostListed = 20;

    private readonly TableData _table;
    private readonly Heading[] _headings;

    /// <summary>Every text by which a column can be asked for, looked up in any case.</summary>
    private readonly ILookup<string, Key> _keys;

    public ColumnIndex(TableData table)
    {
        _table = table;
        _headings = table.Headings;
        _keys = AllColumns.SelectMany(KeysOf).ToLookup(key => key.Text, StringComparer.OrdinalIgnoreCase);

        var repeatedNames = _headings
            .Where(heading => !heading.IsQuoted)
            .CountBy(heading => heading.Name)
            .Where(name => name.Value > 1)
            .Select(name => name.Key)
            .ToHashSet();
        Names = [.. _headings.Select(heading => repeatedNames.Contains(heading.Name) ? heading.Text : heading.Name)];
    }

    /// <summary>Each column's name, or its whole heading where another column has the same name.</summary>
    public IReadOnlyList<string> Names { get; }

    private IEnumerable<int> AllColumns => Enumerable.Range(0, _headings.Length);

    /// <summary>The one column that <paramref name="name"/> fits best.</summary>
    /// <exception cref="LabTableException">None fits, several fit equally well, or its heading may be its first value.</exception>
    public int Find(string name)
    {
        int[] matches = BestMatches(name);
        if (matches.Length == 1)
        {
            RequireHeadingIsNoValue(matches[0], name);
            return matches[0];
        }

        string reason;
        if (matches.Length > 1)
        {
            reason = $"{Quote(name)} is ambiguous. Ask for one of {List(matches)}.";
        }
        else if (_table.HeaderLine is null)
        {
            reason = $"no header was found, so there is no column {Quote(name)}. "
                + $"Ask for one of {ListAll()}, or set LabTableOptions.HeaderLine.";
        }
        else
        {
            reason = $"there is no column {Quote(name)}. The header has {ListAll()}. "
                + "If those are not the names, set LabTableOptions.HeaderLine, Separator or Encoding.";
        }

        if (matches.Length == 0 && QuantitiesInRows.Describe(_table) is { } hint)
        {
            reason += " " + hint;
        }

        throw new LabTableException(_table.File, _table.HeaderLine, reason, text: name);
    }

    /// <summary>
    /// The columns that <paramref name="name"/> fits best. A quoted name that is exactly the same comes first.
    /// Then the same case comes before another case, a name before an alias, and a position such as <c>Column 3</c> last.
    /// </summary>
    public int[] BestMatches(string name)
    {
        int[] quoted = [.. WithExactKey(name).Where(column => _headings[column].IsQuoted && _headings[column].Name == name).Distinct()];
        if (quoted.Length > 0)
        {
            return quoted;
        }

        string normalized = Heading.Normalize(name);
        var best = _keys[normalized].GroupBy(key => (CaseDiffers: key.Text != normalized, key.IsAlias)).MinBy(group => group.Key);
        if (best is not null)
        {
            return [.. best.Select(key => key.Column).Distinct()];
        }

        if (Heading.PositionOfName(normalized) is { } position && position < _headings.Length)
        {
            return [position];
        }

        return [];
    }

    /// <summary>The columns that have this name or alias, in any case. One may come more than once.</summary>
    public IEnumerable<int> WithKey(string name) => _keys[name].Select(key => key.Column);

    /// <summary>The columns that have this name or alias, in the same case. One may come more than once.</summary>
    public IEnumerable<int> WithExactKey(string name) => _keys[name].Where(key => key.Text == name).Select(key => key.Column);

    /// <summary>Lists columns for a message, each by a name that <see cref="Find"/> accepts.</summary>
    public string List(IEnumerable<int> columns)
    {
        string list = string.Join(", ", columns.Take(MostListed).Select(column => Quote(UniqueName(column))));
        return columns.Skip(MostListed).Any() ? list + ", …" : list;
    }

    public string ListAll() => List(AllColumns);

    /// <summary>A caller who asks for a column by the number that heads it knows that the number is a name.</summary>
    private void RequireHeadingIsNoValue(int column, string name)
    {
        var heading = _headings[column];
        if (heading.MayBeValue && Heading.Normalize(name) != Heading.Normalize(heading.Text))
        {
            throw _table.ColumnError(column, $"the number {Quote(heading.Text)} may be its name or its first value. "
                + "Set LabTableOptions.HasHeader to true for a name. For a value, set it to false and FirstDataLine to this line. "
                + "If each row is a quantity, set Transposed.");
        }
    }

    private string UniqueName(int column) => BestMatches(Names[column]).Length == 1 ? Names[column] : Heading.NameOfPosition(column);

    private IEnumerable<Key> KeysOf(int column)
    {
        var heading = _headings[column];
        yield return new(column, heading.Name, IsAlias: false);

        // A quoted name is meant literally, so its other spellings are only aliases.
        yield return new(column, Heading.Normalize(heading.Text), IsAlias: heading.IsQuoted);
        yield return new(column, Heading.Normalize(heading.Name), IsAlias: heading.IsQuoted);

        // "Position" finds "Position (m) Run #1". But "L" must not find "L (m) error", which is the σ of L.
        if (heading.Quantity != heading.Name && !SigmaName.Interpretations(heading.Name).Any(sigma => sigma.ValueName == heading.Quantity))
        {
            yield return new(column, heading.Quantity, IsAlias: true);
        }

        foreach (string alias in heading.Aliases)
        {
            yield return new(column, alias, IsAlias: true);
        }
    }

    private readonly record struct Key(int Column, string Text, bool IsAlias);
}
