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

        // A repeated header starts another run, which may have a mean of its own.
        var repeats = table.LeftOut.Where(lines => lines.Reason == LeftOutLines.RepeatedHeader);
        var ends = repeats.Select(repeat => table.Lines.CountThrough(repeat.First)).Where(end => end < numbers.Length);
        int start = 0;
        foreach (int end in ends.Append(numbers.Length))
        {
            RequireNone(table, column, numbers, start, end);
            start = end;
        }

        if (ends.Any())
        {
            RequireNone(table, column, numbers, start: 0, numbers.Length);
        }
    }

    private static void RequireNone(TableData table, int column, double[] numbers, int start, int end)
    {
        var lines = table.Lines;
        double sum = 0;
        for (int row = start; row < end; sum += numbers[row++])
        {
            int count = row - start;
            bool isTried = count >= FewestReadings && row >= end - LastRowsTried;
            if (!isTried || !(Math.Abs(numbers[row] - sum / count) < Tolerance * Math.Abs(numbers[row])))
            {
                continue;
            }

            // The row above may itself follow a gap, so the first rows also show how far apart rows usually are.
            int spacing = Math.Min(lines[row - 1] - lines[row - 2], lines[1] - lines[0]);
            bool isAfterGap = lines[row] - lines[row - 1] > spacing;
            if (StandsOut(numbers[row], numbers.Skip(start).Take(count), isAfterGap))
            {
                string keep = $" If it is a reading, set LastLine = {lines[numbers.Length - 1]}.";
                throw table.CellError(column, row, $"is the mean of the numbers above it.{table.HowToLeaveOut(row)}{keep}");
            }
        }
    }

    private static bool StandsOut(double mean, IEnumerable<double> readings, bool isAfterGap)
    {
        // Computed readings have all their digits, as their mean has.
        const int DecimalsOfComputed = 8;
        int decimals = DecimalsOf(mean);
        bool areAllEqual = readings.All(number => Math.Abs(number - mean) <= Tolerance * Math.Abs(number));
        return !areAllEqual && (isAfterGap || decimals >= DecimalsOfComputed || readings.All(number => DecimalsOf(number) < decimals));
    }

    private static int DecimalsOf(double number)
    {
        string[] parts = DoubleText.Shortest(number).Split('E');
        int point = parts[0].IndexOf('.');
        return (point < 0 ? 0 : parts[0].Length - point - 1) - (parts.Length > 1 ? (int)DoubleText.Parse(parts[1]) : 0);
    }
}
