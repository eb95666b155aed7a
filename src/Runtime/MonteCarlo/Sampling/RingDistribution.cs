using MathNet.Numerics;

namespace UncGen;

/// <summary>Draws both sources of a <see cref="Ring"/> from one uniform angle.</summary>
internal sealed class RingDistribution : IGroupDistribution
{
    public int Count => 2;

    public double CorrelationError => 0;

    public void Fill(ref RandomStream random, Span<double> target, Span<double> scratch, int trials)
    {
        for (int trial = 0; trial < trials; trial++)
        {
            double angle = Constants.Pi2 * random.NextUniform();
            target[trial] = Constants.Sqrt2 * Math.Cos(angle);
            target[trials + trial] = Constants.Sqrt2 * Math.Sin(angle);
        }
    }
}
