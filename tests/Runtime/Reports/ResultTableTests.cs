using System.Xml.Linq;
using static UncGen.Tests.Text.Cultures;

namespace UncGen.Tests.Reports;

public sealed class ResultTableTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    private readonly ResultTable _table = new ResultTable()
        .AddText("Run", ["a", "b"])
        .Add("d", new Column<Distance>([1.8037, -12.34], [0.00566, 0.2]), latex: @"\delta");

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public void TextAlignsOnTheDecimalMark() => Assert.Equal(
        ["Run            d (m)", "---  ---------------", "a      1,804 ± 0,006", "b    −12,3 ± 0,2"], Lines(_table.ToText(Swedish)));

    [Fact]
    public void MarkdownHasNumbersAtTheRight() => Assert.Equal(
        ["| Run |           d (m) |", "| --- | --------------: |", "| a   |   1.804 ± 0.006 |", "| b   | -12.3 ± 0.2     |"],
        Lines(_table.ToMarkdown(Invariant)));

    [Fact]
    public void LatexHasBooktabsRulesAndSColumns() => Assert.Equal(
        [
            @"\begin{tabular}{l S[table-format=-2.3(1), table-align-uncertainty=false]}",
            @"\toprule",
            @"Run & \multicolumn{1}{c}{$\delta$ (\unit{\metre})} \\",
            @"\midrule",
            @"a & 1.804 \pm 0.006 \\",
            @"b & -12.3 \pm 0.2 \\",
            @"\bottomrule",
            @"\end{tabular}",
        ],
        Lines(_table.ToLatex(Invariant)));

    [Fact]
    public void LatexLeavesADecimalCommaToSiunitx()
    {
        Assert.StartsWith(@"{\sisetup{output-decimal-marker={,}}", _table.ToLatex(German));
        Assert.Contains(@"1.804 \pm 0.006", _table.ToLatex(German));
    }

    [Fact]
    public void HtmlIndentsANumberByTheDigitsItLacks()
    {
        var cell = XElement.Parse(_table.ToHtml(German)).Descendants("td").Single(td => td.Value == "1,804 ± 0,006");
        Assert.Contains("text-indent:2ch", cell.Attribute("style").Value);
    }

    [Theory]
    [InlineData("G", "p (10⁷ Pa)", "1.20 ± 0.03", "0.045 ± 0.002")]
    [InlineData("E", "p (MPa)", "12.0 ± 0.3", "0.45 ± 0.02")]
    [InlineData("A", "p (1e7 Pa)", "1.20 +/- 0.03", "0.045 +/- 0.002")]
    [InlineData("C", "p (10⁷ Pa)", "1.20(3)", "0.045(2)")]
    [InlineData("F0", "p (Pa)", "12000000 ± 300000", "450000 ± 20000")]
    public void AColumnSharesItsUnitAndPowerOfTen(string format, string heading, string first, string second) =>
        Assert.Equal([heading, first, second], Cells(format, new Measurement(1.2e7, 3e5, "Pa"), new Measurement(450, 20, "kPa")));

    [Fact]
    public void ARowThatIsNoNumberSharesThePowerToo() => Assert.Equal(
        ["p (10⁷)", "1.20 ± 0.03", "NaN ± 0.03"], Cells(null, new Measurement(1.2e7, 3e5), new Measurement(double.NaN, 3e5)));

    [Fact]
    public void AnExactValueLosesItsRoundingErrorAndItsZeroSigma() =>
        Assert.Equal(["p (kPa)", "440", "0"], Cells(null, Measurement.Exact(440.00000000000006, "kPa"), Measurement.Exact(0, "kPa")));

    [Fact]
    public void ADeclaredTypeBringsItsFormat() =>
        Assert.Contains("1.00(10)", new ResultTable().Add("gap", new Column<Gap>([1.0], 0.1)).ToText(Invariant));

    [Fact]
    public void TextStaysTextInHtml()
    {
        const string Hostile = "</td><script>alert(\"x\")</script>&amp;";
        var html = XElement.Parse(new ResultTable().AddText(Hostile, [Hostile]).ToHtml());
        Assert.Equal([Hostile, Hostile], html.Descendants("tr").Select(row => row.Value));
    }

    [Fact]
    public void TextStaysTextInMarkdown() =>
        Assert.Equal(@"| a\|b \<i\>\*c\* |", Lines(new ResultTable().AddText("x", ["a|b\n<i>*c*"]).ToMarkdown())[2]);

    [Theory]
    [InlineData(@"\input{x}", @"\textbackslash{}input\{x\}")]
    [InlineData("5 % & $_#", @"5 \% \& \$\_\#")]
    [InlineData("[1] a--b", "{[}1] a-{}-b")]
    [InlineData("χ²", @"\ensuremath{\chi}\textsuperscript{2}")]
    public void TextStaysTextInLatex(string text, string expected) =>
        Assert.Equal(expected + @" \\", Lines(new ResultTable().AddText("x", [text]).ToLatex(Invariant))[4]);

    [Fact]
    public void AColumnOfAnotherLengthIsRefusedAndLeftOut()
    {
        string before = _table.ToString();
        var error = Assert.Throws<ArgumentException>(() => _table.AddText("Note", ["only"]));
        Assert.Contains("\"Note\" has 1 row and those before it have 2", error.Message);
        Assert.Equal(before, _table.ToString());
    }

    [Fact]
    public void AValueOfAnotherKindIsNamed() => Assert.Contains(
        "index 1",
        Assert.Throws<UnitMismatchException>(() => Cells(null, Measurement.Exact(1, "m"), Measurement.Exact(1, "s"))).Message);

    [Theory]
    [InlineData("t.tex", @"\toprule")]
    [InlineData("t.md", "| a   |")]
    [InlineData("t.HTML", "<meta charset=\"utf-8\">")]
    [InlineData("t.txt", "a      1.804 ± 0.006")]
    public void TheEndingChoosesTheForm(string name, string expected)
    {
        string path = Path.Combine(_folder.FullName, name);
        _table.Save(path, Invariant);
        Assert.Contains(expected, File.ReadAllText(path));
    }

    [Fact]
    public void AnUnknownEndingLeavesTheFileAlone()
    {
        string path = Path.Combine(_folder.FullName, "data.csv");
        File.WriteAllText(path, "kept");
        Assert.Throws<ArgumentException>("path", () => _table.Save(path));
        Assert.Equal("kept", File.ReadAllText(path));
    }

    internal static string[] Lines(string text) => text.Split(Environment.NewLine);

    /// <summary>The text of each cell, row by row, with the headings first.</summary>
    internal static string[][] Rows(ResultTable table) =>
        [.. XElement.Parse(table.ToHtml(Invariant)).Descendants("tr").Select(row => row.Elements().Select(cell => cell.Value).ToArray())];

    private static string[] Cells(string format, params Measurement[] values) =>
        [.. Rows(new ResultTable().Add("p", values, format)).Select(row => row[0])];
}
