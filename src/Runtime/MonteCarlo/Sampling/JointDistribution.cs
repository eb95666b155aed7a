using MathNet.Numerics;

namespace UncGen;

/// <summary>
/// Draws the sources of one group. Correlated normal numbers are bent to each bounded shape (a Gaussian copula), and members
/// with equal degrees of freedom share one stretch, which makes them a multivariate t. Bending and stretching weaken a
/// correlation, so the normal numbers get the stronger one that leaves the stated one (Cario and Nelson's NORTA).
/// </summary>
internal sealed class JointDistribution
{
    private const int Orders = 32;

    private readonly Marginal[] _members;
    private readonly Marginal[] _students;
    private readonly double[,] _factor;

    public JointDistribution(Marginal[] members, double[,] correlations)
    {
        (_members, _students) = (members, [.. members.Where(member => member.IsStudent).Distinct()]);
        var series = members.Distinct().ToDictionary(member => member, HermiteSeries);
        double Outcome(int i, int j, double r) => members[i] == members[j] && members[i].IsStudent ? r : Mehler(series[members[i]], series[members[j]], r);
        var needed = Table((i, j) => i == j ? 1 : Solve(r => Outcome(i, j, r), correlations[i, j]));

        // Where no normal numbers can have the stronger correlations, step back towards the stated ones, which they can have.
        var used = needed;
        _factor = CorrelationMatrix.Factor(used, out int conflict);
        for (int step = 1; conflict >= 0 && step <= 16; step++)
        {
            used = Table((i, j) => double.Lerp(needed[i, j], correlations[i, j], step / 16.0));
            _factor = CorrelationMatrix.Factor(used, out conflict);
        }

        Shortfall = Table((i, j) => i == j ? 0 : Math.Abs(Outcome(i, j, used[i, j]) - correlations[i, j])).Cast<double>().Max();
    }

    public int Count => _members.Length;

    /// <summary>The most by which a correlation of the draws differs from the stated one. Unlike shapes cannot be fully correlated.</summary>
    public double Shortfall { get; }

    /// <summary>Fills <paramref name="target"/> with <paramref name="trials"/> draws of the first member, then of the next. <paramref name="scratch"/> holds as many numbers as trials.</summary>
    public void Fill(ref RandomStream random, Span<double> target, Span<double> scratch, int trials)
    {
        target.Clear();
        for (int k = 0; k < Count; k++)
        {
            Ziggurat.Fill(ref random, scratch);
            for (int i = 0; i < Count; i++)
            {
                Vectors.AddScaled(target.Slice(i * trials, trials), _factor[i, k], scratch);
            }
        }

        for (int i = 0; i < Count; i++)
        {
            foreach (ref double x in _members[i].Shape == Distribution.Normal ? [] : target.Slice(i * trials, trials))
            {
                x = _members[i].FromNormal(x);
            }
        }

        foreach (var student in _students)
        {
            foreach (ref double stretch in scratch)
            {
                stretch = student.NextStretch(ref random);
            }

            for (int i = 0; i < Count; i++)
            {
                Vectors.Multiply(_members[i] == student ? target.Slice(i * trials, trials) : [], scratch);
            }
        }
    }

    /// <summary>The correlation of two functions of normal numbers whose own correlation is r.</summary>
    private static double Mehler(double[] a, double[] b, double r)
    {
        double sum = 0;
        for (int k = Math.Min(a.Length, b.Length) - 1; k >= 0; k--)
        {
            sum = sum * r + a[k] * b[k];
        }

        return sum;
    }

    /// <summary>The correlation of a member with each Hermite polynomial of its normal number.</summary>
    private static double[] HermiteSeries(Marginal member)
    {
        if (member.Shape == Distribution.Normal)
        {
            // The mean of the stretch over its root mean square. With ν ≤ 2 there is no correlation to keep.
            double ν = member.Degrees;
            return [0, ν is > 2 and < 1e6 ? Math.Sqrt((ν - 2) / 2) * Math.Exp(SpecialFunctions.GammaLn((ν - 1) / 2) - SpecialFunctions.GammaLn(ν / 2)) : 1];
        }

        const double Step = 1.0 / 64;
        var series = new double[Orders];
        for (double z = -12; z <= 12; z += Step)
        {
            double weighted = member.FromNormal(z) * Math.Exp(-z * z / 2) * Constants.InvSqrt2Pi * Step, before = 0, hermite = 1;
            for (int k = 0; k < Orders; k++)
            {
                series[k] += weighted * hermite;
                (before, hermite) = (hermite, (z * hermite - Math.Sqrt(k) * before) / Math.Sqrt(k + 1));
            }
        }

        return series;
    }

    /// <summary>Where a rising odd function takes the value <paramref name="wanted"/>, or the end of −1…1 that comes nearest.</summary>
    private static double Solve(Func<double, double> outcome, double wanted)
    {
        if (wanted == 0 || Math.Abs(wanted) >= 1 || outcome(wanted) == wanted)
        {
            return wanted;
        }

        double low = 0, high = 1;
        for (int step = 0; step < 45; step++)
        {
            double middle = (low + high) / 2;
            (low, high) = outcome(middle) < Math.Abs(wanted) ? (middle, high) : (low, middle);
        }

        return Math.CopySign(high, wanted);
    }

    private double[,] Table(Func<int, int, double> entry)
    {
        var table = new double[Count, Count];
        for (int i = 0; i < Count; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                table[i, j] = table[j, i] = entry(i, j);
            }
        }

        return table;
    }
}
