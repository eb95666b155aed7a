using System.Collections;

namespace UncGen.Lab;

/// <summary>A table of measurements from a text file, as instruments and spreadsheets save them. Immutable and safe to share between threads.</summary>
/// <remarks>
/// Reading finds the encoding, the separator and the header. A column's cells are judged only when it is asked for.
/// Nothing is guessed: what is missing, wrong or ambiguous throws a <see cref="LabTableException"/> that says what settles it.
/// </remarks>
public sealed class LabTable
{
    private readonly TableData _data;
    private readonly ColumnIndex _index;
    private readonly DecimalMarks _marks;

    private LabTable(TableData data) => (_data, _index, _marks) = (data, new(data), new(data));

    /// <summary>The columns' names from left to right, without their units. Those that hold a σ are among them.</summary>
    public IReadOnlyList<string> ColumnNames => _index.Names;

    /// <summary>The count of rows of data. A column may be shorter.</summary>
    public int RowCount => _data.RowCount;

    /// <summary>Reads a file, which another program may still have open.</summary>
    /// <param name="path">The file.</param>
    /// <param name="options">Settles what the file leaves open.</param>
    /// <exception cref="LabTableException">It holds no table, its rows do not fit its header, or it is past 1 GiB or 10,000 columns.</exception>
    /// <exception cref="IOException">It cannot be opened.</exception>
    public static LabTable Read(string path, LabTableOptions? options = null)
    {
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
        return Read(stream, options, path);
    }

    /// <summary>Reads a stream from its position on, and leaves it open.</summary>
    /// <param name="stream">The bytes of a file.</param>
    /// <param name="options">Settles what the file leaves open.</param>
    /// <param name="name">What messages call the file.</param>
    /// <exception cref="LabTableException">It holds no table, its rows do not fit its header, or it is past 1 GiB or 10,000 columns.</exception>
    public static LabTable Read(Stream stream, LabTableOptions? options = null, string name = "The table")
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(name);
        return new(TableReader.Read(stream, name, options ?? new()));
    }

    /// <summary>Writes columns as CSV, each with its unit and a second column for σ. The file is replaced all at once, and reads back exactly but for correlations.</summary>
    /// <param name="path">The file to create or replace.</param>
    /// <param name="columns">Each with its name: a <see cref="UncGen.Column{T}"/>, or any sequence of measurements or plain numbers. Their lengths may differ.</param>
    /// <exception cref="ArgumentException">A name is empty or repeated, or a column holds something else.</exception>
    /// <exception cref="UnitMismatchException">The rows of a column do not all measure the same thing.</exception>
    public static void Write(string path, params ReadOnlySpan<(string Name, IEnumerable Rows)> columns) => TableWriter.Write(path, columns);

    /// <summary>A column with the σ that the file gives it. Each call makes new, independent measurements, labelled with the column's name.</summary>
    /// <typeparam name="T">The type to convert to. <see cref="Measurement"/> keeps the file's unit.</typeparam>
    /// <param name="name">The column's name, in any case, or its position as in <c>Column 3</c>.</param>
    /// <param name="uncertaintyColumn">The column that holds σ, where its name is not one of the usual ones.</param>
    /// <param name="unit">The unit of the file's numbers, where the file gives none.</param>
    /// <param name="uncertaintyUnit">The unit of the σ column, where the file gives none and it is not that of the values.</param>
    /// <exception cref="LabTableException">The column, its unit or its σ is missing, wrong or ambiguous, or a cell is bad.</exception>
    public Column<T> Column<T>(string name, string? uncertaintyColumn = null, string? unit = null, string? uncertaintyUnit = null)
        where T : IMeasured<T>
    {
        var values = Values<T>(name, unit);
        double[] sigmas = new SigmaReader(_data, _index, _marks, values).Read(uncertaintyColumn, uncertaintyUnit);
        var (numbers, target, label) = (values.Convert(), UnitOf<T>(values), LabelOf(values));

        // A row that is NaN may have a σ of NaN, as a computed one does, which a column takes from no user.
        return Array.TrueForAll(sigmas, static sigma => double.IsFinite(sigma))
            ? UncGen.Column<T>.Adopt(numbers, sigmas, target, label)
            : new(new StoredColumn(target, numbers, new(sigmas), [new(new RowEffect(numbers, new(sigmas), target, new(label)), new(sigmas))]));
    }

    /// <summary>A column for which the file has no σ. Each call makes new, independent measurements, labelled with the column's name.</summary>
    /// <typeparam name="T">The type to convert to. <see cref="Measurement"/> keeps the file's unit.</typeparam>
    /// <param name="name">The column's name, in any case, or its position as in <c>Column 3</c>.</param>
    /// <param name="uncertainty">σ in the declared unit of <typeparamref name="T"/>, or for <see cref="Measurement"/> in the file's.</param>
    /// <param name="unit">The unit of the file's numbers, where the file gives none.</param>
    /// <exception cref="LabTableException">The column or its unit is missing, wrong or ambiguous, a cell is bad, or the file has a σ for it.</exception>
    public Column<T> Column<T>(string name, Sigma uncertainty, string? unit = null)
        where T : IMeasured<T>
    {
        var values = Values<T>(name, unit);
        new SigmaReader(_data, _index, _marks, values).RequireNone();
        double[] numbers = Filled(values, 1);
        for (int row = 0; row < numbers.Length && !uncertainty.IsAbsolute; row++)
        {
            try
            {
                uncertainty.For(numbers[row]);
            }
            catch (ArgumentOutOfRangeException)
            {
                throw _data.CellFault(values.Column, row, "gives no σ: a relative σ needs a finite value, and Sigma.Counting a count that is not negative.");
            }
        }

        return UncGen.Column<T>.Adopt(numbers, uncertainty, UnitOf<T>(values), LabelOf(values));
    }

    /// <summary>A column's values with no σ, whether or not the file has one.</summary>
    /// <typeparam name="T">The type to convert to. <see cref="Measurement"/> keeps the file's unit.</typeparam>
    /// <param name="name">The column's name, in any case, or its position as in <c>Column 3</c>.</param>
    /// <param name="unit">The unit of the file's numbers, where the file gives none.</param>
    /// <exception cref="LabTableException">The column or its unit is missing, wrong or ambiguous, or a cell is bad.</exception>
    public Column<T> ExactColumn<T>(string name, string? unit = null)
        where T : IMeasured<T>
    {
        var values = Values<T>(name, unit);
        return UncGen.Column<T>.Adopt(Filled(values, 1), default(Sigma), UnitOf<T>(values), LabelOf(values));
    }

    /// <summary>A column as repeated readings of one quantity. Their σ comes from their scatter, whether or not the file has one.</summary>
    /// <typeparam name="T">The type to convert to. <see cref="Measurement"/> keeps the file's unit.</typeparam>
    /// <param name="name">The column's name, in any case, or its position as in <c>Column 3</c>.</param>
    /// <param name="unit">The unit of the file's numbers, where the file gives none.</param>
    /// <exception cref="LabTableException">The column or its unit is missing, wrong or ambiguous, a cell is no finite number, or there are fewer than two.</exception>
    public Readings<T> Readings<T>(string name, string? unit = null)
        where T : IMeasured<T>
    {
        var values = Values<T>(name, unit);
        double[] numbers = Filled(values, 2);
        return Array.FindIndex(numbers, number => !double.IsFinite(number)) is >= 0 and var row
            ? throw _data.CellFault(values.Column, row, "is no reading, and would spoil the mean. Correct it or remove its row.")
            : new(numbers, UnitOf<T>(values), LabelOf(values));
    }

    private static PhysicalUnit UnitOf<T>(ValueColumn values)
        where T : IMeasured<T> => T.DeclaredUnit ?? PhysicalUnit.Of(values.Target);

    private ValueColumn Values<T>(string name, string? unit)
        where T : IMeasured<T>
    {
        ArgumentNullException.ThrowIfNull(name);
        return new(_data, _index, _marks, _index.Find(name), T.DeclaredUnit?.Spec, unit);
    }

    private double[] Filled(ValueColumn values, int fewest) => values.Numbers.Length >= fewest
        ? values.Convert()
        : throw _data.HeadingFault(values.Column, values.Numbers.Length == 0 ? "it has no values." : "it has one value, and a scatter needs two. Call Column and pass a Sigma.");

    private string LabelOf(ValueColumn values) => _data.Headings[values.Column].Name;
}
