namespace UncGen;

/// <summary>An independent random source for each row: those of a measured column, or of the rows that were selected from it.</summary>
internal sealed class RowEffect : Effect
{
    private readonly RowFamily _family;

    /// <summary>For each row, its place in the measured column.</summary>
    private readonly RowSelection _rows;

    /// <summary>New sources.</summary>
    public RowEffect(DoubleSegment values, RowNumbers uncertainties, PhysicalUnit unit, SourceTraits traits)
        : this(new RowFamily(values, uncertainties, unit, traits), RowSelection.Range(0, values.Count))
    {
    }

    private RowEffect(RowFamily family, RowSelection rows)
    {
        _family = family;
        _rows = rows;
    }

    public override Extent Extent => new(_family.FirstId + _rows.First, _family.FirstId + _rows.Last, Size: 1, Width: 1);

    public SigmaForm Form => _family.Traits.Form;

    public long IdAt(int row) => _family.FirstId + _rows[row];

    /// <summary>A row's source, where it moves that row by <paramref name="coefficient"/>.</summary>
    public OwnInput InputAt(int row, double coefficient)
    {
        var (value, uncertainty) = _family.EstimateAt(_rows[row]);
        return new OwnInput(row, value, uncertainty, coefficient / uncertainty, Form);
    }

    /// <summary>The row whose source has this id. Negative where there is none.</summary>
    public int RowOf(long id) => Extent.Contains(id) ? _rows.IndexOf((int)(id - _family.FirstId)) : -1;

    /// <summary>Whether some row has the same source here and in another effect on as many rows.</summary>
    public bool Meets(RowEffect other) => _family == other._family && _rows.Meets(other._rows);

    public override Extent ExtentAt(int row) => new(IdAt(row), IdAt(row), Size: 1, Width: 1);

    public override Deviation At(int row, double coefficient) => new(_family.SourceAt(IdAt(row)), coefficient);

    public override Effect Select(RowSelection rows) => new RowEffect(_family, _rows.Then(rows));

    public override bool Equals(object? obj) =>
        ReferenceEquals(this, obj) || (obj is RowEffect other && _family == other._family && _rows.Equals(other._rows));

    public override int GetHashCode() => HashCode.Combine(_family.FirstId, _rows);

    public override Deviation Sum(double[] coefficients)
    {
        double norm = Vectors.Norm(coefficients);
        if (coefficients.Length <= Deviation.FewTerms || !double.IsNormal(norm))
        {
            return Deviation.Of(TermsOf(coefficients));
        }

        // The scale takes the magnitude, so that the node's norm is near one. A power of two divides exactly.
        double scale = Math.ScaleB(1, Math.ILogB(norm));
        Elementwise.Divide(coefficients, scale);
        return new(new RowSum(this, coefficients, Extent with { Size = norm / scale, Width = WidthOf(coefficients) }), scale);
    }

    private static int WidthOf(double[] coefficients)
    {
        int width = 0;
        foreach (double coefficient in coefficients)
        {
            width += coefficient == 0 ? 0 : 1;
        }

        return width;
    }

    private Term[] TermsOf(double[] coefficients)
    {
        var terms = new Term[WidthOf(coefficients)];
        for (int row = 0, count = 0; row < coefficients.Length; row++)
        {
            if (coefficients[row] != 0)
            {
                terms[count++] = new(IdAt(row), _family, coefficients[row]);
            }
        }

        return terms;
    }

    /// <summary>A weighted sum of the rows' sources. Its σ is known, so it lists its terms only when they are needed.</summary>
    private sealed class RowSum(RowEffect effect, double[] coefficients, Extent extent) : Node
    {
        private volatile TermList? _terms;

        public override Extent Extent => extent;

        public override double Norm => extent.Size;

        public override TermList Flatten() => _terms ??= new(effect.TermsOf(coefficients));
    }
}
