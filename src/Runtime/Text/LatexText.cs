namespace UncGen;

/// <summary>Turns a user's text into LaTeX that prints that text, and runs none of it.</summary>
internal static class LatexText
{
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
    private const string Subscripts = "₀₁₂₃₄₅₆₇₈₉₊₋";
    private const string ScriptValues = "0123456789+-";

    /// <summary>Greek letters and signs that pdfLaTeX has only in formulas, each followed by the name of its macro.</summary>
    private static readonly Dictionary<char, string> MathMacros = (
        "αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ϑvartheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho " +
        "ςvarsigma σsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi " +
        "ΨPsi ΩOmega \u2126Omega \u2206Delta ∞infty ≤leq ≥geq ≠neq ≈approx ∝propto ∂partial ∇nabla √surd ∑sum ∫int ∓mp ⋅cdot " +
        "ℏhbar ℓell ∥parallel ⊥perp").Split(' ').ToDictionary(entry => entry[0], entry => entry[1..]);

    /// <summary>Greek letters that have no macro, since they look like these Latin ones.</summary>
    private static readonly Dictionary<char, char> LatinTwins =
        "ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX οo".Split(' ').ToDictionary(entry => entry[0], entry => entry[1]);

    /// <summary>Letters of other scripts stay as they are, for an engine or a package that has them.</summary>
    public static string Escape(string text) => string.Concat(text.Select((c, i) => Escape(c, isDoubled: i > 0 && text[i - 1] == c)));

    /// <summary>Whether this is the name of LaTeX's macro for a Greek letter or a common sign.</summary>
    public static bool IsMacroOfSymbol(string name) => MathMacros.ContainsValue(name);

    private static string Escape(char c, bool isDoubled) => c switch
    {
        '%' or '#' or '$' or '&' or '{' or '}' or '_' => $@"\{c}",
        '\\' => @"\textbackslash{}",
        '^' => @"\textasciicircum{}",
        '~' => @"\textasciitilde{}",
        '<' => @"\textless{}",
        '>' => @"\textgreater{}",
        '|' => @"\textbar{}",
        '`' => @"\textasciigrave{}",
        '−' => @"\ensuremath{-}",
        '′' => @"\ensuremath{{}^{\prime}}",

        // The default font encoding has a straight quote only in its typewriter face.
        '"' => @"{\ttfamily\char34}",

        // At the start of a row, these would be read as arguments of the \\ before it.
        '[' or '*' => $"{{{c}}}",

        // Two of these in a row would merge into one dash or quote.
        '-' or '\'' or ',' when isDoubled => "{}" + c,
        _ when char.IsControl(c) || char.IsWhiteSpace(c) => " ",
        _ when Superscripts.Contains(c) => $@"\textsuperscript{{{ScriptValue(Superscripts, c)}}}",
        _ when Subscripts.Contains(c) => $@"\textsubscript{{{ScriptValue(Subscripts, c)}}}",
        _ when MathMacros.TryGetValue(c, out string? macro) => $@"\ensuremath{{\{macro}}}",
        _ => (LatinTwins.TryGetValue(c, out char twin) ? twin : c).ToString(),
    };

    private static string ScriptValue(string scripts, char c) => ScriptValues[scripts.IndexOf(c)].ToString().Replace("-", @"\textminus");
}
