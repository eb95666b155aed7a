using System.Globalization;

namespace UncGen.Tests.Formulas;

public class FormulaTextTests
{
    private static FormulaModels Lab => LabFormulas.Models;

    [Theory]
    [InlineData("G", "4*pi^2*l/t^2")]
    [InlineData("Period", "2*pi*sqrt(l/g)")]
    [InlineData("Lens", "1/(1/a + 1/b)")]
    [InlineData("Decay", "a*exp(-t/tau)")]
    [InlineData("Kinetic", "0.5*m*v^2")]
    [InlineData("Density", "4*m/(pi*d^2*h)")]
    [InlineData("Mu", "ln(I0/I)/x")]
    [InlineData("Gas", "n*MolarGasConstant*T/V")]
    [InlineData("Line", "a + b*(t - (20 °C))")]
    [InlineData("Converted", "x")]
    [InlineData("Named", "Correction*Turns*Ratio*x")]
    [InlineData("TwoOffsets", "x - Offset + Offset_2")]
    [InlineData("Each", "t/n")]
    [InlineData("Truncated", "3*x")]
    [InlineData("Assigned", "6*x")]
    [InlineData("Inlined", "400*pi^2*l/t^2")]
    [InlineData("Euler", "exp(2*x)")]
    [InlineData("RootOfSquare", "sqrt(x^2)")]
    [InlineData("Margin", "x + (2 mm)")]
    [InlineData("Single", "0.1*x")]
    [InlineData("Decided", "x")]
    public void TheFormulaIsThatOfTheCode(string model, string expected) => Assert.Equal(expected, Lab[model].ToString());

    [Theory]
    [InlineData("G", "t", "-8*pi^2*l/t^3")]
    [InlineData("G", "l", "4*pi^2/t^2")]
    [InlineData("Period", "g", "-pi*sqrt(l/g)/g")]
    [InlineData("Fall", "h", "g/sqrt(2*g*h)")]
    [InlineData("Parallel", "R1", "R2^2/(R1 + R2)^2")]
    [InlineData("Lens", "a", "b^2/(b + a)^2")]
    [InlineData("Bessel", "s", "-s/(2*d)")]
    [InlineData("Bessel", "d", "(d^2 + s^2)/(4*d^2)")]
    [InlineData("Atwood", "m2", "-2*g*m1/(m1 + m2)^2")]
    [InlineData("Decay", "tau", "a*t*exp(-t/tau)/tau^2")]
    [InlineData("Kinetic", "v", "m*v")]
    [InlineData("Snell", "beta", "-sin(alpha)*cos(beta)/sin(beta)^2")]
    [InlineData("Mu", "I", "-1/(x*I)")]
    [InlineData("Slope", "y", "x/(x^2 + y^2)")]
    [InlineData("Shifted", "Offset", "-1")]
    [InlineData("Exponent", "x", "k*x^(k - 1)")]
    [InlineData("Decimal", "x", "1.1*x^0.1")]
    public void ADerivativeReadsAsAPersonWritesIt(string model, string by, string expected) =>
        Assert.Equal(expected, Lab[model].Derivative(by).ToString());

    [Fact]
    public void ASecondDerivativeNamesBothVariables() => Assert.Equal(
        @"\frac{\partial^{2} G}{\partial t \, \partial l} = -\frac{8 \pi^{2}}{t^{3}}", Lab["G"].Derivative("t").Derivative("l").ToLatex());

    [Fact]
    public void TheLatexIsAnEquation() => Assert.Equal(@"G = \frac{4 \pi^{2} l}{t^{2}}", Lab["G"].ToLatex());

    [Fact]
    public void SigmaIsTheRootOfASumOfSquares() => Assert.Equal(
        @"\sigma_{G} = \sqrt{\left(\frac{4 \pi^{2}}{t^{2}} \, \sigma_{l}\right)^{2}"
            + @" + \left(\frac{8 \pi^{2} l}{t^{3}} \, \sigma_{t}\right)^{2}}",
        Lab["G"].UncertaintyToLatex());

    [Fact]
    public void AStaticMeasurementIsAnInputOfSigma() =>
        Assert.EndsWith(@"\sqrt{\sigma_{x}^{2} + \sigma_{\mathrm{Offset}}^{2}}", Lab["Shifted"].UncertaintyToLatex());

    [Fact]
    public void AnExactConstantIsNoInputOfSigma() =>
        Assert.DoesNotContain(@"\sigma_{\mathrm{SpeedOfLight}}", Lab["Gamma"].UncertaintyToLatex());

    [Fact]
    public void CorrelatedStaticMeasurementsHaveACovarianceTerm() =>
        Assert.Contains(@"\operatorname{cov}(\mathrm{ProtonMass}, \mathrm{ElectronMass})", Lab["Masses"].UncertaintyToLatex());

    [Fact]
    public void NamesBecomeSymbolsAndStayText() => Assert.EndsWith(
        @"= t_{0} + R_{\mathrm{ref}} + \mathrm{\_a\_b} + \mathrm{\Delta x} + \mathrm{l\text{ä}nge} + \mathrm{input}",
        Lab["Names"].ToLatex());

    [Fact]
    public void TheNameOfAGreekLetterIsThatLetter() => Assert.EndsWith(@"a \exp\left(-\frac{t}{\tau}\right)", Lab["Decay"].ToLatex());

    [Fact]
    public void AChosenSymbolChangesOnlyTheLatexOfTheNewFormula()
    {
        var original = Lab["G"];
        var renamed = original.WithSymbol("t", latex: "T'").WithSymbol("G", latex: "g");

        Assert.Equal(@"\frac{\partial g}{\partial l} = \frac{4 \pi^{2}}{{T'}^{2}}", renamed.Derivative("l").ToLatex());
        Assert.Equal("4*pi^2*l/t^2", renamed.ToString());
        Assert.Equal(@"G = \frac{4 \pi^{2} l}{t^{2}}", original.ToLatex());
    }

    [Fact]
    public void AnUnknownNameIsRefusedWithTheKnownOnes()
    {
        Assert.Contains("no 'T'. Its names are: l, t.", Assert.Throws<ArgumentException>(() => Lab["G"].Derivative("T")).Message);
        Assert.Contains("no 'T'. Its names are: G, l, t.", Assert.Throws<ArgumentException>(() => Lab["G"].WithSymbol("T", "x")).Message);
    }

    [Fact]
    public void TheTextIsTheSameInAnyCulture()
    {
        var formula = Lab["Decimal"];
        string working = formula.WorkingToLatex(new Measurement(2.5, 0.1));
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new("sv-SE");
        try
        {
            Assert.Equal("x^1.1", formula.ToString());
            Assert.Equal(working, formula.WorkingToLatex(new Measurement(2.5, 0.1)));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
