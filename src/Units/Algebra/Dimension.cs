using System.Collections.Immutable;

namespace UncGen.Units;

/// <summary>Exponents of the seven SI base quantities, counted in twelfths so that halves, thirds and quarters are exact.</summary>
internal readonly record struct Dimension(int Mass, int Length, int Time, int Current, int Temperature, int Amount, int Luminosity)
{
    /// <summary>The count that stands for an exponent of one.</summary>
    public const int Whole = 12;

    public const int MaxExponent = 20;

    public static readonly Dimension OfTemperature = FromExponents(temperature: 1);

    /// <summary>The base units, in the order of <see cref="ToArray"/>.</summary>
    public static readonly ImmutableArray<string> BaseSymbols = ["kg", "m", "s", "A", "K", "mol", "cd"];

    public bool IsPureNumber => this == default;

    public bool IsWithinLimit => ToArray().All(twelfths => Math.Abs(twelfths) <= MaxExponent * Whole);

    public static Dimension FromExponents(
        int mass = 0, int length = 0, int time = 0, int current = 0, int temperature = 0, int amount = 0, int luminosity = 0) =>
        new(mass * Whole, length * Whole, time * Whole, current * Whole, temperature * Whole, amount * Whole, luminosity * Whole);

    /// <summary>The reverse of <see cref="ToArray"/>.</summary>
    public static Dimension FromTwelfths(int[] twelfths) =>
        new(twelfths[0], twelfths[1], twelfths[2], twelfths[3], twelfths[4], twelfths[5], twelfths[6]);

    public static Dimension operator *(Dimension a, Dimension b) => a.Plus(b, 1);

    public static Dimension operator /(Dimension a, Dimension b) => a.Plus(b, -1);

    /// <summary>This dimension to a power, or null where an exponent would be no whole number of twelfths or past the limit.</summary>
    public Dimension? Pow(double exponent)
    {
        int[] twelfths = ToArray();
        for (int i = 0; i < twelfths.Length; i++)
        {
            // An exponent of zero stays zero even if the power is infinite or NaN.
            double exact = twelfths[i] == 0 ? 0 : twelfths[i] * exponent;
            double rounded = Math.Round(exact);
            bool isValid = Math.Abs(exact - rounded) < 1e-9 && Math.Abs(rounded) <= MaxExponent * Whole;
            if (!isValid)
            {
                return null;
            }

            twelfths[i] = (int)rounded;
        }

        return FromTwelfths(twelfths);
    }

    public int[] ToArray() => [Mass, Length, Time, Current, Temperature, Amount, Luminosity];

    private Dimension Plus(Dimension b, int sign) => new(
        Mass + sign * b.Mass,
        Length + sign * b.Length,
        Time + sign * b.Time,
        Current + sign * b.Current,
        Temperature + sign * b.Temperature,
        Amount + sign * b.Amount,
        Luminosity + sign * b.Luminosity);
}
