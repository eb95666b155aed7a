namespace UncGen.Tests.Tables;

/// <summary>The count of names must fit the count of cells, and no row of plain numbers is dropped or joined.</summary>
public class HeaderCountTests
{
    [Theory]
    [InlineData("# U # I # R\n1.0 20.0 300\n2.0 21.0 310")]
    [InlineData("## U ## I ## R ##\n1.0 20.0 300\n2.0 21.0 310")]
    [InlineData("# U | I | R\n1.0 20.0 300\n2.0 21.0 310")]
    [InlineData("U | I | R\n1.0 20.0 300\n2.0 21.0 310")]
    [InlineData("# U / V # I / 1 # R / Ω\n1.0\t20.0\t300\n2.0\t21.0\t310")]
    [InlineData("#U, I, R\n1\t20\t300\n2\t21\t310")]
    [InlineData("U, I, R\n1.0 20.0 300\n2.0 21.0 310")]
    public void MarksBetweenNamesAreNoNames(string text) => Table.Of(text).ExactColumn<Measurement>("I").Has([20, 21]);

    [Fact]
    public void AMarkNamesOnlyAColumnOfWholeNumbers() => Table.Refuses(() => Table.Of("# U I\n0.5 1.0 20\n0.6 2.0 21"), 1, "has 2 names");

    [Theory]
    [InlineData("0 70.7\n10 91.3\n15 112\n20 123", new[] { 70.7, 91.3, 112, 123 })]
    [InlineData("1 1862\n4 755\n5 672\n10 1271", new[] { 1862.0, 755, 672, 1271 })]
    [InlineData("Spectrum of the lamp\n15 112\n20 123", new[] { 112.0, 123 })]
    public void PairsWithOneSpaceAreTwoColumns(string text, double[] second) =>
        Table.Of(text).ExactColumn<Measurement>("Column 2").Has(second);

    [Fact]
    public void UnderOneNameWithAUnitTheSpaceGroupsThousands() =>
        Table.Of("L (mm)\n15 112\n20 123").ExactColumn<Metres>("L").Has([15.112, 20.123]);

    [Theory]
    [InlineData("T, C")]
    [InlineData("Water (F)")]
    [InlineData("V[r]")]
    [InlineData("U(t)")]
    [InlineData("T (S)")]
    public void ALoneLetterNeedsTheCallersWord(string heading)
    {
        var table = Table.Of($"n;{heading}\n1;20");

        Table.Refuses(() => table.ExactColumn<Measurement>("Column 2"), 1, "lone letter");
        Assert.Equal(Measurement.Exact(20, "V"), table.ExactColumn<Measurement>("Column 2", unit: "V")[0]);
    }

    [Theory]
    [InlineData("Q (C)", "C")]
    [InlineData("C_1 (F)", "F")]
    [InlineData("Mass [t]", "t")]
    [InlineData("U, V", "V")]
    public void ALoneLetterIsAUnitUnderTheNameOfItsQuantity(string heading, string unit) =>
        Assert.Equal(Measurement.Exact(20, unit), Table.Of($"n;{heading}\n1;20").ExactColumn<Measurement>("Column 2")[0]);

    [Fact]
    public void NumberedNamesUnderGroupsAreNoUnits() =>
        Assert.Equal(PhysicalUnit.One, Table.Of("down,x,up,y\nt1,t2,t1,t2\n6,15,23,43").ExactColumn<Measurement>("Column 2").Unit);

    [Fact]
    public void ALabelledRowBetweenSpacesCanBeCommentedOut() =>
        Table.Of("Rod L[m]\nbrass 1\n#steel 2\ntin 3").ExactColumn<Metres>("L").Has([1, 3]);

    [Fact]
    public void ABareDeltaIsOfferedAndNotTakenAsSigma() =>
        Table.Refuses(() => Table.Of("U (V),δ\n1,2").Column<Volts>("U"), 1, "uncertaintyColumn: \"δ\"");

    [Fact]
    public void LabelsThatHoldAUnitAreNoQuantities() =>
        Table.Of("label,gain\n1 [kHz] coil,39\n2 [kHz] coil,42").ExactColumn<Measurement>("gain").Has([39, 42]);

    [Fact]
    public void TheTypeSettlesAUnitInCapitals()
    {
        var table = Table.Of("L (CM),T (S),U (MV)\n41.2,1.29,5");

        table.ExactColumn<Metres>("L").Has([0.412]);
        table.ExactColumn<Seconds>("T").Has([1.29]);
        Table.Refuses(() => table.ExactColumn<Volts>("U"), 1, "mV or MV");
    }
}
