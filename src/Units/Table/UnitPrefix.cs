using System.Collections.Immutable;

namespace UncGen.Units;

/// <summary>A decimal or binary multiple: <paramref name="Radix"/> to the power <paramref name="Exponent"/>.</summary>
internal sealed record UnitPrefix(string Symbol, string Name, int Exponent, int Radix = 10)
{
    public static readonly UnitPrefix None = new("", "", 0);

    /// <summary>The decimal prefixes, commonest first, and then the binary ones.</summary>
    public static readonly ImmutableArray<UnitPrefix> All =
    [
        new("k", "kilo", 3), new("m", "milli", -3), new("M", "mega", 6),
        new("µ", "micro", -6), new("c", "centi", -2), new("n", "nano", -9),
        new("G", "giga", 9), new("p", "pico", -12), new("d", "deci", -1),
        new("h", "hecto", 2), new("T", "tera", 12), new("f", "femto", -15),
        new("da", "deca", 1), new("P", "peta", 15), new("a", "atto", -18),
        new("E", "exa", 18), new("z", "zepto", -21), new("Z", "zetta", 21),
        new("y", "yocto", -24), new("Y", "yotta", 24), new("r", "ronto", -27),
        new("R", "ronna", 27), new("q", "quecto", -30), new("Q", "quetta", 30),
        new("Ki", "kibi", 10, 2), new("Mi", "mebi", 20, 2), new("Gi", "gibi", 30, 2),
        new("Ti", "tebi", 40, 2), new("Pi", "pebi", 50, 2), new("Ei", "exbi", 60, 2),
    ];

    /// <summary>Whether it is in everyday use: none, or femto to tera but deca.</summary>
    public bool IsCommon => Radix == 10 && Exponent is >= -15 and <= 12 and not 1;

    public string Ascii => Symbol == "µ" ? "u" : Symbol;

    public ExactFactor Factor => new ExactFactor(Radix, 1).Pow(Exponent);
}
