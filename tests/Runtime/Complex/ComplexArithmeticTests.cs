using System.Numerics;

namespace UncGen.Tests.ComplexValues;

public class ComplexArithmeticTests
{
    private readonly ComplexMeasurement _a = Gtc.Input(1.5, 0.8, 0.01, 0.03, 0.4);
    private readonly ComplexMeasurement _b = Gtc.Input(-0.6, 1.1, 0.02, 0.015);

    [Fact]
    public void TheImpedanceOfGumH2()
    {
        var means = Readings.JointMeans(
            Readings.Of<Voltage>(5.007, 4.994, 5.005, 4.990, 4.999),
            Readings.Of<Measurement>([19.663, 19.639, 19.640, 19.685, 19.678], "mA"),
            Readings.Of<Measurement>([1.0456, 1.0438, 1.0468, 1.0428, 1.0433], "rad"));
        var polar = ComplexMeasurement.FromPolar(means[0] / means[1], means[2]);
        var exponential = means[0] * ComplexMeasurement.Exp(ComplexMeasurement.ImaginaryOne * means[2]) / means[1];

        foreach (var z in new[] { polar, exponential })
        {
            Gtc.Agrees(z, 127.73216992810207, 219.84651191263848, 0.0710714073969954, 0.29558167735864405, -0.5884297844235162);
            Close.To(0.2363361300823776, z.Magnitude.Uncertainty, 1e-9);
            Assert.Equal(("Ω", 4), (z.Unit.ToString(), z.Real.DegreesOfFreedom));
            Assert.Equal(0, (z.Phase - means[2]).Uncertainty, 1e-16);
        }
    }

    [Fact]
    public void OperationsAndFunctionsAgreeWithGtc()
    {
        Gtc.Agrees(_a * _b, -1.78, 1.17, 0.04824313422654047, 0.03238595374541253, 0.40706607473935025);
        Gtc.Agrees(_a / _b, -0.01273885350318464, -1.356687898089172, 0.02850356130019819, 0.02360673668207404, -0.509559716522156);
        Gtc.Agrees(ComplexMeasurement.Sqrt(_b), 0.571400213779, 0.962547767286, 0.00734783405076, 0.00840894823747, -0.248050482427);
        Gtc.Agrees(ComplexMeasurement.Exp(_a), 3.122422844512, 3.214966952125, 0.0887024632891, 0.110532393124, -0.826270718238);
        Gtc.Agrees(ComplexMeasurement.Log(_b), 0.225537809680, 2.070143048475, 0.0129950355179, 0.0151399545529, 0.238166479473);
        Gtc.Agrees(ComplexMeasurement.Pow(_a, _b), 0.406610939592, 0.121212454637, 0.0106415576974, 0.00657625530119, 0.279283398823);
        Gtc.Agrees(ComplexMeasurement.Pow(_a, -3), 0.0205074504396, -0.202505894442, 0.00950792193281, 0.00621431154805, -0.79970739654);
        Close.To(0.014684494930050477, _a.Phase.Uncertainty);
    }

    [Fact]
    public void AMismatchOfUnknownPhase()
    {
        var source = ComplexMeasurement.UnknownPhase(0.2, "source");
        var mismatch = Math.Pow((1 - source * Gtc.Input(0.08, 0.05, 0.004, 0.004)).Magnitude, 2);

        Assert.Equal(1, mismatch.Value);
        Close.To(0.026683328128252668, mismatch.Uncertainty);
        Close.To(0.5 / Math.Sqrt(2), ComplexMeasurement.UnknownPhase(new Measurement(0.4, 0.3)).Imaginary.Uncertainty);
        Assert.Throws<ArgumentOutOfRangeException>(() => ComplexMeasurement.UnknownPhase(-1));
    }

    [Fact]
    public void SharedSourcesCancel()
    {
        Assert.Equal(default, _a - _a);
        Assert.Equal(0, (_a * _a.Conjugate).Imaginary.Uncertainty, 1e-17);
        Assert.Equal(0, (_a * _b / _b - _a).Real.Uncertainty, 1e-17);
        Assert.Equal(0, (-_a + _a + _b - _b).Imaginary.Uncertainty);
    }

    [Fact]
    public void UnitsFollowTheRulesOfRealMeasurements()
    {
        var omega = 2 * Math.PI * ComplexMeasurement.ImaginaryOne * new Frequency(1, 0, "kHz");
        var z = new Measurement(1, 0.01, "kΩ") + omega * new Measurement(100, 2, "mH");
        var current = Voltage.Exact(10) / z;
        var period = new Measurement(1, 0.1, "ms");

        Assert.Equal(["rad/s", "kΩ", "A"], new[] { omega, z, current }.Select(each => each.Unit.ToString()));
        Close.To(2000 * Math.PI, omega.In("rad/s").Imaginary.Value);
        Close.To(2000 * Math.PI, (2 * Math.PI * ComplexMeasurement.ImaginaryOne / period).In("rad/s").Imaginary.Value);
        Close.To(0.2 * Math.PI, z.Imaginary.Value);
        Close.To(10 / new Complex(1000, 200 * Math.PI).Magnitude, current.Magnitude.Value);
        Close.To(4 * Math.PI, z.In("Ω").Imaginary.Uncertainty);
        Close.To(1000, ComplexMeasurement.Sqrt(ComplexMeasurement.Pow(z, 2)).In("Ω").Real.Value);
        Assert.Equal("kΩ", (z * new Complex(1, 2) / _a).Unit.ToString());
        Assert.Equal(Measurement.Exact(2, "m"), new ComplexMeasurement(Distance.Exact(1), Gap.Exact(2000)).Imaginary);
        Assert.Equal(Measurement.Exact(0, "m"), new ComplexMeasurement(0, Distance.Exact(1)).Real);
    }

    [Fact]
    public void WrongDimensionsAreRefused()
    {
        ComplexMeasurement volts = new(Voltage.Exact(1), Voltage.Exact(2));

        Assert.Throws<UnitMismatchException>(() => new ComplexMeasurement(Voltage.Exact(1), Time.Exact(1)));
        Assert.Throws<UnitMismatchException>(() => new ComplexMeasurement(Celsius.Exact(1), Celsius.Exact(1)));
        Assert.Throws<UnitMismatchException>(() => volts + 1);
        Assert.Throws<UnitMismatchException>(() => ComplexMeasurement.Exp(volts));
        Assert.Throws<UnitMismatchException>(() => ComplexMeasurement.Pow(volts, Complex.ImaginaryOne));
        Assert.Throws<UnitMismatchException>(() => volts.In("A"));
    }

    [Fact]
    public void TheNegativeRealAxisHasThePhasePi()
    {
        ComplexMeasurement four = 4;

        Assert.Equal(Math.PI, (-four).Phase.Value);
        Assert.Equal(new Complex(0, 2), ComplexMeasurement.Sqrt(-four));
        Assert.Equal(-1, ComplexMeasurement.Pow(ComplexMeasurement.ImaginaryOne, 2));
    }
}
