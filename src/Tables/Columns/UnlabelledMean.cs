using UncGen.Units;

namespace UncGen.Lab;

/// <summary>Finds a mean that stands under its readings with no label, where the layout does not set it apart.</summary>
internal static class UnlabelledMean
{
    private const int FewestReadings = 3;

    /// <summary>The mean may be followed by a standard deviation and the like.</summary>
    private const int LastRowsTried = 4;

    /// <summary>A spreadsheet saves at least nine digits of a computed number.</summary>
    private const double Tolerance = 1e-9;

    /// <summary>The row near the end whose number is the mean of all above it, and has more decimals than any of them. Or null.</summary>
    /// <remarks>A reading may equal the mean by chance, but then it is written like the others.</remarks>
    public static int? Find(double[] numbers)
    {
        double sum = 0;
        for (int row = 0; row < numbers.Length; sum += numbers[row++])
        {
            bool isTried = row >= FewestReadings && row >= numbers.Length - LastRowsTried;
            if (isTried && Math.Abs(numbers[row] - sum / row) < Tolerance * Math.Abs(numbers[row]) && StandsOut(numbers, row))
            {
                return row;
            }
        }

        return null;
    }

    /// <summary>Computed readings have all their digits, as their mean has. It is enough then that none of them is near it.</summary>
    private static bool StandsOut(double[] numbers, int row)
    {
        const int DecimalsOfComputed = 8;
        int decimals = DecimalsOf(numbers[row]);
        return numbers.Take(row).All(number =>
            Math.Abs(number - numbers[row]) > Tolerance * Math.Abs(number) && (decimals >= DecimalsOfComputed || DecimalsOf(number) < decimals));
    }

    private static int DecimalsOf(double number)
    {
        string[] parts = DoubleText.Shortest(number).Split('E');
        int point = parts[0].IndexOf('.');
        return (point < 0 ? 0 : parts[0].Length - point - 1) - (parts.Length > 1 ? (int)DoubleText.Parse(parts[1]) : 0);
    }
}
