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

    /// <summary>Refuses a column in which one of the last numbers is the mean of all above it.</summary>
    /// <remarks>A reading may equal the mean by chance, so the row must also be set off, by an empty line or by more decimals.</remarks>
    public static void RequireNone(TableData table, int column, double[] numbers)
    {
        if (table.Options is not { LastLine: null, Transposed: false } || table.Headings[column].IsFromWriter)
        {
            return;
        }

        var lines = table.Lines;
        double sum = 0;
        for (int row = 0; row < numbers.Length; sum += numbers[row++])
        {
            bool isTried = row >= FewestReadings && row >= numbers.Length - LastRowsTried;
            bool isMean = isTried && Math.Abs(numbers[row] - sum / row) < Tolerance * Math.Abs(numbers[row]);
            if (isMean && StandsOut(numbers, row, isAfterGap: lines[row] - lines[row - 1] > lines[row - 1] - lines[row - 2]))
            {
                string keep = $" If it is a reading, set LastLine = {lines[numbers.Length - 1]}.";
                throw table.CellError(column, row, $"is the mean of the numbers above it.{table.HowToLeaveOut(row)}{keep}");
            }
        }
    }

    private static bool StandsOut(double[] numbers, int row, bool isAfterGap)
    {
        // Computed readings have all their digits, as their mean has.
        const int DecimalsOfComputed = 8;
        int decimals = DecimalsOf(numbers[row]);
        var readings = numbers.Take(row);
        bool areAllEqual = readings.All(number => Math.Abs(number - numbers[row]) <= Tolerance * Math.Abs(number));
        return !areAllEqual && (isAfterGap || decimals >= DecimalsOfComputed || readings.All(number => DecimalsOf(number) < decimals));
    }

    private static int DecimalsOf(double number)
    {
        string[] parts = DoubleText.Shortest(number).Split('E');
        int point = parts[0].IndexOf('.');
        return (point < 0 ? 0 : parts[0].Length - point - 1) - (parts.Length > 1 ? (int)DoubleText.Parse(parts[1]) : 0);
    }
}
