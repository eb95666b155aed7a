namespace UncGen.Units;

/// <summary>Reads the names and abbreviations of UnitsNet that the grammar does not explain: <c>MeterPerSecond</c>, <c>GPM</c>.</summary>
internal static class UnitsNetSpellings
{
    /// <summary>The unit of a name or abbreviation in any quantity; neither unit nor problem where UnitsNet has none.</summary>
    public static (UnitSpec? Unit, UnitProblem? Problem) Read(string text) =>
        Choose(UnitsNetTable.WithAbbreviation(text).Concat(UnitsNetTable.WithName(text)));

    /// <summary>
    /// The unit that a quantity gives the text in place of its <paramref name="plain"/> reading. A name always counts. An abbreviation
    /// counts where the plain reading is none or of another dimension, so <c>g</c> is standard gravity for an acceleration.
    /// </summary>
    public static (UnitSpec? Unit, UnitProblem? Problem) Read(string text, UnitsNetQuantity quantity, UnitSpec? plain)
    {
        // A duration in "m" is far more likely a slip than minutes, and a length in "NM" is as likely nanometres as nautical miles.
        bool takesAbbreviations = plain?.Dimension != quantity.Dimension && text is not ("m" or "NM");
        return Choose(quantity.Units.Where(row => IsNamed(row) || (takesAbbreviations && row.Abbreviations.Contains(text))));

        bool IsNamed(UnitsNetRow row) => row.Name == text || row.PropertyName == text;
    }

    public static (UnitSpec? Unit, UnitProblem? Problem) Read(UnitsNetRow row) =>
        row.Refusal == Nonlinearity.None ? UnitReader.Read(row.Symbol) : (null, UnitProblem.NotLinear(row.Refusal));

    /// <summary>The one meaning that the rows share. Several meanings are ambiguous.</summary>
    private static (UnitSpec? Unit, UnitProblem? Problem) Choose(IEnumerable<UnitsNetRow> rows)
    {
        var meanings = rows
            .Select(Read)
            .GroupBy(read => (read.Unit?.Dimension, read.Unit?.Factor, read.Unit?.Offset))
            .Select(sameMeaning => sameMeaning.First())
            .ToList();
        if (meanings.Count <= 1)
        {
            return meanings.FirstOrDefault();
        }

        string[] symbols = [.. meanings.Select(read => read.Unit?.Symbol).OfType<string>()];
        return (null, new(UnitProblemKind.Ambiguous, Choices: symbols));
    }
}
