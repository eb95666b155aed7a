using System.Text.RegularExpressions;

namespace UncGen.Lab;

/// <summary>Recognises names such as <c>ΔT</c> and <c>Temperature rise</c>, under which °C is a difference and not a temperature.</summary>
internal static class TemperatureDifference
{
    public static bool IsName(string name) => Name.IsMatch(name);

    private static Regex Name => field ??= Patterns.Interpreted(
        @"^(?:Δ|delta|d[Tθϑ]$)|\b(?:diff|difference|change|rise|drop)\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
}
