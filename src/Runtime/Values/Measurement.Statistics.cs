namespace UncGen;

public partial interface IMeasured
{
    /// <summary>The effective degrees of freedom of σ (Welch–Satterthwaite, GUM G.4). Infinite where no input states any.</summary>
    /// <remarks>Inputs that were estimated together count as one. So do correlated inputs with equal degrees of freedom.</remarks>
    double DegreesOfFreedom { get; }

    /// <summary>What each input adds to σ, largest first. It prints as a table.</summary>
    UncertaintyBudget Budget();

    /// <summary>The interval that holds the true value with this probability, from Student's t at <see cref="DegreesOfFreedom"/>.</summary>
    /// <param name="probability">A fraction: 0.95 for 95 %.</param>
    /// <exception cref="ArgumentOutOfRangeException">It is not between 0 and 1.</exception>
    ExpandedUncertainty Expanded(double probability = 0.95);

    /// <summary>How well this agrees with another measurement or an accepted value, in units of the σ of their difference.</summary>
    /// <exception cref="UnitMismatchException">The other measures something else.</exception>
    Agreement CompareWith(Measurement other);
}

public readonly partial struct Measurement
{
    /// <inheritdoc/>
    public double DegreesOfFreedom => WelchSatterthwaite.DegreesOfFreedom(Deviation);

    /// <summary>
    /// The same values, σ and units on new sources that have the given correlations (GUM 5.2). Use the results in place of the
    /// arguments.
    /// </summary>
    /// <remarks>
    /// Each keeps its label, distribution, degrees of freedom, and its random and systematic parts. A part that has several sources
    /// becomes one normal source with their effective degrees of freedom. The results are independent of everything made before them.
    /// </remarks>
    /// <param name="values">The inputs, in any units.</param>
    /// <param name="correlations">Their correlation coefficients, with ones on the diagonal.</param>
    /// <exception cref="ArgumentException">The matrix has the wrong size, is asymmetric or is not positive semi-definite.</exception>
    public static Measurement[] Correlated(IReadOnlyList<Measurement> values, double[,] correlations) =>
        CorrelatedInputs.Create(values, correlations);

    /// <inheritdoc/>
    public UncertaintyBudget Budget() => new(this);

    /// <inheritdoc/>
    public ExpandedUncertainty Expanded(double probability = 0.95) => new(this, probability);

    /// <inheritdoc/>
    public Agreement CompareWith(Measurement other) => new(this, other);
}
