namespace UncGen;

/// <summary>Describes one source, or a run of like sources such as the rows of a column, which then need no object each.</summary>
internal interface ISourceFamily
{
    SourceTraits Traits { get; }

    Source SourceAt(long id);
}

/// <summary>One source's part in a result.</summary>
/// <param name="Id">The source. Sources are told apart by id, never by reference.</param>
/// <param name="Family">Where to ask about it.</param>
/// <param name="Coefficient">How far the result moves when the source moves by its σ: sensitivity × σ, signed.</param>
internal readonly record struct Term(long Id, ISourceFamily Family, double Coefficient)
{
    public SourceTraits Traits => Family.Traits;

    public Source Source => Family.SourceAt(Id);
}
