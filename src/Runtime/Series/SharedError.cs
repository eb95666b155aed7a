namespace UncGen;

/// <summary>A random source that two or more rows of <see cref="RandomErrors"/> share, and the pattern in which it moves them.</summary>
internal sealed class SharedError
{
    /// <summary>Coefficients that follow a pattern to this fraction of the largest differ from it only by rounding.</summary>
    private const double Tolerance = 1e-9;

    private readonly List<Part> _parts = [];

    /// <param name="source">The source.</param>
    /// <param name="firstRow">Where its rows start among those of all the lists.</param>
    /// <param name="errors">The lists.</param>
    public SharedError(SharedSource source, int firstRow, RandomErrors errors)
    {
        Key = source.Key;
        Vector = SparseVector.Of(source.Rows, source.Coefficients.Span, firstRow);
        IsStatedCorrelation = source.CorrelatedInputs > 0 && source.CorrelatedInputs >= Vector.Count;
        for (int position = 0; position < Vector.Count; position += _parts[^1].Vector.Count)
        {
            int list = errors.ListOf(Vector.Rows[position]);
            var series = errors.Lists[list];
            var vector = Vector.Slice(errors.StartOf(list), series.Count);
            bool isConstant = IsConstant(vector.Values);
            var line = isConstant || IsStatedCorrelation ? null : LineThrough(vector, series.Values);
            _parts.Add(new Part(list, vector, isConstant, line));

            IsBetweenRows |= vector.Count > 1;
            IsFactor |= line is not null;
            IsCommonOffset |= isConstant && vector.Count > 1 && vector.Count >= series.Count - 1;
            ReachesMostOfAList |= vector.Count > 1 && 2 * vector.Count > series.Count;
        }
    }

    /// <inheritdoc cref="SharedSource.Key"/>
    public long? Key { get; }

    /// <summary>How far it moves each row of all the lists.</summary>
    public SparseVector Vector { get; }

    /// <summary>The same for each list that it reaches.</summary>
    public IReadOnlyList<Part> Parts => _parts;

    /// <summary>It is a column of the factor of a correlation matrix that was stated for the rows, and no cause of its own.</summary>
    public bool IsStatedCorrelation { get; }

    /// <summary>It reaches several rows of one list, and not only, say, the x and the y of one point.</summary>
    public bool IsBetweenRows { get; }

    /// <summary>It moves rows in proportion to their values, or to those plus a constant, as a gain does.</summary>
    public bool IsFactor { get; set; }

    /// <summary>It moves all rows of a list alike, but perhaps for one that is their reference.</summary>
    public bool IsCommonOffset { get; }

    public bool ReachesMostOfAList { get; }

    private static bool IsConstant(double[] coefficients)
    {
        var (low, high) = Vectors.Range(coefficients);
        return high - low <= Tolerance * Math.Abs(high);
    }

    /// <summary>The coefficient as a straight-line function of a row's value, or null where it is none.</summary>
    private static Line? LineThrough(SparseVector vector, ReadOnlySpan<double> values)
    {
        var (rows, coefficients) = vector;
        int lowest = 0;
        int highest = 0;
        for (int j = 1; j < rows.Length; j++)
        {
            lowest = values[rows[j]] < values[rows[lowest]] ? j : lowest;
            highest = values[rows[j]] > values[rows[highest]] ? j : highest;
        }

        double low = values[rows[lowest]];
        double high = values[rows[highest]];
        double rounding = Tolerance * Math.Max(Math.Abs(coefficients[lowest]), Math.Abs(coefficients[highest]));
        var line = new Line(low, coefficients[lowest], (coefficients[highest] - coefficients[lowest]) / (high - low), rounding);

        bool hasThirdValue = false;
        for (int j = 0; j < rows.Length; j++)
        {
            double value = values[rows[j]];
            hasThirdValue |= value != low && value != high;
            if (!(Math.Abs(line.At(value) - coefficients[j]) <= rounding))
            {
                return null;
            }
        }

        // Some line passes through any two values, so two count only if they are in proportion.
        return hasThirdValue || line.At(0) == 0 ? line : null;
    }

    /// <summary>What the source does to one list.</summary>
    /// <param name="List">The list's index.</param>
    /// <param name="Vector">How far it moves that list's rows.</param>
    /// <param name="IsConstant">It moves the rows that it reaches alike.</param>
    /// <param name="Line">Null unless it acts as a factor.</param>
    public sealed record Part(int List, SparseVector Vector, bool IsConstant, Line? Line);

    /// <summary>A coefficient as a function of a row's value.</summary>
    public sealed record Line(double Value, double Coefficient, double Slope, double Rounding)
    {
        public double At(double value)
        {
            double coefficient = Coefficient + Slope * (value - Value);
            return Math.Abs(coefficient) <= Rounding / 2 ? 0 : coefficient;
        }
    }
}
