using System.Globalization;

namespace UncGen;

/// <summary>An independent random source for each row, with consecutive ids and no object until one is asked for.</summary>
internal sealed class RowEffect(double[] values, RowNumbers uncertainties, PhysicalUnit unit, SourceTraits traits) : Effect, ISourceFamily
{
    public long FirstId { get; } = Source.ReserveIds(values.Length);

    public SourceTraits Traits => traits;

    public override Extent Extent => new(FirstId, FirstId + values.Length - 1, 1, 1);

    public override Extent ExtentAt(int row) => new(FirstId + row, FirstId + row, 1, 1);

    public Source SourceAt(long id)
    {
        int row = (int)(id - FirstId);
        var named = traits.Label is null ? traits : traits with { Label = string.Create(CultureInfo.InvariantCulture, $"{traits.Label}[{row}]") };
        return new(id, values[row], uncertainties[row], unit, named);
    }

    public override Deviation At(int row, double coefficient) => new(SourceAt(FirstId + row), coefficient);

    public override Deviation Sum(double[] coefficients)
    {
        double largest = 0;
        int width = 0;
        foreach (double coefficient in coefficients)
        {
            largest = Math.Max(largest, Math.Abs(coefficient));
            width += coefficient == 0 ? 0 : 1;
        }

        if (width <= Deviation.FewTerms || !double.IsNormal(largest))
        {
            return Deviation.Of(TermsOf(coefficients, width));
        }

        // A power of two divides exactly, and keeps the squares in range.
        double scale = Math.ScaleB(1, Math.ILogB(largest));
        var squares = default(CompensatedTotal);
        foreach (ref double coefficient in coefficients.AsSpan())
        {
            width -= coefficient != 0 && coefficient / scale == 0 ? 1 : 0;
            coefficient /= scale;
            squares.Add(coefficient * coefficient);
        }

        return new(new RowSum(this, coefficients, Extent with { Size = Math.Sqrt(squares.Value), Width = width }), scale);
    }

    private Term[] TermsOf(double[] coefficients, int width)
    {
        var terms = new Term[width];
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

        public override TermList Flatten() => _terms ??= new(effect.TermsOf(coefficients, extent.Width));
    }
}
