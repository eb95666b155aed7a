using Microsoft.CodeAnalysis;

namespace UncGen.Generator.Declarations;

internal enum ProblemKind
{
    /// <summary>The type at the location lacks <c>partial</c>.</summary>
    NotPartial,

    /// <summary>No code can be added to a type of this form.</summary>
    Shape,

    /// <summary>Code can still be generated: an attribute's argument, or a model's body, is what is wrong.</summary>
    Argument,
}

/// <summary>Something wrong with a declaration. The reason completes "'X' cannot be generated: …".</summary>
internal sealed record DeclarationProblem(ProblemKind Kind, Location Location, string Reason);
