using System.Globalization;
using UncGen.Units;

namespace UncGen;

/// <summary>Makes the cells for numbers and units.</summary>
internal static class NumberCells
{
    private static readonly NumberFormatInfo ForLatex = NumberFormatInfo.InvariantInfo;

    /// <summary>A value and its σ in a format's style, over a power of ten and without a unit, since the heading has both.</summary>
    public static PrintedCell Measured(double value, SigmaParts sigma, int power, MeasurementFormat format, IFormatProvider? provider)
    {
        var plainFormat = format with { IsLatex = false };
        var culture = NumberText.CultureFor(plainFormat, provider);
        string text = MeasurementWriter.Arrange(Numbers(culture), value, sigma.Total, UnitSpec.One, plainFormat, culture);
        var numbers = Numbers(ForLatex);
        if (!numbers.IsAligned)
        {
            return new(text, LatexWriter.Symmetric(numbers, UnitSpec.One));
        }

        if (format.Letter == 'C' && numbers.Sigmas.Length > 0)
        {
            return new(text, MeasurementWriter.Compact(numbers), IsNumber: true);
        }

        if (MeasurementWriter.Percentage(numbers, value, sigma.Total, format, ForLatex) is { } percentage)
        {
            return new(text, numbers.Value, IsNumber: true, $@"${{}}\times (1 \pm \qty{{{percentage}}}{{\percent}})$");
        }

        return numbers.Sigmas is [var random, var systematic]
            ? new(text, numbers.Value, IsNumber: true, $@"${{}}\pm \num{{{random}}} \pm \num{{{systematic}}}$")
            : new(text, string.Join(@" \pm ", numbers.All), IsNumber: true);

        RoundedNumbers Numbers(NumberFormatInfo signs) => format.Letter == 'R'
            ? RoundedNumbers.Of(value, [sigma.Total], format, signs)
            : RoundedNumbers.Over(power, value, MeasurementWriter.SigmasFor(format, sigma), format, signs);
    }

    /// <summary>A number with its own power of ten, where it needs one.</summary>
    public static PrintedCell Alone(double number, Func<DecimalNumber, DecimalNumber> round, IFormatProvider? provider)
    {
        if (!double.IsFinite(number))
        {
            return NotFinite(number);
        }

        var rounded = round(DecimalNumber.From(number));
        int power = NumberText.PowerFor(rounded);
        var cell = Plain(rounded.Shift(-power), provider);
        string tail = FormattableString.Invariant($@"${{}}\times 10^{{{power}}}$");
        return power == 0 ? cell : cell with { Text = cell.Text + NumberText.ProductPower(power), LatexTail = tail };
    }

    /// <summary>A number with every digit in its place.</summary>
    public static PrintedCell Plain(DecimalNumber number, IFormatProvider? provider) =>
        new(number.ToString(NumberFormatInfo.GetInstance(provider)), number.ToString(ForLatex), IsNumber: true);

    public static PrintedCell NotFinite(double number) => PrintedCell.Of(double.IsNaN(number) ? "NaN" : number > 0 ? "∞" : "−∞");

    public static PrintedCell Unit(UnitSpec unit) => new(unit.Symbol, LatexWriter.Unit(unit));

    /// <summary>One unit per another, with nothing cancelled but equal units: <c>Ω/mΩ</c>, <c>(mg/L)/mL</c>.</summary>
    public static PrintedCell Quotient(UnitSpec above, UnitSpec below)
    {
        if (below.IsOne || above.Symbol == below.Symbol)
        {
            return below.IsOne ? Unit(above) : PrintedCell.Empty;
        }

        var top = above.IsOne ? PrintedCell.Of("1") : Operand(above);
        var bottom = Operand(below);
        return new($"{top.Text}/{bottom.Text}", $"{top.Latex}/{bottom.Latex}");

        static PrintedCell Operand(UnitSpec unit) =>
            unit.Parts.Count() > 1 || unit.Parts.Any(part => part.Twelfths < 0) ? Unit(unit).InBrackets() : Unit(unit);
    }
}
