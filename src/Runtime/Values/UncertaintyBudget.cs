using System.Collections;

namespace UncGen;

/// <summary>What each input adds to the uncertainty of a result, largest <see cref="Contribution.Uncertainty"/> first. Immutable.</summary>
/// <remarks>An input to which the result has no sensitivity has no row.</remarks>
public sealed partial class UncertaintyBudget : IReadOnlyList<Contribution>, IFormattable
{
    private const int UsualRows = 40;

    private readonly List<Row> _rows;

    internal UncertaintyBudget(Measurement result)
    {
        Result = result;
        var terms = result.Deviation.Terms();
        double sigma = result.Uncertainty;
        _rows = new(terms.Length);
        foreach (var estimate in Groups.Estimates(terms))
        {
            AddRows(terms.AsSpan(estimate), sigma);
        }

        _rows.Sort();
    }

    /// <summary>The number of inputs.</summary>
    public int Count => _rows.Count;

    internal Measurement Result { get; }

    /// <summary>The contribution at this place in the order of size.</summary>
    public Contribution this[int index] => (uint)index < Count
        ? new(_rows[index].Term.Source, _rows[index].Term.Coefficient, _rows[index].Share, _rows[index].SourceCount)
        : throw new ArgumentOutOfRangeException(nameof(index), index, $"The budget has {Count} rows.");

    /// <inheritdoc/>
    public IEnumerator<Contribution> GetEnumerator() => Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The budget as a text table; see <see cref="ToText"/>.</summary>
    public override string ToString() => ToText();

    string IFormattable.ToString(string? format, IFormatProvider? formatProvider) => string.IsNullOrEmpty(format)
        ? ToText(provider: formatProvider)
        : throw new FormatException($"A budget takes no format, but was given '{format}'. Call ToText or ToMarkdown.");

    /// <summary>The budget as a table for a console or a log, with the result in its last row.</summary>
    /// <param name="maxRows">How many inputs get a row. The smaller ones are summed up in one more.</param>
    /// <param name="provider">The culture of the numbers; null for the current one.</param>
    public string ToText(int maxRows = UsualRows, IFormatProvider? provider = null) =>
        new BudgetTable(this, maxRows, provider).ToText();

    /// <summary>The budget as a Markdown table, with the result in its last row. Labels are escaped.</summary>
    /// <inheritdoc cref="ToText" path="/param"/>
    public string ToMarkdown(int maxRows = UsualRows, IFormatProvider? provider = null) =>
        new BudgetTable(this, maxRows, provider).ToMarkdown();

    /// <summary>The share of all the rows from <paramref name="start"/> on, and their uncertainties in quadrature.</summary>
    internal (double Uncertainty, double Share) Remainder(int start)
    {
        var rest = _rows.Skip(start).ToList();
        return (Vectors.Norm([.. rest.Select(row => row.Term.Coefficient)]), rest.Sum(row => row.Share));
    }

    /// <summary>Adds the rows of one source, or of the members of one group.</summary>
    private void AddRows(ReadOnlySpan<Term> members, double sigma)
    {
        var term = members[0];
        var group = term.Traits.Group;
        if (group?.Factor is not null)
        {
            double[] shares = Groups.Shares([.. members], sigma);
            for (int i = 0; i < members.Length; i++)
            {
                _rows.Add(new(members[i], shares[i]));
            }

            return;
        }

        if (members.Length > 1 && Ring.HasMember(term.Traits))
        {
            AddRows(members[..1], sigma);
            AddRows(members[1..], sigma);
            return;
        }

        // The members of any other group are the scatter of one fit, which its user knows as one thing.
        if (group is not null && !Ring.HasMember(term.Traits))
        {
            term = term with { Coefficient = Terms.Norm(members) };
        }

        double fraction = sigma == 0 ? 0 : term.Coefficient / sigma;
        _rows.Add(new(term, fraction * fraction));
    }

    private readonly record struct Row(Term Term, double Share, int SourceCount = 1) : IComparable<Row>
    {
        /// <summary>The larger comes first, and of two equal ones the older.</summary>
        public int CompareTo(Row other)
        {
            int bySize = Math.Abs(other.Term.Coefficient).CompareTo(Math.Abs(Term.Coefficient));
            return bySize != 0 ? bySize : Term.Id.CompareTo(other.Term.Id);
        }
    }
}
