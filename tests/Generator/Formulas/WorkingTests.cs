namespace UncGen.Tests.Formulas;

public class WorkingTests
{
    private static readonly Measurement Length = new(930, 10, "mm");
    private static readonly Measurement Period = new(1.936, 0.004, "s");

    private static FormulaModels Lab => LabFormulas.Models;

    // 4π²/1.936² = 10.533, 8π² · 0.93/1.936³ = 10.119, and √(0.10533² + 0.040478²) = 0.11284.
    [Fact]
    public void ThePendulumIsWorkedFromTheEquationToTheResult() => Assert.Equal(
        """
        \begingroup\allowdisplaybreaks\addtolength{\jot}{0.5ex}
        \begin{align*}
        G &= \frac{4 \pi^{2} l}{t^{2}} \\[1ex]
        l &= \qty{930 \pm 10}{\milli\metre} = \qty{0.93 \pm 0.01}{\metre} \\[1ex]
        t &= \qty{1.936 \pm 0.004}{\second} \\[1ex]
        G &= \frac{4 \pi^{2} \cdot \qty{0.93}{\metre}}{\left(\qty{1.936}{\second}\right)^{2}} = \qty{9.796}{\metre\per\square\second} \\[1ex]
        \frac{\partial G}{\partial l} &= \frac{4 \pi^{2}}{t^{2}} = \frac{4 \pi^{2}}{\left(\qty{1.936}{\second}\right)^{2}} = \qty{10.53}{\per\square\second} \\[1ex]
        \frac{\partial G}{\partial t} &= -\frac{8 \pi^{2} l}{t^{3}} = -\frac{8 \pi^{2} \cdot \qty{0.93}{\metre}}{\left(\qty{1.936}{\second}\right)^{3}} = \qty{-10.12}{\metre\per\cubic\second} \\[1ex]
        \sigma_{G} &= \sqrt{\left(\frac{\partial G}{\partial l} \, \sigma_{l}\right)^{2} + \left(\frac{\partial G}{\partial t} \, \sigma_{t}\right)^{2}} \\
        &= \sqrt{\left(\qty{10.53}{\per\square\second} \cdot \qty{0.01}{\metre}\right)^{2} + \left(\qty{-10.12}{\metre\per\cubic\second} \cdot \qty{0.004}{\second}\right)^{2}} \\
        &= \qty{0.113}{\metre\per\square\second} \\[1ex]
        G &= \qty{9.8 \pm 0.1}{\metre\per\square\second}
        \end{align*}
        \endgroup

        """,
        Lab["G"].WorkingToLatex(Length, Period));

    [Fact]
    public void AFormatSetsTheDigitsOfTheResult() =>
        Assert.Contains(@"G &= \qty{9.80 \pm 0.11}", Lab["G"].WithFormat("L2").WorkingToLatex(Length, Period));

    [Fact]
    public void ATemperatureIsPutInAsKelvins()
    {
        string working = Lab["Gas"].WorkingToLatex(new(1, 0.01, "mol"), new(25, 0.5, "°C"), new(24, 0.1, "L"));

        Assert.Contains(@"\cdot \qty{298.15}{\kelvin}}{\qty{0.024}{\cubic\metre}}", working);
    }

    [Fact]
    public void ATemperatureInTheCodeIsPutInAsKelvinsToo()
    {
        string working = Lab["Line"].WorkingToLatex(new(1, 0.1, "°C"), new(0.5, 0.01), new(30, 0.1, "°C"));

        Assert.Contains(@"\left(\qty{303.15}{\kelvin} - \qty{293.15}{\kelvin}\right) = \qty{279.150}{\kelvin}", working);
        Assert.Contains(@"&= \qty{6.0 \pm 0.2}{\degreeCelsius}", working);
    }

    [Fact]
    public void AnAngleIsPutInAsRadians() =>
        Assert.Contains(@"\sin\left(\qty{0.523599}{\radian}\right)", Lab["Snell"].WorkingToLatex(new(30, 1, "deg"), new(20, 1, "deg")));

    [Fact]
    public void CloseValuesKeepTheFiguresOfTheirDifference() => Assert.Contains(
        @"\qty{1.00000123}{\metre} - \qty{1.00000011}{\metre}",
        Lab["Difference"].WorkingToLatex(new(1.00000123, 1e-8, "m"), new(1.00000011, 1e-8, "m")));

    // Both share a σ of 0.4 m, so their covariance is 0.16 m², and the difference has only the other 0.3 m.
    [Fact]
    public void CorrelatedArgumentsGetACovarianceTerm()
    {
        var shared = new Measurement(1, 0.4, "m");
        string working = Lab["Difference"].WorkingToLatex(shared + new Measurement(2, 0.3, "m"), shared);

        Assert.Contains(@"\operatorname{cov}(a, b) &= \qty{0.16}{\square\metre}", working);
        Assert.Contains(@"2 \cdot 1 \cdot \left(\num{-1}\right) \cdot \qty{0.16}{\square\metre}", working);
        Assert.Contains(@"= \qty{0.300}{\metre}", working);
    }

    [Fact]
    public void AnExactArgumentHasNoTerm() =>
        Assert.DoesNotContain(@"\partial l", Lab["G"].WorkingToLatex(Measurement.Exact(1, "m"), Period));

    [Fact]
    public void APlainArgumentIsPutIn() =>
        Assert.Contains(@"\frac{\qty{19.36}{\second}}{10}", Lab["Each"].WorkingToLatex(new(19.36, 0.2, "s"), 10));

    // ∂G/∂l = 4π²/t² = 10.533 s⁻², with a relative σ of 2 · 0.004/1.936.
    [Fact]
    public void ADerivativeHasAWorkingOfItsOwn() => Assert.Contains(
        @"\frac{\partial G}{\partial l} &= \qty{10.53 \pm 0.04}{\per\square\second}",
        Lab["G"].Derivative("l").WorkingToLatex(Length, Period));

    [Fact]
    public void TooFewArgumentsAreRefused() =>
        Assert.Contains("G(l, t) needs", Assert.Throws<ArgumentException>(() => Lab["G"].WorkingToLatex(Length)).Message);

    [Fact]
    public void SwappedArgumentsAreRefused() => Assert.Throws<UnitMismatchException>(() => Lab["G"].WorkingToLatex(Period, Length));

    [Fact]
    public void AFractionForAnIntegerIsRefused() =>
        Assert.Contains("'n' is a whole number", Assert.Throws<ArgumentException>(() => Lab["Each"].WorkingToLatex(Period, 2.5)).Message);

    [Fact]
    public void ASigmaOnAPlainNumberIsRefused() => Assert.Contains(
        "'k' is a plain number", Assert.Throws<ArgumentException>(() => Lab["Exponent"].WorkingToLatex(2, new(2, 0.1))).Message);

    [Fact]
    public void AResultThatIsNotFiniteIsRefused() =>
        Assert.Contains("not finite", Assert.Throws<ArgumentException>(() => Lab["G"].WorkingToLatex(Length, new(0, 1, "s"))).Message);

    [Fact]
    public void AFormatThatIsNotLatexIsRefused() => Assert.Throws<FormatException>(() => Lab["G"].WithFormat("G2"));
}
