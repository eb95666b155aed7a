using System.Globalization;
using System.Numerics;

namespace UncGen.Units;

/// <summary>
/// The size of a unit as an exact fraction. It is rounded once, at the end, so that g/mL and g/cm³ get
/// the same double and an inch is 0.0254 m, however it was derived.
/// </summary>
internal readonly struct ExactFactor(BigInteger numerator, BigInteger denominator)
{
    public static readonly ExactFactor One = new(1, 1);

    public static readonly ExactFactor Pi = Parse("3.14159265358979323846264338327950288");

    private readonly BigInteger numerator = numerator;
    private readonly BigInteger denominator = denominator;

    public static ExactFactor operator *(ExactFactor a, ExactFactor b) => new(a.numerator * b.numerator, a.denominator * b.denominator);

    public static ExactFactor PowerOfTen(int exponent) => new ExactFactor(10, 1).Pow(exponent);

    /// <summary>Reads a decimal such as <c>-1.5e-3</c>.</summary>
    public static ExactFactor Parse(string text)
    {
        string[] mantissaAndExponent = text.Split('e');
        string mantissa = mantissaAndExponent[0];
        int exponent = mantissaAndExponent.Length == 1 ? 0 : int.Parse(mantissaAndExponent[1], CultureInfo.InvariantCulture);
        int point = mantissa.IndexOf('.');
        int decimals = point < 0 ? 0 : mantissa.Length - point - 1;
        var digits = BigInteger.Parse(mantissa.Replace(".", ""), CultureInfo.InvariantCulture);
        return new ExactFactor(digits, 1) * PowerOfTen(exponent - decimals);
    }

    public ExactFactor Pow(int exponent) => exponent >= 0
        ? new(BigInteger.Pow(numerator, exponent), BigInteger.Pow(denominator, exponent))
        : new(BigInteger.Pow(denominator, -exponent), BigInteger.Pow(numerator, -exponent));

    /// <summary>The nearest double; 0 or infinite past its range.</summary>
    public double ToDouble()
    {
        // A quotient of about 60 bits, its last bit set where the division is inexact, rounds as the fraction itself does.
        BigInteger above = BigInteger.Abs(numerator), below = BigInteger.Abs(denominator);
        int shift = 60 - (int)(BigInteger.Log(above, 2) - BigInteger.Log(below, 2));
        var quotient = BigInteger.DivRem(above << Math.Max(shift, 0), below << Math.Max(-shift, 0), out var remainder);
        double rounded = (long)quotient | (remainder.IsZero ? 0L : 1L);

        // The power of two is applied in halves, since the whole of it may lie outside the range of a double.
        return numerator.Sign * denominator.Sign * rounded * Math.Pow(2, -shift / 2) * Math.Pow(2, -shift + shift / 2);
    }
}
