namespace UncGen.Generator.ModelCompiler.IntermediateForm;

internal enum InstructionKind
{
    /// <summary>The value of an input. The number is the input's index, and the text is its name.</summary>
    Input,

    /// <summary>The differential of an input: its σ, or how far one source moves it.</summary>
    InputDifferential,

    /// <summary>The number itself. The text is its C# literal.</summary>
    Constant,

    /// <summary>The field of the kernel that the text names. It holds one number or condition for all rows.</summary>
    Field,

    /// <summary>The C# operator in the text, of one or two operands.</summary>
    Operator,

    /// <summary>The <c>Math</c> function, or the method of the kernel, that the text names.</summary>
    Call,

    /// <summary>A unit conversion, held by the field of the kernel that the text names.</summary>
    Conversion,
}

/// <summary>One operation, done for each row. Its operands are the indices of earlier instructions.</summary>
internal readonly record struct Instruction(
    InstructionKind Kind,
    string Text,
    int First = Instruction.None,
    int Second = Instruction.None,
    int Third = Instruction.None,
    double Number = 0)
{
    /// <summary>Stands for an operand that the instruction does not have.</summary>
    public const int None = -1;

    public IEnumerable<int> Operands => new[] { First, Second, Third }.Where(operand => operand != None);

    /// <summary>
    /// For each instruction, whether the condition of a branch depends on it. Such a value must equal the method's to the last bit,
    /// or a row could take the other branch.
    /// </summary>
    public static bool[] AffectsBranch(IReadOnlyList<Instruction> instructions)
    {
        var affectsBranch = new bool[instructions.Count];
        for (int index = instructions.Count - 1; index >= 0; index--)
        {
            var instruction = instructions[index];
            if (instruction is { Kind: InstructionKind.Call, Text: nameof(ExpressionNode.Choose) })
            {
                affectsBranch[instruction.First] = true;
            }

            foreach (int operand in instruction.Operands)
            {
                affectsBranch[operand] |= affectsBranch[index];
            }
        }

        return affectsBranch;
    }
}
