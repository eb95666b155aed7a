using UncGen.Lab;
using static UncGen.Tests.Tables.Workbook;

namespace UncGen.Tests.Tables;

/// <summary>
/// The fixtures were written by LibreOffice 7.4: <c>soffice --headless --convert-to xlsx bench.fods</c>, and likewise for xls and ods.
/// </summary>
public class WorkbookTests
{
    private const string OdsRow = """
        <t:table-row><t:table-cell o:value-type="float" o:value="1.5" t:number-columns-repeated="2"/></t:table-row>
        """;

    private const string OneNumber = """
        <row><c t="inlineStr"><is><t>x</t></is></c><c t="inlineStr"><is><t>n</t></is></c></row><row><c s="1"><v>0.02</v></c><c><v>1</v></c></row>
        """;

    public static TheoryData<string> Formats => ["xlsx", "xls", "ods"];

    [Theory]
    [MemberData(nameof(Formats))]
    public void StoredNumbersAreReadAndNotTheirDisplay(string format)
    {
        var table = Bench(format, new() { Sheet = "run 1" });

        Assert.Equal(3, table.RowCount);
        table.Column<Metres>("L").Has([0.4125, 0.655, 0.93125], [0.002, 0.002, 0.003]);
        table.ExactColumn<Metres>("2L").Has([0.825, 1.31, 1.8625]);
        Table.Refuses(() => table.ExactColumn<Measurement>("When"), 4, "2026-03-01");
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void APercentFormatIsAUnitAndAPercentSignInQuotesIsNot(string format)
    {
        var table = Bench(format, new() { Sheet = "Run 1" });

        Assert.Equal([7, 12.5, 100], table.ExactColumn<Percent>("Yield").Values.ToArray());
        table.ExactColumn<Percent>("Share").Has([12.5, 25, 50]);
        table.Column<Seconds>("T").Has([1.234, 1.625, 1.945], [0.02468, 0.0325, 0.01945]);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void TheDecimalMarkIsOnlyForNumbersStoredAsText(string format)
    {
        foreach (char? mark in new char?[] { null, ',' })
        {
            var table = Bench(format, new() { Sheet = "Run 1", DecimalMark = mark });
            table.ExactColumn<Metres>("Typed").Has([0.5, 1.25, 2]);
            table.ExactColumn<Seconds>("T").Has([1.234, 1.625, 1.945]);
        }
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void AnErrorCellDoesNotShortenItsColumn(string format)
    {
        Table.Refuses(() => Bench(format, new() { Sheet = "Run 1" }).ExactColumn<Measurement>("Ratio"), 6, "'#DIV/0!'");
        var table = Bench(format, new() { Sheet = "Run 1", MissingAsNaN = true });
        Assert.Equal([0.5, 0.25, double.NaN], table.ExactColumn<Measurement>("Ratio").Values.ToArray());
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void AMergedHeadingHoldsForTheColumnsThatItCovers(string format)
    {
        var table = Bench(format, new() { Sheet = "Merged" });

        table.Column<Metres>("Length").Has([0.25, 0.5], [0.01, 0.02]);
        table.ExactColumn<Seconds>("t").Has([0.1, 0.2]);
        table.ExactColumn<Volts>("right").Has([0.02, 0.04]);
        Assert.Equal(PhysicalUnit.One, table.ExactColumn<Measurement>("n").Unit);
        Table.Refuses(() => table.ExactColumn<Volts>("Voltage"), 2, "'left', 'right'");
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void ARangeChoosesOneOfTwoTables(string format)
    {
        var left = Bench(format, new() { Sheet = "Side by side", Range = "B3:C5" });
        Assert.Equal(["x", "dx"], left.ColumnNames);
        left.Column<Metres>("x").Has([0.01, 0.02], [0.001, 0.002]);
        Bench(format, new() { Sheet = "Side by side", Range = "$e:$f" }).Column<Metres>("x").Has([1, 2, 3], [0.1, 0.2, 0.3]);
        Bench(format, new() { Sheet = "Side by side", Range = "E5:E" }).ExactColumn<Metres>("Column 1", unit: "m").Has([2, 3]);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void ASheetCanBeTransposed(string format) =>
        Bench(format, new() { Sheet = "In rows", Transposed = true }).Column<Seconds>("t").Has([1.12, 1.58, 1.94], [0.01, 0.02, 0.03]);

    [Theory]
    [MemberData(nameof(Formats))]
    public void TheSheetsAreListed(string format)
    {
        Table.Refuses(() => Bench(format, new()), null, "the sheets 'Run 1', 'Merged', 'Side by side', 'In rows' hold data");
        Table.Refuses(() => Bench(format, new() { Sheet = "Run 2" }), null, "'Notes', 'Run 1', 'Merged'");
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void ADamagedWorkbookIsReadOrRefused(string format)
    {
        byte[] whole = BytesOf(format);
        Table.Refuses(() => Table.Of(whole[..(whole.Length / 2)]), null, "damaged");

        var random = new Random(1);
        int refusals = 0;
        for (int trial = 0; trial < 60; trial++)
        {
            byte[] damaged = [.. whole];
            damaged[random.Next(damaged.Length)] = (byte)random.Next(256);
            var error = Record.Exception(() => Table.Of(damaged, new() { Sheet = "Run 1" }).Column<Metres>("L"));
            Assert.True(error is null or LabTableException, error?.ToString());
            refusals += error is null ? 0 : 1;
        }

        Assert.InRange(refusals, format == "xls" ? 0 : 1, 59);
    }

    [Fact]
    public void ABillionEmptyRowsAreOneStep()
    {
        const string Empty = """<t:table-row t:number-rows-repeated="1000000000"><t:table-cell t:number-columns-repeated="16384"/></t:table-row>""";
        var table = Table.Of(Ods(Empty + OdsRow + Empty + OdsRow + Empty + Empty));

        table.ExactColumn<Measurement>("Column 2").Has([1.5, 1.5]);
    }

    [Fact]
    public void TheLimitCountsWhatAWorkbookUnpacksTo()
    {
        string repeated = OdsRow.Replace("<t:table-row>", """<t:table-row t:number-rows-repeated="1000000000">""");
        Table.Refuses(() => Table.Of(Ods(repeated)), null, "unpacked, it is larger than 1 GiB");

        // The size of a part is 24 bytes into its entry in the archive's directory.
        byte[] archive = Ods(OdsRow);
        BitConverter.GetBytes((1 << 30) + 1).CopyTo(archive, archive.AsSpan().IndexOf("PK\u0001\u0002"u8) + 24);
        Table.Refuses(() => Table.Of(archive), null, "unpacked, it is larger than 1 GiB");
    }

    /// <summary>Libraries that write workbooks store formulas without calculating them, and may leave out the places of cells.</summary>
    [Fact]
    public void AFormulaWithNoStoredResultIsRefused()
    {
        var table = Table.Of(Xlsx("""
            <row><c t="inlineStr"><is><t>L (m)</t></is></c><c t="inlineStr"><is><t>2L (m)</t></is></c></row>
            <row><c><v>1.5</v></c><c><v>3</v></c></row>
            <row><c><v>2.5</v></c><c><f>2*A3</f><v/></c></row>
            <row r="1048576"><c r="XFD1048576" s="0"/></row>
            """));

        table.ExactColumn<Metres>("L").Has([1.5, 2.5]);
        Table.Refuses(() => table.ExactColumn<Metres>("2L"), 3, "never stored");
    }

    [Fact]
    public void AColumnNeedsNoWidth() =>
        Table.Of(Xlsx(OneNumber, columns: """<cols><col min="1" max="2" style="0"/></cols>""")).ExactColumn<Measurement>("x").Has([0.02]);

    [Fact]
    public void APercentFormatCountsAlthoughItsStyleSaysNotToApplyIt() =>
        Table.Of(Xlsx(OneNumber, cellFormats: """<xf numFmtId="9" xfId="0" applyNumberFormat="0"/>""")).ExactColumn<Percent>("x").Has([2]);

    [Theory]
    [InlineData(32)]
    [InlineData(57)]
    public void AnEastAsianDateIsNoNumber(int format) => Table.Refuses(
        () => Table.Of(Xlsx(OneNumber, cellFormats: $"""<xf numFmtId="{format}" xfId="0"/>""")).ExactColumn<Measurement>("x"), 2, "date");

    [Fact]
    public void OptionsForTextAreHarmless() =>
        Table.Of(Of("L (µm)|n\n1.5|1"), new() { Separator = ';', Encoding = System.Text.Encoding.Unicode }).ExactColumn<Metres>("L").Has([1.5e-6]);

    [Fact]
    public void OtherFilesAreRefusedWithTheirKind()
    {
        Table.Refuses(() => Table.Of(Zip(("run.csv", "1,2"))), null, "Unpack it");
        Table.Refuses(() => Table.Of(Zip(("content.xml", "<text/>"))), null, "no spreadsheet");
        Table.Refuses(() => Table.Of("L (m)\n1", new() { Sheet = "Run 1" }), null, "no workbook");
        Assert.All(["B3", "E3:B9", "B9:E3", "B0:E3", "Run 1!B3:E9"], range => Assert.Throws<ArgumentException>(() => new LabTableOptions { Range = range }));
    }

    private static byte[] BytesOf(string format) => File.ReadAllBytes(Repository.PathOf($"tests/Lab/Tables/Fixtures/bench.{format}"));

    private static LabTable Bench(string format, LabTableOptions options) => Table.Of(BytesOf(format), options);
}
