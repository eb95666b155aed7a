using System.IO.Compression;
using System.Text;
using CsCheck;
using UncGen.Lab;

namespace UncGen.Tests.Tables;

public class EncodingAndLimitTests
{
    private const string Text = "Höhe (µm)\t± Höhe\r\n25\t1\r\n";

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("latin1")]
    public void FindsTheEncodingWithOrWithoutAMark(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        Table.Of(encoding.GetBytes(Text)).Column<Metres>("Höhe").Has([25e-6], [1e-6]);
        Table.Of([.. encoding.Preamble, .. encoding.GetBytes(Text)]).Column<Metres>("Höhe").Has([25e-6], [1e-6]);
    }

    [Fact]
    public void ReadsWindows1252AmongUtf8() => Table.Of([.. "Höhe (m),dHöhe ("u8, 0x89, .. ")\n"u8, 0x96, .. "2,5"u8]).Column<Metres>("Höhe").Has([-2], [0.01]);

    [Fact]
    public void TheOptionNamesAnotherCodePage()
    {
        var greek = CodePagesEncodingProvider.Instance.GetEncoding(1253);
        byte[] bytes = greek.GetBytes("L (m);ΔL\n1;0.5");
        Table.Refuses(() => Table.Of(bytes).Column<Metres>("L"), 1, "Encoding");
        Table.Of(bytes, new() { Encoding = greek }).Column<Metres>("L").Has([1], [0.5]);
    }

    [Fact]
    public void BytesThatAStrictEncodingRejectsAreRefused()
    {
        var utf8 = new LabTableOptions { Encoding = new UTF8Encoding(false, throwOnInvalidBytes: true) };
        var utf16 = new LabTableOptions { Encoding = new UnicodeEncoding(false, false, throwOnInvalidBytes: true) };
        byte[] manyRows = Encoding.UTF8.GetBytes("L (m)\n" + string.Concat(Enumerable.Repeat("1\n", 50_000)));
        Table.Refuses(() => Table.Of([.. "L ("u8, 0xB5, .. "m)\n1"u8], utf8), null, "(B5) that are not valid in utf-8");
        Table.Refuses(() => Table.Of([.. manyRows, 0xB5], utf8), null, "LabTableOptions.Encoding");
        Table.Refuses(() => Table.Of(Encoding.Unicode.GetBytes("L (m)\n1")[..^1], utf16), null, "not valid in utf-16");
    }

    [Fact]
    public void AnEncodingMayReplaceABadByteByManyCharacters()
    {
        var encoding = Encoding.GetEncoding("us-ascii", EncoderFallback.ReplacementFallback, new DecoderReplacementFallback("[bad]"));
        byte[] bytes = Encoding.Latin1.GetBytes($"L (m),note\n1,{new string('é', 100_000)}\n2,");
        Table.Of(bytes, new() { Encoding = encoding }).ExactColumn<Metres>("L").Has([1, 2]);
    }

    /// <summary>A search that went back over the dots from each of them would not end in the time of a test run.</summary>
    [Fact]
    public void ALongLabelDoesNotHang() =>
        Table.Of($"Rod,L (m)\nA,1\n\"mean {new string('.', 4_000_000)}\nx\",2").ExactColumn<Metres>("L").Has([1, 2]);

    /// <summary>Sorting these accents into Unicode's order takes quadratic time.</summary>
    [Fact]
    public void ALongRunOfAccentsDoesNotHang() =>
        Table.Of($"L (m),x{string.Concat(Enumerable.Repeat("\u0301\u0323", 500_000))}\n1,2").ExactColumn<Metres>("L").Has([1]);

    [Fact]
    public void RefusesFilesThatAreNoText()
    {
        var workbook = new MemoryStream();
        using (var zip = new ZipArchive(workbook, ZipArchiveMode.Create))
        {
            zip.CreateEntry("xl/workbook.xml");
        }

        byte[] noise = new byte[4096];
        new Random(1).NextBytes(noise);
        Table.Refuses(() => Table.Of(workbook.ToArray()), null, ".xlsx");
        Table.Refuses(() => Table.Of(noise), null, "binary");
        Table.Refuses(() => Table.Of("<?xml version=\"1.0\"?>"), null, "XML");
    }

    [Fact]
    public void ReadsAcrossBlocksOfAStreamThatCannotSeek()
    {
        const int Rows = 30_000;
        var packed = new MemoryStream();
        using (var writer = new StreamWriter(new GZipStream(packed, CompressionLevel.Fastest, leaveOpen: true)))
        {
            writer.Write("note,L,T (s)\r\n");
            for (int row = 0; row < Rows; row++)
            {
                writer.Write($"{(row % 7 == 0 ? $"\"{new string('é', row % 7000 == 0 ? 9000 : row % 50)}, \"\"x\"\"\"" : "")},{row} µm,{(row + 1 < Rows ? "1" : "bad")}\r\n");
            }
        }

        packed.Position = 0;
        var table = LabTable.Read(new GZipStream(packed, CompressionMode.Decompress), name: "run.csv");
        Assert.Equal(Enumerable.Range(0, Rows).Select(row => (double)row), table.ExactColumn<Measurement>("L").Values.ToArray());
        Table.Refuses(() => table.ExactColumn<Seconds>("T"), Rows + 1, "'bad'");
    }

    [Fact]
    public void TenThousandColumnsAreTheLimit()
    {
        static string Wide(int columns) => $"{string.Join(',', Enumerable.Range(0, columns).Select(i => $"x{i} (m)"))}\n{string.Join(',', Enumerable.Range(0, columns))}";

        Table.Of(Wide(10_000)).ExactColumn<Metres>("x9999").Has([9999]);
        Table.Refuses(() => Table.Of(Wide(10_001)), 1, "10,000 columns");
        Table.Of($"L (m){new string(',', 16_383)}\n1{new string(',', 16_383)}").ExactColumn<Metres>("L").Has([1]);
    }

    [Fact]
    public void AFilePastOneGibibyteIsRefusedUnread()
    {
        using var stream = new Oversized();
        Table.Refuses(() => LabTable.Read(stream, name: "run.csv"), null, "1 GiB");
        Assert.Equal(0, stream.Position);
    }

    [Fact]
    public void AnEndlessLineIsRefused() => Table.Refuses(() => Table.Of("L (m)\n" + new string('1', 17_000_000)), 2, "limit");

    [Fact]
    public void AnyTextReadsOrIsRefusedWithTheOneException()
    {
        string[] pieces = ["L", " (m)", "dL", "cm", "1", "0.5", "1,234", ",", ",", ";", "\t", " ", "  ", "\n", "\n", "\n1,2\n", "\"", "#", "±", "(", ")", "%", "-", "'", "Mean", "NaN", "/", ":", "unit", "sep=", "é"];
        Gen.OneOfConst(pieces).Array[0, 24].Select(Gen.Int[0, 3]).Check(
            sample =>
            {
                var thrown = Record.Exception(() =>
                {
                    var table = Table.Of(string.Concat(sample.Item1), sample.Item2 == 0 ? new() { HeaderLine = 1 } : null);
                    Assert.All(table.ColumnNames, name => Assert.True(Record.Exception(() => table.Column<Measurement>(name)) is null or LabTableException));
                });
                Assert.True(thrown is null or LabTableException, thrown?.ToString());
            },
            count: 1500);
    }

    private sealed class Oversized() : MemoryStream("L (m)\n1"u8.ToArray())
    {
        public override long Length => (1L << 30) + 1;
    }
}
