using System.Globalization;
using System.Text.RegularExpressions;
using UncGen.Units;

namespace UncGen;

/// <summary>Writes a measurement as a call of siunitx, version 3. What it writes works both in text and in a formula.</summary>
internal static class LatexWriter
{
    /// <summary>The option that keeps 1.804(6) compact in a document that writes ± elsewhere.</summary>
    public const string CompactMode = "uncertainty-mode=compact";

    /// <summary>The number that <see cref="Unparsed"/> writes, with the braces of its superscripts.</summary>
    private static readonly Regex UnparsedNumber = new(@"\[parse-numbers=false\]\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}");

    /// <summary>The value ± each σ. Two σ are not left to siunitx, which drops one that is zero.</summary>
    public static string Symmetric(RoundedNumbers numbers, UnitSpec unit)
    {
        if (numbers.IsAligned && numbers.Sigmas.Length <= 1)
        {
            return Command("", string.Join(@" \pm ", numbers.All) + NumberText.LetterPower(numbers.Power), unit);
        }

        string math = string.Join(@" \pm ", numbers.All.Select(AsMath));
        return Unparsed((numbers.Sigmas.Length == 0 ? math : $"({math})") + SharedPower(numbers), unit);
    }

    /// <summary>A number such as <c>1.804(6)</c>, with its power of ten and unit.</summary>
    public static string Compact(string number, int power, UnitSpec unit) =>
        Command($"[{CompactMode}]", number + NumberText.LetterPower(power), unit);

    /// <summary>The value with its upper σ raised and its lower one lowered, which early releases of siunitx 3 cannot parse.</summary>
    public static string Asymmetric(RoundedNumbers numbers, UnitSpec unit) => Unparsed(
        $"{Base(numbers.Value)}^{{+{AsMath(numbers.Sigmas[0])}}}_{{-{AsMath(numbers.Sigmas[1])}}}{SharedPower(numbers)}", unit);

    /// <summary>A finite number such as <c>1.5e-3</c>, with its unit.</summary>
    public static string Quantity(string number, UnitSpec unit) => Command("", number, unit);

    /// <summary>A unit alone; nothing for that of a pure number.</summary>
    public static string Unit(UnitSpec unit) => unit.IsOne ? "" : $@"\unit{{{LatexUnit.Write(unit)}}}";

    /// <summary>A formula, for use in text or in another formula.</summary>
    public static string Formula(string math) => $@"\ensuremath{{{math}}}";

    /// <summary>For a culture with a decimal comma, this LaTeX in a group that prints one. Otherwise it is left as it is.</summary>
    public static string InCulture(string latex, IFormatProvider? provider)
    {
        if (NumberFormatInfo.GetInstance(provider).NumberDecimalSeparator != ",")
        {
            return latex;
        }

        // siunitx changes the decimal mark only in the numbers that it parses.
        string withCommas = UnparsedNumber.Replace(latex, number => number.Value.Replace(".", "{,}"));
        return @"{\sisetup{output-decimal-marker={,}}" + withCommas + "}";
    }

    private static string Unparsed(string math, UnitSpec unit) => Command("[parse-numbers=false]", math, unit);

    private static string Command(string options, string number, UnitSpec unit) =>
        unit.IsOne ? $@"\num{options}{{{number}}}" : $@"\qty{options}{{{number}}}{{{LatexUnit.Write(unit)}}}";

    private static string AsMath(string number) => number.Split('e', 'E') is [var mantissa, var power]
        ? mantissa + TimesTenTo(int.Parse(power, CultureInfo.InvariantCulture))
        : number.Replace("NaN", @"\mathrm{NaN}").Replace("Infinity", @"\infty");

    /// <summary>A value that can take a superscript, although it may end in one.</summary>
    private static string Base(string value) => value.Contains('e') || value.Contains('E') ? $"({AsMath(value)})" : AsMath(value);

    private static string SharedPower(RoundedNumbers numbers) => numbers.Power == 0 ? "" : TimesTenTo(numbers.Power);

    private static string TimesTenTo(int power) => FormattableString.Invariant($@" \times 10^{{{power}}}");
}
