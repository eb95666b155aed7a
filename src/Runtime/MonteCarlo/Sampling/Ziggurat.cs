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

    /// <summary>The density at each edge, which is the height at which that layer starts.</summary>
    private static readonly double[] Heights = Array.ConvertAll(Edges, Density);

    [MethodImpl(Jit.OptimizeAtOnce)]
    public static void Fill(ref RandomStream random, Span<double> target)
    {
        var edges = Edges;
        int filled = 0;
        while (filled < target.Length)
        {
            // The fast path runs until a candidate lies outside the layer above its own. It works on a copy of the stream,
            // since a local whose address is never passed on stays in registers.
            var local = random;
            int layer;
            double x;
            do
            {
                x = Candidate(local.NextBits(), edges, out layer);
                target[filled] = x;
            }
            while (Math.Abs(x) < edges[layer + 1] && ++filled < target.Length);

            random = local;
            if (filled < target.Length && TryAcceptOuter(ref random, layer, ref target[filled]))
            {
                filled++;
            }
        }
    }

    public static double Next(ref RandomStream random)
    {
        Span<double> one = stackalloc double[1];
        Fill(ref random, one);
        return one[0];
    }

    // The layer comes from the lowest bits and the position from the highest, so the two are independent.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Candidate(ulong bits, double[] edges, out int layer)
    {
        layer = (int)bits & (Layers - 1);
        double signedFraction = ((long)bits >> 11) * (1.0 / (1L << 52));
        return signedFraction * edges[layer];
    }

    /// <summary>Decides on a candidate in the outer end of its layer. In the lowest layer it is replaced by a draw from the tail.</summary>
    private static bool TryAcceptOuter(ref RandomStream random, int layer, ref double x)
    {
        if (layer > 0)
        {
            double height = Heights[layer] + random.NextUniform() * (Heights[layer + 1] - Heights[layer]);
            return height < Density(x);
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

    /// <summary>The normal density, scaled to a peak of one.</summary>
    private static double Density(double x) => Math.Exp(-x * x / 2);

    /// <summary>Finds the start of the tail at which the layers just reach the peak. A later start makes every layer thinner.</summary>
    private static double[] FindEdges()
    {
        var edges = new double[Layers + 1];
        var tailStart = new RootBracket(3, 5).Bisect(start => TryStackLayers(start, edges) ? RootIs.Below : RootIs.Above, maxSteps: 52);

        TryStackLayers(tailStart.High, edges);
        edges[Layers] = 0;
        return edges;
    }

    /// <summary>Writes the edges of layers that each have the area of the lowest. False where they rise above the peak.</summary>
    private static bool TryStackLayers(double tailStart, double[] edges)
    {
        double height = Density(tailStart);
        double tailArea = Constants.SqrtPiOver2 * SpecialFunctions.Erfc(tailStart / Constants.Sqrt2);
        double layerArea = tailStart * height + tailArea;
        edges[0] = layerArea / height;
        edges[1] = tailStart;
        for (int i = 1; i < Layers; i++)
        {
            height += layerArea / edges[i];
            if (height > 1)
            {
                return false;
            }

            edges[i + 1] = Math.Sqrt(-2 * Math.Log(height));
        }

        return true;
    }
}
