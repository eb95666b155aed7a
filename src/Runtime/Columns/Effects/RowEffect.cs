using static System.FormattableString;

namespace UncGen;

/// <summary>An independent random source for each row, with consecutive ids and no object until one is asked for.</summary>
internal sealed class RowEffect(DoubleSegment values, RowNumbers uncertainties, PhysicalUnit unit, SourceTraits traits)
    : Effect, ISourceFamily
{
    public long FirstId { get; } = Source.ReserveIds(values.Count);

    public SourceTraits Traits => traits;

    public override Extent Extent => new(FirstId, FirstId + values.Count - 1, Size: 1, Width: 1);

    public override Extent ExtentAt(int row) => new(FirstId + row, FirstId + row, Size: 1, Width: 1);

    public Source SourceAt(long id)
    {
        int row = (int)(id - FirstId);
        var named = traits.Label is null ? traits : traits with { Label = Invariant($"{traits.Label}[{row}]") };
        return new(id, values[row], uncertainties[row], unit, named);
    }

    public override Deviation At(int row, double coefficient) => new(SourceAt(FirstId + row), coefficient);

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
                terms[count++] = new(FirstId + row, this, coefficients[row]);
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
