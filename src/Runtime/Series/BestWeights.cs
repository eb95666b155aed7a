namespace UncGen;

/// <summary>
/// The weights w of the mean of least variance: they minimise wᵀCw and add up to one, where C is the rows' random covariance.
/// </summary>
/// <remarks>
/// Conjugate gradients need only products with C, each linear in the rows' terms, and about one step for each shared source that
/// is unlike the others. They also take a singular C, such as that of a row given twice. Row i's unknown is wᵢ·sᵢ/min(s), for
/// its scale sᵢ, which keeps every number near one.
/// </remarks>
internal sealed class BestWeights
{
    private const double Rounding = 1e-14;

    /// <summary>Each row's own σ over its scale.</summary>
    private readonly double[] _own;

    /// <summary>Each shared source's coefficients over their rows' scales.</summary>
    private readonly (int[]? Rows, double[] Coefficients)[] _shared;

    /// <summary>min(s)/sᵢ: the weights add up to one when the unknowns' product with this is one.</summary>
    private readonly double[] _constraint;

    private readonly double _constraintSquared;

    private BestWeights(ReadOnlySpan<double> own, SharedSource[] shared, double[] scales)
    {
        double leastScale = scales.Min();
        _constraint = Array.ConvertAll(scales, scale => leastScale / scale);
        _constraintSquared = Vectors.Dot(_constraint, _constraint);
        _own = own.ToArray();
        for (int i = 0; i < scales.Length; i++)
        {
            _own[i] /= scales[i];
        }

        _shared = Array.ConvertAll(shared, source => (source.Rows, OverScales(source, scales)));
    }

    public static double[] For(RowSources sources, CancellationToken cancellation)
    {
        var (own, all) = sources;
        SharedSource[] shared = [.. all.Where(source => !source.IsSystematic && !IsCommonOffset(source))];
        double[] scales = ScalesOf(own.Span, shared);

        // Rows whose only errors are those that do not weight cannot be improved on, and share the whole weight.
        int errorFreeRows = scales.Count(scale => scale == 0);
        if (errorFreeRows > 0)
        {
            return Array.ConvertAll(scales, scale => scale == 0 ? 1.0 / errorFreeRows : 0);
        }

        return new BestWeights(own.Span, shared, scales).Solve(cancellation);
    }

    /// <summary>
    /// Systematic sources do not weight. One that grows with the value, such as a gain, would make the lower rows look better
    /// and pull the mean below them all (Peelle's puzzle; D'Agostini, NIM A 346, 306).
    /// </summary>
    /// <remarks>
    /// A row with no random σ at all, such as a certified value, would take the whole weight however poor it is.
    /// Each row's own σ then includes the systematic sources that no other row shares, which cannot bias the mean in that way.
    /// </remarks>
    public static RowSources WeightingSources(Series series) => series.Sources(randomOnly: !series.RandomUncertainties.Contains(0));

    /// <summary>Each row's own σ, or where it has none, its σ from the shared sources.</summary>
    private static double[] ScalesOf(ReadOnlySpan<double> own, SharedSource[] shared)
    {
        double[] scales = own.ToArray();
        foreach (var source in shared)
        {
            for (int j = 0; j < source.Coefficients.Length; j++)
            {
                int row = source.Rows?[j] ?? j;
                if (own[row] == 0)
                {
                    scales[row] = Quadrature.Of(scales[row], source.Coefficients.Span[j]);
                }
            }
        }

        return scales;
    }

    private static double[] OverScales(SharedSource source, double[] scales)
    {
        double[] coefficients = source.Coefficients.ToArray();
        for (int j = 0; j < coefficients.Length; j++)
        {
            coefficients[j] /= scales[source.Rows?[j] ?? j];
        }

        return coefficients;
    }

    /// <summary>An offset on all rows adds the same to every mean, so it has no say in the weights.</summary>
    private static bool IsCommonOffset(SharedSource source)
    {
        if (source.Rows is not null)
        {
            return false;
        }

        var coefficients = source.Coefficients.Span;
        foreach (double coefficient in coefficients)
        {
            if (!(Math.Abs(coefficient / coefficients[0] - 1) <= Rounding))
            {
                return false;
            }
        }

        return true;
    }

    private double[] Solve(CancellationToken cancellation)
    {
        double[] unknowns = [.. _constraint];
        Elementwise.Divide(unknowns, _constraintSquared);
        if (_shared.Length > 0)
        {
            Minimise(unknowns, cancellation);
        }

        Elementwise.Multiply(unknowns, _constraint);
        Elementwise.Divide(unknowns, Vectors.Sum(unknowns));
        return unknowns;
    }

    /// <summary>Conjugate gradients. With C = G·Gᵀ, the mean's σ is the length of Gᵀw, which is shortened within the constraint.</summary>
    /// <remarks>Should the steps run out, the mean is still unbiased and its σ right.</remarks>
    private void Minimise(double[] unknowns, CancellationToken cancellation)
    {
        double[] errors = Errors(unknowns);
        double[] direction = new double[unknowns.Length];
        double initialSigma = Vectors.Norm(errors);
        double previousGradientNorm = 1;
        double estimatedNormOfG = 1;
        int maxSteps = 50 + 10 * Math.Min(unknowns.Length, _shared.Length);
        for (int step = 0; step < maxSteps; step++)
        {
            cancellation.ThrowIfCancellationRequested();
            double[] gradient = Gradient(errors);
            double gradientNorm = Vectors.Norm(gradient);
            double sigma = Vectors.Norm(errors);
            if (gradientNorm <= Rounding * estimatedNormOfG * sigma || sigma <= Rounding * initialSigma)
            {
                return;
            }

            // The next direction is the gradient plus a part of the last one (Fletcher and Reeves).
            double ratio = gradientNorm / previousGradientNorm;
            Elementwise.AddScaled(gradient, ratio * ratio, direction);
            direction = gradient;
            previousGradientNorm = gradientNorm;

            double[] change = Errors(direction);
            double changeNorm = Vectors.Norm(change);
            estimatedNormOfG = Math.Max(estimatedNormOfG, changeNorm / Vectors.Norm(direction));
            double stepLength = Vectors.Dot(errors, change) / changeNorm / changeNorm;
            Elementwise.AddScaled(unknowns, -stepLength, direction);
            Elementwise.AddScaled(errors, -stepLength, change);
        }
    }

    /// <summary>Gᵀw: what each row's own sources, and then each shared one, add to the mean.</summary>
    private double[] Errors(double[] unknowns)
    {
        double[] errors = [.. unknowns, .. new double[_shared.Length]];
        Elementwise.Multiply(errors.AsSpan(0, _own.Length), _own);
        for (int k = 0; k < _shared.Length; k++)
        {
            var (rows, coefficients) = _shared[k];
            for (int j = 0; j < coefficients.Length; j++)
            {
                errors[_own.Length + k] += coefficients[j] * unknowns[rows?[j] ?? j];
            }
        }

        return errors;
    }

    /// <summary>G times the errors, less the part that would change the sum of the weights.</summary>
    private double[] Gradient(double[] errors)
    {
        double[] gradient = errors.AsSpan(0, _own.Length).ToArray();
        Elementwise.Multiply(gradient, _own);
        for (int k = 0; k < _shared.Length; k++)
        {
            var (rows, coefficients) = _shared[k];
            for (int j = 0; j < coefficients.Length; j++)
            {
                gradient[rows?[j] ?? j] += coefficients[j] * errors[_own.Length + k];
            }
        }

        // Twice, since near the solution the first pass cancels nearly everything and leaves its rounding.
        Elementwise.AddScaled(gradient, -Vectors.Dot(gradient, _constraint) / _constraintSquared, _constraint);
        Elementwise.AddScaled(gradient, -Vectors.Dot(gradient, _constraint) / _constraintSquared, _constraint);
        return gradient;
    }
}
