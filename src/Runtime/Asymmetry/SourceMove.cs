using System.Runtime.InteropServices;

namespace UncGen;

/// <summary>How far one argument of a function moves.</summary>
/// <param name="Argument">The argument's index.</param>
/// <param name="Step">The change of its value.</param>
internal readonly record struct ArgumentStep(int Argument, double Step);

/// <summary>One independent source moved by its σ, and how far that takes each argument of a function.</summary>
/// <param name="FirstId">The id of the source, or the first id of a correlated group.</param>
/// <param name="Direction">
/// A unit vector over the independent terms from <paramref name="FirstId"/> on. Outside a group it has one element.
/// </param>
/// <param name="Steps">The arguments that move.</param>
internal sealed record SourceMove(long FirstId, double[] Direction, ArgumentStep[] Steps)
{
    /// <summary>An argument depends on the earlier ones if no more than this fraction of its σ is independent of them.</summary>
    private const double RankTolerance = 1e-12;

    /// <summary>Moves that are independent of each other and together hold all of the arguments' variance.</summary>
    public static IEnumerable<SourceMove> Of(IReadOnlyList<Measurement> arguments)
    {
        var uses = arguments.SelectMany(
            (argument, index) => argument.Deviation.IndependentTerms().Select(term => (Argument: index, Term: term)));
        foreach (var usesOfBlock in uses.GroupBy(use => SourceBlock.Of(use.Term)))
        {
            var block = usesOfBlock.Key;
            var termsByArgument = usesOfBlock.GroupBy(use => use.Argument, use => use.Term);
            ArgumentRow[] rows = [.. termsByArgument.Select(terms => new ArgumentRow(terms.Key, block.Coefficients(terms)))];
            foreach (double[] direction in Directions(block, rows))
            {
                var steps = Array.ConvertAll(rows, row => new ArgumentStep(row.Argument, Vectors.Dot(row.Coefficients, direction)));
                yield return new SourceMove(block.FirstId, direction, steps);
            }
        }
    }

    /// <summary>How far this move takes, to first order, a result with these independent terms.</summary>
    public double EffectOn(ReadOnlySpan<Term> terms)
    {
        int found = terms.BinarySearch(new WithId(FirstId));
        int first = found < 0 ? ~found : found;

        double effect = 0;
        foreach (var term in terms[first..])
        {
            long member = term.Id - FirstId;
            if (member >= Direction.Length)
            {
                break;
            }

            effect += term.Coefficient * Direction[member];
        }

        return effect;
    }

    /// <summary>Orthonormal directions in which to move a block of sources, found in the order of the arguments.</summary>
    /// <remarks>
    /// The first argument moves by its whole σ, and the others follow as they are correlated with it. Then the second moves by the
    /// rest of its σ, and so on. The group's own axes would split one argument's σ into small steps, which miss the curvature.
    /// </remarks>
    private static List<double[]> Directions(SourceBlock block, ArgumentRow[] rows)
    {
        var directions = new List<double[]>();
        for (int i = 0; i < rows.Length && directions.Count < block.Count; i++)
        {
            double[] direction = [.. rows[i].Coefficients];
            double norm = Vectors.Norm(direction);
            var coordinates = new double[directions.Count];
            double remainder = GramSchmidt.Orthogonalise(direction, norm, CollectionsMarshal.AsSpan(directions), coordinates);
            if (remainder > RankTolerance * norm)
            {
                Elementwise.Divide(direction, remainder);
                directions.Add(direction);
            }
        }

        return directions;
    }

    /// <summary>The consecutive ids of a correlated group, or the id of a single source outside any.</summary>
    private readonly record struct SourceBlock(long FirstId, int Count)
    {
        public static SourceBlock Of(Term term) =>
            term.Traits.Group is { Factor: not null } group ? new(group.FirstId, group.Count) : new(term.Id, 1);

        /// <summary>Terms on this block's sources, as a dense vector.</summary>
        public double[] Coefficients(IEnumerable<Term> terms)
        {
            var coefficients = new double[Count];
            foreach (var term in terms)
            {
                coefficients[term.Id - FirstId] = term.Coefficient;
            }

            return coefficients;
        }
    }

    /// <summary>One argument's coefficients on the sources of a block.</summary>
    private readonly record struct ArgumentRow(int Argument, double[] Coefficients);

    private readonly struct WithId(long id) : IComparable<Term>
    {
        public int CompareTo(Term other) => id.CompareTo(other.Id);
    }
}
