namespace UncGen.Generator.ModelCompiler.IntermediateForm;

/// <summary>
/// The result of one instruction of a graph. Its operators add further instructions to that graph. They fold constants and drop
/// a factor of one, and simplify nothing else, since that could change the last bit of a result.
/// </summary>
internal sealed record ExpressionNode(ExpressionGraph Graph, int Index)
{
    public Instruction Instruction => Graph.Instructions[Index];

    /// <summary>Null unless the node is a constant.</summary>
    public double? Constant => Instruction.Kind == InstructionKind.Constant ? Instruction.Number : null;

    public static ExpressionNode operator +(ExpressionNode a, ExpressionNode b) => a.Folded(a.Constant + b.Constant) ?? a.Operator("+", b);

    public static ExpressionNode operator -(ExpressionNode a, ExpressionNode b) => a.Folded(a.Constant - b.Constant) ?? a.Operator("-", b);

    public static ExpressionNode operator *(ExpressionNode a, ExpressionNode b) => (a.Constant, b.Constant) switch
    {
        ({ } x, { } y) => a.Graph.Constant(x * y),
        (1, _) => b,
        (_, 1) => a,
        _ => a.Operator("*", b),
    };

    public static ExpressionNode operator /(ExpressionNode a, ExpressionNode b) => (a.Constant, b.Constant) switch
    {
        ({ } x, { } y) => a.Graph.Constant(x / y),
        (_, 1) => a,
        _ => a.Operator("/", b),
    };

    public static ExpressionNode operator -(ExpressionNode a) => a.Folded(-a.Constant) ?? a.Operator("-");

    /// <summary>The opposite of a condition.</summary>
    public static ExpressionNode operator ~(ExpressionNode a) => a.Operator("~");

    public static ExpressionNode operator +(ExpressionNode a, double b) => a + a.Graph.Constant(b);

    public static ExpressionNode operator -(ExpressionNode a, double b) => a - a.Graph.Constant(b);

    public static ExpressionNode operator -(double a, ExpressionNode b) => b.Graph.Constant(a) - b;

    public static ExpressionNode operator *(double a, ExpressionNode b) => b.Graph.Constant(a) * b;

    public static ExpressionNode Call(string name, ExpressionNode first, ExpressionNode? second = null, ExpressionNode? third = null) =>
        first.Graph.Add(new(InstructionKind.Call, name, first.Index, IndexOf(second), IndexOf(third)));

    public static ExpressionNode Choose(ExpressionNode condition, ExpressionNode whenTrue, ExpressionNode whenFalse) =>
        whenTrue == whenFalse ? whenTrue : Call(nameof(Choose), condition, whenTrue, whenFalse);

    /// <summary>The condition that a C# relational or equality operator states. As there, only <c>!=</c> holds for a NaN.</summary>
    public static ExpressionNode Compare(ExpressionNode a, string relation, ExpressionNode b) => relation switch
    {
        "<" => Call("Less", a, b),
        ">" => Call("Less", b, a),
        "<=" => Call("LessOrEqual", a, b),
        ">=" => Call("LessOrEqual", b, a),
        "==" => Call("Equal", a, b),
        _ => ~Call("Equal", a, b),
    };

    public static ExpressionNode Arithmetic(ExpressionNode a, string symbol, ExpressionNode b) => symbol switch
    {
        "+" => a + b,
        "-" => a - b,
        "*" => a * b,
        _ => a / b,
    };

    /// <summary>The node as the operand of an instruction.</summary>
    public static int IndexOf(ExpressionNode? node) => node?.Index ?? Instruction.None;

    /// <summary>Any C# operator, with nothing simplified.</summary>
    public ExpressionNode Operator(string symbol, ExpressionNode? right = null) =>
        Graph.Add(new(InstructionKind.Operator, symbol, Index, IndexOf(right)));

    private ExpressionNode? Folded(double? number) => number is { } known ? Graph.Constant(known) : null;
}
