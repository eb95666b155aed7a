using System.Reflection;
using UncGen.Units;

namespace UncGen;

/// <summary>How measurements go into a document: as they print, except that an exact value is a plain number.</summary>
internal static class ReportedMeasurement
{
    /// <summary>A double holds this many decimal figures faithfully. The last digit of 440.00000000000006 is a rounding error.</summary>
    private const int FiguresOfDouble = 15;

    /// <summary>The format that was given, or else the one that the type declares.</summary>
    /// <exception cref="FormatException">The text is no format.</exception>
    public static MeasurementFormat FormatFor(Type type, string? format)
    {
        string? text = string.IsNullOrEmpty(format) ? type.GetCustomAttribute<MeasuredAttribute>()?.Format : format;
        return MeasurementFormat.Parse(text) with { IsLatex = false, OmitsZeroSigma = true };
    }

    /// <summary>One measurement with its unit.</summary>
    public static string Write(Measurement x, MeasurementFormat format, IFormatProvider? provider) =>
        MeasurementWriter.Write(ValueOf(x, format), x.SigmaFor(format), x.Unit.Spec, format, provider);

    /// <summary>The cells of measurements that have one unit, and the scale that they share.</summary>
    public static (PrintedCell[] Cells, ColumnScale Scale) Cells(
        Measurement[] rows, PhysicalUnit unit, MeasurementFormat format, IFormatProvider? provider)
    {
        var numbers = Array.ConvertAll(rows, row => (Value: ValueOf(row, format), Sigma: row.SigmaFor(format)));
        var largest = numbers.Select(row => RoundedNumbers.Largest(row.Value, MeasurementWriter.SigmasFor(format, row.Sigma), format));
        var scale = ColumnScale.For(largest.OfType<DecimalNumber>(), unit.Spec, format);
        return (Array.ConvertAll(numbers, row => NumberCells.Measured(row.Value, row.Sigma, scale.Power, format, provider)), scale);
    }

    private static double ValueOf(Measurement x, MeasurementFormat format)
    {
        if (x.Uncertainty != 0 || !double.IsFinite(x.Value) || format.Letter == 'R')
        {
            return x.Value;
        }

        double rounded = DecimalArithmetic.ToDouble(DecimalNumber.From(x.Value).RoundToFigures(FiguresOfDouble));
        return double.IsFinite(rounded) ? rounded : x.Value;
    }
}
