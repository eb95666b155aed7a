namespace UncGen.Tests.Tables;

public class NameAndUnitTests
{
    [Fact]
    public void TheUnitOfASettingAboveTheNamesIsNotAColumns() =>
        Assert.Equal("", Table.Of("r=32.5,cm,\nturn,gain,loss\n1,2.5,3\n2,2.7,4\n").ExactColumn<Measurement>("gain").Unit.ToString());

    [Theory]
    [InlineData("L (cm)")]
    [InlineData("L[cm]")]
    [InlineData("L{cm}")]
    [InlineData(" l / cm ")]
    [InlineData("L/cm")]
    [InlineData("L/(cm)")]
    [InlineData("L in cm")]
    [InlineData("L (in cm)")]
    [InlineData("L (centimetres)")]
    [InlineData("L, cm")]
    [InlineData("L: cm")]
    [InlineData("L_cm")]
    [InlineData("L cm")]
    [InlineData("L（cm）")]
    [InlineData("L\u00A0(cm)")]
    [InlineData("L (CM)")]
    [InlineData("L (cm) (corrected)")]
    [InlineData("L (cm) (1)")]
    [InlineData("Latest: L (cm)")]
    [InlineData("L (cm) Run #1")]
    public void TakesTheUnitFromTheHeading(string heading) => Table.Of($"n;{heading}\n1;25").ExactColumn<Metres>("L").Has([0.25]);

    [Theory]
    [InlineData("L", "unit:")]
    [InlineData("L (corrected)", "unit:")]
    [InlineData("L (cm) ×10⁻³", "unit:")]
    [InlineData("L (cm) x1000", "unit:")]
    [InlineData("L (cm)^2", "cm² to m")]
    [InlineData("L (s)", "dimensions differ")]
    [InlineData("L (M)", "dimensions differ")]
    public void RefusesAUnitThatIsMissingOrWrong(string heading, string words) =>
        Assert.Equal(heading, Table.Refuses(() => Table.Of($"n;{heading}\n1;25").ExactColumn<Metres>("L"), 1, words).Text);

    [Theory]
    [InlineData("L")]
    [InlineData("L (corrected)")]
    [InlineData("L (centimetre)")]
    [InlineData("L(t)")]
    public void TheArgumentGivesAUnitThatTheFileLacks(string heading) => Table.Of($"n;{heading}\n1;25").ExactColumn<Metres>("L", unit: "cm").Has([0.25]);

    [Theory]
    [InlineData("L (mm)\n25", 1)]
    [InlineData("L (s)\n25", 1)]
    [InlineData("L_mm\n25", 1)]
    [InlineData("L\nmm\n25", 1)]
    [InlineData("L\n25\n25 mm", 3)]
    [InlineData("L,unit\n25,mm", 2)]
    public void TheArgumentCannotContradictTheFile(string text, int line) => Table.Refuses(() => Table.Of(text).ExactColumn<Metres>("L", unit: "cm"), line, "unit: says 'cm'");

    [Fact]
    public void TheHeadingCannotContradictTheUnitsRow() => Table.Refuses(() => Table.Of("L (m),T (s)\ncm,ms\n1,2").ExactColumn<Metres>("L"), 1, "row of units");

    [Fact]
    public void OneCellsUnitIsNotLentToAnother() => Table.Refuses(() => Table.Of("L\n25 cm\n50").ExactColumn<Metres>("L"), 3, "has no unit");

    [Fact]
    public void AnAngleNeedsItsUnit()
    {
        Table.Refuses(() => Table.Of("a\n30").ExactColumn<Radians>("a"), 1, "unit:");
        Table.Of("a (°)\n30").ExactColumn<Radians>("a").Has([Math.PI / 6]);
    }

    [Fact]
    public void CapitalsHideAPrefix()
    {
        var table = Table.Of("TIME (S),PROBE (MV)\n1,2");
        table.ExactColumn<Seconds>("time").Has([1]);
        Table.Refuses(() => table.ExactColumn<Volts>("probe"), 1, "mV or MV");
        table.ExactColumn<Volts>("probe", unit: "mV").Has([0.002]);
    }

    [Fact]
    public void MeasurementKeepsTheFilesUnit()
    {
        var table = Table.Of("n,v / km/h,x (furlongz),y,z_mm\n1,36,1,2 cm,1\n2,72,1,30 mm,1");
        Assert.Equal(["", "km/h", "cm"], new[] { "n", "v", "y" }.Select(name => table.ExactColumn<Measurement>(name).Unit.ToString()));
        table.Column<Measurement>("v", 0.5).Has([36, 72], [0.5, 0.5]);
        table.ExactColumn<Measurement>("y").Has([2, 3]);
        Table.Refuses(() => table.ExactColumn<Measurement>("x"), 1, "unit:");
        Table.Refuses(() => table.ExactColumn<Measurement>("z_mm"), 1, "unit:");
    }

    [Fact]
    public void ARiseInTemperatureIsNoPointOnTheScale()
    {
        var table = Table.Of("T (C),ΔT (°C),Water (°F)\n20,5,212");
        table.ExactColumn<Kelvins>("T").Has([293.15]);
        table.ExactColumn<Kelvins>("ΔT").Has([5]);
        table.ExactColumn<Degrees>("water").Has([100]);
    }

    [Fact]
    public void AnExactNameComesFirst()
    {
        var table = Table.Of("t (s),T (ms),Ab (s),aB (s),La\u0308nge (m)\n1,2,3,4,5");
        table.ExactColumn<Seconds>("t").Has([1]);
        table.ExactColumn<Seconds>(" T ").Has([0.002]);
        table.ExactColumn<Seconds>("T (ms)").Has([0.002]);
        table.ExactColumn<Metres>("LÄNGE").Has([5]);
        Table.Refuses(() => table.ExactColumn<Seconds>("ab"), 1, "'Ab', 'aB'");
        Table.Refuses(() => table.ExactColumn<Seconds>("x"), 1, "'t', 'T', 'Ab'");
    }

    [Fact]
    public void RepeatedNamesAreListedAsTheyCanBeAsked()
    {
        Table.Refuses(() => Table.Of("x (m) Run #1,x (m) Run #2\n1,2").ExactColumn<Metres>("x"), 1, "'x Run #1', 'x Run #2'");
        var table = Table.Of("x (m),x (m)\n1,2");
        Table.Refuses(() => table.ExactColumn<Metres>("x"), 1, "'Column 1', 'Column 2'");
        table.ExactColumn<Metres>("Column 2").Has([2]);
    }

    [Fact]
    public void ReadingsTakeTheirSigmaFromTheScatter()
    {
        var mean = Table.Of("T (ms)\n1000\n2000\n3000").Readings<Seconds>("T").Mean;
        Close.To(2, mean.Value);
        Close.To(1 / Math.Sqrt(3), mean.Uncertainty);
        Table.Refuses(() => Table.Of("T (ms)\n1000").Readings<Seconds>("T"), 1, "needs two");
    }
}
