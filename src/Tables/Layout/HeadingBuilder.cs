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

    private readonly InstrumentSettings _settings;

    /// <summary>Nothing shows that the row of names is one, so a number in it may be data.</summary>
    private readonly bool _namesMayBeData;

    private HeadingBuilder(Header header, InstrumentSettings settings, LabTableOptions options)
    {
        _header = header;
        _settings = settings;
        _namesMayBeData = options is { HasHeader: null, FirstDataLine: null } && header.LastLine == header.Names.LastLine;
        _headings = [.. header.Names.Cells.Select((_, column) => ParseName(header.Names, column))];
        _names = [.. _headings.Select(heading => heading.Name)];
        _hasRepeatedNames = _headings.CountBy(heading => heading.Name).Any(name => name.Key.Length > 0 && name.Value > 1);
        _isFromWriter = WrittenHeader.Matches(header.Names.Cells);

        bool hasLowerCase = header.Names.Cells.Any(cell => cell.Any(char.IsLower));
        _isInCapitals = !hasLowerCase && _headings.Any(SuggestsCapitals);
    }

    public static Heading[] Build(TableLayout layout, LabTableOptions options)
    {
        if (layout.Header is null)
        {
            return [.. Enumerable.Range(0, layout.Width).Select(column => NamedByPositionIfEmpty(Heading.NameOnly(""), column))];
        }

        return new HeadingBuilder(layout.Header, layout.Settings, options).Build();
    }

    /// <summary>A merged cell names its leftmost column. The others that it covers get only its unit.</summary>
    private static Heading ParseName(PreviewRow names, int column)
    {
        var heading = HeadingParser.Parse(names.ShownAt(column));
        if (names.Merged.TryGetValue(column, out var merged) && !merged.IsFirstColumn)
        {
            return Heading.NameOnly("") with { Unit = SureUnitOf(heading) };
        }

        return heading;
    }

    private static string? SureUnitOf(Heading heading) =>
        heading.UnitDoubt is null && HeadingParser.HasUnit(heading.Text) ? heading.Unit : null;

    private static bool HasOwnUnit(Heading heading) => heading is { Unit: { } unit, UnitIsSuffix: false } && UnitText.IsUnit(unit);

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

    /// <summary>Puts the group's name before the column's, as in <c>Run #2: Voltage</c>.</summary>
    private static Heading InGroup(Heading heading, Heading group) =>
        heading with { Name = $"{group.Name}: {heading.Name}", Run = group.Name + heading.Run };

    /// <summary>
    /// A group's unit holds for a column that it stands over. Whether it also holds further right, only the author knows.
    /// </summary>
    private static Heading WithUnitOfGroup(Heading heading, Heading group, bool isDirectlyAbove)
    {
        if (heading.Unit is not null || SureUnitOf(group) is not { } unit)
        {
            return heading;
        }

        if (isDirectlyAbove)
        {
            return heading with { Unit = unit };
        }

        string doubt = $"it has no unit, unless {LabTableException.Quote(group.Text)} on its left is meant for it too.";
        return heading with { UnitDoubt = doubt };
    }

    private static Regex WordInCapitals => field ??= Patterns.Interpreted(@"\p{Lu}{3}");

    private Heading[] Build()
    {
        // Where names repeat, a cell of the row above heads a group: its own column, and those up to the next such cell.
        bool hasGroups = _hasRepeatedNames && _header.Above is { TrimmedCount: > 1 } or { Merged.Count: > 0 };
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

            // A workbook shows exactly how far a group reaches, by merging its cells.
            var above = HeadingAbove(column);
            bool groupsAreMerged = _header.Above is { Merged.Count: > 0 };
            group = groupsAreMerged ? above : above ?? group;
            if (group is not null && heading.Name.Length > 0)
            {
                if (hasGroups)
                {
                    heading = InGroup(WithUnitOfGroup(heading, group, isDirectlyAbove: above is not null), group);
                }
                else if (_header.Above!.Merged.ContainsKey(column))
                {
                    heading = WithUnitOfGroup(heading, group, isDirectlyAbove: true);
                }
            }

            heading = heading with
            {
                Aliases = AliasesOf(heading, above, column),
                IsInCapitals = _isInCapitals,
                IsFromWriter = _isFromWriter,
                MayBeValue = _namesMayBeData && MayBeValue(column),
            };
            _headings[column] = NamedByPositionIfEmpty(heading, column);
        }

        return _headings;
    }

    /// <summary>Among real names, a heading such as <c>5 V</c> or <c>2T</c> is one too, although it reads as a number.</summary>
    private bool MayBeValue(int column)
    {
        var names = _header.Names;
        bool isBareNumber = names.KindAt(column) == CellKind.Number && !names[column].Any(c => char.IsLetter(c) && c is not ('e' or 'E'));
        return isBareNumber || (names.MayBeData && !names.Kinds.Contains(CellKind.Text));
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
        string cell = _header.Units is { } units ? CellOfUnitsRow(units, column) : UnitFromSettings(heading, column) ?? "";
        if ((UnitsRow.UnitAfterName(cell, heading.Name) ?? UnitText.InCell(cell)) is not { } unit)
        {
            return heading;
        }

        if (HasOwnUnit(heading))
        {
            return heading with { SecondUnit = unit, UnitDoubt = null };
        }

        return heading with { Unit = unit, UnitIsSuffix = false };
    }

    /// <summary>One unit may be merged over several columns. A name that is merged down into this row is no unit.</summary>
    private string CellOfUnitsRow(PreviewRow units, int column)
    {
        string shown = units.ShownAt(column);
        return units[column].Length == 0 && shown == _header.Names.ShownAt(column) ? "" : shown;
    }

    /// <summary>A bracket such as that of <c>Probe (Filtered)</c> is no unit. One such as <c>(x10)</c> may scale the setting's.</summary>
    private string? UnitFromSettings(Heading heading, int column)
    {
        if (heading.Unit is { } text && (UnitText.IsUnit(text) || text.Any(char.IsDigit)))
        {
            return null;
        }

        if (InstrumentSettings.IsNameOfAxis(heading.Name) && _settings.AxisUnit is { } axisUnit)
        {
            return axisUnit;
        }

        // The first cell of a setting is its label.
        return column > 0 ? _settings.ChannelUnits?[column] : null;
    }

    /// <summary>Null where nothing stands above the name, or where the name itself is merged upwards.</summary>
    private Heading? HeadingAbove(int column)
    {
        string text = _header.Above?.ShownAt(column) ?? "";
        bool isSameCell = _header.Names.Merged.ContainsKey(column) && text == _header.Names.ShownAt(column);
        return text.Length == 0 || isSameCell ? null : HeadingParser.Parse(text);
    }

    /// <summary>Whether the text above a column is a name for it too.</summary>
    private bool IsNamedFromAbove(Heading heading, int column)
    {
        // A row with numbers is a setting.
        if (_header.Above is not { MayBeData: false } above)
        {
            return false;
        }

        // A cell that is merged over a value and its σ names the value.
        if (above.Merged.ContainsKey(column))
        {
            return !SigmaName.Interpretations(heading.Quantity).Any(sigma => sigma.ValueName.Length == 0);
        }

        // A row with a single cell is a title.
        return above.TrimmedCount > 1;
    }

    private string[] AliasesOf(Heading heading, Heading? above, int column)
    {
        List<string> aliases = [];
        if (above is not null && IsNamedFromAbove(heading, column))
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
