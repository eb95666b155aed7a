using Microsoft.CodeAnalysis;

namespace UncGen.Analyzers.Flow;

/// <summary>A local or a parameter of one member, with every place where it is written and read.</summary>
internal sealed class Variable(ISymbol symbol, ITypeSymbol type)
{
    public ISymbol Symbol => symbol;

    public ITypeSymbol Type => type;

    /// <summary>For a parameter, the first write is the argument that it starts with.</summary>
    public List<Write> Writes { get; } = [];

    public List<IOperation> Reads { get; } = [];

    public bool IsWrittenOnce => Writes.Count == 1;

    /// <summary>Filled in by <see cref="MemberBody.ReadsOf"/> when first needed.</summary>
    public ILookup<Write, IOperation>? ReadsByWrite { get; set; }
}

/// <summary>One place where a variable gets a value.</summary>
/// <param name="variable">What is written.</param>
/// <param name="at">The operation that writes; null for the argument that a parameter starts with.</param>
/// <param name="value">The new value, or in a foreach the sequence that it comes from; null if no operation stands for it.</param>
internal sealed class Write(Variable variable, IOperation? at, IOperation? value)
{
    public Variable Variable => variable;

    public IOperation? At => at;

    public IOperation? Value => value;

    /// <summary>
    /// The write is treated as reaching every read, and as replacing no other write. That holds for a write through a reference,
    /// for one in a lambda that captures the variable, and for <c>??=</c>.
    /// </summary>
    public bool IsFlowInsensitive { get; init; }

    /// <summary>Where the value comes from, if it is a part of a tuple or a record that is not written in place.</summary>
    public Deconstruction? Source { get; init; }
}

/// <summary>A part of a value that is deconstructed.</summary>
/// <param name="Whole">The value, or in a foreach the sequence that it comes from.</param>
/// <param name="Positions">The part's position at each level, outermost first.</param>
internal sealed record Deconstruction(IOperation Whole, IReadOnlyList<int> Positions);
