using System.Text.Json.Serialization;
using MathNet.Numerics;
using UncGen.CompilerServices;

namespace UncGen;

/// <summary>
/// How well two measurements x and y agree, judged by the σ of their difference, so that shared sources count rightly. Immutable.
/// </summary>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public sealed class Agreement : IFormattable
{
    private const double UsualLimit = 2;

    /// <summary>What a few conversions of units may do to a value, as a fraction of it.</summary>
    private const double Rounding = 1e-15;

    private readonly Measurement _x;
    private readonly Measurement _y;

    internal Agreement(Measurement x, Measurement y)
    {
        _x = x;
        _y = y;
        var unit = x.Unit.Spec;
        var differenceUnit = unit.IsPoint || y.Unit.Spec.IsPoint ? unit.AsDifference() : unit;
        y = y.AsRight(x.Unit.Rule(UnitOperation.Compare, y.Unit));
        Difference = new(x.Value - y.Value, x.Deviation - y.Deviation, PhysicalUnit.Of(differenceUnit));

        // On a scale such as °C, the true zero is not at the number zero.
        double trueZero = -unit.Offset / unit.Factor;
        double gap = Math.Abs(Difference.Value);
        bool isOnlyRounding = double.IsFinite(gap) && gap <= Rounding * (Math.Abs(x.Value) + Math.Abs(trueZero));
        if (gap == 0 || (isOnlyRounding && Difference.Uncertainty == 0))
        {
            return;
        }

        Sigmas = gap / Difference.Uncertainty;
        PercentDifference = 100 * ((y.Value - x.Value) / (y.Value - trueZero));
    }

    /// <summary>x − y, in the unit of x.</summary>
    [JsonConverter(typeof(ResultMeasurementJsonConverter))]
    public Measurement Difference { get; }

    /// <summary>The size of the difference over its σ. Infinite where an exact difference is not zero.</summary>
    public double Sigmas { get; }

    /// <summary>
    /// The chance of a normal deviation at least this large, in either direction: 0.317 at 1σ, 0.0455 at 2σ, 0.0027 at 3σ.
    /// </summary>
    public double Probability => SpecialFunctions.Erfc(Sigmas / Constants.Sqrt2);

    /// <summary>100 (y − x) / y. Temperatures count from absolute zero, so that it does not depend on the scale.</summary>
    public double PercentDifference { get; }

    /// <summary>The En number of ISO 13528: x − y over its expanded uncertainty with k = 2. Up to 1 in size is satisfactory.</summary>
    public double En => Sigmas == 0 ? 0 : Math.CopySign(Sigmas / 2, Difference.Value);

    /// <summary>Whether the difference is at most <paramref name="k"/> times its σ. False where either side is NaN.</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="k"/> is negative or NaN.</exception>
    public bool Agrees(double k = UsualLimit) => k >= 0
        ? Sigmas <= k
        : throw new ArgumentOutOfRangeException(nameof(k), k, "The limit is a number of σ, which cannot be negative.");

    /// <summary>A sentence for a report, with the verdict at 2σ.</summary>
    public override string ToString() => ToString(null, null);

    /// <summary>A sentence for a report, with the verdict at 2σ.</summary>
    /// <param name="format">A format of <see cref="Measurement"/>, for the two that are compared.</param>
    /// <param name="formatProvider">The culture of the numbers; null for the current one.</param>
    public string ToString(string? format, IFormatProvider? formatProvider = null)
    {
        string x = SideText(_x, format, formatProvider);
        string y = SideText(_y, format, formatProvider);
        if (double.IsNaN(Sigmas))
        {
            return $"{x} cannot be compared with {y}: their difference or its uncertainty is not a number.";
        }

        string verdict = $"{x} {(Agrees() ? "agrees" : "disagrees")} with {y}";
        if (Sigmas == 0)
        {
            return $"{verdict}: the values are equal.";
        }

        string percent = double.IsFinite(PercentDifference)
            ? $" ({NumberText.ToFigures(Math.Abs(PercentDifference), 2, formatProvider)} %)"
            : "";
        if (double.IsInfinity(Sigmas))
        {
            return $"{verdict}: they differ{percent}, and the difference has no uncertainty.";
        }

        string sigmas = NumberText.ToFigures(Sigmas, FiguresOfSigmas(), formatProvider);
        return $"{verdict}: they differ by {sigmas}σ{percent}, " +
            $"and the chance of a difference at least this large is {ChanceText(formatProvider)}.";
    }

    internal static string SideText(Measurement side, string? format, IFormatProvider? provider)
    {
        // An accepted value reads better without "± 0".
        if (side.Uncertainty == 0 && string.IsNullOrEmpty(format))
        {
            return side.ToString("C", provider).Replace("(0)", "");
        }

        return side.ToString(format, provider);
    }

    private string ChanceText(IFormatProvider? provider)
    {
        if (Probability < 1e-5)
        {
            return $"below {NumberText.ToFigures(0.001, 1, provider)} %";
        }

        int figures = Probability < 0.01 ? 2 : 3;
        return $"{NumberText.ToFigures(100 * Probability, figures, provider)} %";
    }

    /// <summary>Two, or as many as show that the limit is exceeded: "disagrees by 2.0σ" would seem to contradict itself.</summary>
    private int FiguresOfSigmas()
    {
        double excess = Sigmas - UsualLimit;
        return excess is > 0 and < 0.05 ? Math.Min(6, 1 - (int)Math.Floor(Math.Log10(excess))) : 2;
    }
}
