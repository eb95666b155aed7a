using System.Globalization;
using UncGen.Tests.UnitRules;
using UncGen.Units;

namespace UncGen.Tests.Text;

/// <summary>Mutated text is either refused with a documented exception, or read as something whose printed forms read back.</summary>
public class ParserFuzzTests
{
    private static readonly string[] UnitTokens =
    [
        " ", " ", " per ", " squared", "square ",
        .. "m s kg K mK °C ° Δ delta_ Hz rad Grad Mrad lb oz in ft kft Nm b sr eV u c min V W pH ac gal dB % mol at wt ppm deg GPM В".Split(' '),
        .. "100km 100mL 100g Sm cc µ k M ( ) { } / * ** · ^ - . 1 2 3 0 0.5 (1/2) 20 ² ³ ⁻ ⁰ √ ' \" _".Split(' '),
    ];

    private static readonly string[] NumberTokens =
    [
        " ", " 000", " × 10",
        .. "0 1 5 9 00 . , - + − e E e308 e-308 e-324 e99999999999 1.7976931348623157e308 5e-324 ^ ⁻ ³ ( ) (1) NaN ∞ ٫".Split(' '),
    ];

    private static readonly string[] MeasurementTokens =
        [.. NumberTokens, " ± ", " ± 1", "+/-", " × (1 ± 5 %)", .. "% ppm °C °F °De K mK m km Qm qm u Hz rpm ° 1/s 100km / ²".Split(' ')];

    private static readonly string[] Measurements =
    [
        "1.804 ± 0.006 m", "1804(6) mm", "(3.01 ± 0.03 ± 0.01) × 10¹⁰ cm", "(3.01 +/- 0.03)e10 um", "6.674 30(15)e-11 m³/(kg·s²)",
        "1.804 m ± 6 mm", "100 km ± 5 %", "12.0 × (1 ± 5 %)", "(12.0 ± 0.5) %", "(30.0 ± 0.5)°", "20 °C ± 0.9 °F", "293.1 ± 0.2 K",
        "1e308 ± 1e308 km", "1 ± 1.5e308 ± 1e308 m", "1e-320 ± 1e-322 nm", "3.01(4)(3) m", "1,5 ± 0,1 m", "NaN ± 0.1 m", "5 ± 0 1/s",
    ];

    [Fact]
    public void UnitTextIsReadOrRefused()
    {
        string[] samples =
        [
            "m/s^2", "W/(m²·K)", "nV/√Hz", "kg m s^-2", "meters per second squared", "gal (U.S.)/min", "°C", "Δ°F/min", "J/kgK", "at.%",
            "% (v/v)", "deg. C", "b/sr", "in-lb", "W/mK", "g/100mL", "Mrad/s", "кг/м³", "Hz^(1/2)", "m2.s-1", "Nm³/h", "L/100km", "gigaradian",
        ];
        new TextMutator(samples, UnitTokens).Fuzz((text, _) =>
        {
            if (UnitParser.ParseStored(text).Unit is { } stored)
            {
                UnitText.ReadsBack(stored);
            }

            if (!PhysicalUnit.TryParse(text, out var unit))
            {
                Assert.DoesNotContain('\n', Assert.Throws<FormatException>(() => PhysicalUnit.Parse(text)).Message);
                UnitText.Refuse(text, "The unit ");
                return false;
            }

            UnitText.ReadsBack(unit.Spec);
            Assert.Equal(unit, PhysicalUnit.ParseStored(unit.ToString()));
            PrintsAndReadsBack(new Measurement(1.234, 0.5, text), Cultures.Invariant);
            return true;
        });
    }

    [Fact]
    public void MeasurementTextIsReadOrRefused() => new TextMutator(Measurements, MeasurementTokens).Fuzz((text, random) =>
    {
        if (!Reads(text, random, out Measurement read))
        {
            return false;
        }

        PrintsAndReadsBack(read, AnyCulture(random));
        return true;
    });

    [Fact]
    public void TheTextOfADeclaredTypeIsReadOrRefused() => new TextMutator(Measurements, MeasurementTokens).Fuzz((text, random) =>
        Check<Gap>(text, random) | Check<Celsius>(text, random) | Check<Efficiency>(text, random) | Check<Tilt>(text, random));

    [Fact]
    public void AsymmetricTextIsReadOrRefused()
    {
        string[] samples = ["1.39 +0.04/-0.05 m", "(1.39 +0.04 -0.05)e3 m", "(12 -2/+1) %", "1e308 +1e308/-0 K", "(3 +1/-2) × 10⁻⁷ 1/s"];
        new TextMutator(samples, MeasurementTokens).Fuzz((text, random) =>
        {
            if (!Reads(text, random, out AsymmetricMeasurement read))
            {
                return false;
            }

            var culture = AnyCulture(random);
            Assert.Equal(read, AsymmetricMeasurement.Parse(read.ToString("R", culture), culture));
            Assert.NotEmpty(read.ToString("L", culture));
            foreach (string format in new[] { "G", "A2", "Gpdg", "G15" })
            {
                Assert.Equal(read.Unit, AsymmetricMeasurement.Parse(read.ToString(format, culture), culture).Unit);
            }

            return true;
        });
    }

    [Fact]
    public void ASignificantNumberIsReadOrRefused()
    {
        string[] samples = ["0.000368", "52710", "5.271e4", "2.0 × 10²", "-6.674 30", "0", "0.00", "1.7e308", "5e-323", "100."];
        new TextMutator(samples, NumberTokens).Fuzz((text, random) =>
        {
            if (!Reads(text, random, out SignificantNumber read))
            {
                return false;
            }

            var culture = AnyCulture(random);
            foreach (string format in new[] { "G", "A" })
            {
                var back = SignificantNumber.Parse(read.ToString(format, culture), culture);
                Assert.Equal((read.Value, read.Digits, read.ImpliedUncertainty), (back.Value, back.Digits, back.ImpliedUncertainty));
            }

            return true;
        });
    }

    [Fact]
    public void NumbersThatOverflowOnlyOnceReadAreRefused()
    {
        Assert.Contains("largest double", Assert.Throws<FormatException>(() => Measurement.Parse("1 ± 1.5e308 ± 1e308 m")).Message);
        Assert.Contains("in mm", Assert.Throws<FormatException>(() => Gap.Parse("1e308 ± 1 km")).Message);
    }

    [Fact]
    public void ANumberThatWouldRoundPastTheLargestDoubleKeepsItsDigits() =>
        Assert.Equal("1 ± 1.5E+308 m", new Measurement(1, 1.5e308, "m").ToString("G", Cultures.Invariant));

    private static CultureInfo AnyCulture(Random random) => Cultures.All[random.Next(Cultures.All.Length)];

    private static bool Check<T>(string text, Random random)
        where T : IMeasured<T>, IParsable<T>
    {
        if (!Reads(text, random, out T read, isDeclared: true))
        {
            return false;
        }

        var culture = AnyCulture(random);
        Assert.Equal(read.ToMeasurement(), T.Parse(read.ToString("R", culture), culture).ToMeasurement());
        PrintsAndReadsBack(read.ToMeasurement(), culture);
        return true;
    }

    /// <summary>TryParse never throws, and where it fails, Parse throws what its documentation says.</summary>
    private static bool Reads<T>(string text, Random random, out T read, bool isDeclared = false)
        where T : IParsable<T>
    {
        var culture = random.Next(4) == 0 ? AnyCulture(random) : Cultures.Invariant;
        if (T.TryParse(text, culture, out read))
        {
            return true;
        }

        var refusal = Assert.ThrowsAny<Exception>(() => T.Parse(text, culture));
        Assert.True(refusal is FormatException || (isDeclared && refusal is UnitMismatchException), refusal.ToString());
        return false;
    }

    private static void PrintsAndReadsBack(Measurement x, CultureInfo culture)
    {
        Assert.Equal(x, Measurement.Parse(x.ToString("R", culture), culture));
        Assert.NotEmpty(x.ToString("L", culture));
        foreach (string format in new[] { "G", "C2", "A", "S", "P", "Gpdg", "G15" })
        {
            var back = Measurement.Parse(x.ToString(format, culture), culture);
            Assert.Equal(x.Unit, back.Unit);

            // Rounding moves the value by at most half of one in σ's last digit.
            Assert.True(back.Value.Equals(x.Value) || Math.Abs(back.Value - x.Value) <= x.Uncertainty, $"{format} gives {back:R} for {x:R}.");
        }
    }
}
