namespace UncGen.Generator.Declarations.Models;

internal enum StepKind
{
    /// <summary>The value of the input whose index is the step's number.</summary>
    Input,

    /// <summary>The σ or the change of that input.</summary>
    InputChange,

    Constant,

    /// <summary>A field of the kernel: one number or condition for all rows.</summary>
    Field,

    /// <summary>A C# operator of one or two operands.</summary>
    Operator,

    /// <summary>A <c>Math</c> function, or a method of the kernel.</summary>
    Call,

    /// <summary>A unit conversion that a field of the kernel holds.</summary>
    Conversion,
}

/// <summary>One operation on a number of each row. Its operands are the indices of earlier steps, or −1.</summary>
internal readonly record struct Step(StepKind Kind, string Text, int A = -1, int B = -1, int C = -1, double Number = 0)
{
    public IEnumerable<int> Operands => new[] { A, B, C }.Where(operand => operand >= 0);
}
