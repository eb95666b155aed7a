using System.Collections;
using System.Globalization;
using CsCheck;
using CsvHelper;
using UncGen.Lab;

namespace UncGen.Tests.Tables;

public sealed class WriteTests : IDisposable
{
    private static readonly string[] AwkwardNames =
    [
        "L", "l", "=1+1", "+x", "-x", "@x", "\tx", "a;=b", "a,=b", "say \"so\"", "two\n=lines", "x (m)", "x [1]", " padded ", "it's", "'L'", "back\\u0041", "#", "1", "NaN", "sep=;", "dL", "L_err",
        "L uncertainty", "u(L)", "error", "±", "Mean", "a: b", "v in m", "ΔT", "T", "x_mm", "unit", "L unit", "L rel", "rel", "d", "Column 1", "µ", "μ", "😀", "\uD800", "a  b", "L stat", "comment",
    ];

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    private string Path => System.IO.Path.Combine(_folder.FullName, "out.csv");

    public void Dispose() => _folder.Delete(recursive: true);

    [Theory]
    [InlineData("out.xlsx")]
    [InlineData("out.TEX")]
    public void ANameOfAnotherFormatIsRefused(string name)
    {
        string path = System.IO.Path.Combine(_folder.FullName, name);

        Assert.Contains(".csv", Assert.Throws<ArgumentException>(nameof(path), () => LabTable.Write(path, ("n", new[] { 1 }))).Message);
        Assert.False(File.Exists(path));
    }

    [Fact]
    public void WritesWhatASpreadsheetOpens()
    {
        LabTable.Write(Path, ("L", new Column<Metres>([0.25, -1.5], [0.01, 0.02])), ("T", new[] { new Seconds(2, 0.5) }), ("n", new[] { 1, 2 }));
        Assert.Equal("\uFEFFL (m),L uncertainty (m),T (s),T uncertainty (s),n (1),n uncertainty (1)\r\n0.25,0.01,2,0.5,1,0\r\n-1.5,0.02,,,2,0\r\n"u8.ToArray(), File.ReadAllBytes(Path));
    }

    [Fact]
    public void EveryDoubleReadsBackBitForBit()
    {
        double[] special = [double.NaN, double.PositiveInfinity, double.NegativeInfinity, -0.0, double.Epsilon, double.MaxValue, 1.234, 123, 0.1 + 0.2];
        var number = Gen.OneOf(Gen.OneOfConst(special), Gen.Long.Select(BitConverter.Int64BitsToDouble).Where(double.IsFinite));
        var unit = Gen.OneOfConst("", "%", "°C", "Δ°C", "K", "deg", "rad", "J/(kg·K)", "m/s^2", "1/s", "Hz^-0.5", "ppm", "in", "dL", "Mm", "C", "g", "%RH", "L/100km");
        var column = Gen.Select(number.Select(number.Where(double.IsFinite)).Array[0, 4], unit,
            (rows, text) => new Column<Measurement>(rows.Select(row => row.Item1), rows.Select(row => Math.Abs(row.Item2)), text));
        Gen.Select(column.Array[1, 4], Gen.Shuffle(AwkwardNames)).Check(sample => RoundTrip([.. sample.Item2.Zip(sample.Item1)]), count: 300);
    }

    [Fact]
    public void NamesReadBackSideBySideAndNoCellIsAFormula()
    {
        RoundTrip([.. AwkwardNames.Select((name, i) => (name, new Column<Measurement>([i, double.NegativeInfinity], [0.5 * i, 1], "°C")))]);
        foreach (string separator in new[] { ",", ";", "\t" })
        {
            using var parser = new CsvParser(new StreamReader(Path), new CsvHelper.Configuration.CsvConfiguration(CultureInfo.InvariantCulture) { Delimiter = separator, BadDataFound = null });
            while (parser.Read())
            {
                Assert.DoesNotContain(parser.Record, cell => cell.TrimStart() is ['=' or '+' or '-' or '@', ..]);
            }
        }
    }

    [Theory]
    [InlineData("Run 2", 0)]
    [InlineData("=Run 2 x", 0)]
    [InlineData("Runs 1001 1002 1003 1004 1005", 1)]
    [InlineData("Runs 1001 1002 1003 1004 1005", 3)]
    public void NumbersInANameAreNotTakenForData(string name, int rows) =>
        RoundTrip([(name, new Column<Measurement>(Enumerable.Repeat(1.0, rows), Enumerable.Repeat(2.0, rows), "cm"))]);

    [Theory]
    [InlineData("U", "t")]
    [InlineData("u", "L")]
    [InlineData("U", "T")]
    public void AUnitIsNotTakenForTheNameOfAnotherColumn(string name, string unit) =>
        RoundTrip([(unit, new Column<Measurement>([1], [0.5], "s")), (name, new Column<Measurement>([2], [0.25], unit))]);

    [Fact]
    public void AComputedNaNKeepsItsSigma() => RoundTrip([("x", new Column<Measurement>([double.NaN, 2], Sigma.Relative(0.5), "m"))]);

    [Fact]
    public void ARefusalLeavesTheOldFile()
    {
        File.WriteAllText(Path, "old");
        double[] one = [1];
        Assert.Throws<ArgumentException>(() => LabTable.Write(Path));
        Assert.Throws<ArgumentException>(() => LabTable.Write(Path, ("a", one), ("a", one)));
        Assert.Throws<ArgumentException>(() => LabTable.Write(Path, ("", one)));
        Assert.Throws<ArgumentException>(() => LabTable.Write(Path, ("a", one), ("b", "text")));
        Assert.Throws<UnitMismatchException>(() => LabTable.Write(Path, ("a", new Measurement[] { new(1, 1, "m"), new(1, 1, "s") })));
        Assert.Equal("old", File.ReadAllText(Assert.Single(_folder.GetFiles()).FullName));
    }

    private static long[] Bits(ReadOnlySpan<double> numbers) => [.. numbers.ToArray().Select(number => BitConverter.DoubleToInt64Bits(double.IsNaN(number) ? double.NaN : number))];

    private void RoundTrip((string Name, Column<Measurement> Rows)[] columns)
    {
        LabTable.Write(Path, [.. columns.Select(column => (column.Name, (IEnumerable)column.Rows))]);
        var table = LabTable.Read(Path);
        Assert.Equal(columns.Select(column => column.Name), table.ColumnNames.Where((_, i) => i % 2 == 0));
        foreach (var (name, rows) in columns)
        {
            var read = table.Column<Measurement>(name);
            Assert.Equal(rows.Unit, read.Unit);
            Assert.Equal(Bits(rows.Values), Bits(read.Values));
            Assert.Equal(Bits(rows.Uncertainties), Bits(read.Uncertainties));
        }
    }
}
