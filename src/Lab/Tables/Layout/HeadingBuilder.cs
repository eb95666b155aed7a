using System.Text.RegularExpressions;
using UncGen.Units;

namespace UncGen.Lab;

/// <summary>Combines the rows of a header into one heading for each column.</summary>
internal sealed class HeadingBuilder
{
    private readonly Header _header;

    /// <summary>Starts as the parsed row of names, and is completed from left to right.</summary>
    private readonly Heading[] _headings;

    private readonly HashSet<string> _names;
    private readonly bool _hasRepeatedNames;
    private readonly bool _isInCapitals;

    /// <summary>The header is one that <c>LabTable.Write</c> makes, in which the last bracket always holds the unit.</summary>
    private readonly bool _isFromWriter;

    /// <summary>The instrument's setting that gives the channels' units, if the header has no row of units.</summary>
    private readonly PreviewRow? _unitsSetting;

    private HeadingBuilder(Header header, List<PreviewRow> preview)
    {
        _header = header;
        _headings = [.. header.Names.Cells.Select(HeadingParser.Parse)];
        _names = [.. _headings.Select(heading => heading.Name)];
        _hasRepeatedNames = _headings.CountBy(heading => heading.Name).Any(name => name.Key.Length > 0 && name.Value > 1);
        _isFromWriter = WrittenHeader.Matches(header.Names.Cells);

        bool hasLowerCase = header.Names.Cells.Any(cell => cell.Any(char.IsLower));
        _isInCapitals = !hasLowerCase && _headings.Any(SuggestsCapitals);
        if (header.Units is null)
        {
            _unitsSetting = preview.LastOrDefault(row => row.Line < header.Names.Line && UnitsRow.IsInstrumentSetting(row));
        }
    }

    public static Heading[] Build(TableLayout layout)
    {
        if (layout.Header is null)
        {
            return [.. Enumerable.Range(0, layout.Width).Select(column => NamedByPositionIfEmpty(Heading.NameOnly(""), column))];
        }

        return new HeadingBuilder(layout.Header, layout.Preview).Build();
    }

    /// <summary>L and T are capitals anyway. It takes a word, or <c>U(L)</c> for u(L), to show that case was lost.</summary>
    private static bool SuggestsCapitals(Heading heading) =>
        WordInCapitals.IsMatch(heading.Quantity) || heading.Quantity.StartsWith("U(", StringComparison.Ordinal);

    private static Heading NamedByPositionIfEmpty(Heading heading, int column)
    {
        if (heading.Name.Length > 0 || heading.IsQuoted)
        {
            return heading;
        }

        string name = Heading.NameOfPosition(column);
        return heading with { Name = name, Quantity = name };
    }

    /// <summary>Puts the group's name before the column's, as in <c>Run #2: Voltage</c>. The group may also supply the unit.</summary>
    private static Heading InGroup(Heading heading, Heading group)
    {
        string? groupUnit = HeadingParser.HasUnit(group.Text) ? group.Unit : null;
        return heading with { Name = $"{group.Name}: {heading.Name}", Run = group.Name + heading.Run, Unit = heading.Unit ?? groupUnit };
    }

    private static Regex WordInCapitals => field ??= Patterns.Interpreted(@"\p{Lu}{3}");

    private Heading[] Build()
    {
        // Where names repeat, a cell of the row above heads a group: its own column, and those up to the next such cell.
        bool hasGroups = _hasRepeatedNames && _header.Above is { TrimmedCount: > 1 };
        Heading? group = null;
        for (int column = 0; column < _headings.Length; column++)
        {
            var heading = _headings[column];
            if (!_isFromWriter && HasColumnNameInPlaceOfUnit(heading, column))
            {
                heading = Heading.NameOnly(heading.Text);
            }

            // The writer's symbol keeps the meaning that it was written with, even if it would be refused as typed text.
            if (_isFromWriter && heading.Unit is { } symbol && UnitParser.ParseStored(symbol).Unit is { IsOne: false } stored)
            {
                heading = heading with { Unit = stored.Symbol };
            }

            heading = WithUnitFromOtherRow(heading, column);

            var above = HeadingAbove(column);
            group = above ?? group;
            if (hasGroups && group is not null && heading.Name.Length > 0)
            {
                heading = InGroup(heading, group);
            }

            heading = heading with { Aliases = AliasesOf(heading, above), IsInCapitals = _isInCapitals };
            _headings[column] = NamedByPositionIfEmpty(heading, column);
        }

        return _headings;
    }

    /// <summary>Whether the L in <c>u(L)</c> or <c>Error (L)</c> names another column, and does not mean litres.</summary>
    private bool HasColumnNameInPlaceOfUnit(Heading heading, int column)
    {
        if (SigmaName.NameInPlaceOfUnit(heading.Text) is not var (name, isSpaced) || !_names.Contains(name))
        {
            return false;
        }

        if (!isSpaced || UnitText.Score(name) < UnitText.LikelyUnit)
        {
            return true;
        }

        // "Error (m)" is in metres even if a column is called m. "Error in m" is about the column m if it directly follows it.
        bool followsThatColumn = column > 0 && _headings[column - 1].Name == name;
        return followsThatColumn && !heading.Text.EndsWith(')');
    }

    private Heading WithUnitFromOtherRow(Heading heading, int column)
    {
        string? cell = _header.Units?[column];

        // The first cell of a setting is its label.
        if (cell is null && column > 0 && heading.Unit is null)
        {
            cell = _unitsSetting?[column];
        }

        if (UnitText.InCell(cell ?? "") is not { } unit)
        {
            return heading;
        }

        bool hasOwnUnit = heading.Unit is not null && !heading.UnitIsSuffix && UnitText.IsUnit(heading.Unit);
        if (hasOwnUnit)
        {
            return heading with { SecondUnit = unit };
        }

        return heading with { Unit = unit, UnitIsSuffix = false };
    }

    private Heading? HeadingAbove(int column)
    {
        string? text = _header.Above?[column];
        return text is null or "" ? null : HeadingParser.Parse(text);
    }

    private string[] AliasesOf(Heading heading, Heading? above)
    {
        List<string> aliases = [];

        // A row above with a single cell is a title, and one with numbers is a setting.
        if (above is not null && _header.Above is { TrimmedCount: > 1, MayBeData: false })
        {
            aliases.Add(above.Name);
        }

        // The column "L ± dL" can be asked for as "L".
        string[] valueAndSigma = [.. heading.Quantity.Split(["±", "+/-"], 2, StringSplitOptions.None).Select(name => name.Trim())];
        if (valueAndSigma is [{ Length: > 0 } valueName, { Length: > 0 }])
        {
            aliases.Add(valueName);
        }

        return [.. aliases];
    }
}
