using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using UncGen.Units;

namespace UncGen.Generator.Declarations.Models;

/// <summary>What an expression of a model stands for.</summary>
/// <param name="Type">Its C# type.</param>
internal sealed record Operand(ITypeSymbol Type)
{
    /// <summary>Where it is a plain value that is the same in all rows: C# that gives it in the kernel's constructor.</summary>
    public string? Code { get; init; }

    /// <summary>That value, where it is known already.</summary>
    public object? Constant { get; init; }

    /// <summary>Its number, or its condition, in each row. Null for a plain value that has <see cref="Code"/>.</summary>
    public Lane? Lane { get; init; }

    /// <summary>Null for a plain value.</summary>
    public ModelUnit? Unit { get; init; }

    /// <summary>A <c>.Value</c> that it was computed from, and so lacks the σ of.</summary>
    public SyntaxNode? Dropped { get; init; }

    public bool IsMeasured => Unit is not null;

    public bool IsUniform => Lane is null;

    public bool IsDouble => Type.SpecialType == SpecialType.System_Double;

    public bool IsCondition => Type.SpecialType == SpecialType.System_Boolean;

    /// <summary>The constant as C# converts it to a double.</summary>
    public double? Number => Constant switch
    {
        double number => number,
        float number => number,
        int number => number,
        long number => number,
        _ => null,
    };
}

/// <summary>The unit of an operand.</summary>
/// <param name="Spec">Null where it is known only when the model is called.</param>
/// <param name="Code">C# that gives it in the kernel's constructor. Asking for it adds the statements that it needs.</param>
internal sealed record ModelUnit(UnitSpec? Spec, Lazy<string> Code)
{
    /// <summary>Pairs of units that branches chose between. Unless each pair is one unit, the method's own unit differs from row to row.</summary>
    public ImmutableList<(Lazy<string> Left, Lazy<string> Right)> Choices { get; init; } = [];
}
