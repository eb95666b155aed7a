using System.Globalization;
using ScottPlot;

namespace UncGen.Lab;

/// <summary>The ticks of a logarithmic axis: at 1, 2 and 5 times each power of ten where there is room, or else at the powers.</summary>
/// <param name="range">The range, which is above zero.</param>
/// <param name="length">The axis's length in pixels.</param>
/// <param name="style">The style of the labels.</param>
/// <param name="roomFor">The length of axis that a label needs, with the gap to the next.</param>
/// <param name="usersFormatter">The user's way to write a label, if any.</param>
internal sealed class LogTicks(
    CoordinateRange range, float length, LabelStyle style, Func<string, float> roomFor, Func<double, string>? usersFormatter)
{
    private const int FewestLabels = 3;

    /// <summary>Over more decades than this, the ticks at 2 to 9 would run together.</summary>
    private const int MostDecadesWithMinorTicks = 8;

    private static readonly int[] Strides = [1, 2, 3, 5, 10, 20, 50, 100, 200];
    private static readonly int[] Digits = [1, 2, 3, 4, 5, 6, 7, 8, 9];

    private readonly double _decades = Math.Log10(range.Max) - Math.Log10(range.Min);

    /// <summary>Null for a range so narrow that even steps label it better.</summary>
    public Tick[]? Generate()
    {
        var powers = Marks([1]);
        var fine = Marks([1, 2, 5]);
        if (fine.Count < FewestLabels)
        {
            return null;
        }

        if (powers.Count < FewestLabels && Fit(fine))
        {
            return WithMinorTicks(fine);
        }

        if (powers.Count < 2)
        {
            var sparse = Marks([1, 3]);
            return sparse.Count >= 2 && Fit(sparse) ? WithMinorTicks(sparse) : null;
        }

        var thinned = Strides.Select(stride => powers.FindAll(mark => mark.Decade % stride == 0));
        return WithMinorTicks(thinned.FirstOrDefault(Fit) ?? []);
    }

    private List<Mark> Marks(int[] digits)
    {
        // A limit such as 0.001 keeps its tick although neither is exact in binary.
        const double Rounding = 1e-12;
        int first = (int)Math.Floor(Math.Log10(range.Min));
        return Enumerable.Range(first, (int)_decades + 2)
            .SelectMany(decade => digits.Select(digit => new Mark(digit, decade)))
            .Where(mark => mark.Position >= range.Min * (1 - Rounding) && mark.Position / (1 + Rounding) <= range.Max)
            .ToList();
    }

    private bool Fit(List<Mark> marks) => marks.Zip(marks.Skip(1), AreApart).All(apart => apart);

    private bool AreApart(Mark lower, Mark upper)
    {
        double distance = length * (Math.Log10(upper.Position) - Math.Log10(lower.Position)) / _decades;
        return distance >= (roomFor(Label(lower)) + roomFor(Label(upper))) / 2;
    }

    private Tick[] WithMinorTicks(List<Mark> labelled)
    {
        var minor = Marks(_decades <= MostDecadesWithMinorTicks ? Digits : [1]).Except(labelled);
        return [.. labelled.Select(mark => Tick.Major(mark.Position, Label(mark))), .. minor.Select(mark => Tick.Minor(mark.Position))];
    }

    private string Label(Mark mark)
    {
        if (usersFormatter is not null)
        {
            return usersFormatter(mark.Position);
        }

        bool isWrittenOut = range.Min > 1e-4 && range.Max < 1e5;
        if (isWrittenOut)
        {
            return mark.Position.ToString("0.####", CultureInfo.InvariantCulture);
        }

        return mark.Digit == 1
            ? Typeset.PowerOfTen(mark.Decade, style)
            : Typeset.Numbers(FormattableString.Invariant($"{mark.Digit}e{mark.Decade}"), style);
    }

    private readonly record struct Mark(int Digit, int Decade)
    {
        public double Position => Digit * Math.Pow(10, Decade);
    }
}
