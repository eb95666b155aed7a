using System.Globalization;
using CsCheck;

namespace UncGen.Tests.Tables;

public class NumberTests
{
    [Theory]
    [InlineData("L (m),n\n1.234,1\n2.345,2", 1.234, 2.345)]
    [InlineData("L (m)\tn\n1.234\t1\n2.345\t2", 1.234, 2.345)]
    [InlineData("L (m);n\n1,234;1\n0,345;2", 1.234, 0.345)]
    [InlineData("L (m);T (s)\n1,234;1,5\n2,345;2", 1.234, 2.345)]
    [InlineData("L (m);T (s)\n1.234;1.5\n2.345;2", 1.234, 2.345)]
    [InlineData("L (m);n\n1,234E+03;1\n2,345E+00;2", 1234.0, 2.345)]
    [InlineData("L (m),n\n\"1,234.5\",1\n\"2,345\",2", 1234.5, 2345)]
    [InlineData("L (m)\n1,234.5\n2,345.25", 1234.5, 2345.25)]
    [InlineData("L (m);n\n1.234,5;1\n1.234.567;2", 1234.5, 1234567)]
    [InlineData("L (m);n\n1\u00A0234,5;1\n12\u202F345;2", 1234.5, 12345)]
    [InlineData("L (m);n\n1'234.5;1\n12’345;2", 1234.5, 12345)]
    [InlineData("L (m),n\n−1.5,1\n\u00A0–2e−3\u00A0,2", -1.5, -0.002)]
    [InlineData("L (m),n\n１．５,1\n+.5,2", 1.5, 0.5)]
    [InlineData("L (m),n\n1.5D+03,1\n2.5 × 10⁻³,2", 1500, 0.0025)]
    [InlineData("L (m),n\nnan,1\n-inf,2", double.NaN, double.NegativeInfinity)]
    [InlineData("L (m),n\n0.00E+00,1\n25 cm,2", 0, 0.25)]
    public void ReadsNumbersAsTheyAreWritten(string text, double first, double second) => Table.Of(text).ExactColumn<Metres>("L").Has([first, second]);

    [Theory]
    [InlineData("L (m);n\n1,234;1\n2,345;2", 1.234, 1234.0)]
    [InlineData("L (m)\tn\n1,234\t1\n987\t2", 1.234, 1234.0)]
    [InlineData("L (m),T (s)\n\"1,234\",0.5\n987,2", 1.234, 1234.0)]
    [InlineData("L (m),n\n\"1,234\",1\n0.5,2", null, 1234.0)]
    [InlineData("L (m);n\n1.234;1\n2.345;2", 1234.0, 1.234)]
    [InlineData("L (m)\tn\n1.234\t1\n987\t2", 1234.0, 1.234)]
    [InlineData("L (m);T (s)\n1.234;0,5\n2.345;2", 1234.0, 1.234)]
    [InlineData("L (m);n\n1.234;1\n0,5;2", 1234.0, null)]
    public void AMarkThatMayGroupThousandsNeedsTheOption(string text, double? withComma, double? withPoint)
    {
        Table.Refuses(() => Table.Of(text).ExactColumn<Metres>("L"), 2, "DecimalMark");
        foreach (var (mark, expected) in new[] { (',', withComma), ('.', withPoint) }.Where(pair => pair.Item2 is not null))
        {
            Assert.Equal(expected, Table.Of(text, new() { DecimalMark = mark }).ExactColumn<Metres>("L").Values[0]);
        }
    }

    [Theory]
    [InlineData("0,5", "decimal mark")]
    [InlineData("1.2.3", "not a number")]
    [InlineData("1,23,456", "not a number")]
    [InlineData("12 34", "not a number")]
    [InlineData("2024-03-01", "not a number")]
    [InlineData("01.03.2024", "not a number")]
    [InlineData("12:30", "not a number")]
    [InlineData("1/2", "not a number")]
    [InlineData("1-2", "not a number")]
    [InlineData("0.5-", "not a number")]
    [InlineData("(0.5)", "not a number")]
    [InlineData("<0.5", "not a number")]
    [InlineData("about 0.5", "not a number")]
    [InlineData("=A1*2", "not a number")]
    [InlineData("0.5 s", "does not fit")]
    [InlineData("0.5O", "unknown")]
    [InlineData("1e999", "range")]
    [InlineData("1e-999", "range")]
    [InlineData("0.1e-999", "range")]
    [InlineData("#DIV/0!", "MissingAsNaN")]
    [InlineData("#WERT!", "MissingAsNaN")]
    [InlineData("####", "MissingAsNaN")]
    [InlineData("n/a", "MissingAsNaN")]
    [InlineData("", "MissingAsNaN")]
    public void ABadCellIsRefusedWithItsPlace(string cell, string words)
    {
        var table = Table.Of($"Title\n\nL (m);T (s);note\n0.25;1;\"two\nlines\"\n\n# a comment\n{cell};2;\n0.75;3;");
        var refusal = Table.Refuses(() => table.ExactColumn<Metres>("l"), 8, words);
        Assert.Equal(("run.csv", "L", cell), (refusal.FileName, refusal.Column, refusal.Text));
        table.ExactColumn<Seconds>("T").Has([1, 2, 3]);
    }

    [Fact]
    public void ShortNumbersAreTheDoublesThatDotNetParses() =>
        Gen.Select(Gen.OneOfConst("", "-"), Gen.Char['0', '9'].Array[1, 9], Gen.Char['0', '9'].Array[0, 9], (sign, whole, part) => $"{sign}{new string(whole)}.{new string(part)}").Array[200].Check(
            cells => Assert.Equal(
                cells.Select(cell => BitConverter.DoubleToInt64Bits(double.Parse(cell, CultureInfo.InvariantCulture))),
                Table.Of($"L (m)\n{string.Join('\n', cells)}").ExactColumn<Metres>("L").Values.ToArray().Select(BitConverter.DoubleToInt64Bits)),
            count: 20);

    [Fact]
    public void MissingCellsKeepTheirRowsAsNaN()
    {
        var table = Table.Of("t (s),L (m),dL\n1,,\n2,0.5,0.1\n3,#N/A,#N/A\n4,1.5,0.1\n5,,", new() { MissingAsNaN = true });
        table.Column<Metres>("L").Has([double.NaN, 0.5, double.NaN, 1.5], [double.NaN, 0.1, double.NaN, 0.1]);
        Table.Refuses(() => table.Readings<Metres>("L"), 2, "no reading");
    }

    [Fact]
    public void AMarkFarDownTheFileIsJudgedToo()
    {
        string whole = string.Concat(Enumerable.Repeat("999;1\n", 5000));
        Table.Refuses(() => Table.Of($"L (m);n\n{whole}1.000;1").ExactColumn<Metres>("L"), 5002, "DecimalMark");
    }

    [Fact]
    public void TheMachinesCultureDoesNotMatter()
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new("") { NumberFormat = { NumberDecimalSeparator = ",", NumberGroupSeparator = ".", NegativeSign = "~" } };
        try
        {
            Table.Of("L (m),n\n-1.234 ± 0.005,1").Column<Metres>("L").Has([-1.234], [0.005]);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
