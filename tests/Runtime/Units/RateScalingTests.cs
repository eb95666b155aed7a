using System.Globalization;
using System.Text.Json;
using CsCheck;
using UncGen.Units;

namespace UncGen.Tests.UnitRules;

/// <summary>What a factor does to a rate: a round one keeps it from crossing between cycles and radians.</summary>
public class RateScalingTests
{
    private static readonly Measurement Mains = new(50, 0.1, "Hz");
    private static readonly Measurement Motor = new(3000, 10, "rpm");

    [Theory]
    [InlineData(0.4)]
    [InlineData(1.0 / 7)]
    [InlineData(6.3)]
    [InlineData(6.29)]
    [InlineData(-1250)]
    public void ARoundFactorOpensNoWay(double factor)
    {
        Assert.Throws<UnitMismatchException>(() => (Frequency)(Motor * factor));
        Assert.Throws<UnitMismatchException>(() => (Frequency)(Motor / factor));
        Assert.Throws<UnitMismatchException>(() => (AngularVelocity)(factor * Mains));
        Assert.Throws<UnitMismatchException>(() => (AngularVelocity)(Mains * Measurement.Exact(factor)));
    }

    [Fact]
    public void TwoPiTimesAnyComputedFactorCrosses() => Gen.Double[0.01, 100].Check(square =>
    {
        double k = Math.Sqrt(square);
        Close.To(100 * Math.PI * k, (2 * Math.PI * k * Mains).In("rad/s").Value);
        Close.To(100 * Math.PI * k, (2 * Math.PI * new Measurement(k, 0.01) * Mains).In("rad/s").Value);
        Close.To(50 / k, (Motor / (2 * Math.PI * k)).In("Hz").Value);
        Close.To(50 * k, (k * Mains).In("Hz").Value);
    }, count: 200);

    [Fact]
    public void TwoPiTakesATypeInTurnsPerMinuteToRadians()
    {
        var n = new TurnRate(1450, 5);
        Assert.All([2 * Math.PI * n, n * 2 * Math.PI, n * Math.PI * 2], multiple =>
            Close.To(1450 * Math.PI / 30, multiple.In("rad/s").Value));
        Close.To(1450 * Math.PI / 30, ((AngularVelocity)(2 * Math.PI * n).ToMeasurement()).Value);
        Assert.Throws<UnitMismatchException>(() => (2 * n).In("rad/s"));
    }

    [Fact]
    public void ANoiseBandwidthIsNotShownInRadians() => Assert.All(
        [Mains * Math.PI / 2, Math.PI / 2 * Mains, Mains / 2 * Math.PI, 0.5 * (Math.PI * Mains)],
        bandwidth =>
        {
            Assert.Equal("78.5 ± 0.2 1/s", bandwidth.ToString("G", CultureInfo.InvariantCulture));
            Close.To(25 * Math.PI, bandwidth.In("Hz").Value);
        });

    [Fact]
    public void AFractionOfTwoPiTimesAFrequencyMayBeAFrequency() => Close.To(25 * Math.PI, (2 * Math.PI * Mains / 4).In("Hz").Value);

    [Theory]
    [InlineData(6 * Math.PI, "rad/s")]
    [InlineData(6 * 3.1416, "rad/s")]
    [InlineData(6.28, "rad/s")]
    [InlineData(2 * Math.PI * 1.00213, "1/s")]
    [InlineData(Math.PI, "1/s")]
    [InlineData(1.4142135623730951, "Hz")]
    [InlineData(44.0 / 7, "Hz")]
    [InlineData(6.283170412398457, "Hz")]
    [InlineData(377, "Hz")]
    public void AMultipleIsShownInTheUnitThatItsFactorSuggests(double factor, string unit) =>
        Assert.Equal((50 * factor, unit), ((Mains * factor).Value, (Mains * factor).Unit.ToString()));

    [Theory]
    [InlineData(2 * Math.PI)]
    [InlineData(-2 * Math.PI)]
    [InlineData(Math.PI)]
    [InlineData(6 * Math.PI)]
    [InlineData(2 * Math.PI / 60)]
    [InlineData(2 * Math.PI * 17 / 43)]
    [InlineData(2 * Math.PI * 1.00213)]
    [InlineData((double)(2 * MathF.PI))]
    [InlineData(6.28)]
    [InlineData(6.283)]
    [InlineData(6.2832)]
    [InlineData(6.28318)]
    [InlineData(6.283185307)]
    [InlineData(3.14)]
    [InlineData(2 * 3.142)]
    [InlineData(2 * 3.141592)]
    [InlineData(2 * 3.14159265358979)]
    [InlineData(1 / 0.159155)]
    [InlineData(1 / 0.159)]
    public void PiTimesARoundNumberCrosses(double factor)
    {
        Close.To(50 * factor, (Mains * factor).In("rad/s").Value);
        Close.To(50 * factor, (Mains / (1 / factor)).In("rad/s").Value);
        Close.To(50 * factor, (Measurement.Exact(factor) * Mains).In("rad/s").Value);
        Close.To(100 * Math.PI / factor, (Motor / factor).In("Hz").Value);
        Close.To(Math.PI / 3 / Math.Abs(factor), (Motor * (1 / factor)).In("Hz").Uncertainty);
    }

    [Fact]
    public void GearRatiosAndCalibrationsAreNotTakenForPi()
    {
        var gears = Enumerable.Range(1, 150).SelectMany(_ => Enumerable.Range(1, 150), (teeth, others) => (double)teeth / others);
        var calibrations = Enumerable.Range(99_000, 2_000).Select(digits => digits / 1e5);
        Assert.DoesNotContain(gears.Concat(calibrations), factor => (Motor / factor).Unit != Motor.Unit);
    }

    [Theory]
    [InlineData("Hz", "rad/s")]
    [InlineData("kHz", "krad/s")]
    [InlineData("MHz", "Mrad/s")]
    [InlineData("GHz", "rad/ns")]
    [InlineData("Hz/s", "rad/s²")]
    [InlineData("MHz/T", "Mrad/(s·T)")]
    public void TwoPiChangesTheUnitAndNotTheNumber(string cycles, string radians)
    {
        var f = new Measurement(5, 0.1, cycles);
        Assert.All([2 * Math.PI * f, f * 2 * Math.PI, f * Math.PI * 2], omega =>
        {
            Assert.Equal((10 * Math.PI, PhysicalUnit.Parse(radians)), (omega.Value, omega.Unit));
            Assert.Equal(f.Unit, (omega / (2 * Math.PI)).Unit);
            Assert.Equal(f.Unit, (omega / 2 / Math.PI).Unit);
        });
    }

    [Fact]
    public void ACrossedRatePrintsAndIsStoredAsWhatItIs()
    {
        Assert.Equal("314.2 ± 0.6 rad/s", (2 * Math.PI * Mains).ToString("G", CultureInfo.InvariantCulture));
        Assert.Equal("50.0 ± 0.2 Hz", (Motor / (2 * Math.PI)).ToString("G", CultureInfo.InvariantCulture));
        Close.To(100 * Math.PI, ThroughJson(Mains * 2 * Math.PI).In("rad/s").Value);
        Close.To(50, ThroughJson(Motor / (2 * Math.PI)).In("Hz").Value);
        Close.To(25 * Math.PI, ThroughJson(Mains * (Math.PI / 2)).In("Hz").Value);
        Close.To(100 * Math.PI * 17 / 43, ThroughJson(Mains * (2 * Math.PI * 17 / 43)).In("rad/s").Value);

        static Measurement ThroughJson(Measurement x) => JsonSerializer.Deserialize<Measurement>(JsonSerializer.Serialize(x));
    }

    [Fact]
    public void TwoPiCrossesOnlyInItsOwnDirection()
    {
        Assert.Throws<UnitMismatchException>(() => (2 * Math.PI * Mains).In("Hz"));
        Assert.Throws<UnitMismatchException>(() => (Mains / (2 * Math.PI)).In("rad/s"));
        Assert.Throws<UnitMismatchException>(() => (Motor * (2 * Math.PI)).In("Hz"));
    }

    [Fact]
    public void OtherFormulasWithPiKeepTheirResults()
    {
        Close.To(25 * Math.PI, ((Frequency)(Mains * Math.PI / 2)).Value);
        Close.To(200, ((AngularVelocity)(Motor * 2 / Math.PI)).Value);
        Close.To(0.5, (new Measurement(360, 1, "°") / Measurement.Exact(2, "s") / (2 * Math.PI)).In("Hz").Value);
        Close.To(0.5, (new Measurement(1, 0.1, "rev") / Measurement.Exact(2, "s") / (2 * Math.PI)).In("Hz").Value);
        Assert.Equal("Hz", (Mains * Math.PI / 2 + Mains).Unit.ToString());
    }

    [Fact]
    public void AMeasuredNumberThatHappensToBeTwoPiIsNoConversion()
    {
        Assert.Equal("Hz", (Mains * new Measurement(6.2832, 0.01)).Unit.ToString());
        Assert.Equal("rad/s", (Measurement.Exact(1, "rev") / Measurement.Exact(6.2832, "s")).Unit.ToString());
    }

    [Theory]
    [InlineData("1/min")]
    [InlineData("min⁻¹")]
    [InlineData("1/h")]
    [InlineData("counts/min")]
    [InlineData("cps")]
    public void ACountPerTimeIsNoAnglePerTime(string rate)
    {
        var count = new Measurement(3000, 5, rate);
        Assert.Contains("rpm", Assert.Throws<UnitMismatchException>(() => count.In("rpm")).Message);
        Assert.Throws<UnitMismatchException>(() => count.In("rad/s"));
        Assert.Throws<UnitMismatchException>(() => Motor.In(rate));
        Assert.Throws<UnitMismatchException>(() => Motor + count / 2);
        Close.To(2 * Math.PI * count.In("Hz").Value, (2 * Math.PI * count).In("rad/s").Value);
        Close.To(3000 * 2 * Math.PI, (2 * Math.PI * count).In(rate).Value);
    }

    [Theory]
    [InlineData("Hz")]
    [InlineData("rpm")]
    [InlineData("1/min")]
    public void ModelsAndAnalyzersFollowTheRunTime(string text)
    {
        var x = Measurement.Exact(3, text);
        foreach (double factor in new[] { 2 * Math.PI, Math.PI, Math.PI / 2, 0.5 / Math.PI, 17.0 / 43 })
        {
            var product = ModelUnitRules.Apply("*", UnitSpec.One, x.Unit.Spec, factor, null);
            var quotient = ModelUnitRules.Apply("/", x.Unit.Spec, UnitSpec.One, null, factor);
            Assert.Equal(((factor * x).Value, (factor * x).Unit.Spec), (factor * product.Right.Apply(3), product.Unit));
            Assert.Equal(((x / factor).Value, (x / factor).Unit.Spec), (quotient.Left.Apply(3) / factor, quotient.Unit));

            var inferred = UnitAlgebra.AfterScaling(x.Unit.Spec, factor);
            foreach (string target in new[] { "Hz", "rad/s", "1/min" }.Where(target => UnitAlgebra.Convert(inferred, UnitText.Read(target)).Unit is null))
            {
                Assert.Throws<UnitMismatchException>(() => (x * factor).In(target));
                Assert.Throws<UnitMismatchException>(() => (x / factor).In(target));
            }
        }
    }
}
