using UncGen.Units;

namespace UncGen;

public sealed partial class PhysicalUnit : ILatexFormattable
{
    /// <summary>The unit alone, as a measurement in this format would write it.</summary>
    /// <param name="format">
    /// A format of a measurement. L gives <c>\unit{\metre\per\second}</c> for siunitx, A gives ASCII, and the others give the symbol.
    /// </param>
    /// <param name="formatProvider">Not used: a unit is the same in every culture.</param>
    /// <exception cref="FormatException">The format is not one of a measurement.</exception>
    public string ToString(string? format, IFormatProvider? formatProvider = null)
    {
        var parsed = MeasurementFormat.Parse(format);
        return parsed.IsLatex ? LatexWriter.Unit(Spec) : MeasurementWriter.Symbol(Spec, parsed);
    }

    string IFormattable.ToString(string? format, IFormatProvider? formatProvider) =>
        ToString(MeasurementFormat.IfValid(format), formatProvider);
}
