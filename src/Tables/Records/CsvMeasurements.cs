using CsvHelper;

namespace UncGen.Lab;

/// <summary>Measurements in the records that CsvHelper reads and writes.</summary>
public static class CsvMeasurements
{
    /// <summary>
    /// Makes each measurement of a record one cell, such as <c>1.804 ± 0.006 m</c>. Call it before the first record is read or written,
    /// and before a class map is registered.
    /// </summary>
    /// <remarks>
    /// It covers <see cref="Measurement"/>, declared types, <see cref="ComplexMeasurement"/>, <see cref="AsymmetricMeasurement"/>,
    /// <see cref="SignificantNumber"/> and <see cref="PhysicalUnit"/>. A cell is written with every digit and a decimal point. It is
    /// read with a decimal point, or with the separator of the reader's culture.
    /// </remarks>
    /// <param name="context">The <c>Context</c> of a <see cref="CsvReader"/> or a <see cref="CsvWriter"/>.</param>
    /// <returns>The same context.</returns>
    public static CsvContext AddMeasurements(this CsvContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        context.TypeConverterCache.AddConverterFactory(new CellConverterFactory());
        return context;
    }
}
