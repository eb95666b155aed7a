namespace UncGen;

/// <summary>A wide combination that is worked out only when it is used. Asking for its norm does not keep its terms.</summary>
/// <remarks>Threads may race to work it out: they find the same.</remarks>
/// <param name="extent">Not exact, since the norm is not known yet.</param>
/// <param name="compute">Gives the combination, the same at each call.</param>
internal sealed class LazyNode(Extent extent, Func<Deviation> compute) : Node
{
    private const double UnknownNorm = -1;

    private volatile TermList? _terms;
    private double _norm = UnknownNorm;

    public override Extent Extent => extent;

    public override double Norm
    {
        get
        {
            double norm = Volatile.Read(ref _norm);
            if (norm == UnknownNorm)
            {
                norm = compute().StandardDeviation;
                Volatile.Write(ref _norm, norm);
            }

            return norm;
        }
    }

    public override TermList Flatten() => _terms ??= new(compute().Terms());
}
