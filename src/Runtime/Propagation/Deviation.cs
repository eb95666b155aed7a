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
            if (IsZero)
            {
                return 0;
            }

            // The two commonest nodes are asked without a virtual call.
            double norm = Node switch
            {
                Source => 1,
                Pair pair => pair.Norm,
                _ => Node!.Norm,
            };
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
    public static Deviation operator +(Deviation a, Deviation b)
    {
        if (a.IsZero)
        {
            return b;
        }

        if (b.IsZero)
        {
            return a;
        }

        if (a.Node == b.Node)
        {
            return new(a.Node, UncGen.Terms.AddCoefficients(a.Scale, b.Scale));
        }

        return NodeSum.Of(a.Node!, a.Scale, b.Node!, b.Scale);
    }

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
        if (Node.IsModerate(list.Norm) || !double.IsNormal(list.Norm))
        {
            return new(list, 1);
        }

        int exponent = Math.ILogB(list.Norm);
        return new(new TermList(UncGen.Terms.Scale(terms, Math.ScaleB(1, -exponent))), Math.ScaleB(1, exponent));
    }

    /// <summary>
    /// One term for each of the user's inputs, in order of id. Those of a group may be correlated. The caller must not change the
    /// array.
    /// </summary>
    public Term[] Terms() => IsZero ? [] : Scaled(Node!.Flatten().Items);

    /// <summary>
    /// Terms whose squares add up to the variance; see <see cref="Groups.Decorrelate"/>. The caller must not change the array.
    /// </summary>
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
        if (double.IsNaN(Scale + other.Scale))
        {
            return double.NaN;
        }

        bool signsDiffer = (Scale < 0) != (other.Scale < 0);
        return signsDiffer && correlation != 0 ? -correlation : correlation;
    }

    private Term[] Scaled(Term[] terms) => Scale == 1 ? terms : UncGen.Terms.Scale(terms, Scale);
}
