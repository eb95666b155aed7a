using System.Text;
using CsCheck;
using static UncGen.Tests.Text.Cultures;

namespace UncGen.Tests.Text;

public class RoundTripTests
{
    private static readonly Gen<string> Units = Gen.OneOfConst("", "m", "%", "deg", "degC", "delta_degF", "1/s", "eV", "ppm", "kohm", "um/s^2", "J/(g*degC)", "nV*Hz^-0.5", "%/K", "%RH", "100km", "degDe");

    private static readonly Gen<double> AnyFinite = Gen.Long.Select(BitConverter.Int64BitsToDouble).Where(double.IsFinite);

    private static readonly Gen<(double Value, double Sigma)> Numbers = Gen.OneOf(
        Gen.Select(Gen.Double[-10, 10], Gen.Double[1, 10], Gen.Int[-12, 12], Gen.Int[-9, 2], (v, s, power, ratio) => (v * Math.Pow(10, power), s * Math.Pow(10, power + ratio))),
        Gen.Select(AnyFinite, AnyFinite, (v, s) => (v / 2, Math.Abs(s) / 2)),
        Gen.Select(Gen.OneOfConst(0, -0.0, double.Epsilon, 1, -1e22), Gen.OneOfConst(0, double.Epsilon, 0.5)));

    [Fact]
    public void RoundTripFormatKeepsEveryBit() => Gen.Select(Numbers, Units, Gen.OneOfConst(All)).Check(
        sample =>
        {
            var ((value, sigma), unit, culture) = sample;
            var x = new Measurement(value, sigma, unit);
            var read = Measurement.Parse(x.ToString("R", culture), culture);
            Assert.Equal((BitConverter.DoubleToInt64Bits(value), sigma, x.Unit), (BitConverter.DoubleToInt64Bits(read.Value), read.Uncertainty, read.Unit));
        },
        count: 2000);

    [Fact]
    public void RoundedFormatsReadBackWithinTheirRounding() =>
        Gen.Select(Numbers, Units, Gen.OneOfConst(All), Gen.OneOfConst("G", "C", "A", "S", "P"), Gen.OneOfConst("", "pdg", "2", "3", "15")).Check(
            sample =>
            {
                var ((value, sigma), unit, culture, letter, digits) = sample;
                var x = new Measurement(value, sigma, unit);
                string text = x.ToString(letter + digits, culture);
                var read = digits == "2" ? Under(culture, () => Measurement.Parse(text)) : Measurement.Parse(text, culture);

                double step = sigma * (int.TryParse(digits, out int figures) ? Math.Pow(10, 1 - figures) : 1);
                Assert.Equal(x.Unit, read.Unit);
                Assert.InRange(Math.Abs(read.Value - value), 0, 0.53 * step + 1e-15 * Math.Abs(value));
                Assert.InRange(Math.Abs(read.Uncertainty - sigma), 0, letter == "P" ? step * (1 + sigma / Math.Max(Math.Abs(value), double.Epsilon)) + 1e-15 * sigma : 0.5 * step + 1e-15 * sigma);
                Assert.True(letter != "A" || Ascii.IsValid(text), text);
            },
            count: 4000);

    [Fact]
    public void NumbersAreCorrectlyRounded() => Gen.Select(Gen.Long[1, long.MaxValue], Gen.Int[1, 19], Gen.Int[-30, 30]).Check(
        sample =>
        {
            var (whole, length, power) = sample;
            string digits = string.Concat(whole.ToString(Invariant).Take(length)).Insert(1, ".");
            Assert.Equal(double.Parse($"{digits}e{power}", Invariant), Measurement.Parse($"({digits} ± 0) x 10^{power}", Invariant).Value);
        },
        count: 2000);

    [Fact]
    public void AnyTextIsReadOrRefusedWithAReason() =>
        Gen.OneOfConst("1", "0", "234", ".", ",", " ", " ± ", "±", "+", "-", "/", "(", ")", "e", "× 10", "⁻", "³", "^", "%", "m", "°C", "NaN", "∞", "999", "× (1", "\0", "\ud800", "\u200e")
            .Array[0, 12].Select(string.Concat).Check(
                text =>
                {
                    foreach (string candidate in new[] { text, "1.5" + text, "1.5 m ± 2" + text, "(1 +2/-3" + text })
                    {
                        ReadsOrRefuses(() => Assert.InRange(Measurement.Parse(candidate).Uncertainty, 0, double.MaxValue));
                        ReadsOrRefuses(() => Assert.InRange(AsymmetricMeasurement.Parse(candidate).Lower, 0, double.MaxValue));
                        ReadsOrRefuses(() => Assert.InRange(SignificantNumber.Parse(candidate).ImpliedUncertainty, double.Epsilon, double.MaxValue));
                    }
                },
                count: 1000);

    private static void ReadsOrRefuses(Action read)
    {
        try
        {
            read();
        }
        catch (FormatException refusal)
        {
            Assert.Matches("^Cannot read .* as [a-z ]+: .{10}", refusal.Message);
        }
    }
}
