using System.Text.RegularExpressions;

namespace UncGen.Lab;

/// <summary>How sure a name is to mean a standard uncertainty.</summary>
internal enum SigmaSense
{
    /// <summary><c>L_err</c>, <c>σL</c>, <c>u(L)</c>.</summary>
    Plain,

    /// <summary><c>dL</c>, <c>ΔL</c> or a bare <c>error</c>, which may also be a quantity in its own right.</summary>
    OrQuantity,

    /// <summary><c>L_err_sys</c>, <c>L_err_low</c> or the expanded <c>U(L)</c>: an uncertainty, but not the whole standard one.</summary>
    Partial,
}

/// <summary>A name read as that of a σ column.</summary>
/// <param name="Of">The name of its value's column; empty for a bare <c>±</c>, which belongs to the column on its left.</param>
/// <param name="Sense">How sure the reading is.</param>
/// <param name="IsRelative">The name says that σ is relative.</param>
/// <param name="IsPercent">The name says that σ is a percentage of the value.</param>
internal sealed partial record SigmaName(string Of, SigmaSense Sense, bool IsRelative = false, bool IsPercent = false)
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    private const int Longest = 2048;

    private const string Gap = @"[\s_.:,-]{1,3}";

    private const string AnyGap = @"[\s_.:,-]{0,3}";

    private const string Word = @"(uncertaint(y|ies)|uncert|unc|errors?|err|sigma|σ|std?" + AnyGap + "(dev(iation)?|err(or)?)|std|sdev|standard" + AnyGap + "(deviation|error|uncertainty)"
        + @"|±|\+/?-|(mess)?unsicherheit|(mess)?fehler|incertitude|incertidumbre|incertezza)";

    private const string Kind = "((abs(olute)?|(?<relative>rel(ative)?|frac(tional)?)|(?<percent>%|percent(age)?|pct))" + AnyGap + ")?";

    private const string KindAfter = "(" + Gap + "(abs|(?<relative>rel(ative)?)|(?<percent>percent|pct)))?";

    private const string Part = @"(stat|syst?|systematic|random|lo(w|wer)?|hi(gh)?|up(per)?|min|max|plus|minus|\+|-)";

    /// <summary>Every way to read the name as a σ column's.</summary>
    public static IEnumerable<SigmaName> Readings(string name)
    {
        if (name.Length > Longest)
        {
            yield break;
        }

        (Regex Form, SigmaSense Sense)[] forms =
        [
            (After(), SigmaSense.Plain), (Before(), SigmaSense.Plain), (Bare(), SigmaSense.Plain), (Letter(), SigmaSense.OrQuantity), (Partial(), SigmaSense.Partial),
        ];
        foreach (var (form, sense) in forms)
        {
            if (form.Match(name) is { Success: true } match)
            {
                string of = match.Groups["of"].Value.Trim();
                bool percent = match.Groups["percent"].Success;
                yield return new(QuotedName.Read(of) is (var quoted, "") ? quoted : of, match.Groups["unsure"].Success ? SigmaSense.OrQuantity : sense, percent || match.Groups["relative"].Success, percent);
            }
        }
    }

    /// <summary>The <c>L</c> of <c>u(L)</c>, <c>Error (L)</c> or <c>Uncertainty in L</c>, and whether a space sets it off as it would a unit.</summary>
    public static (string Name, bool IsSpaced)? InPlaceOfUnit(string text) =>
        Function().Match(text) is { Success: true } match ? (match.Groups["of"].Value, match.Groups["space"].Success) : null;

    [GeneratedRegex("^(?<of>.+?)(" + AnyGap + @"[(\[]?" + Kind + Word + @"\.?" + KindAfter + @"[)\]]?|" + Gap + "(sd|se|sem|u))$", AnyCase)]
    private static partial Regex After();

    [GeneratedRegex("^(" + Kind + Word + "|(u_?(?<relative>r|rel)|u_?c|u|sig|sd|se|sem)(?=[\\s_({]))" + AnyGap + @"((in|of|on|von|de|sur)[\s_]+)?(\((?<of>.+)\)|\{(?<of>.+)\}|(?<of>.+))$", AnyCase)]
    private static partial Regex Before();

    [GeneratedRegex(@"^((?<unsure>errors?|err|σ|sigma|Δ|sd|std|fehler)|(abs(olute)?\.? |(?<relative>rel(ative)?\.? ))?" + Word + @")\.?$", AnyCase)]
    private static partial Regex Bare();

    [GeneratedRegex("^(delta|d|Δ|u|(?-i:[se])(?=[_(]))" + AnyGap + @"(\((?<of>.+)\)|(?<of>.+))$", AnyCase)]
    private static partial Regex Letter();

    [GeneratedRegex("^((?<of>.+?)" + Gap + "(" + Word + AnyGap + @"\(?" + Part + @"\)?|" + Part + AnyGap + Word + "|stat|syst?)|(" + Part + AnyGap + Word + "|" + Word + AnyGap + Part + ")" + Gap + "(?<of>.+))$", AnyCase)]
    private static partial Regex Partial();

    [GeneratedRegex("^(" + Word + @"|u|u_?[rc]|Δ)((?<space> )?\((?<of>.+)\)|(?<space> )in (?<of>.+))$", AnyCase)]
    private static partial Regex Function();
}
