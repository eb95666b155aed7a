using UncGen.Lab;

namespace UncGen.Tests.Tables;

/// <summary>The options that give the caller the last word.</summary>
public class OptionTests
{
    [Theory]
    [InlineData("L (s);dL\n25;1")]
    [InlineData("L [Zoll];dL\n25;1")]
    [InlineData("L (m);dL\nmm;\n25;1")]
    [InlineData("L;dL\n25 mm;1")]
    [InlineData("L;dL;unit\n25;1;Zoll")]
    [InlineData("L;dL;unit\n25;1;V")]
    public void UnitsOverruleTheFile(string text)
    {
        Table.Of(text, WithUnit("L", "cm")).Column<Metres>("L").Has([0.25], [0.01]);
        Table.Of(text, WithUnit("Column 1", "cm")).Column<Measurement>("L").Has([25], [1]);
    }

    [Fact]
    public void UnitsHoldForASigmaAndForATemperature()
    {
        Table.Of("L (m),dL (m)\n1,2", WithUnit("dL", "mm")).Column<Metres>("L").Has([1], [0.002]);
        Table.Of("ΔT (°C)\n5", WithUnit("ΔT", "°C")).ExactColumn<Kelvins>("ΔT").Has([278.15]);
    }

    [Fact]
    public void UnitsThatCannotHoldAreRefused()
    {
        Table.Refuses(() => Table.Of("L\n1", WithUnit("T", "s")), 1, "no column 'T'");
        Table.Refuses(() => Table.Of("L\n1", WithUnit("L", "Zoll")), 1, "cannot be read");
        Table.Refuses(() => Table.Of("L\n1", WithUnit("L", "cm")).ExactColumn<Metres>("L", unit: "mm"), 1, "Units gives its unit as 'cm'");
        Table.Refuses(() => Table.Of("L\n1 mm\n2 m", WithUnit("L", "cm")).ExactColumn<Metres>("L"), 2, "Units says 'cm'");
        Table.Refuses(() => Table.Of("L\n1", new() { Units = new Dictionary<string, string> { ["L"] = "m", ["Column 1"] = "cm" } }), 1, "twice");
    }

    [Theory]
    [InlineData("Lamp 7\n\nExposure (s): 0.05\n>>>>>Begin Spectral Data<<<<<\n401.5\t12\n402.5\t13\n>>>>>End Spectral Data<<<<<")]
    [InlineData("Lamp 7\nPixels: 2\n401.5\t12\n402.5\t13")]
    [InlineData("Lamp 7\nNumber of pixels: 2\n401.5 12\n402.5 13")]
    [InlineData("Lamp 7\nthe data start below\n401.5 12\n402.5 13")]
    [InlineData("Lamp 7\nPixels:;2\n401,5;12\n402,5;13")]
    [InlineData("[Info]\nMode=scope\n[Data]\n401.5,12\n402.5,13")]
    [InlineData("# exported by the lamp\n401.5 12\n402.5 13")]
    public void NumbersUnderAPreambleNeedNoOption(string text)
    {
        Table.Of(text).ExactColumn<Measurement>("Column 1").Has([401.5, 402.5]);
        Table.Of(text).ExactColumn<Measurement>("Column 2").Has([12, 13]);
    }

    [Theory]
    [InlineData("2048\n7,7,7,7\n1,25\n2,50\n9,9,9", 3)]
    [InlineData("a;b;c;d\n\"open\n1;25\n2;50\nend;1", 3)]
    [InlineData("L (m) T (s)\n0 0\n1 25\n2 50\n3 75", 3)]
    public void AnyBlockOfNumbersCanBeRead(string text, int firstLine)
    {
        var table = Table.Of(text, new() { HasHeader = false, FirstDataLine = firstLine, LastLine = firstLine + 1 });

        Assert.Equal(["Column 1", "Column 2"], table.ColumnNames);
        table.ExactColumn<Measurement>("Column 2").Has([25, 50]);
    }

    [Theory]
    [InlineData("n,L (cm)\nlow,limit\n0,0\n1,25\n2,50", 1, 4)]
    [InlineData("n,L\n1,cm\n9,9\n1,25\n2,50", 1, 4)]
    [InlineData("Title\nn,L (cm)\n0,7\n1,25\n2,50", null, 4)]
    [InlineData("Title\nn,L (cm)\n1,25\n2,50", null, 3)]
    public void FirstDataLineSkipsRowsUnderTheHeader(string text, int? headerLine, int firstLine) =>
        Table.Of(text, new() { HeaderLine = headerLine, FirstDataLine = firstLine }).ExactColumn<Metres>("L").Has([0.25, 0.5]);

    [Fact]
    public void TheDataMayStartFarBelowTheHeader()
    {
        string text = "n,L (cm)\n" + string.Concat(Enumerable.Repeat("a setting\n", 2000)) + "1,25\n2,50";

        Table.Of(text, new() { HeaderLine = 1, FirstDataLine = 2002 }).ExactColumn<Metres>("L").Has([0.25, 0.5]);
        Table.Refuses(() => Table.Of(text, new() { FirstDataLine = 2004 }), 2004, "no numbers from this line on");
    }

    [Fact]
    public void ARowOfNumbersIsAHeaderOnlyOnTheCallersWord()
    {
        const string Text = "400,500\n1,2\n3,4";

        Table.Refuses(() => Table.Of(Text, new() { HeaderLine = 1 }).ExactColumn<Measurement>("Column 2"), 1, "HasHeader");
        Table.Of(Text, new() { HeaderLine = 1 }).ExactColumn<Measurement>("500").Has([2, 4]);
        Table.Of(Text, new() { HasHeader = true }).ExactColumn<Measurement>("Column 2").Has([2, 4]);
        Table.Of(Text, new() { HasHeader = true, FirstDataLine = 2 }).ExactColumn<Measurement>("500").Has([2, 4]);
        Table.Refuses(() => Table.Of("0.5 cm,NaN\n1 cm,2", new() { HeaderLine = 1 }), 1, "FirstDataLine");
        Table.Of(Text).ExactColumn<Measurement>("Column 2").Has([500, 2, 4]);
    }

    [Theory]
    [InlineData("Rods,,\nL (cm),25,50\nL_err,1,2")]
    [InlineData("n;1;2\nL / cm;25,0;50,0\ndL / mm;10;20")]
    [InlineData("# rods\nL\tcm\t25\t50\ndL\tcm\t1\t2")]
    [InlineData("Trial,1,2,Mean\nL (cm),25,50,37.5\nL_err,1,2,")]
    [InlineData("L (cm) 25 50\ndL 1 2")]
    public void TransposedReadsRowsAsColumns(string text) =>
        Table.Of(text, new() { Transposed = true }).Column<Metres>("L").Has([0.25, 0.5], [0.01, 0.02]);

    [Fact]
    public void LinesOfATransposedTableAreThoseOfTheFile()
    {
        const string Text = "x (m),7,7\nT (s),1,2\nL (m),1,bad\ny (m),7,7";
        var table = Table.Of(Text, new() { Transposed = true, FirstDataLine = 2, LastLine = 3 });

        Assert.Equal(["T", "L"], table.ColumnNames);
        Table.Refuses(() => table.ExactColumn<Metres>("L"), 3, "'bad'");
        Table.Of("1,2,3\n4,5,6", new() { Transposed = true }).ExactColumn<Measurement>("Column 2").Has([4, 5, 6]);
    }

    [Fact]
    public void OptionsThatContradictEachOtherAreRefused()
    {
        LabTableOptions[] contradictions =
        [
            new() { HasHeader = false, HeaderLine = 1 },
            new() { Transposed = true, HeaderLine = 1 },
            new() { HeaderLine = 2, FirstDataLine = 2 },
            new() { FirstDataLine = 3, LastLine = 2 },
        ];
        Assert.All(contradictions, options => Assert.Throws<ArgumentException>(() => Table.Of("L\n1\n2", options)));
    }

    private static LabTableOptions WithUnit(string column, string unit) => new() { Units = new Dictionary<string, string> { [column] = unit } };
}
