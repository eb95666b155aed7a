namespace UncGen;

/// <summary>Choices for a fit or a weighted mean. They are read when it starts.</summary>
public sealed class FitOptions
{
    /// <summary>
    /// Takes the points' σ as relative weights only. The random σ that they give to the results is multiplied by √(χ²/ν), and has
    /// the fit's ν degrees of freedom. Errors that do not weight, such as systematic ones, are not scaled.
    /// </summary>
    public bool ScaleByChiSquare { get; set; }

    /// <summary>
    /// Gives all points the same weight, and takes σ from their scatter in place of their own random σ.
    /// Systematic errors, and errors that the points share, still reach the results.
    /// </summary>
    public bool Unweighted { get; set; }

    /// <summary>
    /// Weights each point by its own σ as it is, as textbooks and SciPy do. Without this, a σ from <see cref="Sigma.Counting"/> or
    /// <see cref="Sigma.Relative"/> is taken at the fitted curve, so that points which are low by chance do not count for more.
    /// </summary>
    public bool FixedWeights { get; set; }

    /// <summary>Stops the work, with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken CancellationToken { get; set; }

    /// <summary>Never changed.</summary>
    internal static FitOptions Default { get; } = new();
}
