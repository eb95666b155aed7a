using UncGen.Units;

namespace UncGen;

/// <summary>The unit and power of ten that the numbers of a column share.</summary>
/// <param name="Power">The numbers are divided by 10 to this power.</param>
/// <param name="Label">What they are then counted in: <c>10⁶ Pa</c> or <c>MPa</c>. Empty for plain pure numbers.</param>
internal sealed record ColumnScale(int Power, PrintedCell Label)
{
    /// <summary>The scale that the largest of these rounded numbers would be printed with by itself.</summary>
    public static ColumnScale For(IEnumerable<DecimalNumber> rounded, UnitSpec unit, MeasurementFormat format)
    {
        DecimalNumber[] nonZero = [.. rounded.Where(number => !number.IsZero)];
        if (nonZero.Length == 0 || format.Letter is 'F' or 'R')
        {
            return new(0, LabelOf(0, unit, format));
        }

        var largest = nonZero.MaxBy(number => number.FirstPlace);
        if (format.Letter == 'E' && FittingPrefix.For(unit, largest.FirstPlace) is var (prefixed, powerInPrefix))
        {
            return new(powerInPrefix, LabelOf(0, prefixed, format));
        }

        int power = NumberText.PowerFor(largest);
        return new(power, LabelOf(power, unit, format));
    }

    private static PrintedCell LabelOf(int power, UnitSpec unit, MeasurementFormat format)
    {
        bool ascii = format.Letter == 'A';
        var label = NumberCells.Unit(unit) with { Text = MeasurementWriter.Symbol(unit, format) };
        if (power == 0)
        {
            return label;
        }

        string text = ascii ? "1" + NumberText.LetterPower(power) : "10" + UnitSymbol.Superscript(power);
        var factor = new PrintedCell(text, FormattableString.Invariant($"$10^{{{power}}}$"));

        // The 1 of 1/s must not pass for a part of the power.
        return factor.Then(label.Text is [>= '0' and <= '9', ..] ? label with { Text = $"({label.Text})" } : label);
    }
}
