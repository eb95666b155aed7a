using System.Text.Json.Serialization;
using UncGen.CompilerServices;

namespace UncGen;

/// <summary>One input's part in the uncertainty of a result: a row of an <see cref="UncertaintyBudget"/>. Immutable.</summary>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public sealed class Contribution
{
    private readonly Source _source;

    internal Contribution(Source source, double coefficient, double share, int sourceCount)
    {
        _source = source;
        Sensitivity = coefficient / source.Uncertainty;
        Uncertainty = Math.Abs(coefficient);
        Share = share;
        SourceCount = sourceCount;
    }

    /// <summary>The input's label. Where it has none, the input itself as text: <c>1.804 ± 0.006 m</c>.</summary>
    public string Label => GivenLabel ?? Input.ToString();

    /// <summary>The input's value with this one source's σ, in the unit that it was given in.</summary>
    [JsonConverter(typeof(ResultMeasurementJsonConverter))]
    public Measurement Input => new(_source.Value, new Deviation(_source, _source.Uncertainty), _source.Unit);

    /// <summary>∂result/∂input, signed, in the result's unit per the unit that the input was given in.</summary>
    public double Sensitivity { get; }

    /// <summary>|<see cref="Sensitivity"/>| × the input's σ, in the result's unit.</summary>
    public double Uncertainty { get; }

    /// <summary>
    /// The fraction of the result's variance that is due to this input. Shares add up to one. Two correlated inputs each
    /// take half of their covariance term, so that a share can be negative or above one.
    /// </summary>
    public double Share { get; }

    /// <summary>The degrees of freedom of the input's σ.</summary>
    public double DegreesOfFreedom => _source.Traits.DegreesOfFreedom;

    /// <summary>Whether the input was marked with <see cref="Sigma.AsSystematic"/>.</summary>
    public bool IsSystematic => _source.Traits.IsSystematic;

    /// <summary>
    /// How many inputs this row stands for. It is one, except in a budget that is <see cref="UncertaintyBudget.Grouped"/>.
    /// </summary>
    /// <remarks>
    /// For several, <see cref="Input"/> is their joint effect in the result's unit, and <see cref="Sensitivity"/> is one.
    /// </remarks>
    public int SourceCount { get; }

    internal string? GivenLabel => _source.Traits.Label;

    internal Distribution Distribution => _source.Traits.Distribution;

    internal bool IsCorrelated => _source.Traits.Group?.Factor is not null;

    /// <summary>The label and the share: <c>length: 62.3 %</c>.</summary>
    public override string ToString() => $"{Label}: {BudgetTable.Percent(Share, null)}";
}
