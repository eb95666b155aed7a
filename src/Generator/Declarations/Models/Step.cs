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

    /// <summary>Which steps a condition depends on. One bit of difference there could send a row down the other branch.</summary>
    public static bool[] Decisive(IReadOnlyList<Step> steps)
    {
        var decisive = new bool[steps.Count];
        for (int index = steps.Count - 1; index >= 0; index--)
        {
            foreach (int operand in steps[index].Operands)
            {
                decisive[operand] |= decisive[index] || (steps[index] is { Kind: StepKind.Call, Text: nameof(Lane.Choose) } && operand == steps[index].A);
            }
        }

        return decisive;
    }
}
