namespace UncGen.Analyzers.Inference;

/// <summary>The constants that a plain number has been multiplied and divided by, since it was in a unit.</summary>
internal sealed record Factors
{
    public static readonly Factors None = new();

    /// <summary>Some factor that converts no unit, such as 1/√n.</summary>
    public static readonly Factors Statistical = new() { IsScaled = true };

    // From this size on, a multiplier or a divisor is taken for a conversion: 25.4, 60, 1000.
    private const double SmallestConversion = 20;

    // Coverage factors, and the divisors that take a half-width or a range to σ.
    private static readonly double[] StatisticalFactors =
        [1, 2, 3, 4, 6, 1.645, 1.96, 2.355, 2.576, Math.Sqrt(2), Math.Sqrt(3), Math.Sqrt(6), Math.Sqrt(8), Math.Sqrt(12)];

    public bool IsScaled { get; private init; }

    /// <summary>All the constants multiplied together, with each divisor as its reciprocal.</summary>
    public double Product { get; private init; } = 1;

    /// <summary>Each factor is one that statistics uses, such as 2 or 1/√3.</summary>
    public bool AreStatistical { get; private init; } = true;

    /// <summary>Some factor looks like a conversion, whichever unit is wanted.</summary>
    public bool HoldConversion { get; private init; }

    /// <summary>Some factor could have a unit of its own, as the 0.5 of "0.5 µm for each metre" has.</summary>
    public bool HoldCoefficient { get; private init; }

    private double Largest { get; init; } = 1;

    private double Smallest { get; init; } = 1;

    /// <summary>Whether two positive numbers agree as well as a constant that is typed with three or four digits does.</summary>
    public static bool AreClose(double x, double y) => Math.Abs(x / y - 1) < 2e-3;

    /// <summary>For a radix of 10, this is 3 for 1000 and −2 for 0.01. Null for a number that is no whole power of it.</summary>
    public static int? PowerOf(int radix, double number)
    {
        // A float such as 0.001f is good to seven digits.
        double power = Math.Log(number, radix);
        return Math.Abs(power - Math.Round(power)) < 1e-6 ? (int)Math.Round(power) : null;
    }

    public Factors Times(double multiplier) => With(multiplier, multiplier >= SmallestConversion, isCoefficient: true);

    /// <summary>A divisor of 100 takes a percentage of the number, so it is no conversion in itself.</summary>
    public Factors Over(double divisor) => With(1 / divisor, divisor >= SmallestConversion && divisor != 100, isCoefficient: divisor > 10);

    /// <summary>After a division by a count, or by its root.</summary>
    public Factors OverCount() => this with { IsScaled = true };

    /// <summary>After a multiplication by a relative error that is given as this many times its fraction: 100 for a percentage.</summary>
    public Factors TimesRelativeError(double scale) => this with
    {
        IsScaled = true,
        Product = Product * scale,
        HoldCoefficient = true,
        AreStatistical = AreStatistical && AreClose(scale, 1),
    };

    /// <summary>Whether these factors may be what converts the number, if the conversion needs <paramref name="ratio"/>.</summary>
    public bool MayConvertBy(double ratio)
    {
        if (HoldConversion)
        {
            return true;
        }

        return !AreClose(Product, 1) && (MayHold(Product, ratio) || MayHold(Largest, ratio) || MayHold(Smallest, ratio));
    }

    /// <summary>Whether a factor is 1, a coverage factor or the divisor of a distribution.</summary>
    public static bool IsStatistical(double factor) =>
        Array.Exists(StatisticalFactors, known => AreClose(factor, known) || AreClose(1 / factor, known));

    /// <summary>A factor may hold a ratio if it goes more than half way to it, or if the two differ by a statistical factor.</summary>
    private static bool MayHold(double factor, double ratio)
    {
        if (IsStatistical(factor))
        {
            return AreClose(factor, ratio);
        }

        return Math.Abs(Math.Log(factor / ratio)) <= Math.Abs(Math.Log(factor)) + 1e-9 || IsStatistical(factor / ratio);
    }

    private Factors With(double factor, bool isConversion, bool isCoefficient) => new()
    {
        IsScaled = true,
        Product = Product * factor,
        Largest = Math.Max(Largest, factor),
        Smallest = Math.Min(Smallest, factor),
        AreStatistical = AreStatistical && IsStatistical(factor),
        HoldConversion = HoldConversion || isConversion || Turns.PowerOfPi(factor) != 0,
        HoldCoefficient = HoldCoefficient || isCoefficient,
    };
}
