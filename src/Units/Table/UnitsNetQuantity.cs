namespace UncGen.Units;

/// <summary>One quantity of UnitsNet. Its rows stay text until they are asked for.</summary>
/// <param name="name">The name of its struct.</param>
/// <param name="dimension">Its true dimension.</param>
/// <param name="rows">
/// A line for each unit: name, property, symbol and abbreviations, split by <c>|</c>.
/// A <c>~</c> before the name marks it obsolete, and <c>!</c> with a <see cref="Nonlinearity"/> stands for the symbol of a refused unit.
/// </param>
/// <param name="obsolete">Whether UnitsNet marks the quantity obsolete.</param>
internal sealed class UnitsNetQuantity(string name, Dimension dimension, string rows, bool obsolete = false)
{
    private IReadOnlyList<UnitsNetRow>? _units;

    public string Name => name;

    public Dimension Dimension => dimension;

    public bool IsObsolete => obsolete;

    public IReadOnlyList<UnitsNetRow> Units =>
        _units ??= [.. rows.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries).Select(Read)];

    private UnitsNetRow Read(string line)
    {
        string[] cells = line.Split('|');
        var (name, propertyName, symbol) = (cells[0], cells[1], cells[2]);
        var refusal = symbol is ['!', ..] ? (Nonlinearity)Enum.Parse(typeof(Nonlinearity), symbol[1..]) : Nonlinearity.None;
        return new(this, name.TrimStart('~'), propertyName, symbol, [.. cells.Skip(3)], refusal, IsObsolete: name[0] == '~');
    }
}
