using System.Text;
using UncGen.Lab;

namespace UncGen.Tests.Tables;

/// <summary>ReadAll, and what a table says about itself.</summary>
public class ReadAllTests
{
    [Theory]
    [InlineData("under a title", "Springs\n\n|x (m)|y\n|1|2\n|3|4\n|Mean|3", "B3:C5")]
    [InlineData("side by side", "x|y||u|v\n1|2||5|6\n3|4||7|8\n|||9|9", "A1:B3 D1:E4")]
    [InlineData("one above the other", "x|y\n1|2\n\nx|y\n3|4\n5|6", "A1:B2 A4:B6")]
    [InlineData("with no empty row between", "x (m)|y (m)\n1|2\n3|4\nu (s)|v (s)\n5|6", "A1:B3 A4:B5")]
    [InlineData("without a header", "x|y|z\n1|2|3\n4|5|6\n\n7|8\n9|9", "A1:C3 A5:B6")]
    [InlineData("beside settings", "mass|2.5||x|y\ngain|3||1|2\n|||3|4", "D1:E3")]
    [InlineData("under numbered headings", "|10|20\na|1|2\nb|3|4", "A1:C3")]
    [InlineData("a lone row", "1|2|3", "A1:C1")]
    [InlineData("text alone", "Notes\nlater", "")]
    public void FindsTheTablesOfASheetInReadingOrder(string _, string layout, string ranges) =>
        Assert.Equal(ranges, string.Join(' ', All(Workbook.Of(layout)).Select(table => table.Range)));

    [Theory]
    [InlineData("xlsx")]
    [InlineData("xls")]
    [InlineData("ods")]
    public void EverySheetIsSearchedAndARangeReadsTheSameTable(string format)
    {
        string path = Repository.PathOf($"tests/Lab/Tables/Fixtures/bench.{format}");
        var tables = LabTable.ReadAll(path);

        Assert.Equal(["Run 1", "Merged", "Side by side", "Side by side", "In rows"], tables.Select(table => table.Sheet));
        tables[3].Column<Metres>("x").Has([1, 2, 3], [0.1, 0.2, 0.3]);
        var again = LabTable.Read(path, new() { Sheet = tables[2].Sheet, Range = tables[2].Range });
        again.Column<Metres>("x").Has([0.01, 0.02], [0.001, 0.002]);
        Assert.Equal(["E3:F6"], LabTable.ReadAll(path, new() { Sheet = "side by side", Range = "D:H" }).Select(table => table.Range));
    }

    [Theory]
    [InlineData("other units", "L (m),T (s)\n1,9\n2,9\n\nL (cm),T (s),m (g)\n300,9,9\n400,9,9")]
    [InlineData("the same header", "L (m),T (s)\n1,9\n2,9\n\nL (m),T (s)\n3,9\n4,9")]
    [InlineData("headers in comments", "# L[m] T[s]\n1 9\n2 9\n\n# L[cm] T[s]\n300 9\n400 9")]
    [InlineData("another separator", "L (m),T (s)\n1,9\n2,9\n\nL (m);T (s)\n3;9\n4;9")]
    [InlineData("an announced separator", "sep=|\nL (m)|T (s)\n1|9\n2|9\n\nL (cm)|T (s)\n300|9\n400|9")]
    [InlineData("a summary after each", "n,L (m)\n1,1\n2,2\nMean,1.5\n\nRun 2\nk,L (m)\n1,3\n2,4\nMean,3.5")]
    public void FindsBothTablesOfATextFile(string _, string text) =>
        Assert.Collection(
            All(Encoding.UTF8.GetBytes(text)),
            first => first.ExactColumn<Metres>("L").Has([1, 2]),
            second => second.ExactColumn<Metres>("L").Has([3, 4]));

    [Fact]
    public void AnInstrumentsSettingsAreNoTableAndStillGiveTheUnit()
    {
        var table = Assert.Single(All("Model,MSO\nVertical Units,V\nInterval,8e-10\nLength,2\n\nTIME,CH1\n0,1.5\n1,-2"u8.ToArray()));

        table.ExactColumn<Volts>("CH1").Has([1.5, -2]);
        Assert.Equal((null, null), (table.Sheet, table.Range));
    }

    [Fact]
    public void ARowThatMayBeASummaryIsNotDroppedInSilence()
    {
        var table = Assert.Single(All(Workbook.Of("Who|L (m)\nEva|1\nTom|2\nMax|3")));

        Table.Refuses(() => table.ExactColumn<Metres>("L"), 4, "Range = \"A1:B4\", LastLine = 4");
    }

    [Fact]
    public void AnOptionForOneTableIsRefused() =>
        Assert.Throws<ArgumentException>(() => LabTable.ReadAll(new MemoryStream("L\n1"u8.ToArray()), new() { HeaderLine = 1 }));

    [Fact]
    public void TheRangeOfATransposedTableIsThatOfTheSheet() =>
        Assert.Equal("B2:E3", Table.Of(Workbook.Of("\n|m (g)|1|2|3\n|t (s)|4|5|6"), new() { Transposed = true }).Range);

    [Fact]
    public void DescribeNamesTheLinesTheColumnsAndWhatWasLeftOut()
    {
        var table = Table.Of("Rods\n\nn,L (cm),dL,T (s)\n1,25,1,1 ± 0.1\n# knocked\n2,50,2,2 ± 0.1\n"
            + "Mean,37.5,,\n\nDone\n\nx (m),y (m)\n1,2");

        Assert.Equal(
            """
            run.csv: 2 rows on lines 4 to 6, names on line 3
              n: 2 values with no unit, no σ
              L: 2 values in cm, σ from 'dL'
              dL: 2 values with no unit, no σ
              T: 2 values in s, σ from its cells
              Left out, line 1: above the table
              Left out, line 5: a comment
              Left out, line 7: 'Mean' marks a summary
              Left out, line 9: a note
              Left out, lines 11 to 12: another block: HeaderLine = 11, LastLine = 12
            """,
            table.Describe());
    }

    [Fact]
    public void DescribeGivesTheSheetAndARefusalWithoutThrowing()
    {
        string text = Table.Of(Workbook.Of("\n|n|T (s)\n|1|2\n|2|3\n\n||9")).Describe();

        Assert.StartsWith("run.csv, sheet 'Run', range B2:C4: 2 rows", text);
        Assert.Contains("T: refused at line 6: '9' stands apart", text);
    }

    [Fact]
    public void DescribeListsALoneRowBelowATableOfReadAll() =>
        Assert.Contains("Left out, line 5: '9' stands apart", Assert.Single(All(Workbook.Of("n|T (s)\n1|2\n2|3\n\n|9"))).Describe());

    private static IReadOnlyList<LabTable> All(byte[] file) => LabTable.ReadAll(new MemoryStream(file), name: "run.csv");
}
