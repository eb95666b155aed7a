using System.Text.RegularExpressions;

namespace UncGen.Lab;

/// <summary>Tells from a name whether °C under it is a temperature or a difference of two. They are 273.15 K apart.</summary>
internal static class TemperatureDifference
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture;

    private const string Temperature = @"(temp\p{L}*\.?|[Tθϑ]\d*)";

    private const string Change = "(diff|difference|change|rise|drop)";

    private const string OtherWords = "increase|decrease|increment|gradient|span|range|offset|drift|amplitude|deviation|errors?|err"
        + "|uncertainty|sigma|std|tolerance|superheat|subcooling|depression|elevation|correction|[ée]cart|variation";

    /// <summary>These end a German compound, so no gap comes before them.</summary>
    private const string GermanEndings = "differenz|änderung|anstieg|erhöhung|abweichung|unterschied";

    /// <summary>Names such as <c>ΔT</c>, <c>Temperature rise</c> and <c>Change in T</c>, which can only be differences.</summary>
    public static bool IsName(string name) => SureName.IsMatch(name);

    /// <summary>Names such as <c>T_rise</c>, <c>Phase change temperature</c> and <c>T1-T2</c>, which may be either.</summary>
    public static bool MayBeName(string name) => PossibleName.IsMatch(WordStart.Replace(name, " "));

    private static Regex SureName => field ??= Patterns.Interpreted(
        @"^(Δ|d[Tθϑ]$|delta[ _-]?" + Temperature + @"(?!\p{L}))"
            + @"|(^|\b" + Temperature + " )" + Change + "$"
            + @"|\b" + Change + " (in|of) " + Temperature + "$",
        AnyCase);

    private static Regex PossibleName => field ??= Patterns.Interpreted(
        @"(?<!\p{L})(" + Change + "|" + OtherWords + @"|d ?[Tθϑ])(?!\p{L})|delta|Δ|" + GermanEndings
            + @"|(?-i:^[Tθϑ]\w* ?[-−–] ?[Tθϑ]\w*$)|^Tdiff|^Trise",
        AnyCase);

    /// <summary>The place before the R of <c>TempRise</c>.</summary>
    private static Regex WordStart => field ??= Patterns.Interpreted(@"(?<=\p{Ll})(?=\p{Lu}\p{Ll})");
}
