using System.Collections;

namespace UncGen;

/// <summary>What each input adds to the uncertainty of a result, largest <see cref="Contribution.Uncertainty"/> first. Immutable.</summary>
/// <remarks>An input to which the result has no sensitivity has no row.</remarks>
public sealed class UncertaintyBudget : IReadOnlyList<Contribution>, IFormattable
{
    private const int UsualRows = 40;

    private readonly Row[] _rows;

    internal UncertaintyBudget(Measurement result)
    {
        Result = result;
        var terms = result.Deviation.Terms();
        double sigma = result.Uncertainty;
        _rows = new Row[terms.Length];
        int count = 0;
        foreach (var estimate in Terms.Estimates(terms))
        {
            var first = terms[estimate.Start];
            var traits = first.Traits;
            if (traits.Group is { Factor: not null })
            {
                var members = terms[estimate];
                double[] shares = Terms.Shares(members, sigma);
                for (int i = 0; i < members.Length; i++)
                {
                    _rows[count++] = new(members[i], shares[i]);
                }
            }
            else
            {
                // The uncorrelated members of a group are the scatter of one fit, which its user knows as one thing.
                var term = traits.Group is null ? first : first with { Coefficient = Quadrature.Of(terms.AsSpan(estimate)) };
                _rows[count++] = new(term, sigma == 0 ? 0 : term.Coefficient / sigma * (term.Coefficient / sigma));
            }
        }

        Array.Resize(ref _rows, count);
        Array.Sort(_rows);
    }

    /// <summary>The number of inputs.</summary>
    public int Count => _rows.Length;

    internal Measurement Result { get; }

    /// <summary>The contribution at this place in the order of size.</summary>
    public Contribution this[int index] => (uint)index < Count
        ? new(_rows[index].Term.Source, _rows[index].Term.Coefficient, _rows[index].Share)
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
    public string ToText(int maxRows = UsualRows, IFormatProvider? provider = null) => new BudgetTable(this, maxRows, provider).ToText();

    /// <summary>The budget as a Markdown table, with the result in its last row. Labels are escaped.</summary>
    /// <inheritdoc cref="ToText" path="/param"/>
    public string ToMarkdown(int maxRows = UsualRows, IFormatProvider? provider = null) => new BudgetTable(this, maxRows, provider).ToMarkdown();

    /// <summary>The share of all the rows from <paramref name="start"/> on, and their uncertainties in quadrature.</summary>
    internal (double Uncertainty, double Share) Remainder(int start) =>
        (Vectors.Norm([.. _rows.Skip(start).Select(row => row.Term.Coefficient)]), _rows.Skip(start).Sum(row => row.Share));

    private readonly record struct Row(Term Term, double Share) : IComparable<Row>
    {
        public int CompareTo(Row other) =>
            Math.Abs(other.Term.Coefficient).CompareTo(Math.Abs(Term.Coefficient)) is not 0 and var order ? order : Term.Id.CompareTo(other.Term.Id);
    }
}
