namespace UncGen.Units;

/// <summary>The quantities and units of UnitsNet, as tools/UnitTable wrote them down.</summary>
internal static partial class UnitsNetTable
{
    public static readonly IReadOnlyList<UnitsNetQuantity> Quantities = Create();

    private static readonly Dictionary<string, UnitsNetQuantity> ByName = Quantities.ToDictionary(quantity => quantity.Name);

    // These read every row, so they are built only once a text turns up that the named units cannot explain.
    private static readonly Lazy<ILookup<string, UnitsNetRow>> Abbreviations =
        new(() => Index(row => row.Abbreviations, StringComparer.Ordinal));
    private static readonly Lazy<ILookup<string, UnitsNetRow>> Names =
        new(() => Index(row => [row.Name, row.PropertyName], StringComparer.OrdinalIgnoreCase));

    public static IEnumerable<UnitsNetRow> Rows => Quantities.SelectMany(quantity => quantity.Units);

    public static UnitsNetQuantity? Quantity(string? name) =>
        name is not null && ByName.TryGetValue(name, out var quantity) ? quantity : null;

    public static IEnumerable<UnitsNetRow> WithAbbreviation(string text) => Abbreviations.Value[text];

    /// <summary>The units of a name or its plural. Case counts only in names so short that they could be symbols: <c>Rad</c>.</summary>
    public static IEnumerable<UnitsNetRow> WithName(string text) => Names.Value[text].Where(row => text.Length > 3 || row.Name == text);

    private static ILookup<string, UnitsNetRow> Index(Func<UnitsNetRow, IEnumerable<string>> keys, StringComparer comparer) =>
        Rows.SelectMany(keys, (row, key) => (row, key)).ToLookup(pair => pair.key, pair => pair.row, comparer);
}
