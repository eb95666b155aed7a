using UncGen.Lab;

namespace UncGen.Tests.Tables;

/// <summary>The fixture was written by <c>LabTable.Write</c> of release 0.1.0 from the columns below. Never write it again.</summary>
public class StoredTableTests
{
    private static readonly string Fixture = Repository.PathOf("tests/Lab/Tables/Fixtures/written-by-0.1.0.csv");

    private static readonly (string Name, string Unit, double[] Values, double[] Sigmas)[] Written =
    [
        ("L", "m", [0.412, -1.234, 0.1 + 0.2, 1234], [0.002, 0.003, 1e-17, 0]),
        ("dL", "mm", [1.5, 2.5], [0.25, 0.5]),
        ("ΔT", "°C", [20.5, -40], [0.1, 0.2]),
        ("Step", "Δ°C", [5], [0.5]),
        ("Wärme 2", "J/(kg·K)", [4180], [12]),
        ("Yield", "%", [50], [2]),
        ("phi", "deg", [30], [0.5]),
        ("=a;\"b\", it's\\\n(m)", "1/s", [double.MaxValue, double.Epsilon, -0.0], [1e300, 0, 1]),
        ("Limits", "V", [double.NaN, double.PositiveInfinity, double.NegativeInfinity], [1, 2, 3]),
        ("Empty", "s", [], []),
        ("n", "", [1, 2, 3, 4], [0, 0, 0, 0]),
    ];

    [Fact]
    public void ATableFromTheFirstReleaseReadsWhole()
    {
        var table = LabTable.Read(Fixture);
        Assert.Equal(4, table.RowCount);
        Assert.Equal(Written.Select(column => column.Name), table.ColumnNames.Where((_, position) => position % 2 == 0));
        foreach (var (name, unit, values, sigmas) in Written)
        {
            var column = table.Column<Measurement>(name);
            Assert.Equal(new Measurement(1, 0, unit).Unit, column.Unit);
            Assert.Equal(values, column.Values.ToArray());
            Assert.Equal(sigmas, column.Uncertainties.ToArray());
        }
    }

    [Fact]
    public void TheFixtureKeepsItsByteOrderMarkAndLineEnds()
    {
        byte[] bytes = File.ReadAllBytes(Fixture);
        Assert.Equal("\uFEFF"u8.ToArray(), bytes[..3]);
        Assert.Equal("\r\n"u8.ToArray(), bytes[^2..]);
    }
}
