using System.Runtime.CompilerServices;

namespace UncGen;

/// <summary>
/// The uncertain part of a measurement, to first order: a node times a scale. The default is zero, and zero stays
/// zero whatever it is multiplied by, so an exact operand contributes nothing even where its derivative is infinite.
/// </summary>
internal readonly struct Deviation(Node? node, double scale)
{
    /// <summary>Up to this many terms, overlapping operands are merged at once; past it they are linked.</summary>
    public const int FewTerms = 32;

    public Node? Node { get; } = node;

    public double Scale { get; } = scale;

    public bool IsZero => Scale == 0;

    /// <summary>It may have too many terms to be listed at every step of a loop.</summary>
    public bool IsWide => !IsZero && !Node!.Extent.IsNarrow;

    public double StandardDeviation
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            double norm = IsZero ? 0 : Node is Source ? 1 : Node is Pair pair ? pair.Norm : Node!.Norm;
            return norm == 0 ? 0 : Math.Abs(Scale) * norm;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Deviation operator *(Deviation d, double factor) => new(d.Node, d.IsZero ? 0 : d.Scale * factor);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Deviation operator /(Deviation d, double divisor) => new(d.Node, d.IsZero ? 0 : d.Scale / divisor);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Deviation operator -(Deviation d) => new(d.Node, -d.Scale);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Deviation operator -(Deviation a, Deviation b) => a + -b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Deviation operator +(Deviation a, Deviation b) =>
        a.IsZero ? b
        : b.IsZero ? a
        : a.Node == b.Node ? new(a.Node, UncGen.Terms.AddCoefficients(a.Scale, b.Scale))
        : Combine(a.Node!, a.Scale, b.Node!, b.Scale);

    /// <summary>A new independent source, or zero where <paramref name="uncertainty"/> is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Deviation OfNewSource(double value, double uncertainty, PhysicalUnit unit, SourceTraits traits) =>
        uncertainty == 0 ? default : new(new Source(Source.NewId(), value, uncertainty, unit, traits), uncertainty);

    /// <summary>Takes over terms that are in order of id, each source once, none with a zero coefficient.</summary>
    public static Deviation Of(Term[] terms)
    {
        if (terms is [])
        {
            return default;
        }

        if (terms is [var only])
        {
            return new(only.Source, only.Coefficient);
        }

        var list = new TermList(terms);
        if (IsModerate(list.Norm) || !double.IsNormal(list.Norm))
        {
            return new(list, 1);
        }

        int exponent = Math.ILogB(list.Norm);
        return new(new TermList(UncGen.Terms.Scale(terms, Math.ScaleB(1, -exponent))), Math.ScaleB(1, exponent));
    }

    /// <summary>One term for each of the user's inputs, in order of id. Those of a group may be correlated. The caller must not change the array.</summary>
    public Term[] Terms() => IsZero ? [] : Scaled(Node!.Flatten().Items);

    /// <summary>Terms whose squares add up to the variance; see <see cref="UncGen.Terms.Decorrelate"/>. The caller must not change the array.</summary>
    public Term[] IndependentTerms() => IsZero ? [] : Scaled(Node!.Flatten().Independent);

    /// <summary>The standard deviation that the systematic sources alone give, or the random ones alone.</summary>
    public double StandardDeviationOf(bool systematic)
    {
        if (Node is Source source)
        {
            return source.Traits.IsSystematic == systematic ? Math.Abs(Scale) : 0;
        }

        if (IsZero)
        {
            return 0;
        }

        var parts = IsWide ? Node!.Summary.Parts : SigmaParts.Of(Node!.Flatten().Items);

        // Where there is one kind only, its part is σ to the last bit.
        return parts.OfKind(!systematic) == 0 ? StandardDeviation : parts.Times(Scale).OfKind(systematic);
    }

    /// <summary>The correlation coefficient; zero where either side is exact.</summary>
    public double CorrelationWith(Deviation other)
    {
        if (StandardDeviation == 0 || other.StandardDeviation == 0 || !Node!.Extent.Overlaps(other.Node!.Extent))
        {
            return 0;
        }

        double correlation = Node == other.Node ? 1 : Node.Flatten().CorrelationWith(other.Node.Flatten());
        return double.IsNaN(Scale + other.Scale) ? double.NaN : Scale < 0 == other.Scale < 0 || correlation == 0 ? correlation : -correlation;
    }

    // A node's norm is kept near one, and the scale carries the rest. Else the scale of 1/x at x = 1e-200 would overflow.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsModerate(double size) => size is > 1e-60 and < 1e60;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Deviation Combine(Node a, double aWeight, Node b, double bWeight)
    {
        if (a is Source { IsAlone: true } x && b is Source { IsAlone: true } y && x.Id != y.Id
            && aWeight * aWeight + bWeight * bWeight is > 1e-120 and < 1e120 and var variance)
        {
            double size = Math.Sqrt(variance);
            return new(x.Id < y.Id ? new Pair(x, aWeight, y, bWeight, size) : new Pair(y, bWeight, x, aWeight, size), 1);
        }

        return CombineAny(a, aWeight, b, bWeight);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Deviation CombineAny(Node a, double aWeight, Node b, double bWeight)
    {
        // A link whose terms turn out to cancel is exact, and an infinite weight must not turn it into NaN.
        if (!double.IsFinite(aWeight) && a.Norm == 0)
        {
            return new(b, bWeight);
        }

        if (!double.IsFinite(bWeight) && b.Norm == 0)
        {
            return new(a, aWeight);
        }

        var left = ResolvedIfOverdue(a);
        var right = ResolvedIfOverdue(b);
        if (left.IsExact && right.IsExact && (long)left.Width + right.Width <= FewTerms && left.Overlaps(right))
        {
            return Of(UncGen.Terms.Merge(a.Flatten().Items, aWeight, b.Flatten().Items, bWeight));
        }

        double size = Quadrature.Of(aWeight * left.Size, bWeight * right.Size);
        if (IsModerate(size) || !double.IsFinite(size))
        {
            return new(new Link(a, aWeight, b, bWeight, Extent.OfSum(left, aWeight, right, bWeight, size)), 1);
        }

        // Powers of two divide exactly. Coarse steps keep one scale along a chain, so that a drifting estimate shows in the size.
        int exponent = Math.ILogB(Math.Max(Math.Abs(aWeight), Math.Abs(bWeight)));
        double scale = Math.ScaleB(1, Math.Clamp(128 * (int)Math.Round(exponent / 128.0), -896, 896));
        aWeight /= scale;
        bWeight /= scale;
        size = Quadrature.Of(aWeight * left.Size, bWeight * right.Size);
        var link = new Link(a, aWeight, b, bWeight, Extent.OfSum(left, aWeight, right, bWeight, size));

        // A size that is still extreme is an estimate that has drifted, and the terms tell the true one.
        return IsModerate(size) || !double.IsFinite(size) ? new(link, scale) : Of(link.Flatten().Items) * scale;
    }

    /// <summary>The node's extent, after resolving it where its chain has grown too long.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Extent ResolvedIfOverdue(Node node)
    {
        var extent = node.Extent;
        if (!extent.IsOverdue)
        {
            return extent;
        }

        node.Flatten();
        return node.Extent;
    }

    private Term[] Scaled(Term[] terms) => Scale == 1 ? terms : UncGen.Terms.Scale(terms, Scale);
}
