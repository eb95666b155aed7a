using static UncGen.Tests.Text.Cultures;

namespace UncGen.Tests.Reports;

public class ResultValuesTests
{
    private static readonly Distance Length = new(1.8037, 0.00566);

    [Theory]
    [InlineData("G2")]
    [InlineData("L2")]
    public void AMeasurementBecomesAMacroAndARow(string format)
    {
        var values = new ResultValues().Add("rodLength", Length, format);
        Assert.Equal(@"\newcommand{\rodLength}{\qty{1.8037 \pm 0.0057}{\metre}}", values.ToLatex(Invariant));
        Assert.EndsWith("rodLength  1,8037 ± 0,0057 m", values.ToText(German));
    }

    [Fact]
    public void OtherResultsAreWrittenForSiunitxToo() => Assert.Equal(
        @"\newcommand{\x}{\qty{1.804 \pm 0.011}{\metre} (k = 2.00, 95 \%)}",
        new ResultValues().Add("x", Length.ExpandedBy(2)).ToLatex(Invariant));

    [Fact]
    public void APlainNumberTakesItsOwnFormat() =>
        Assert.Equal(@"\newcommand{\x}{\num{-3.14}}", new ResultValues().Add("x", -Math.PI, "G3").ToLatex(Invariant));

    [Fact]
    public void AnyOtherValueIsEscaped() =>
        Assert.Equal(@"\newcommand{\x}{50 \%}", new ResultValues().Add("x", 0.5, "P0").ToLatex(Invariant));

    [Fact]
    public void ADecimalCommaIsSetForTheMacroAlone() => Assert.Equal(
        @"\newcommand{\x}{{\sisetup{output-decimal-marker={,}}\num{1.5}}}", new ResultValues().Add("x", 1.5).ToLatex(German));

    [Fact]
    public void ANumberThatSiunitxDoesNotParseGetsItsCommaToo() => Assert.Contains(
        "{1{,}39^{+0{,}04}_{-0{,}05}}", new ResultValues().Add("x", new AsymmetricMeasurement(1.39, 0.04, 0.05)).ToLatex(German));

    [Theory]
    [InlineData("")]
    [InlineData("run2")]
    [InlineData("mu_zinc")]
    [InlineData("größe")]
    [InlineData("endTime")]
    [InlineData("taken")]
    public void ANameThatCannotBeAMacroIsRefused(string name)
    {
        var values = new ResultValues().AddText("taken", "");
        Assert.Contains($"\"{name}\" cannot be", Assert.Throws<ArgumentException>(() => values.Add(name, Length)).Message);
    }

    [Theory]
    [InlineData("rho")]
    [InlineData("c")]
    public void ANameThatLatexHasIsRefusedInLatex(string name) => Assert.Contains(
        $@"\{name} already", Assert.Throws<InvalidOperationException>(() => new ResultValues().Add(name, Length).ToLatex()).Message);
}
