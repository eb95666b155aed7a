namespace UncGen.Tests.Text;

public class LatexTests
{
    [Theory]
    [InlineData(1.8037, 0.00566, "m", @"\qty{1.804 \pm 0.006}{\metre}")]
    [InlineData(3.01e10, 3e8, "cm/s", @"\qty{3.01 \pm 0.03e10}{\centi\metre\per\second}")]
    [InlineData(-3.68e-4, 2e-6, "", @"\num{-3.68 \pm 0.02e-4}")]
    [InlineData(1, 2e-300, "s", @"\qty[parse-numbers=false]{(1 \pm 2 \times 10^{-300})}{\second}")]
    [InlineData(double.NaN, 2, "", @"\num[parse-numbers=false]{(\mathrm{NaN} \pm 2)}")]
    public void NumbersAreSiunitxInput(double value, double sigma, string unit, string expected) =>
        Assert.Equal(expected, new Measurement(value, sigma, unit).ToString("L", Cultures.German));

    [Theory]
    [InlineData("m^3/(kg*s^2)", @"\cubic\metre\per\kilogram\per\square\second")]
    [InlineData("1/s", @"\per\second")]
    [InlineData("W/(m^2*K^4)", @"\watt\per\square\metre\per\kelvin\tothe{4}")]
    [InlineData("nV*Hz^-0.5", @"\nano\volt\hertz\tothe{-1/2}")]
    [InlineData("um", @"\micro\metre")]
    [InlineData("kohm", @"\kilo\ohm")]
    [InlineData("MeV", @"\mega\electronvolt")]
    [InlineData("mmol/L", @"\milli\mole\per\litre")]
    [InlineData("Pa", @"\pascal")]
    [InlineData("cd", @"\candela")]
    [InlineData("min", @"\minute")]
    [InlineData("degC", @"\degreeCelsius")]
    [InlineData("deg", @"\degree")]
    [InlineData("%", @"\percent")]
    [InlineData("ft", "ft")]
    [InlineData("ft/s^2", @"ft.\second^{-2}")]
    [InlineData("deg^2/ft", @"\text{\textdegree}^{2}.ft^{-1}")]
    [InlineData("gal_US", @"gal\text{\textunderscore}US")]
    [InlineData("%RH", @"\text{\%}RH")]
    [InlineData("delta_degF", @"\ensuremath{\Delta}\text{\textdegree}F")]
    public void UnitsAreMacrosOrEscapedText(string unit, string expected) =>
        Assert.Equal($@"\qty{{2 \pm 1}}{{{expected}}}", new Measurement(2, 1, unit).ToString("L"));
}
