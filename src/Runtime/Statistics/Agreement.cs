using MathNet.Numerics;

namespace UncGen;

/// <summary>How well two measurements x and y agree, judged by the σ of their difference, so that shared sources count rightly. Immutable.</summary>
public sealed class Agreement : IFormattable
{
    private const double UsualLimit = 2;

    /// <summary>What a few conversions of units may do to a value, as a fraction of it.</summary>
    private const double Rounding = 1e-15;

    private readonly Measurement _x;
    private readonly Measurement _y;

    internal Agreement(Measurement x, Measurement y)
    {
        (_x, _y) = (x, y);
        var unit = x.Unit.Spec;
        y = y.AsRight(x.Unit.Rule(UnitOperation.Compare, y.Unit));
        Difference = new(x.Value - y.Value, x.Deviation - y.Deviation, PhysicalUnit.Of(unit.IsPoint || _y.Unit.Spec.IsPoint ? unit.AsDifference() : unit));

        double gap = Math.Abs(Difference.Value), zero = -unit.Offset / unit.Factor;
        bool same = gap == 0 || (Difference.Uncertainty == 0 && double.IsFinite(gap) && gap <= Rounding * (Math.Abs(x.Value) + Math.Abs(zero)));
        Sigmas = same ? 0 : gap / Difference.Uncertainty;
        PercentDifference = same ? 0 : 100 * ((y.Value - x.Value) / (y.Value - zero));
    }

    /// <summary>x − y, in the unit of x.</summary>
    public Measurement Difference { get; }

    /// <summary>The size of the difference over its σ. Infinite where an exact difference is not zero.</summary>
    public double Sigmas { get; }

    /// <summary>The chance of a normal deviation at least this large, in either direction: 0.317 at 1σ, 0.0455 at 2σ, 0.0027 at 3σ.</summary>
    public double Probability => SpecialFunctions.Erfc(Sigmas / Constants.Sqrt2);

    /// <summary>100 (y − x) / y. Temperatures count from absolute zero, so that it does not depend on the scale.</summary>
    public double PercentDifference { get; }

    /// <summary>Whether the difference is at most <paramref name="k"/> times its σ. False where either side is NaN.</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="k"/> is negative or NaN.</exception>
    public bool Agrees(double k = UsualLimit) =>
        k >= 0 ? Sigmas <= k : throw new ArgumentOutOfRangeException(nameof(k), k, "The limit is a number of σ, which cannot be negative.");

    /// <summary>A sentence for a report, with the verdict at 2σ.</summary>
    public override string ToString() => ToString(null, null);

    /// <summary>A sentence for a report, with the verdict at 2σ.</summary>
    /// <param name="format">A format of <see cref="Measurement"/>, for the two that are compared.</param>
    /// <param name="formatProvider">The culture of the numbers; null for the current one.</param>
    public string ToString(string? format, IFormatProvider? formatProvider = null)
    {
        string x = Side(_x), y = Side(_y);
        if (double.IsNaN(Sigmas))
        {
            return $"{x} cannot be compared with {y}: their difference or its uncertainty is not a number.";
        }

        string verdict = $"{x} {(Agrees() ? "agrees" : "disagrees")} with {y}";
        string percent = double.IsFinite(PercentDifference) ? $" ({Figures(Math.Abs(PercentDifference), 2)} %)" : "";
        return Sigmas == 0 ? $"{verdict}: the values are equal."
            : double.IsInfinity(Sigmas) ? $"{verdict}: they differ{percent}, and the difference has no uncertainty."
            : $"{verdict}: they differ by {Figures(Sigmas, FiguresOfSigmas())}σ{percent}, and the chance of a difference at least this large is {Chance()}.";

        // An accepted value reads better without "± 0".
        string Side(Measurement side) => side.Uncertainty == 0 && string.IsNullOrEmpty(format)
            ? side.ToString("C", formatProvider).Replace("(0)", "", StringComparison.Ordinal)
            : side.ToString(format, formatProvider);

        string Figures(double number, int figures) => NumberText.ToFigures(number, figures, formatProvider);
        string Chance() => Probability < 1e-5 ? $"below {Figures(0.001, 1)} %" : $"{Figures(100 * Probability, Probability < 0.01 ? 2 : 3)} %";
    }

    // "Disagrees by 2.0σ" would seem to contradict the limit.
    private int FiguresOfSigmas() => Sigmas - UsualLimit is > 0 and < 0.05 and var excess ? Math.Min(6, 1 - (int)Math.Floor(Math.Log10(excess))) : 2;
}
