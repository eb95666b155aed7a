using System.Collections;
using UncGen.Lab;

namespace UncGen.Tests.Tables;

/// <summary>Reads one damaged file, asks for its columns in every way, and writes those that it gets.</summary>
/// <param name="seed">Chooses the file, the options and the arguments.</param>
/// <param name="path">A file that the run may overwrite.</param>
internal sealed class FuzzRun(int seed, string path)
{
    private const int MostColumns = 6;
    private const int LongestWrittenName = 256;

    private readonly TableMutator _mutator = new(seed);

    /// <summary>Each table, column and refusal that the run met.</summary>
    public List<object> Outcomes { get; } = [];

    public bool WasReadBack { get; private set; }

    /// <summary>The file, to show when the run fails.</summary>
    public byte[] Bytes { get; private set; } = [];

    public LabTableOptions Options { get; private set; }

    public void Run()
    {
        Bytes = _mutator.File();
        Options = _mutator.Options();
        var forAll = Options with { HeaderLine = null, FirstDataLine = null, LastLine = null, Units = null };
        ResultOrRefusal(() => LabTable.ReadAll(new MemoryStream(Bytes), forAll, "run.csv"));
        if (ResultOrRefusal(() => Table.Of(Bytes, Options)) is not { } table)
        {
            return;
        }

        Assert.StartsWith("run.csv: ", table.Describe(), StringComparison.Ordinal);

        Dictionary<string, Column<Measurement>> toWrite = [];
        foreach (string name in table.ColumnNames.Take(MostColumns))
        {
            AskAsDeclaredType(table, _mutator.OneIn(10) ? _mutator.EditText(name) : name);
            var column = ResultOrRefusal(() => table.Column<Measurement>(name))
                ?? ResultOrRefusal(() => table.ExactColumn<Measurement>(name, _mutator.Unit()));
            string writtenName = _mutator.OneIn(3) ? _mutator.EditText(name) : name;
            if (column is not null && writtenName.Length is > 0 and <= LongestWrittenName)
            {
                Assert.InRange(column.Count, 0, table.RowCount);
                toWrite.TryAdd(writtenName, column);
            }
        }

        if (toWrite.Count > 0)
        {
            WriteAndReadBack(toWrite);
        }

        if (_mutator.OneIn(4))
        {
            WriteAndReadBack(_mutator.ColumnsWithConfusableNames());
        }
    }

    private void AskAsDeclaredType(LabTable table, string name)
    {
        Action<LabTable, string>[] ways =
            [Ask<Metres>, Ask<Metres>, Ask<Measurement>, Ask<Volts>, Ask<Kelvins>, Ask<Degrees>, Ask<Percent>];
        _mutator.OneOf(ways)(table, name);
    }

    private void Ask<T>(LabTable table, string name)
        where T : IMeasured<T>
    {
        string unit = _mutator.Unit();
        string sigmaColumn = _mutator.OneIn(3) ? _mutator.OneOf(table.ColumnNames) : null;
        var sigma = _mutator.OneOf([Sigma.Normal(0.1), Sigma.Relative(0.01), Sigma.Relative(20), Sigma.Counting]);
        ResultOrRefusal(() => table.Column<T>(name, sigmaColumn, unit, _mutator.Unit()));
        ResultOrRefusal(() => table.Column<T>(name, sigma, unit));
        ResultOrRefusal(() => table.ExactColumn<T>(name, unit));
        ResultOrRefusal(() => table.Readings<T>(name, unit));
    }

    /// <summary>Null for a refusal. Any exception but the documented one fails the run.</summary>
    private T ResultOrRefusal<T>(Func<T> read)
        where T : class
    {
        try
        {
            var result = read();
            Outcomes.Add(result);
            return result;
        }
        catch (LabTableException refusal)
        {
            Assert.StartsWith("run.csv", refusal.Message, StringComparison.Ordinal);
            Outcomes.Add(refusal);
            return null;
        }
    }

    private void WriteAndReadBack(Dictionary<string, Column<Measurement>> columns)
    {
        LabTable.Write(path, [.. columns.Select(column => (column.Key, (IEnumerable)column.Value))]);
        Bytes = File.ReadAllBytes(path);
        Options = null;
        var table = Table.Of(Bytes);
        Assert.Equal(columns.Keys, table.ColumnNames.Where((_, position) => position % 2 == 0), StringComparer.Ordinal);
        foreach (var (name, written) in columns)
        {
            var read = table.Column<Measurement>(name);
            Assert.Equal(written.Unit, read.Unit);
            Assert.Equal(written.Values.ToArray(), read.Values.ToArray());
            Assert.Equal(written.Uncertainties.ToArray(), read.Uncertainties.ToArray());
        }

        WasReadBack = true;
    }
}
