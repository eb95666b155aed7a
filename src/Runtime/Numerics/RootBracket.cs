using System.Runtime.CompilerServices;

namespace UncGen;

/// <summary>Where a root lies, seen from a trial point.</summary>
internal enum RootIs
{
    Below,
    Here,
    Above,
}

/// <summary>An interval that is known to hold a root.</summary>
/// <remarks>
/// MathNet's root finders need a numerical function and an absolute accuracy, and give one point. Our callers have only a yes-or-no
/// test, or roots of any magnitude, or functions with poles, and they need to know on which side of the root an answer lies.
/// </remarks>
internal readonly record struct RootBracket(double Low, double High)
{
    /// <summary>The bracket of a root about which nothing is known yet.</summary>
    public static RootBracket Unbounded => new(double.NegativeInfinity, double.PositiveInfinity);

    public double Width => High - Low;

    /// <summary>The ends are halved first, since their sum may overflow.</summary>
    public double Midpoint => Low / 2 + High / 2;

    /// <summary>Whether <paramref name="x"/> lies strictly between the ends. False for NaN.</summary>
    public bool Contains(double x) => x > Low && x < High;

    /// <summary>The part of the bracket that is left once the root is known to lie on one side of <paramref name="x"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RootBracket Narrow(double x, RootIs side) => side switch
    {
        RootIs.Below => new(Low, x),
        RootIs.Above => new(x, High),
        _ => new(x, x),
    };

    /// <summary>Halves the bracket until no double lies between its ends, or at most <paramref name="maxSteps"/> times.</summary>
    /// <param name="locate">Says where the root lies, seen from a trial point.</param>
    /// <param name="maxSteps">The most calls of <paramref name="locate"/>.</param>
    /// <param name="logarithmic">Splits at the geometric mean, for positive ends that are many decades apart.</param>
    public RootBracket Bisect(Func<double, RootIs> locate, int maxSteps = int.MaxValue, bool logarithmic = false)
    {
        double low = Low;
        double high = High;
        for (int step = 0; step < maxSteps; step++)
        {
            double middle = logarithmic ? Math.Sqrt(low) * Math.Sqrt(high) : low / 2 + high / 2;
            if (middle == low || middle == high)
            {
                break;
            }

            switch (locate(middle))
            {
                case RootIs.Below:
                    high = middle;
                    break;
                case RootIs.Above:
                    low = middle;
                    break;
                default:
                    return new RootBracket(middle, middle);
            }
        }

        return new RootBracket(low, high);
    }
}
