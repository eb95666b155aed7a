namespace UncGen;

/// <summary>One independent source moved by its σ, and how far that takes each argument of a function.</summary>
/// <param name="FirstId">The source, or the first of a correlated group.</param>
/// <param name="Direction">A unit vector over the independent terms from <paramref name="FirstId"/> on; one element outside a group.</param>
/// <param name="Steps">The arguments that move, by index.</param>
internal sealed record SourceMove(long FirstId, double[] Direction, (int Argument, double Step)[] Steps)
{
    /// <summary>What is left of a row below this share of its length is rounding: the row depends on the earlier ones.</summary>
    private const double Dependent = 1e-12;

    /// <summary>Moves that are independent of each other and together hold all of the arguments' variance.</summary>
    public static IEnumerable<SourceMove> Of(IReadOnlyList<Measurement> arguments) => arguments
        .SelectMany((argument, index) => argument.Deviation.IndependentTerms().Select(term => (Argument: index, Term: term)))
        .GroupBy(entry => Block(entry.Term))
        .SelectMany(block => OfBlock(block.Key.FirstId, [.. block.GroupBy(entry => entry.Argument, entry => entry.Term).Select(terms => (terms.Key, Row(terms, block.Key)))]));

    /// <summary>How far this move takes, to first order, a result with these independent terms.</summary>
    public double Along(ReadOnlySpan<Term> terms)
    {
        double sum = 0;
        for (int i = IndexIn(terms); i < terms.Length && terms[i].Id - FirstId < Direction.Length; i++)
        {
            sum += terms[i].Coefficient * Direction[terms[i].Id - FirstId];
        }

        return sum;
    }

    private static (long FirstId, int Count) Block(Term term) => term.Traits.Group is { Factor: not null } group ? (group.FirstId, group.Count) : (term.Id, 1);

    private static double[] Row(IEnumerable<Term> terms, (long FirstId, int Count) block)
    {
        var row = new double[block.Count];
        foreach (var term in terms)
        {
            row[term.Id - block.FirstId] = term.Coefficient;
        }

        return row;
    }

    // Gram–Schmidt in the arguments' order: the first moves by its whole σ and the others follow as they are correlated with it;
    // then the second moves by the rest of its σ. The group's own axes would split one argument's σ into small steps that miss the curvature.
    private static IEnumerable<SourceMove> OfBlock(long firstId, (int Argument, double[] Row)[] rows)
    {
        var directions = new List<double[]>();
        foreach (var (_, row) in rows)
        {
            double[] rest = directions.Aggregate(row, (left, direction) =>
            {
                double along = Dot(left, direction);
                return [.. left.Zip(direction, (x, d) => x - along * d)];
            });
            double length = Length(rest);
            if (directions.Count < row.Length && length > Dependent * Length(row))
            {
                directions.Add([.. rest.Select(x => x / length)]);
            }
        }

        return directions.Select(direction => new SourceMove(firstId, direction, [.. rows.Select(entry => (entry.Argument, Dot(entry.Row, direction)))]));
    }

    private static double Dot(double[] a, double[] b) => a.Zip(b, (x, y) => x * y).Sum();

    private static double Length(double[] vector) => vector.Aggregate(0.0, Quadrature.Of);

    private int IndexIn(ReadOnlySpan<Term> terms) => terms.BinarySearch(new AtId(FirstId)) is var index && index < 0 ? ~index : index;

    private readonly struct AtId(long id) : IComparable<Term>
    {
        public int CompareTo(Term other) => id.CompareTo(other.Id);
    }
}
