namespace UncGen.Tests.ComplexValues;

public class UnknownPhaseBudgetTests
{
    [Fact]
    public void EachPartIsARowWithItsSignedSensitivity()
    {
        var z = ComplexMeasurement.UnknownPhase(0.1, "mismatch");
        var budget = (2 * z.Imaginary - 3 * z.Real).Budget();

        Assert.Equal([-3, 2], budget.Select(row => Math.Round(row.Sensitivity, 12)));
    }
}
