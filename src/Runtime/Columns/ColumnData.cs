using UncGen.Units;

namespace UncGen;

/// <summary>
/// The rows of a column: values, σ, and the effects that σ comes from. Immutable; no array that it holds is ever changed.
/// </summary>
internal abstract class ColumnData(PhysicalUnit unit, DoubleSegment values, RowNumbers uncertainties) : Series
{
    private double[]? _constantUncertainties;
    private double[]? _randomUncertainties;
    private bool _isAllRandom;

    public override PhysicalUnit Unit => unit;

    public RowNumbers Estimates => new(values);

    public RowNumbers Sigmas => uncertainties;

    public override ReadOnlySpan<double> Values => values;

    public override ReadOnlySpan<double> Uncertainties => UncertaintyMemory.Span;

    public ReadOnlyMemory<double> UncertaintyMemory
    {
        get
        {
            if (!uncertainties.IsConstant)
            {
                return new(uncertainties.Items.Array, uncertainties.Items.Offset, Count);
            }

            _constantUncertainties ??= [.. Enumerable.Repeat(uncertainties.Constant, Count)];
            return _constantUncertainties;
        }
    }

    public override ReadOnlySpan<double> RandomUncertainties
    {
        get
        {
            if (_randomUncertainties is null && IsAllRandom())
            {
                return Uncertainties;
            }

            return _randomUncertainties ??= FindRandomUncertainties();
        }
    }

    public override bool IsExact => uncertainties.IsZero;

    /// <summary>The causes of the rows' uncertainty, each listed once.</summary>
    public abstract Effect[] Effects { get; }

    /// <summary>The effects with their coefficients, which a computed column works out when first asked.</summary>
    public abstract EffectPart[] Parts { get; }

    /// <summary>How many calls of a model it takes to work out the sources of one row.</summary>
    public virtual int RecomputationCost => 0;

    public override Measurement this[int row] => new(values[row], DeviationAt(row), unit);

    public override Deviation WeightedSum(double[] weights)
    {
        Deviation sum = default;
        foreach (var (effect, coefficients) in Parts)
        {
            var weighted = LargeArrays.AllocateUninitialized(weights.Length);
            for (int row = 0; row < weighted.Length; row++)
            {
                // A zero on either side stays zero even if the other side is infinite or NaN.
                weighted[row] = coefficients[row] == 0 || weights[row] == 0 ? 0 : coefficients[row] * weights[row];
            }

            sum += effect.Sum(weighted);
        }

        return sum;
    }

    public override RowSources Sources(SourceKinds kinds = SourceKinds.All) => ColumnSources.Of(this, kinds);

    public override IEnumerable<OwnInput> ZeroCounts() => ColumnSources.ZeroCounts(this);

    /// <summary>These rows with one more effect, independent of all others.</summary>
    public ColumnData Plus(Sigma extra, string? label)
    {
        var added = StoredColumn.Measured(values, extra, unit, label);
        if (added.Parts is [])
        {
            return this;
        }

        if (uncertainties.IsConstant && added.Sigmas.IsConstant)
        {
            var constantTotal = new RowNumbers(Quadrature.Of(uncertainties.Constant, added.Sigmas.Constant));
            return new StoredColumn(unit, values, constantTotal, [.. Parts, .. added.Parts]);
        }

        var total = LargeArrays.AllocateUninitialized(values.Count);
        for (int row = 0; row < total.Length; row++)
        {
            total[row] = Quadrature.Of(uncertainties[row], added.Sigmas[row]);
        }

        return new StoredColumn(unit, values, new(total), [.. Parts, .. added.Parts]);
    }

    /// <summary>These same rows in another unit.</summary>
    public ColumnData In(PhysicalUnit target)
    {
        if (ReferenceEquals(target, unit))
        {
            return this;
        }

        UnitConversion conversion = unit.Rule(UnitOperation.Convert, target).Left;
        if (!conversion.Constants.IsNone)
        {
            // The factor is a measured constant, whose sources a row may hold already.
            return StoredColumn.FromRows(Count, row => this[row], target);
        }

        if (conversion.IsIdentity)
        {
            return new RelabelledColumn(this, target);
        }

        var convertedValues = Estimates.Map(conversion.Apply).Items;
        var sigmas = uncertainties.Converted(conversion);
        if (conversion.Slope < 0)
        {
            sigmas = sigmas.Map(Math.Abs);
        }

        var parts = Array.ConvertAll(Parts, part => part with { Coefficients = part.Coefficients.Converted(conversion) });
        return new StoredColumn(target, convertedValues, sigmas, parts);
    }

    /// <summary>Some of these rows, with their sources.</summary>
    public ColumnData Select(RowSelection rows)
    {
        if (rows.Count == Count)
        {
            return this;
        }

        List<EffectPart> selectedParts = [];
        foreach (var (effect, coefficients) in Parts)
        {
            var picked = rows.Pick(coefficients);
            if (rows.Count > 0 && !picked.IsZero)
            {
                selectedParts.Add(new(effect.Select(rows), picked));
            }
        }

        return new StoredColumn(unit, rows.Pick(Estimates).Items, rows.Pick(uncertainties), Merged(selectedParts));
    }

    protected abstract Deviation DeviationAt(int row);

    /// <summary>Lists each effect once. Two that differ only in rows that were left out have become the same.</summary>
    private static EffectPart[] Merged(List<EffectPart> parts) =>
    [
        .. parts.GroupBy(part => part.Effect, part => part.Coefficients)
            .Select(same => new EffectPart(same.Key, same.Aggregate(RowNumbers.SumOfCoefficients))),
    ];

    private static bool IsSurelyRandom(Effect effect) =>
        effect is RowEffect or ZeroCountEffect
        || (effect is SharedEffect shared && shared.Deviation.StandardDeviationOf(systematic: true) == 0);

    private bool IsAllRandom()
    {
        if (!_isAllRandom)
        {
            _isAllRandom = Array.TrueForAll(Effects, IsSurelyRandom);
        }

        return _isAllRandom;
    }

    private double[] FindRandomUncertainties()
    {
        var parts = Parts;
        var covariance = new EffectCovariance(Array.ConvertAll(parts, part => part.Effect), Count, randomOnly: true);
        var random = new double[Count];
        var coefficients = new double[parts.Length];
        for (int row = 0; row < random.Length; row++)
        {
            for (int k = 0; k < parts.Length; k++)
            {
                coefficients[k] = parts[k].Coefficients[row];
            }

            double sigma = covariance.UncertaintyAt(row, coefficients);
            random[row] = double.IsNaN(sigma) ? this[row].RandomUncertainty : sigma;
        }

        return random;
    }
}
