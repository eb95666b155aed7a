using UncGen.Units;

namespace UncGen.Formulas;

/// <summary>A number in a formula. It keeps its divisor, so that a third is written 1/3 and x/9.81 stays as it is.</summary>
internal readonly struct Ratio
{
    public static readonly Ratio One = new(1, 1);

    /// <summary>From here on a divisor is written with a power of ten, which reads better in the numerator.</summary>
    private const double LargeDivisor = 1e6;

    /// <summary>Up to here a double holds every whole number.</summary>
    private const double LargestWhole = 1L << 53;

    /// <summary>What one operation on two decimals can lose, as a fraction of the larger.</summary>
    private const double Rounding = 5e-16;

    private Ratio(double numerator, double denominator)
    {
        Numerator = numerator;
        Denominator = denominator;
    }

    public double Numerator { get; }

    /// <summary>Always positive.</summary>
    public double Denominator { get; }

    public double Value => Numerator / Denominator;

    public bool IsWhole => Denominator == 1 && IsWholeNumber(Numerator);

    // Adding zero turns −0 into 0.
    public static implicit operator Ratio(double number) => new(number + 0.0, 1);

    public static Ratio operator *(Ratio a, Ratio b) => Reduced(Times(a.Numerator, b.Numerator), Times(a.Denominator, b.Denominator));

    public static Ratio operator +(Ratio a, Ratio b)
    {
        bool areAlike = a.Denominator == b.Denominator;
        double left = areAlike ? a.Numerator : Times(a.Numerator, b.Denominator);
        double right = areAlike ? b.Numerator : Times(b.Numerator, a.Denominator);
        double sum = left + right;

        // A difference lays the rounding of its terms bare: 1.1 − 1 is 0.10000000000000009.
        if (!IsWholeNumber(sum))
        {
            sum = UnitConversion.ShortDecimal(sum, Rounding * Math.Max(Math.Abs(left), Math.Abs(right)) / Math.Abs(sum)) ?? sum;
        }

        return Reduced(sum, areAlike ? a.Denominator : Times(a.Denominator, b.Denominator));
    }

    /// <summary>This number to a whole power.</summary>
    public Ratio Pow(double exponent)
    {
        double top = AsDecimal(Math.Pow(Numerator, Math.Abs(exponent)));
        double bottom = AsDecimal(Math.Pow(Denominator, Math.Abs(exponent)));
        return exponent < 0 ? Reduced(bottom, top) : Reduced(top, bottom);
    }

    private static bool IsWholeNumber(double number) => Math.Abs(number) <= LargestWhole && number == Math.Floor(number);

    private static double Times(double a, double b) => AsDecimal(a * b);

    /// <summary>0.3 for 0.30000000000000004.</summary>
    private static double AsDecimal(double number) => IsWholeNumber(number) ? number : UnitConversion.ShortDecimal(number) ?? number;

    private static Ratio Reduced(double numerator, double denominator)
    {
        if (denominator < 0)
        {
            return Reduced(-numerator, -denominator);
        }

        double quotient = numerator / denominator;
        if (denominator == 1 || numerator == 0 || !double.IsFinite(quotient))
        {
            return quotient;
        }

        bool prefersDecimal = !IsWholeNumber(numerator) || denominator >= LargeDivisor;
        if (UnitConversion.ShortDecimal(quotient) is { } shortDecimal && (prefersDecimal || IsWholeNumber(shortDecimal)))
        {
            return shortDecimal;
        }

        double common = IsWholeNumber(numerator) && IsWholeNumber(denominator) ? GreatestDivisor(Math.Abs(numerator), denominator) : 1;
        return new(numerator / common, denominator / common);
    }

    private static double GreatestDivisor(double a, double b) => b == 0 ? a : GreatestDivisor(b, a % b);
}
