namespace UncGen;

/// <summary>One source, or one fixed combination of sources, that all rows share.</summary>
internal sealed class SharedEffect : Effect
{
    // Up to this many sources, each is an effect of its own, and so is recognised when it comes again by another route.
    private const int FewSources = 8;

    private readonly Node _node;
    private readonly double _norm;

    private SharedEffect(Node node)
    {
        _node = node;
        _norm = double.IsFinite(node.Norm) ? node.Norm : 1;
        Extent = node.Extent;
    }

    public override Extent Extent { get; }

    public bool IsOneSource => _node is Source;

    public Deviation Deviation => At(0, 1);

    public static SharedEffect Of(Source source) => new(source);

    /// <summary>The effects of one value that stands in every row.</summary>
    public static EffectPart[] PartsOf(Deviation deviation)
    {
        if (deviation.StandardDeviation == 0)
        {
            return [];
        }

        // The width is asked first, since it may be less than the number of terms but costs nothing to find.
        var node = deviation.Node!;
        if (node.Extent.Width <= FewSources && deviation.Terms() is { Length: <= FewSources } terms)
        {
            return Array.ConvertAll(terms, term => new EffectPart(Of(term.Source), new RowNumbers(term.Coefficient)));
        }

        return [new EffectPart(new SharedEffect(node), new RowNumbers(deviation.Scale * node.Norm))];
    }

    public override Deviation At(int row, double coefficient) => new(_node, coefficient / _norm);

    public override Deviation Sum(double[] coefficients)
    {
        double rises = 0;
        foreach (double coefficient in coefficients)
        {
            rises += coefficient > 0 ? coefficient : 0;
        }

        // What is left where rises and falls cancel is rounding, as when an offset meets the weights of a slope.
        double sum = Vectors.Sum(coefficients);
        return Terms.AddCoefficients(rises, sum - rises) == 0 ? default : At(0, sum);
    }

    public override Effect Select(RowSelection rows) => this;

    public override bool Equals(object? obj)
    {
        if (obj is not SharedEffect other)
        {
            return false;
        }

        return _node == other._node || (_node is Source mine && other._node is Source theirs && mine.Id == theirs.Id);
    }

    public override int GetHashCode() => _node is Source source ? source.Id.GetHashCode() : _node.GetHashCode();
}
