using System.Text.RegularExpressions;

namespace UncGen.Lab;

/// <summary>Puts a header's rows together into one heading for each column.</summary>
internal static partial class HeaderReader
{
    public static Heading[] Read(TableLayout layout)
    {
        var header = layout.Header;
        Heading[] headings = [.. Enumerable.Range(0, layout.Width).Select(column => HeadingParser.Parse(header?.Names[column] ?? ""))];
        if (header is null)
        {
            return [.. headings.Select(Named)];
        }

        var names = headings.Select(heading => heading.Name).ToHashSet();
        var setting = header.Units is null ? layout.Rows.LastOrDefault(row => row.Line < header.Names.Line && UnitsRow.IsSetting(row)) : null;
        bool repeats = headings.Where(heading => heading.Name.Length > 0).CountBy(heading => heading.Name).Any(pair => pair.Value > 1);
        bool inCapitals = !header.Names.Cells.Any(cell => cell.Any(char.IsLower)) && headings.Any(heading => Word().IsMatch(heading.Stem) || heading.Stem.StartsWith("U(", StringComparison.Ordinal));
        Heading? group = null;
        for (int column = 0; column < headings.Length; column++)
        {
            var heading = headings[column];

            // The bracket of u(L) holds a column's name, and no litres.
            if (SigmaName.InPlaceOfUnit(heading.Text) is var (inner, isSpaced) && names.Contains(inner)
                && (!isSpaced || UnitsRow.Likeness(inner) < 2 || (column > 0 && headings[column - 1].Name == inner && heading.Text[^1] != ')')))
            {
                heading = new(heading.Text, heading.Text, heading.Text);
            }

            if (UnitsRow.TextOf(header.Units?[column] ?? (column > 0 && heading.Unit is null ? setting?[column] : null) ?? "") is { } unit)
            {
                heading = heading.Unit is null || heading.UnitIsSuffix || HeadingParser.UnitOf(heading.Unit) is null
                    ? heading with { Unit = unit, UnitIsSuffix = false }
                    : heading with { SecondUnit = unit };
            }

            var above = header.Above?[column] is { Length: > 0 } text ? HeadingParser.Parse(text) : null;
            group = above ?? group;
            if (repeats && group is not null && heading.Name.Length > 0 && header.Above!.Filled > 1)
            {
                heading = heading with { Name = $"{group.Name}: {heading.Name}", Run = group.Name + heading.Run, Unit = heading.Unit ?? (HeadingParser.HasUnit(group.Text) ? group.Unit : null) };
            }

            string[] longName = above is not null && header.Above is { Filled: > 1, IsData: false } ? [above.Name] : [];
            string[] valueName = heading.Stem.Split(["±", "+/-"], 2, StringSplitOptions.TrimEntries) is [{ Length: > 0 } value, { Length: > 0 }] ? [value] : [];
            headings[column] = Named(heading with { Aliases = [.. longName, .. valueName], IsInCapitals = inCapitals }, column);
        }

        return headings;
    }

    private static Heading Named(Heading heading, int column) =>
        heading.Name.Length > 0 || heading.IsQuoted ? heading : heading with { Name = Heading.ByPosition(column), Stem = Heading.ByPosition(column) };

    [GeneratedRegex(@"\p{Lu}{3}")]
    private static partial Regex Word();
}
