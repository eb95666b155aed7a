namespace UncGen.Generator.ModelCompiler.IntermediateForm;

/// <summary>A growing list of instructions in which none stands twice, so that common subexpressions are shared.</summary>
internal sealed class ExpressionGraph
{
    private readonly List<Instruction> _instructions = [];
    private readonly Dictionary<Instruction, int> _indices = [];
    private readonly Dictionary<int, string> _names = [];

    public IReadOnlyList<Instruction> Instructions => _instructions;

    /// <summary>The variable names that some instructions should get, by index.</summary>
    public IReadOnlyDictionary<int, string> Names => _names;

    public ExpressionNode Add(Instruction instruction)
    {
        if (!_indices.TryGetValue(instruction, out int index))
        {
            index = _instructions.Count;
            _indices[instruction] = index;
            _instructions.Add(instruction);
        }

        return new(this, index);
    }

    public ExpressionNode Constant(double number) => Add(new(InstructionKind.Constant, CodeLiteral.Of(number), Number: number));

    /// <summary>Names a node, unless it has a name already.</summary>
    public void Name(ExpressionNode node, string name)
    {
        if (!_names.ContainsKey(node.Index))
        {
            _names[node.Index] = name;
        }
    }
}
