using System.Text.RegularExpressions;

namespace UncGen.Lab;

/// <summary>One way to read a column's name as "the σ of another column".</summary>
/// <param name="ValueName">The other column's name. Empty for a bare <c>±</c>, which belongs to the column on its left.</param>
/// <param name="Kind">How sure this interpretation is.</param>
/// <param name="IsRelative">The name says that σ is relative.</param>
/// <param name="IsPercent">The name says that σ is a percentage of the value.</param>
internal sealed record SigmaName(string ValueName, SigmaNameKind Kind, bool IsRelative = false, bool IsPercent = false)
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    /// <summary>Longer text is prose. The limit also bounds the time that the patterns take.</summary>
    private const int LongestName = 2048;

    private const string Gap = @"[\s_.:,-]{1,3}";

    private const string OptionalGap = @"[\s_.:,-]{0,3}";

    private const string SigmaWord = "(uncertaint(y|ies)|uncert|unc|errors?|err|sigma|σ"
        + "|std?" + OptionalGap + "(dev(iation)?|err(or)?)|std|sdev"
        + "|standard" + OptionalGap + "(deviation|error|uncertainty)"
        + @"|±|\+/?-|(mess)?unsicherheit|(mess)?fehler|incertitude|erreur|incertidumbre|incertezza|errore|incerteza)";

    // Words before and after the σ word that say whether it is absolute or relative.
    private const string ScaleBefore =
        "((abs(olute)?|(?<relative>rel(ative)?|frac(tional)?)|(?<percent>%|percent(age)?|pct))" + OptionalGap + ")?";

    private const string ScaleAfter = "(" + Gap + "(abs|(?<relative>rel(ative)?)|(?<percent>percent|pct)))?";

    /// <summary>Words for one component or one side of an uncertainty.</summary>
    private const string PartWord = @"(stat|syst?|systematic|random|lo(w|wer)?|hi(gh)?|up(per)?|min|max|plus|minus|\+|-)";

    /// <summary>Every way to read the name as that of a σ column.</summary>
    public static IEnumerable<SigmaName> Interpretations(string name)
    {
        if (name.Length > LongestName)
        {
            yield break;
        }

        (Regex Pattern, SigmaNameKind Kind)[] forms =
        [
            (WordAfterName, SigmaNameKind.Certain),
            (WordBeforeName, SigmaNameKind.Certain),
            (WordAlone, SigmaNameKind.Certain),
            (LetterBeforeName, SigmaNameKind.MayBeQuantity),
            (PartOfUncertainty, SigmaNameKind.NotStandard),
        ];
        foreach (var (pattern, kind) in forms)
        {
            var match = pattern.Match(name);
            if (match.Success)
            {
                yield return FromMatch(match, kind);
            }
        }
    }

    /// <summary>Whether a name such as <c>sy</c> or <c>xerr2</c> hints at a σ of this value. That is too little to pair them.</summary>
    public static bool HintsAtSigmaOf(string name, string valueName) =>
        name.Length <= LongestName
        && (Hint.IsMatch(name) || (name is ['s' or 'e', .. var rest] && rest.Equals(valueName, StringComparison.OrdinalIgnoreCase)));

    /// <summary>Finds a value's name in the place of a unit: the L of <c>u(L)</c>, <c>Error (L)</c> or <c>Uncertainty in L</c>.</summary>
    /// <returns>The name, and whether a space comes before it as it would before a unit. Null for other headings.</returns>
    public static (string Name, bool IsSpaced)? NameInPlaceOfUnit(string heading)
    {
        var match = WordWithArgument.Match(heading);
        if (!match.Success)
        {
            return null;
        }

        return (match.Groups["value"].Value, match.Groups["space"].Success);
    }

    private static SigmaName FromMatch(Match match, SigmaNameKind kind)
    {
        string valueName = match.Groups["value"].Value.Trim();
        if (QuotedName.Read(valueName) is (var unquoted, ""))
        {
            valueName = unquoted;
        }

        if (match.Groups["mayBeQuantity"].Success)
        {
            kind = SigmaNameKind.MayBeQuantity;
        }

        bool isPercent = match.Groups["percent"].Success;
        bool isRelative = isPercent || match.Groups["relative"].Success;
        return new(valueName, kind, isRelative, isPercent);
    }

    /// <summary><c>L_err</c>, <c>L (rel. error)</c>, <c>L_sd</c>.</summary>
    private static Regex WordAfterName => field ??= Patterns.Interpreted(
        "^(?<value>.+?)("
            + OptionalGap + @"[(\[]?" + ScaleBefore + SigmaWord + @"\.?" + ScaleAfter + @"[)\]]?"
            + "|" + Gap + "(sd|se|sem|u))$",
        AnyCase);

    /// <summary><c>σL</c>, <c>error of L</c>, <c>u(L)</c>, <c>u_r(L)</c>.</summary>
    private static Regex WordBeforeName => field ??= Patterns.Interpreted(
        "^(" + ScaleBefore + SigmaWord + @"|(u_?(?<relative>r|rel)|u_?c|u(?= ?[({]| in | of )|sig|sd|se|sem)(?=[\s_({]))"
            + OptionalGap + @"((in|of|on|von|de|sur)[\s_]+)?"
            + @"(\((?<value>.+)\)|\{(?<value>.+)\}|(?<value>.+))$",
        AnyCase);

    /// <summary><c>±</c>, <c>error</c>, <c>relative uncertainty</c>.</summary>
    private static Regex WordAlone => field ??= Patterns.Interpreted(
        "^((?<mayBeQuantity>errors?|err|σ|sigma|Δ|sd|std|fehler|erreur|errore)"
            + @"|(abs(olute)?\.? |(?<relative>rel(ative)?\.? ))?" + SigmaWord + @")\.?$",
        AnyCase);

    /// <summary>
    /// <c>dL</c>, <c>ΔL</c>, <c>delta L</c>, <c>s_L</c>, and <c>u_L</c> or <c>U_L</c>, which may be a speed or a voltage.
    /// </summary>
    private static Regex LetterBeforeName => field ??= Patterns.Interpreted(
        "^(delta|d|Δ|u|(?-i:[se])(?=[_(]))" + OptionalGap + @"(\((?<value>.+)\)|(?<value>.+))$", AnyCase);

    /// <summary><c>L_err_low</c>, <c>L sys error</c>, <c>L_stat</c>, <c>sys_err_L</c>.</summary>
    private static Regex PartOfUncertainty => field ??= Patterns.Interpreted(
        "^((?<value>.+?)" + Gap
            + "(" + SigmaWord + OptionalGap + @"\(?" + PartWord + @"\)?|" + PartWord + OptionalGap + SigmaWord + "|stat|syst?)"
            + "|(" + PartWord + OptionalGap + SigmaWord + "|" + SigmaWord + OptionalGap + PartWord + ")" + Gap + "(?<value>.+))$",
        AnyCase);

    private static Regex Hint => field ??= Patterns.Interpreted(
        "^[se][xyz]$|err|unc|sig(?!n)|σ|std|fehler|incert|unsicher|onzeker|±", AnyCase);

    private static Regex WordWithArgument => field ??= Patterns.Interpreted(
        "^(" + SigmaWord + @"|u|u_?[rc]|Δ)((?<space> )?\((?<value>.+)\)|(?<space> )in (?<value>.+))$", AnyCase);
}
