namespace UncGen.Tests.Analyzers;

/// <summary>UNC106 on names that only look like units, or that say more than their code does.</summary>
public class NameDoubtTests
{
    private const string Raise = """
        static void Raise(ref double pressurePSI, double targetPSI, double rate)
        {
            if (pressurePSI < targetPSI) { pressurePSI = Math.Min(pressurePSI + rate, targetPSI); }
        }
        """;

    [Theory]
    [InlineData("double ToKiloM(double d) => d / 1000; void Go(double d) { double rangeKm = ToKiloM(d); }")]
    [InlineData("double FrompM(double rate) => rate / 60; void Go(double rate) { double stepMm = FrompM(rate); }")]
    [InlineData("double ToBTUpLb(double heat) => heat * 0.43; void Go(double heat) { double coalKg = ToBTUpLb(heat); }")]
    [InlineData("void Go(double speedMpS) { double waitMs = speedMpS; }")]
    [InlineData("void Go(double BrakeMassG, double BrakeMassR) { double massKg = flag ? BrakeMassG : 0; }")]
    [InlineData("void Go(int id_j) { int key_kj = id_j; }")]
    [InlineData("void Go(double nauticalMiles) { double rangeNm = nauticalMiles; }")]
    [InlineData("void Go(int NM) { int A_M = NM; }")]
    public Task LettersThatAreNoUnitsAreSilent(string source) => Case.IsSilent(source);

    [Theory]
    [InlineData("Celsius Read(double bathKelvin) => new(«bathKelvin», 0.1);")]
    [InlineData("""Measurement Read(double volts, double voltmeterSigmaMv) => new(volts, «voltmeterSigmaMv», "V");""")]
    [InlineData("""Measurement Read(double volts, double voltsSigmaMv) => new(volts, «voltsSigmaMv», "V");""")]
    [InlineData("""Measurement Read(double yieldKsi) => new(«yieldKsi», 1, "MPa");""")]
    [InlineData("""Measurement Read(double areaSqIn) => new(«areaSqIn», 1, "mm^2");""")]
    [InlineData("void Wait(int timeoutS) => System.Threading.Thread.Sleep(«timeoutS»);")]
    [InlineData("void Wait(int warmUpSeconds) => System.Threading.Thread.Sleep(«warmUpSeconds»);")]
    public Task PlainSuffixesAreRead(string source) => Case.Raises("UNC106", source);

    [Fact]
    public Task AHelperForAnyUnitGetsOneWarningAndItsCallsNone() => Case.Raises("UNC106", $$"""
        class Brake
        {
            {{Raise.Replace("ref double pressurePSI", "«ref double pressurePSI»")}}
            void Apply(double pipeBar, double maxBar) => Raise(ref pipeBar, maxBar, 1);
            void Charge(double tankBar, double maxBar) => Raise(ref tankBar, maxBar, 2);
        }
        """);

    [Fact]
    public Task ItsResultIsInTheUnitOfTheArgument() => Case.Raises("UNC106", """
        static class Filter { public static double Blend(«double pressurePSI», double old) => (pressurePSI + old) / 2; }
        class Brake
        {
            void Apply(double pipeBar) { double smoothBar = Filter.Blend(pipeBar, 0); }
            void Charge(double tankBar) { double smoothBar = Filter.Blend(tankBar, 0); }
        }
        """);

    [Fact]
    public Task ACallOfItThatMixesUnitsIsStillFound() =>
        Case.Raises("UNC106", $"class Brake {{ {Raise} void Apply(double pipePsi, double maxBar) => Raise(ref pipePsi, «maxBar», 1); }}");

    [Fact]
    public Task AHelperThatNeedsItsUnitLeavesTheWarningsAtTheCalls() => Case.Raises("UNC106", """
        class Brake
        {
            static double Absolute(double gaugePsi) => gaugePsi + 14.7;
            void Go(double pipeBar, double tankBar) => Use(Absolute(«pipeBar»), Absolute(«tankBar»));
        }
        """);

    [Fact]
    public async Task AValueOfUnknownUnitIsDoubtedWithItsSigma() => Assert.Equal(
        "'sigmaUm' is in µm by its name, but it is the uncertainty of a value in mm. "
            + "If 'read()' is in µm too, pass that unit for both, and convert neither.",
        await Case.Message("Gap Take(Func<double> read, double sigmaUm) => new(read(), sigmaUm);"));

    [Fact]
    public Task AFixTakesBothInTheUnitOfSigma() =>
        Fixer.Gives("""Gap Take(Func<double> read, double sigmaUm) => new(read(), sigmaUm«→, unit: "µm"»);""", "Take both");

    [Theory]
    [InlineData("Gap Take(Func<double> read) => new(read(), e.Micrometers);")]
    [InlineData("""var seconds = lap.Seconds; Use(new Time(seconds, 1, "ms"));""")]
    [InlineData("""double Taken() => lap.Seconds; Use(new Time(Taken(), 1, "ms"));""")]
    public Task FixAllLeavesANumberThatMayBeRightAsItIs(string source) => Fixer.FixAllLeaves(source);
}
