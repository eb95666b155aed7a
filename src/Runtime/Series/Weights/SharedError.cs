namespace UncGen;

/// <summary>How the effect of a shared source depends on the rows' values. A later kind overrules an earlier one.</summary>
internal enum SharedErrorKind
{
    /// <summary>It does not: the source is an offset, a ripple, a link between neighbours or a stated covariance.</summary>
    Added,

    /// <summary>It is in proportion to the values, or to a reading in them, but for a constant.</summary>
    Gain,

    /// <summary>It rises or falls with the values, and may follow their noise in a way that cannot be told.</summary>
    Doubtful,
}

/// <summary>A random source that two or more rows of <see cref="RandomErrors"/> share, and the pattern in which it moves them.</summary>
internal sealed class SharedError
{
    private readonly List<SharedErrorPart> _parts = [];

    /// <param name="source">The source.</param>
    /// <param name="vector">How far it moves each row of all the lists.</param>
    /// <param name="errors">The lists, with their rows' own σ.</param>
    public SharedError(SharedSource source, SparseVector vector, RandomErrors errors)
    {
        Key = source.Key;
        Vector = vector;
        IsStatedCorrelation = source.CorrelatedInputs > 0 && source.CorrelatedInputs >= vector.Count;
        for (int position = 0; position < vector.Count; position += _parts[^1].Vector.Count)
        {
            int list = errors.ListOf(vector.Rows[position]);
            int rows = errors.Lists[list].Count;
            var part = new SharedErrorPart(list, vector.Slice(errors.StartOf(list), rows));
            if (!IsStatedCorrelation)
            {
                part = GainPattern.Classify(part, errors);
            }

            _parts.Add(part);
            Kind = part.Kind > Kind ? part.Kind : Kind;
            IsBetweenRows |= part.Vector.Count > 1;
            IsCommonOffset |= part.IsConstant && part.Vector.Count > 1 && part.Vector.Count >= rows - 1;
        }
    }

    /// <inheritdoc cref="SharedSource.Key"/>
    public long? Key { get; }

    /// <summary>How far it moves each row of all the lists.</summary>
    public SparseVector Vector { get; }

    /// <summary>The same for each list that it reaches.</summary>
    public IReadOnlyList<SharedErrorPart> Parts => _parts;

    public SharedErrorKind Kind { get; }

    /// <summary>It is a column of the factor of a correlation matrix that was stated for the rows, and no cause of its own.</summary>
    public bool IsStatedCorrelation { get; }

    /// <summary>It reaches several rows of one list, and not only, say, the x and the y of one point.</summary>
    public bool IsBetweenRows { get; }

    /// <summary>It moves all rows of a list alike, but perhaps for one that is their reference.</summary>
    public bool IsCommonOffset { get; }

    /// <summary>How far it would move each row of all the lists if the rows had these values (Ball et al., JHEP 2010:075).</summary>
    public SparseVector VectorAt(double[] values, RandomErrors errors)
    {
        var rows = new List<int>();
        var coefficients = new List<double>();
        foreach (var part in _parts)
        {
            int start = errors.StartOf(part.List);
            for (int j = 0; j < part.Vector.Count; j++)
            {
                int row = start + part.Vector.Rows[j];
                rows.Add(row);
                coefficients.Add(part.Gain?.At(values[row]) ?? part.Vector.Values[j]);
            }
        }

        return new SparseVector([.. rows], [.. coefficients]);
    }
}

/// <summary>What a shared source does to one list.</summary>
/// <param name="List">The list's index.</param>
/// <param name="Vector">How far it moves that list's rows.</param>
internal sealed record SharedErrorPart(int List, SparseVector Vector)
{
    /// <summary>It moves the rows that it reaches alike.</summary>
    public bool IsConstant { get; } = StraightLine.IsConstant(Vector.Values);

    public SharedErrorKind Kind { get; init; }

    /// <summary>How far a gain moves a row, as a function of the row's value. Null for the other kinds.</summary>
    public StraightLine? Gain { get; init; }
}
