namespace UncGen;

/// <summary>
/// Compiles a static method of a partial class, with its derivatives, to vector code. For a method <c>G</c> the class gains
/// overloads of <c>G</c> that take columns, and <c>GMonteCarlo</c>.
/// </summary>
/// <example><code>[MeasurementModel] public static Gravity G(Distance l, Time t) => 4 * Math.PI * Math.PI * l / (t * t);</code></example>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class MeasurementModelAttribute : Attribute
{
    /// <summary>
    /// Whether the class also gains <c>GFit</c>, which fits the model to points. The first parameter is then x, and the other
    /// measured ones are fitted.
    /// </summary>
    public bool Fit { get; set; }

    /// <summary>
    /// Whether the class also gains <c>GFormula</c>, a <see cref="ModelFormula"/> that prints the formula, its derivatives and the working
    /// for σ. The model must then have no branch.
    /// </summary>
    public bool Formula { get; set; }
}
