namespace UncGen.Tests.Tables;

/// <summary>Rules that the manual states without an example of its own, and that no other test holds.</summary>
public class ManualClaimTests
{
    [Theory]
    [InlineData("#")]
    [InlineData("%")]
    [InlineData("//")]
    [InlineData("!")]
    public void ACommentAmongTheDataIsSkipped(string mark) =>
        Table.Of($"L (m),n\n1,1\n{mark} knocked, twice\n2,2").ExactColumn<Metres>("L").Has([1, 2]);

    [Theory]
    [InlineData("L (m)\tx\n1,234\t0,5", true)]
    [InlineData("L (m)\tx\ty\n1,234\t0,5\t0.5", false)]
    [InlineData("L (m)\tx\n1,234\t1", false)]
    [InlineData("L (m);x\n1.234;0.5", true)]
    [InlineData("L (m)\tx\ty\n1.234\t0,5\t0.5", false)]
    [InlineData("L (m),x\n1.234,1\n987,1", true)]
    [InlineData("L (m);x\n1.234;1", false)]
    [InlineData("L (m)  x\n1.234  1", true)]
    [InlineData("L (m)  x\n1.234  1\n987    1", false)]
    public void TheRestOfTheFileMaySettleADecimalMark(string text, bool isSettled)
    {
        if (isSettled)
        {
            Assert.Equal(1.234, Table.Of(text).ExactColumn<Metres>("L").Values[0]);
        }
        else
        {
            Table.Refuses(() => Table.Of(text).ExactColumn<Metres>("L"), 2, "DecimalMark");
        }
    }

    [Fact]
    public void AByteOrderMarkCountsBeforeTheEncoding() =>
        Table.Of("\uFEFFL (µm)\n1", new() { Encoding = System.Text.Encoding.Latin1 }).ExactColumn<Metres>("L").Has([1e-6]);

    [Fact]
    public void TheArgumentOverrulesAUnitThatIsEasilyMisread() =>
        Table.Of("a (g)\n2").ExactColumn<Measurement>("a", unit: "m/s^2").Has([2]);

    [Fact]
    public void ARiseIsADifference() => Table.Of("Temperature rise (°C)\n5").ExactColumn<Kelvins>("Temperature rise").Has([5]);

    [Fact]
    public void APercentErrorIsRelativeBesideAPercentage() => Table.Of("L (%),L % error\n50,2").Column<Percent>("L").Has([50], [1]);

    [Fact]
    public void ANamedColumnIsUsedAsSigmaWhateverItsName()
    {
        var table = Table.Of("L (m),U(L),L_err_low,L_err_sys\n1,2,3,4");
        table.Column<Metres>("L", uncertaintyColumn: "U(L)").Has([1], [2]);
        table.Column<Metres>("L", uncertaintyColumn: "L_err_low").Has([1], [3]);
        table.Column<Metres>("L", uncertaintyColumn: "L_err_sys").Has([1], [4]);
    }

    [Fact]
    public void TwoCallsGiveIndependentMeasurements()
    {
        var table = Table.Of("L (m),L_err\n1,1");
        Close.To(Math.Sqrt(2), (table.Column<Metres>("L")[0] - table.Column<Metres>("L")[0]).Uncertainty);
    }
}
