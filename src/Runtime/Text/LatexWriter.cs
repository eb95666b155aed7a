using System.Globalization;
using UncGen.Units;

namespace UncGen;

/// <summary>Writes a measurement as a call of siunitx, version 3.</summary>
internal static class LatexWriter
{
    public static string Symmetric(RoundedNumbers numbers, UnitSpec unit) => numbers.IsAligned
        ? Command("", $@"{numbers.Value} \pm {numbers.Sigmas[0]}{NumberText.LetterPower(numbers.Power)}", unit)
        : Unparsed($@"({AsMath(numbers.Value)} \pm {AsMath(numbers.Sigmas[0])})", unit);

    /// <summary>The value with its upper σ raised and its lower one lowered, which early releases of siunitx 3 cannot parse.</summary>
    public static string Asymmetric(RoundedNumbers numbers, UnitSpec unit) => Unparsed(
        $"{Base(numbers.Value)}^{{+{AsMath(numbers.Sigmas[0])}}}_{{-{AsMath(numbers.Sigmas[1])}}}"
            + (numbers.Power == 0 ? "" : TimesTenTo(numbers.Power.ToString(CultureInfo.InvariantCulture))),
        unit);

    private static string Unparsed(string math, UnitSpec unit) => Command("[parse-numbers=false]", math, unit);

    private static string Command(string options, string number, UnitSpec unit) =>
        unit.IsOne ? $@"\num{options}{{{number}}}" : $@"\qty{options}{{{number}}}{{{LatexUnit.Write(unit)}}}";

    private static string AsMath(string number) => number.Split('e') is [var mantissa, var power]
        ? mantissa + TimesTenTo(power)
        : number.Replace("NaN", @"\mathrm{NaN}").Replace("Infinity", @"\infty");

    /// <summary>A value that can take a superscript, although it may end in one.</summary>
    private static string Base(string value) => value.Contains('e') ? $"({AsMath(value)})" : AsMath(value);

    private static string TimesTenTo(string power) => $@" \times 10^{{{power}}}";
}
