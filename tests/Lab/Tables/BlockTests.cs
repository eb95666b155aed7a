using UncGen.Lab;

namespace UncGen.Tests.Tables;

/// <summary>Each layout has a T of 2, 3 and 7 s. It is tried as a sheet and as text, both from column A and from column C.</summary>
public class BlockTests
{
    private const string Top = "n|T (s)\n1|2\n2|3\n3|7\n";

    private static readonly double[] Values = [2, 3, 7];

    [Theory]
    [InlineData("an empty row among the data", "n|T (s)\n1|2\n\n2|3\n3|7")]
    [InlineData("an empty row where a column ends", "n|T (s)|x\n1|2|5\n2|3|5\n\n3|7")]
    [InlineData("an empty row after every row", "x|T (s)|y\n\n5|2|1\n\n9|3|1\n\n4|7")]
    [InlineData("a missing cell below an empty row", "x|T (s)|y\n5|2|1\n\n|3|1\n4|7|1")]
    [InlineData("a labelled mean", Top + "Mean|4")]
    [InlineData("a mean whose label is left of the block", "|T (s)\n|2\n|3\n|7\nMean|4")]
    [InlineData("a mean beside a longer column", "x|f|T (s)\n1|5|2\n2|5|3\n3|5|7\n4|Mean|4\n5|St dev|2.6")]
    [InlineData("a mean under the table beside it", "x|y||T (s)\n1|5||2\nMean|5||3\n|||7")]
    [InlineData("results with labels below an empty row", Top + "\nslope|2.5\noffset|-1")]
    [InlineData("a second table with other names", Top + "\nm (g)|x (cm)\n5|6\n7|8")]
    [InlineData("a second block under another column", "x|y|T (s)\n1|5|2\n9|5|3\n3|5|7\n\n8\n9")]
    [InlineData("a longer table beside it", "n|T (s)||x|y\n1|2||1|1\n2|3||2|2\n3|7||3|3\n|||4|4")]
    [InlineData("a heading that starts like a number", "x (m)|y (m)||T (s)|1/T|z\n1|1||2|1|1\n2|2||3|1|1\n3|3||7|1|1")]
    [InlineData("a note beside an empty row", "n|T (s)\n1|2\n|||knocked\n2|3\n3|7")]
    [InlineData("settings beside the header", "n|T (s)||mass|2.5\n1|2||gain|3\n2|3\n3|7")]
    [InlineData("settings beside the first rows", "Settings|||n|T (s)\ngain =|3||1|2\n|||2|3\n|||3|7")]
    [InlineData("the same header below an empty row", "n|T (s)\n1|2\n2|3\n\nn|T (s)\n1|7")]
    [InlineData("the same header where a column ends", "x|T (s)\n5|2\n9|3\n\nx|T (s)\n|7")]
    [InlineData("a mean in the next block, where row numbers stop", "k|x||n|T (s)\n1|5||1|2\n2|5||2|3\n3|5||3|7\nMean|5|||4")]
    [InlineData("a mean in the next block, where row names stop", "k|x||Rod|T (s)\n1|5||a|2\n2|5||b|3\n3|5||c|7\nMean|5|||4")]
    public void AClearColumnIsRead(string _, string layout) =>
        Assert.All(FilesOf(layout), file => Table.Of(file).ExactColumn<Seconds>("T").Has(Values));

    [Theory]
    [InlineData("a lone number below an empty row", Top + "\n|4", 6)]
    [InlineData("a label in another language", Top + "Keskiarvo|4", 5)]
    [InlineData("such a label left of the block", "|T (s)\n|2\n|3\n|7\nKeskiarvo|4", 5)]
    [InlineData("a narrower block", "T (s)|x|y\n2|1|1\n3|1|1\n7|1|1\n\n20|5\n30|5\n40|5\n50|5\n60|5", 6)]
    [InlineData("a wider block", "T (s)\n2\n3\n7\n\n20|5\n30|5", 6)]
    [InlineData("more rows under a caption", Top + "\nRun 2\n1|20\n2|30", 6)]
    [InlineData("a second table with the same name", Top + "\nk|T (ms)\n1|20\n2|30", 6)]
    [InlineData("a second header directly below", Top + "m (g)|x (cm)\n5|6", 5)]
    [InlineData("the mean with no label, below an empty row", "T (s)\n2\n3\n7\n\n4", 6)]
    [InlineData("the same header under a caption", Top + "\nRun 2\nn|T (s)\n1|20\n2|30", 6)]
    [InlineData("a narrower row that breaks the even steps", "U|T (s)|x\n10|2|1\n20|3|1\n30|7|1\n\n20|4", 6)]
    [InlineData("a mean in the next block, or one more reading", "k|x||T (s)\n1|5||2\n2|5||3\n3|5||7\nMean|5||4", 5)]
    public void AColumnWithTwoReadingsIsRefusedWithTheOptionThatSettlesIt(string _, string layout, int line) =>
        Assert.All(FilesOf(layout), file =>
        {
            var refusal = Table.Refuses(() => Table.Of(file).ExactColumn<Seconds>("T"), line, "LabTableOptions.");
            Table.Of(file, FirstOptionIn(refusal.Message)).ExactColumn<Seconds>("T").Has(Values);
        });

    [Fact]
    public void ARefusalGivesEveryWayToTakeTheColumn()
    {
        byte[] file = Workbook.Of("\n|U (V)|x|y\n|2|1|1\n|3|1|1\n\n|20|5\n|30|5");

        string message = Table.Refuses(() => Table.Of(file).ExactColumn<Volts>("U"), 6, "Range = \"B2:D4\"").Message;
        Assert.EndsWith("For the block below, set Range = \"B6:C7\". If all the rows are data, set LastLine = 7.", message);
        Table.Of(file, new() { Range = "B6:C7" }).ExactColumn<Volts>("Column 1", unit: "V").Has([20, 30]);
        Table.Of(file, new() { LastLine = 7 }).ExactColumn<Volts>("U").Has([2, 3, 20, 30]);
    }

    [Fact]
    public void ANameFromAnotherTableGivesThatTablesOptions()
    {
        const string Layout = Top + "\nm (g)|x (cm)\n5|6\n7|8";

        Table.Refuses(() => Table.Of(Workbook.Of(Layout)).ExactColumn<Metres>("x"), 1, "Range = \"A6:B8\"");
        Table.Refuses(() => Table.Of(Layout.Replace('|', ',')).ExactColumn<Metres>("x"), 1, "HeaderLine = 6, LastLine = 8");
    }

    [Fact]
    public void ATablePassedOverAboveStillMakesANameAmbiguous() =>
        Table.Refuses(() => Table.Of("Rod,T\nA,2\nB,3\n\nT (s),x (m)\n1,1\n2,2\n3,3").ExactColumn<Seconds>("T"), 1, "HeaderLine = 5");

    [Fact]
    public void TheLastRowOfATableDoesNotNameTheNext() =>
        Assert.Equal(["angle", "h1", "V"], Table.Of("angle,h1,V\n5,29,1\n15,33,2\n\nx,h1,V\n1,2,3\n4,5,6\n7,8,9").ColumnNames);

    [Theory]
    [InlineData("whole steps", "U|T (s)|x\n10|2|1\n20|3|1\n30|7|1\n\n40|9")]
    [InlineData("falling fractions", "U|T (s)|x\n0.7|2|1\n0.6|3|1\n0.5|7|1\n\n0.4|9")]
    public void EvenStepsCarryATableOverAnEmptyRowAtWhichAColumnEnds(string _, string layout) =>
        Assert.All(FilesOf(layout), file => Table.Of(file).ExactColumn<Seconds>("T").Has([2, 3, 7, 9]));

    [Fact]
    public void AShortBlockUnderTheHeaderIsReadBesideTablesWithLowerNames()
    {
        const string Layout = "Coil|||T (s)\nI (A)|B (mT)||2||0.14\n1|5||||0.3|4\n2|6||||0.4|5\n3|7||||0.5|6";

        Assert.All(FilesOf(Layout), file => Table.Of(file).ExactColumn<Seconds>("T").Has([2]));
    }

    [Theory]
    [InlineData("the first run", "T (s)\n2\n3\n7\n\n4\n\nT (s)\n7\n8\n9\n5", 6)]
    [InlineData("the last run", "T (s)\n1\n1\n\nT (s)\n2\n3\n7\n\n4", 10)]
    [InlineData("both runs together", "T (s)\n2\n3\n\nT (s)\n7\n\n4", 8)]
    public void AMeanWithNoLabelIsRefusedAmongRunsWithTheSameHeader(string _, string layout, int line) =>
        Assert.All(FilesOf(layout), file => Table.Refuses(() => Table.Of(file).ExactColumn<Seconds>("T"), line, "is the mean"));

    [Fact]
    public void TheSameHeaderBelowASummaryHeadsAnotherTable()
    {
        byte[] file = Workbook.Of(Top + "Mean|4\n\n" + Top);

        Table.Refuses(() => Table.Of(file).ExactColumn<Seconds>("T"), 7, "For the block below, set Range = \"A7:B10\"");
    }

    [Fact]
    public void ANeighboursMeanDoesNotDropARowThatHasItsRowNumber() =>
        Assert.All(FilesOf("k|x||n|T (s)\n1|5||1|2\n2|5||2|3\n3|5||3|7\nMean|5||4|9"), file =>
        {
            Table.Refuses(() => Table.Of(file).ExactColumn<Seconds>("T"), 5, "LastLine = 5");
            Table.Of(file, new() { LastLine = 5 }).ExactColumn<Seconds>("T").Has([2, 3, 7, 9]);
        });

    [Fact]
    public void ReadAllKeepsTablesWithTheSameHeaderApart() =>
        Assert.All(FilesOf(Top + "\n" + Top), file => Assert.Equal(2, LabTable.ReadAll(new MemoryStream(file)).Count));

    [Fact]
    public void AMeanWithMoreDecimalsThanItsReadingsIsRefused() =>
        Table.Refuses(() => Table.Of("T (s)\n2.1\n2.3\n2.2\n2.3\n2.225").ExactColumn<Seconds>("T"), 6, "LastLine = 5");

    [Fact]
    public void AReadingThatEqualsTheMeanIsKept() =>
        Table.Of("T (s)\n2.1\n2.3\n2.2\n2.2").ExactColumn<Seconds>("T").Has([2.1, 2.3, 2.2, 2.2]);

    [Fact]
    public void AnEmptyCornerNeedsTheCallersWord()
    {
        const string Grid = ",1,3\n2,0.8,0.9\n4,1.6,1.7";

        Table.Refuses(() => Table.Of(Grid).ExactColumn<Measurement>("Column 2"), 1, "HasHeader");
        Table.Of(Grid, new() { HasHeader = true }).ExactColumn<Measurement>("Column 2").Has([0.8, 1.6]);
        Table.Of(Grid, new() { HasHeader = false }).ExactColumn<Measurement>("Column 2").Has([1, 0.8, 1.6]);
    }

    private static IEnumerable<byte[]> FilesOf(string layout)
    {
        foreach (string indent in (string[])["", "||"])
        {
            string[] lines = [.. layout.Split('\n').Select(line => indent + line)];
            int bars = lines.Max(line => line.Count('|'));
            var padded = lines.Select(line => line.Replace('|', ',') + new string(',', bars - line.Count('|')));
            yield return Workbook.Of(string.Join('\n', lines));
            yield return System.Text.Encoding.UTF8.GetBytes(string.Join('\n', padded));
        }
    }

    private static LabTableOptions FirstOptionIn(string message)
    {
        var option = System.Text.RegularExpressions.Regex.Match(message, @"LabTableOptions\.(\w+) = ""?([\w:]+)").Groups;
        return option[1].Value == "Range" ? new() { Range = option[2].Value } : new() { LastLine = int.Parse(option[2].Value) };
    }
}
