using static UncGen.Tests.Reports.ResultTableTests;
using static UncGen.Tests.Text.Cultures;

namespace UncGen.Tests.Reports;

public class CertificateTests
{
    /// <summary>EA-4/02, example S3.</summary>
    internal static Measurement Resistor()
    {
        var reference = new Measurement(10_000.053, Sigma.FromExpanded(0.005, k: 2), "Ω", "R_S");
        var drift = new Measurement(0.020, Sigma.Uniform(0.010), "Ω", "δR_D");
        var referenceWarming = new Measurement(0, Sigma.Uniform(0.00275), "Ω", "δR_TS");
        var unknownWarming = new Measurement(0, Sigma.Uniform(0.0055), "Ω", "δR_TX");
        var parasitics = new Measurement(1, Sigma.Triangular(1e-6), label: "r_C");
        var ratio = Readings.Of<Measurement>([1.0000104, 1.0000107, 1.0000106, 1.0000103, 1.0000105], label: "r").Mean;
        return (reference + drift + referenceWarming) * parasitics * ratio - unknownWarming;
    }

    // Each σ is the half-width over √3 or √6, and s/√5 for the ratio.
    [Fact]
    public void TheBudgetOfS3HasItsInputsInTheOrderMade() => Assert.Equal(
        [
            "Quantity|Estimate|Standard uncertainty|Distribution|Sensitivity|Contribution (mΩ)|ν",
            "R_S|10000.0530 Ω|2.5 mΩ|normal|1.00|2.5|∞",
            "δR_D|0.0200 Ω|5.8 mΩ|rectangular|1.00|5.8|∞",
            "δR_TS|0.0000 Ω|1.6 mΩ|rectangular|1.00|1.6|∞",
            "δR_TX|0.0000 Ω|3.2 mΩ|rectangular|-1.00|-3.2|∞",
            "r_C|1.00000000|4.1 × 10⁻⁷|triangular|10000 Ω|4.1|∞",
            "r|1.000010500|7.1 × 10⁻⁸|normal|10000 Ω|0.71|4",
        ],
        Rows(Resistor().Budget().ToTable("E"))[..^1].Select(row => string.Join("|", row)));

    [Fact]
    public void S3HasThePublishedStandardUncertainty() => Assert.Equal("8.33", Rows(Resistor().Budget().ToTable("E3"))[^1][5]);

    [Fact]
    public void S3HasThePublishedStatement() => Assert.Equal(
        "The result is 10000.178 ± 0.017 Ω, where the expanded uncertainty is the standard uncertainty times the coverage factor k = 2, "
            + "which for a normal distribution gives a coverage probability of approximately 95 %.",
        Resistor().ExpandedBy(2).Statement(null, Invariant));

    // Student's t for 95 % and ν = 4 is 2.776.
    [Fact]
    public void AStatementNamesFewDegreesOfFreedom() => Assert.EndsWith(
        @"\ensuremath{k = 2{,}78}, which for a t-distribution with 4 effective degrees of freedom gives a coverage probability of 95 \%.",
        new Measurement(1, Sigma.Normal(0.1).WithDegreesOfFreedom(4)).Expanded().Statement("L", German));

    // erf(k/√2) for ν = ∞; (2/π)·atan k for ν = 1; k/√(2 + k²) for ν = 2.
    [Theory]
    [InlineData(2, double.PositiveInfinity, 0.9544997361036416)]
    [InlineData(1, 1, 0.5)]
    [InlineData(2, 2, 0.816496580927726)]
    public void TheProbabilityFollowsFromK(double k, double degrees, double probability)
    {
        var expanded = new Distance(5, Sigma.Normal(0.25).WithDegreesOfFreedom(degrees)).ExpandedBy(k);
        Close.To(probability, expanded.Probability, 1e-10);
        Assert.Equal(k / 4, expanded.Uncertainty);
    }

    [Theory]
    [InlineData(3, "G", "5.000 ± 0.019 m (k = 3.00, 99.7 %)")]
    [InlineData(4, "C", "5.000(25) m (k = 4.00, 99.994 %)")]
    [InlineData(2, "Gup", "5.000 ± 0.013 m (k = 2.00, 95 %)")]
    [InlineData(2, "F2", "5.00 ± 0.01 m (k = 2.00, 95 %)")]
    [InlineData(2, "LE", @"\qty{5.000 \pm 0.012}{\metre} (k = 2.00, 95 \%)")]
    public void UHasTwoFiguresUnlessTheFormatSetsThem(double k, string format, string expected) =>
        Assert.Equal(expected, new Distance(5, 0.0062).ExpandedBy(k).ToString(format, Invariant));

    [Theory]
    [InlineData(0)]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void AFactorMustBePositiveAndFinite(double factor) =>
        Assert.Throws<ArgumentOutOfRangeException>("k", () => new Distance(5, 1).ExpandedBy(factor));

    [Fact]
    public void ASensitivityIsInTheResultsUnitPerTheInputs()
    {
        var speed = (new Measurement(100, 1, "mm") / new Measurement(2, 0.1, "s")).In("m/s");
        Assert.Equal(["5.00 × 10⁻⁴ (m/s)/mm", "-0.0250 (m/s)/s"], Rows(speed.Budget().ToTable())[1..3].Select(row => row[4]));
    }

    [Fact]
    public void AGroupStandsWhereItsFirstInputWasMade()
    {
        var total = new Column<Distance>([1, 2], 0.1, label: "rods").Sum() + new Distance(1, 0.5, label: "cap");
        Assert.Equal(["rods", "2 inputs", "", "", "", "0.14", "∞"], Rows(total.Budget().Grouped().ToTable())[1]);
    }

    [Fact]
    public void CorrelatedInputsGetANote()
    {
        var x = Measurement.Correlated([new(1, 0.1), new(2, 0.1)], new[,] { { 1, 0.5 }, { 0.5, 1 } });
        Assert.EndsWith("do not add in quadrature.", (x[0] + x[1]).Budget().ToTable().ToString());
    }
}
