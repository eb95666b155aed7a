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
        {Rows(units.Where(unit => unit.Spec is null), same => Sentence(Units.UnitProblem.NotLinear(same.First().Refusal).Detail))}

        ### Corrected units

        | Quantity | Units | Largest relative error in UnitsNet |
        |---|---|---|
        {Rows(units.Where(unit => unit.IsCorrected), same => FormattableString.Invariant($"{same.Max(unit => unit.Error):0e0}"))}

        """;

    private static string Rows(IEnumerable<Translation> units, Func<IEnumerable<Translation>, string> remark) => string.Join(
        "\n",
        units.GroupBy(unit => unit.Quantity.Name).Select(same => $"| {same.Key} | {string.Join(", ", same.Select(unit => unit.Unit.Name))} | {remark(same)} |"));

    private static string Sentence(string detail) => $"{char.ToUpperInvariant(detail[0])}{detail[1..]}.";
}
