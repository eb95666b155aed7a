using System.Collections.Immutable;
using UncGen.Units;

namespace UncGen.Generator.ModelCompiler.FrontEnd;

/// <summary>The unit of an operand.</summary>
/// <param name="Spec">Null where it is known only when the model is called.</param>
/// <param name="Code">C# that gives it in the kernel's constructor. Asking for it adds the statements that it needs.</param>
internal sealed record ModelUnit(UnitSpec? Spec, Lazy<string> Code)
{
    /// <summary>
    /// The units on the two sides of each branch that led here. The kernel converts both sides to one unit. The method does not,
    /// so its unit differs from row to row unless the two are the same.
    /// </summary>
    public ImmutableList<(Lazy<string> Left, Lazy<string> Right)> Branches { get; init; } = [];
}
