using Microsoft.CodeAnalysis;

namespace UncGen.Analyzers.Flow;

/// <summary>A local or a parameter of one member, with every place where it is written and read.</summary>
internal sealed class Variable(ISymbol symbol, ITypeSymbol type)
{
    public ISymbol Symbol => symbol;

    public ITypeSymbol Type => type;

    public List<Write> Writes { get; } = [];

    public List<IOperation> Reads { get; } = [];

    /// <summary>Filled in by <see cref="MemberBody.ReadsOf"/> when first needed.</summary>
    public ILookup<Write, IOperation>? ReadsByWrite { get; set; }
}

/// <summary>One place where a variable gets a value.</summary>
/// <param name="variable">What is written.</param>
/// <param name="at">The operation that writes; null for the argument that a parameter starts with.</param>
/// <param name="value">The new value, or in a foreach the sequence that it comes from; null where no operation stands for it.</param>
internal sealed class Write(Variable variable, IOperation? at, IOperation? value)
{
    public Variable Variable => variable;

    public IOperation? At => at;

    public IOperation? Value => value;

    /// <summary>The write may come at any time: through a reference, or in a lambda that captures the variable.</summary>
    public bool IsUntimed { get; init; }
}
