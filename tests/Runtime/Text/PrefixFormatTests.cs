using System.Globalization;

namespace UncGen.Tests.Text;

public class PrefixFormatTests
{
    [Theory]
    [InlineData(47e-6, 0.7e-6, "s", "E", "47.0 ± 0.7 µs")]
    [InlineData(4700, 23, "Ω", "E2", "4.700 ± 0.023 kΩ")]
    [InlineData(-0.00123, 0.00004, "kV", "E", "-1.23 ± 0.04 V")]
    [InlineData(999.96, 0.5, "V", "E", "1.0000 ± 0.0005 kV")]
    [InlineData(0.0026750, 0.00001, "kg", "E", "2.68 ± 0.01 g")]
    [InlineData(250_000, 20_000, "cm", "E", "2.5 ± 0.2 km")]
    [InlineData(3e5, 1e4, "V/m", "E", "300 ± 10 kV/m")]
    [InlineData(1e-6, 0.002, "A", "E", "0 ± 2 mA")]
    [InlineData(2.4e9, 0, "Hz", "E", "2.4 ± 0 GHz")]
    [InlineData(0, 0, "mV", "E", "0 ± 0 mV")]
    [InlineData(1200, 10, "°C", "E", "1200 ± 10 °C")]
    [InlineData(2500, 10, "m^2", "E", "2500 ± 10 m²")]
    [InlineData(2500, 10, "ft", "E", "2500 ± 10 ft")]
    [InlineData(2500, 10, "", "E", "2500 ± 10")]
    [InlineData(1e-30, 1e-32, "m", "E", "(1.00 ± 0.01) × 10⁻³⁰ m")]
    public void ThePrefixFits(double value, double sigma, string unit, string format, string expected) =>
        Assert.Equal(expected, new Measurement(value, sigma, unit).ToString(format, CultureInfo.InvariantCulture));

    [Fact]
    public void WhatIsPrintedReadsBackAsTheSameQuantity()
    {
        string[] units = ["m", "g", "kg", "s", "K", "ΔK", "rad", "rad/s", "T", "Pa", "hPa", "L", "eV", "N·m", "W/(m·K)", "mol/L", "t", "bar", "B"];
        foreach (string unit in units)
        {
            for (int power = -24; power <= 24; power++)
            {
                var x = new Measurement(1.25 * Math.Pow(10, power), 0.02 * Math.Pow(10, power), unit);
                var read = Measurement.Parse(x.ToString("E", CultureInfo.InvariantCulture)).In(unit);

                Close.To(x.Value, read.Value);
                Close.To(x.Uncertainty, read.Uncertainty);
            }
        }
    }
}
