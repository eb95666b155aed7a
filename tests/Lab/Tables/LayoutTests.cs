using UncGen.Lab;

namespace UncGen.Tests.Tables;

/// <summary>Every table here has an L of 0.25, 0.5 and 1.75 m, with σ of 1, 2 and 4 cm.</summary>
public class LayoutTests
{
    private static readonly double[] Values = [0.25, 0.5, 1.75];
    private static readonly double[] Sigmas = [0.01, 0.02, 0.04];

    [Theory]
    [InlineData("L (m),L_err\r0.25,0.01\r0.5,0.02\r1.75,0.04")]
    [InlineData("L (m),L_err\r\r\n0.25,0.01\r\r\n0.5,0.02\n1.75,0.04\r\n\u001A")]
    [InlineData("L (m);L_err\n0,25;0,01\n0,5;0,02\n1,75;0,04\n;\n;")]
    [InlineData("L (m),L_err\n\"0,25\",\"0,01\"\n\"0,5\",\"0,02\"\n\"1,75\",\"0,04\"")]
    [InlineData("L (m)\tL_err\n0,25\t0,01\n0,5\t0,02\n1,75\t0,04")]
    [InlineData("L, cm;dL, cm\n25,0;1,0\n50,0;2,0\n175,0;4,0")]
    [InlineData("sep=|\nL (cm)|dL\n25|1\n50|2\n175|4")]
    [InlineData("\"sep=;\"\nL (cm);dL\n25;1\n50;2\n175;4")]
    [InlineData("\"L (cm)\", \"dL\"\n \"25\", \"1\"\n50 , 2\n175, 4")]
    [InlineData("\"L\n(cm)\",\"dL\n(cm)\"\n25,1\n50,2\n175,4")]
    [InlineData("   L (m)   dL (m)\n    0.25     0.01\n    0.50     0.02\n    1.75     0.04")]
    [InlineData("L (m) dL (m)\n0,25 0,01\n0,5 0,02\n1,75 0,04")]
    [InlineData("# L / cm  dL / cm\n25 1\n50 2\n175 4")]
    [InlineData("#  L[cm] dL\n1 25 1\n2 50 2\n3 175 4")]
    [InlineData("L in cm  L error\n-------  -------\n25       1\n50       2\n175      4")]
    [InlineData("Rod name   L (cm)  dL\nbrass rod  25      1\nsteel rod  50      2\ntin        175     4")]
    [InlineData("n   T (s)  L (cm)  dL\n1   1.0    25      1\n2          50      2\n3   2.6    175     4")]
    [InlineData("n\t\tL (cm)\tdL\n1\t25\t1\n2\t50\t2\n3\t175\t4")]
    [InlineData("n L (cm)\n1 25 ± 1\n2 50 ± 2\n3 175 ± 4")]
    [InlineData("L\n25 ± 1 cm\n(0.50 ± 0.02) m\n1750(40) mm")]
    [InlineData("L (m)\n0,25 ± 0,01\n0,50(2)\n1,75+/-0,04")]
    [InlineData("#\tL (cm)\tdL\n25\t1\n50\t2\n175\t4")]
    [InlineData("#,L (cm),dL\n1,25,1\n2,50,2\n3,175,4")]
    [InlineData("% L (cm),dL\n25,1\n% knocked\n50,2\n175,4")]
    [InlineData("Trial,L (cm),dL\n#1,25,1\n#2,50,2\n#3,175,4")]
    [InlineData("Trial\tL (cm)\tdL\nRun 1\t25\t1\nRun 2\t50\t2\nRun 3\t175\t4")]
    [InlineData(",L (cm),dL\n0,25,1\n1,50,2\n2,175,4")]
    [InlineData("Springs, bench 2\n# L (cm),dL\n25,1\n50,2\n175,4")]
    [InlineData("L (cm),dL\n# cold, at first\n#24,1\n25,1\n50,2\n175,4")]
    [InlineData("\"Springs of 5 kinds\nL (cm),dL\n25,1\n50,2\n175,4")]
    [InlineData("Springs\n2024-03-01\nRoom,21.5\nRate,100\nGain,2\nRange,10\n\nL (cm),dL\n25,1\n50,2\n175,4")]
    [InlineData("Logger export\nSerial: 1234567\nRate: 1000000\nGain: 1000000\nL (cm),dL\n25,1\n50,2\n175,4")]
    [InlineData("m (kg),g (m/s²)\n0.1,9.81\n\nn,L (cm),dL\n1,25,1\n2,50,2\n3,175,4")]
    [InlineData("L (cm),dL\nRun 1,\n25,1\n50,2\n175,4")]
    [InlineData("L (cm),dL\n25,1\n,\n \n50,2\n175,4")]
    [InlineData("L (cm),dL\n25,1\nL (cm),dL\n50,2\n175,4")]
    [InlineData("L,dL\ncm,mm\n25,10\nL,dL\ncm,mm\n50,20\n175,40")]
    [InlineData("n,L,dL\n,[cm],[cm]\n1,25,1\n2,50,2\n3,175,4")]
    [InlineData("n,L,dL\n1,cm,cm\n1,25,1\n2,50,2\n3,175,4")]
    [InlineData("n,L,dL\n-,m,m\n1,0.25,0.01\n2,0.5,0.02\n3,1.75,0.04")]
    [InlineData("# L dL\n# (cm) (cm)\n25 1\n50 2\n175 4")]
    [InlineData("cm,cm\nL,dL\n25,1\n50,2\n175,4")]
    [InlineData("m,m\nL,dL\n0.25,0.01\n0.5,0.02\n1.75,0.04")]
    [InlineData("L,u(L)\ncm,\n25,1\n50,2\n175,4")]
    [InlineData("L,dL,unit\n25,1,cm\n0.5,0.02,m\n1750,40,mm")]
    [InlineData("when,L (cm),dL,note\n2024-03-01 10:00:00,25,1,\"a, b\nc\"\n2024-03-01 10:00:01,50,2,5\" rod\n#DIV/0!,175,4")]
    [InlineData("L (m),dL,note\n0.25,0.01,cold, damp\n0.5,0.02\n1.75,0.04,,# late")]
    [InlineData("L (cm),dL,,,\n25,1,,Mean,83.3\n50,2,,,\n175,4,,,")]
    [InlineData("n,L (cm),dL\n1,25,1\n2,50,2\n3,175,4\n\nMean,83.3,2.3\nStd. dev.,80.4,1.5\nSpread,150,3")]
    [InlineData("Rod,L (cm),dL\nA,25,1\nB,50,2\nC,175,4\nTotal,250,7")]
    [InlineData("L (cm),dL\n25,1\n50,2\n175,4\n\nMeasured on Friday, in the rain, by both\nEnd")]
    [InlineData("L (cm),,\n25,±,1\n50,±,2\n175,±,4")]
    [InlineData("Rod,L (cm),dL\n#a,25,1\nb,50,2\n!c,175,4")]
    [InlineData("L (cm),,T (s),\nvalue,error,value,error\n25,1,1,1\n50,2,1,1\n175,4,1,1")]
    [InlineData("```csv\nL (cm),dL\n25,1\n50,2\n175,4\n```")]
    public void FindsTheTable(string text) => Table.Of(text).Column<Metres>("L").Has(Values, Sigmas);

    [Theory]
    [InlineData("L (m)\n0,25\n0,5\n1,75")]
    [InlineData("Springs, bench 2\nL (m)\n0,25\n0,5\n1,75")]
    [InlineData("L (µm)\n250 000\n500 000\n1 750 000")]
    [InlineData("L\nm\n0.25\n0.5\n1.75")]
    [InlineData("L\n25 cm\n0.5m\n1 750 mm")]
    [InlineData("n,L (cm)\n1,25\n2,50\n3,175")]
    [InlineData("L (cm),10,20\n25,1,2\n50,1,2\n175,1,2")]
    [InlineData("L (cm),10T (s),2θ (°)\n25,1,2\n50,1,2\n175,1,2")]
    [InlineData("T (s),L (cm)\nNaN,25\n#N/A,50\n,175")]
    [InlineData("L (cm),T (s)\n25,1\n50\n175")]
    [InlineData("t (s),L (cm)\n1,25\n2,50\n3,175\n4,\n5")]
    public void FindsAColumnWithoutSigma(string text) => Table.Of(text).ExactColumn<Metres>("L").Has(Values);

    [Theory]
    [InlineData("", null, "empty")]
    [InlineData("L (m),dL\n0,25,0,01\n0,5,0,02", 2, "commas are also the decimal mark")]
    [InlineData("L (m),dL\n1,1\n1,250,1\n3,1", 3, "has 3 cells")]
    [InlineData("L (m),unit,note\n41,2,cm,ok\n42,2,cm,ok", 2, "has 4 cells")]
    [InlineData("n,L (m),T (s)\n1,0.25,1.0\n2,1.4\n3,1.75,2.6", 3, "has 2 cells")]
    [InlineData("n L (m) T (s)\n1 0.25 1.0\n2 1.4\n3 1.75 2.6", 3, "has 2 cells")]
    [InlineData("Run no L[m] T[s]\n1 0.25 1.0\n2 0.5 1.4", 1, "no row has more than 3")]
    [InlineData("Rod, no,L (m),T (s)\n1,0.25,1.0\n2,0.5,1.4", 1, "no row has more than 3")]
    [InlineData("L, cm\n25,5\n50,5", 1, "Separator")]
    [InlineData("L (m),note\n1,\"open\n2,a\n3,b", 2, "never closed")]
    [InlineData("L (m),note\n1,same\n2,\"\n3,\"\n4,b", 3, "takes in the row")]
    [InlineData("n,L (m)\n1,1\n2,3\nMean,2\n3,5\n4,7", 4, "LastLine")]
    [InlineData("n,L (m)\n1,1\n2,3\nKeskiarvo,2", 4, "LastLine")]
    [InlineData("Rod,L (m)\nA,1\nB,3\nMin,1\nMax,3", 4, "LastLine")]
    [InlineData("L (m),note\n1,\n3,\n2,average", 4, "LastLine")]
    [InlineData("n,L (m)\n1,1\n2,3\n,\n,2", 5, "LastLine")]
    [InlineData("L (m),T (s)\n1,1\n2,3\nMean,\n1.5,2", 4, "LastLine")]
    [InlineData("L (m),T (s)\n1,1\n2,3\n\nMean,Mean\n1.5,2", 5, "LastLine")]
    [InlineData("L (m),T (s)\n1,1\nL (cm),T (s)\n2,3\n4,5\n6,7", 3, "LastLine")]
    [InlineData("L (m),T (s)\n1,1\n\nL (cm),T (s),m (g)\n2,3,1\n4,5,1", 5, "LastLine")]
    [InlineData("L,T\nm,s\n1,1\nL,T\ncm,s\n2,3", 5, "LastLine")]
    [InlineData("# L[m] T[s]\n1 1\n\n# L[cm] T[s]\n2 3", 4, "another table")]
    [InlineData("n,L (m)\n1,1\n2,2\n3,3\n4,4\n\nk,L (m)\n9,9", 7, "LastLine")]
    [InlineData("L (m),T (s),,\n0,412,1,29\n0,655,1,62", 2, "commas are also the decimal mark")]
    [InlineData("L (m),T (s)\nover,over\n1,2", 2, "not a number")]
    [InlineData("L (m),T (s)\nca. 3,\n1,2", 2, "not a number")]
    [InlineData("L (m),T (s)\n1,2\n<0.5,", 3, "not a number")]
    [InlineData("L (m),T (s)\n1,2\n#err,3\n4,5", 3, "not a number")]
    [InlineData("L (m)\n1\n####\n4", 3, "missing number")]
    [InlineData("1,2\n3,4", null, "no header")]
    public void RefusesRowsThatMayNotBeWhatTheySeem(string text, int? line, string words) => Table.Refuses(() => Table.Of(text).ExactColumn<Metres>("L"), line, words);

    [Fact]
    public void OptionsChooseOneOfTwoTables()
    {
        const string Text = "L (m),T (s)\n1,1\n2,3\n\nL,T,m\ncm,s,g\n25,3,1\n50,5,1\n175,5,1\nMean,1,1";
        Table.Of(Text, new() { LastLine = 3 }).ExactColumn<Metres>("L").Has([1, 2]);
        Table.Of(Text, new() { HeaderLine = 5 }).ExactColumn<Metres>("L").Has(Values);
        Table.Refuses(() => Table.Of(Text, new() { HeaderLine = 4 }), 4, "HeaderLine");
    }

    [Fact]
    public void LastLineMakesARowData() => Table.Of("Who,L (m)\nEva,1\nMax,2", new() { LastLine = 3 }).ExactColumn<Metres>("L").Has([1, 2]);

    [Fact]
    public void SeparatorSettlesAHeadingWithAComma() => Table.Of("L, cm\n25,5\n50,5", new() { Separator = ';' }).ExactColumn<Metres>("L").Has([0.255, 0.505]);

    [Fact]
    public void NamesThatAreAlsoUnitsStayNamesUnderATitle() =>
        Table.Of("Springs, bench 2\nL,dL\n25,1\n50,2\n175,4").Column<Metres>("L", unit: "cm").Has(Values, Sigmas);

    [Fact]
    public void CountsRowsAndNamesColumnsWithoutUnits()
    {
        var table = Table.Of("Title\n\n,L (m),u(L),T / s,x (m),x (cm),\n0,1,1,1,1,1,\n\n1,2,1,,1,1,\nTotal,3,2,1,2,2,");
        Assert.Equal(["Column 1", "L", "u(L)", "T", "x (m)", "x (cm)"], table.ColumnNames);
        Assert.Equal(2, table.RowCount);
    }

    [Fact]
    public void AHeaderAloneIsATableOfNoRows()
    {
        var table = Table.Of("Title\nL (m);dL (m)\n");
        Assert.Equal(["L", "dL"], table.ColumnNames);
        Assert.Equal(0, table.RowCount);
        Table.Refuses(() => table.ExactColumn<Metres>("L"), 2, "no values");
    }

    [Fact]
    public void OptionsRefuseWhatCannotBe()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => new LabTableOptions { DecimalMark = ';' });
        Assert.Throws<ArgumentOutOfRangeException>(() => new LabTableOptions { Separator = '"' });
        Assert.Throws<ArgumentOutOfRangeException>(() => new LabTableOptions { HeaderLine = 0 });
    }
}
