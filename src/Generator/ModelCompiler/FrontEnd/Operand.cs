using Microsoft.CodeAnalysis;
using UncGen.Generator.ModelCompiler.IntermediateForm;

namespace UncGen.Generator.ModelCompiler.FrontEnd;

/// <summary>
/// What an expression of a model stands for. It is <em>measured</em> if it has a unit, and <em>plain</em> if it is a number or a bool.
/// A plain operand is <em>uniform</em> if it is the same in all rows.
/// </summary>
/// <param name="Type">Its C# type.</param>
internal sealed record Operand(ITypeSymbol Type)
{
    /// <summary>For a uniform operand, C# that gives its value in the kernel's constructor.</summary>
    public string? Code { get; init; }

    /// <summary>That value, where it is known at compile time.</summary>
    public object? Constant { get; init; }

    /// <summary>Its number, or its condition, in each row. Null for a uniform operand.</summary>
    public ExpressionNode? Node { get; init; }

    /// <summary>Null for a plain operand.</summary>
    public ModelUnit? Unit { get; init; }

    /// <summary>A <c>.Value</c> in the source that it was computed from. The σ of that measurement is missing from it.</summary>
    public SyntaxNode? BareValue { get; init; }

    /// <summary>How a printed formula shows it; null where none can.</summary>
    public PrintedTerm? Term { get; init; }

    public bool IsMeasured => Unit is not null;

    public bool IsUniform => Node is null;

    public bool IsDouble => Type.SpecialType == SpecialType.System_Double;

    public bool IsCondition => Type.SpecialType == SpecialType.System_Boolean;

    /// <summary>A measurement or a number: something that arithmetic can be done on.</summary>
    public bool IsQuantity => IsMeasured || ModelTypes.IsNumber(Type);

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
