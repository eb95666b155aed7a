namespace UncGen;

/// <summary>
/// Sources that were estimated together, and so count as one in Welch–Satterthwaite, and that may be correlated.
/// Member i has the id <c>FirstId + i</c>, so members stand side by side in any list of terms.
/// </summary>
/// <param name="FirstId">The first of the ids that <see cref="Source.ReserveIds"/> gave the members.</param>
/// <param name="Count">How many members there are.</param>
/// <param name="Factor">
/// A square matrix L with rows of length one whose L·Lᵀ is the correlation matrix: member i is Σₖ L[i, k] · zₖ for
/// independent zₖ of variance one. Null where the members are uncorrelated.
/// </param>
internal sealed record SourceGroup(long FirstId, int Count, double[,]? Factor)
{
    public long LastId => FirstId + Count - 1;
}
