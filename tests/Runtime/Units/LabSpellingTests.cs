using UncGen.Units;
using static UncGen.Tests.UnitRules.UnitText;

namespace UncGen.Tests.UnitRules;

/// <summary>Unit text as labs write it, where the letters alone would say something else or nothing.</summary>
public class LabSpellingTests
{
    [Theory]
    [InlineData("%", "at.%", "at %", "at. %", "mol %", "mol%", "mol-%", "wt%", "wt.%", "vol%", "Vol.-%", "Gew.-%", "% w/w", "% (v/v)", "% mol")]
    [InlineData("ppm", "ppmv", "ppmw", "at ppm", "mol ppm", "wt-ppm")]
    [InlineData("%RH", "% rH", "% rF", "% r.F.", "RH %")]
    [InlineData("%/mol", "% mol⁻¹", "% mol-1")]
    [InlineData("J/%", "J/mol %")]
    [InlineData("°C", "Grad Celsius", "Grad C", "deg. C", "deg.C", "°Celsius", "deg Celsius", "DEG C", "° c", "°С")]
    [InlineData("°F", "deg Fahrenheit", "deg-F")]
    [InlineData("K", "degrees K", "deg Kelvin")]
    [InlineData("°/K", "degrees K^-1")]
    [InlineData("barn/sr", "b/sr", "b sr^-1")]
    [InlineData("MeV·barn", "MeV b")]
    [InlineData("Mbit/s", "Mb/s")]
    [InlineData("in·lbf", "in-lb", "in·lb", "in lbs")]
    [InlineData("lbf·ft", "lb-ft")]
    [InlineData("ozf·in", "oz-in")]
    [InlineData("J/(kg·K)", "J/kgK")]
    [InlineData("kJ/(kg·°C)", "kJ/kg°C")]
    [InlineData("J/(mol·K)", "J/molK")]
    [InlineData("W/(m·K)", "W/mK")]
    [InlineData("cm²/(V·s)", "cm2/Vs")]
    [InlineData("Ω·cm", "Ωcm", "ohmcm")]
    [InlineData("mPa·s", "mPas")]
    [InlineData("mA·s", "mAs")]
    [InlineData("MPa·m^(1/2)", "MPa√m")]
    [InlineData("µε", "μϵ", "microstrain")]
    [InlineData("g/100mL", "g/100 ml", "% w/v")]
    [InlineData("mmHg", "mm hg")]
    [InlineData("rpm", "U/min")]
    [InlineData("mV", "мВ")]
    [InlineData("kg/m³", "кг/м³")]
    [InlineData("µF", "мкФ")]
    [InlineData("G", "Гс")]
    [InlineData("rev/min", "об/мин")]
    public void ASpellingReadsAsMeant(string symbol, params string[] spellings)
    {
        ReadsBack(Read(symbol));
        Assert.All(spellings, text => Assert.Equal(symbol, Read(text).Symbol));
    }

    // From NIST SP 811, appendix B, CODATA 2022 and IAU 2015 Resolution B3.
    [Theory]
    [InlineData("in-lb", 0.1129848, "N·m")]
    [InlineData("oz-in", 7.061552e-3, "N·m")]
    [InlineData("gpm", 6.309020e-5, "m³/s")]
    [InlineData("cfm", 4.719474e-4, "m³/s")]
    [InlineData("dpm", 1.0 / 60, "Bq")]
    [InlineData("µε", 1, "µm/m")]
    [InlineData("g/100mL", 10, "g/L")]
    [InlineData("NL/min", 1000, "sccm")]
    [InlineData("Nm³/h", 1000, "NL/h")]
    [InlineData("hartree", 27.211386, "eV")]
    [InlineData("Ry", 13.605693, "eV")]
    [InlineData("bohr", 0.5291772, "Å")]
    [InlineData("L_sun", 3.828e26, "W")]
    [InlineData("M_sun", 1.3271244e20 / 6.67430e-11, "kg")]
    [InlineData("T_sun", 5772, "K")]
    public void AUnitHasItsPublishedSize(string text, double expected, string unit) => OneIs(text, expected, unit, 3e-7);

    [Theory]
    [InlineData("Grad", "°")]
    [InlineData("grad", "°")]
    [InlineData("Grad/s", "°/s")]
    [InlineData("Mrad", "Mrad_dose")]
    [InlineData("krad/h", "krad_dose/h")]
    [InlineData("NM", "nm")]
    [InlineData("DM", "dm")]
    [InlineData("PS", "hp_metric")]
    [InlineData("PA", "Pa")]
    [InlineData("qm", "m²")]
    [InlineData("gr", "g")]
    [InlineData("RH", "%RH")]
    [InlineData("keV/ch", "keV/counts")]
    [InlineData("mV/pH", "mV/1")]
    [InlineData("MS/s", "megasiemens/s")]
    [InlineData("mW/mK", "mW/(m·K)")]
    [InlineData("das", "decasecond")]
    public void AFalseFriendIsRefusedWithItsLikeliestReadingFirst(string text, string likeliest) =>
        Assert.Equal(likeliest, Refuse(text, "ambiguous").Suggestions[0]);

    [Theory]
    [InlineData("Mrad/s")]
    [InlineData("MS/m")]
    [InlineData("nW/mK")]
    [InlineData("pH")]
    [InlineData("MeV/c")]
    [InlineData("gigaradian")]
    [InlineData("mol·%")]
    public void AUnitInUseKeepsItsSymbol(string text) => Assert.Equal(text, Read(text).Symbol);

    [Theory]
    [InlineData("mg %")]
    [InlineData("% T")]
    [InlineData("M ohm")]
    [InlineData("G Hz")]
    [InlineData("u F")]
    [InlineData("100 mL")]
    public void WhatOnlyLooksLikeAProductIsRefused(string text) => Refuse(text, "malformed");

    [Fact]
    public void AQuantityDoesNotMakeCapitalsANauticalMile() => Refuse("NM", "ambiguous", "Length");

    [Theory]
    [InlineData("mhz", "'mHz' (mHz is the millihertz)")]
    [InlineData("MAS", "(mas is the milliarcsecond)")]
    [InlineData("NMOL/L", "'nmol/L' (nmol is the nanomole)")]
    public void ASuggestionInAnotherCaseIsNamed(string text, string advice) => Refuse(text, advice);

    // Each text is a symbol that release 0.1.0 printed.
    [Theory]
    [InlineData("Grad", 1e9, "rad")]
    [InlineData("Grad·°C", 1e9, "ΔK")]
    [InlineData("Mrad/h", 1e6, "rad/h")]
    [InlineData("PS", 1e15, "S")]
    [InlineData("gr", 64.79891, "mg")]
    [InlineData("at·%", 980.665, "Pa")]
    [InlineData("mol·%", 0.01, "mol")]
    [InlineData("bit/sr", 1, "")]
    [InlineData("in·lb", 0.0254 * 0.45359237, "kg·m")]
    [InlineData("oz·in", 0.0254 * 0.45359237 / 16, "kg·m")]
    [InlineData("W/mK", 1000, "W/K")]
    [InlineData("kg·m²/(s⁴·A)", 1, "V/s")]
    public void AStoredSymbolKeepsItsMeaning(string symbol, double expected, string unit)
    {
        var stored = PhysicalUnit.ParseStored(symbol).Spec;
        ReadsBack(stored);
        OneIs(stored.Symbol, expected, unit);
    }

    [Fact]
    public void AnArchiveIsReadWithTheStoredMeaning()
    {
        // A unit that prints as the old symbol, so that the archive has that text and a valid checksum.
        var old = PhysicalUnit.Of(new UnitSpec([new("Grad", "Grad")], default, 1e9));
        string path = Path.GetTempFileName();
        try
        {
            MeasurementArchive.Save(path, ("x", Measurement.Create(2, 0.5, old)));
            Assert.Equal(new Measurement(2, 0.5, "gigaradian"), MeasurementArchive.Load(path).Get("x"));
        }
        finally
        {
            File.Delete(path);
        }
    }

    [Theory]
    [InlineData("V", "s", "V/s")]
    [InlineData("mV", "min²", "V/s²")]
    [InlineData("V", "cm", "V/m")]
    [InlineData("Ω", "Δ°C", "Ω/ΔK")]
    [InlineData("kJ", "mol", "J/mol")]
    [InlineData("Pa", "s", "Pa/s")]
    [InlineData("A", "V", "S")]
    [InlineData("V", "Hz", "Wb")]
    [InlineData("kg", "L", "kg/m³")]
    public void AQuotientIsShownInANamedUnitWhereOneFits(string above, string below, string shown)
    {
        var quotient = Measurement.Exact(6, above) / Measurement.Exact(2, below);
        Assert.Equal(shown, quotient.Unit.ToString());
        Close.To(3, quotient.In($"({above})/({below})").Value);
    }
}
