namespace UncGen.Tests.Values;

public class NominalTests
{
    [Fact]
    public void TheNumberIsInTheUnitAskedFor()
    {
        IMeasured boxed = new Time(90, 1);
        Assert.Equal(3.3, new Voltage(3.3, 0.01).NominalIn("V"));
        Close.To(3300, new Voltage(3.3, 0.01).NominalIn("mV"));
        Close.To(50.8, new Measurement(2, 0.1, "in").NominalIn("mm"));
        Close.To(293.15, new Celsius(20, 0.5).NominalIn("K"));
        Close.To(1.5, boxed.NominalIn("min"));
    }

    [Fact]
    public void AUnitThatDoesNotFitIsRefused()
    {
        var level = new Voltage(3.3, 0.01);
        Assert.Throws<UnitMismatchException>(() => level.NominalIn("A"));
        Assert.Throws<FormatException>(() => level.NominalIn("no such unit"));
    }
}
