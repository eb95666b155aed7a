namespace UncGen.UnitTable;

/// <summary>Writes the end of the manual's page on units: every unit that does not convert as it does in UnitsNet.</summary>
internal static class Differences
{
    public const string Path = "docs/units.md";

    private const string Marker = "<!-- tools/UnitTable writes the rest of this page. -->";

    public static string Update(string page, IReadOnlyList<Translation> units) => $"""
        {page.Split(Marker)[0]}{Marker}

        ### Refused units

        | Quantity | Units | Why it is not linear |
        |---|---|---|
        {Rows(units.Where(unit => unit.Spec is null), WhyNotLinear)}

        ### Corrected units

        | Quantity | Units | Largest relative error in UnitsNet |
        |---|---|---|
        {Rows(units.Where(unit => unit.IsCorrected), LargestError)}

        """;

    /// <summary>A table row for each quantity: its name, its units, and a remark on them.</summary>
    private static string Rows(IEnumerable<Translation> units, Func<IEnumerable<Translation>, string> remark)
    {
        var rows =
            from unit in units
            group unit by unit.Quantity.Name into quantity
            let names = string.Join(", ", quantity.Select(unit => unit.Unit.Name))
            select $"| {quantity.Key} | {names} | {remark(quantity)} |";
        return string.Join("\n", rows);
    }

    private static string WhyNotLinear(IEnumerable<Translation> units)
    {
        string detail = Units.UnitProblem.NotLinear(units.First().Refusal).Detail;
        return $"{char.ToUpperInvariant(detail[0])}{detail[1..]}.";
    }

    private static string LargestError(IEnumerable<Translation> units) =>
        FormattableString.Invariant($"{units.Max(unit => unit.Error):0e0}");
}
