namespace UncGen.Units;

/// <summary>One unit of UnitsNet.</summary>
/// <param name="Quantity">The quantity it belongs to.</param>
/// <param name="Name">The member of the unit enum.</param>
/// <param name="PropertyName">The property that reads a quantity in this unit.</param>
/// <param name="Symbol">The unit as UncGen prints it, which gives its size.</param>
/// <param name="Abbreviations">Its en-US abbreviations in UnitsNet.</param>
/// <param name="Refusal">Why it is refused, if it is.</param>
/// <param name="IsObsolete">Whether UnitsNet marks the unit obsolete.</param>
internal sealed record UnitsNetRow(
    UnitsNetQuantity Quantity, string Name, string PropertyName, string Symbol, IReadOnlyList<string> Abbreviations, Nonlinearity Refusal, bool IsObsolete);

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
    private IReadOnlyList<UnitsNetRow>? units;

    public string Name => name;

    public Dimension Dimension => dimension;

    public bool IsObsolete => obsolete;

    public IReadOnlyList<UnitsNetRow> Units => units ??= [.. rows.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries).Select(Read)];

    private UnitsNetRow Read(string line)
    {
        string[] cells = line.Split('|');
        var refusal = cells[2].StartsWith("!", StringComparison.Ordinal) ? (Nonlinearity)Enum.Parse(typeof(Nonlinearity), cells[2][1..]) : Nonlinearity.None;
        return new(this, cells[0].TrimStart('~'), cells[1], cells[2], [.. cells.Skip(3)], refusal, cells[0][0] == '~');
    }
}
