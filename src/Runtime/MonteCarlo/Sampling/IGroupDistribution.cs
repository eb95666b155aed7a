namespace UncGen;

/// <summary>Draws the sources of one group together, in units of their σ.</summary>
internal interface IGroupDistribution
{
    /// <summary>The number of members.</summary>
    int Count { get; }

    /// <inheritdoc cref="CopulaCorrelations.LargestError"/>
    double CorrelationError { get; }

    /// <summary>Draws every member for some trials.</summary>
    /// <param name="random">The stream to draw from.</param>
    /// <param name="target">Receives all draws of the first member, then all of the next, and so on.</param>
    /// <param name="scratch">Room for one number for each trial.</param>
    /// <param name="trials">The number of trials.</param>
    void Fill(ref RandomStream random, Span<double> target, Span<double> scratch, int trials);
}
