using System.Runtime.CompilerServices;
using MathNet.Numerics;

namespace UncGen;

/// <summary>
/// Standard normal numbers by Marsaglia and Tsang's ziggurat. The density is covered by layers of equal area, and a point
/// drawn in a layer nearly always lies under the layer above, which takes one multiplication and one comparison to see.
/// </summary>
internal static class Ziggurat
{
    private const int Layers = 1024;

    /// <summary>Layer i reaches out to Edges[i]. The lowest is widened by the area of the tail, which starts at Edges[1].</summary>
    private static readonly double[] Edges = FindEdges();

    private static readonly double[] Heights = Array.ConvertAll(Edges, Density);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Fill(ref RandomStream random, Span<double> target)
    {
        var edges = Edges;
        for (int i = 0; i < target.Length;)
        {
            // A copy whose address is never taken stays in registers.
            var local = random;
            int layer;
            double x;
            do
            {
                x = Candidate(local.NextBits(), edges, out layer);
                target[i] = x;
            }
            while (Math.Abs(x) < edges[layer + 1] && ++i < target.Length);

            random = local;
            if (i < target.Length && TryOutside(ref random, layer, ref target[i]))
            {
                i++;
            }
        }
    }

    public static double Next(ref RandomStream random)
    {
        double x = 0;
        Fill(ref random, new(ref x));
        return x;
    }

    // The layer comes from the lowest bits and the position from the highest, so the two are independent.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Candidate(ulong bits, double[] edges, out int layer) => ((long)bits >> 11) * (1.0 / (1L << 52)) * edges[layer = (int)bits & (Layers - 1)];

    private static bool TryOutside(ref RandomStream random, int layer, ref double x)
    {
        if (layer > 0)
        {
            return Heights[layer] + random.NextUniform() * (Heights[layer + 1] - Heights[layer]) < Density(x);
        }

        // Marsaglia's method for the tail.
        double beyond;
        do
        {
            beyond = -Math.Log(random.NextUniform()) / Edges[1];
        }
        while (-2 * Math.Log(random.NextUniform()) < beyond * beyond);

        x = Math.CopySign(Edges[1] + beyond, x);
        return true;
    }

    private static double Density(double x) => Math.Exp(-x * x / 2);

    /// <summary>Bisects for the start of the tail at which the layers just reach the top.</summary>
    private static double[] FindEdges()
    {
        var edges = new double[Layers + 1];
        double low = 3, high = 5;
        for (int step = 0; step < 52; step++)
        {
            double middle = (low + high) / 2;
            (low, high) = TryStack(middle, edges) ? (low, middle) : (middle, high);
        }

        TryStack(high, edges);
        edges[Layers] = 0;
        return edges;
    }

    private static bool TryStack(double tail, double[] edges)
    {
        double height = Density(tail), area = tail * height + Constants.SqrtPiOver2 * SpecialFunctions.Erfc(tail / Constants.Sqrt2);
        (edges[0], edges[1]) = (area / height, tail);
        for (int i = 1; i < Layers && (height += area / edges[i]) <= 1; i++)
        {
            edges[i + 1] = Math.Sqrt(-2 * Math.Log(height));
        }

        return height <= 1;
    }
}
