using UncGen.Generator.ModelCompiler.IntermediateForm;

namespace UncGen.Generator.Emit.Models;

/// <summary>The methods of a kernel. Its base class, <c>ModelKernel</c>, describes them.</summary>
internal enum KernelPass
{
    Evaluate,
    Propagate,
    Differentiate,
    Linearize,
}

/// <summary>The instructions of one method of a kernel: the formula, and its derivatives by forward-mode differentiation.</summary>
/// <remarks>
/// Each value has a differential for each direction in which the inputs move. <see cref="KernelPass.Evaluate"/> has no direction.
/// <see cref="KernelPass.Propagate"/> has one for each input, which moves alone by its σ. <see cref="KernelPass.Differentiate"/> has
/// one, in which all inputs move together. <see cref="KernelPass.Linearize"/> has one for each parameter of a fit, which moves alone by 1.
/// </remarks>
internal sealed class KernelLoop
{
    private readonly ChainRules _rules;

    /// <summary>For each instruction of the formula, its value in this loop's graph.</summary>
    private readonly List<ExpressionNode> _values = [];

    /// <summary>For each instruction of the formula, its differentials by direction. Those known to be zero are left out.</summary>
    private readonly List<SortedDictionary<int, ExpressionNode>> _differentials = [];
    private readonly Dictionary<int, string> _inputNamesByDirection = [];
    private readonly int _fitParameters;

    /// <param name="formula">The model's body.</param>
    /// <param name="pass">The method to write.</param>
    /// <param name="fitParameters">The number of inputs after the first that a fit varies.</param>
    public KernelLoop(KernelFormula formula, KernelPass pass, int fitParameters)
    {
        Pass = pass;
        _fitParameters = fitParameters;
        _rules = new(keepsZeros: pass == KernelPass.Differentiate);
        var names = formula.Names.ToDictionary(name => name.Index, name => name.Name);
        var affectsBranch = Instruction.AffectsBranch(formula.Instructions);
        for (int index = 0; index < formula.Instructions.Count; index++)
        {
            var instruction = formula.Instructions[index];
            ExpressionNode[] operands = [.. instruction.Operands.Select(operand => _values[operand])];
            var value = AddValue(instruction, operands, bitExact: affectsBranch[index]);
            if (names.TryGetValue(index, out string? name))
            {
                Graph.Name(value, name);
            }

            _values.Add(value);
            _differentials.Add(AddDifferentials(instruction, operands, value));
        }

        Value = _values[formula.Result];
        var differentials = _differentials[formula.Result];
        if (pass == KernelPass.Propagate)
        {
            Deviation = NaNWhereValueIsNotFinite(AddSigma(differentials));
            Graph.Name(Deviation, "sigma");
        }
        else if (pass == KernelPass.Differentiate)
        {
            Deviation = NaNWhereValueIsNotFinite(differentials.Count == 0 ? Graph.Constant(0) : differentials[0]);
        }
        else if (pass == KernelPass.Linearize)
        {
            var byParameter = Enumerable.Range(1, fitParameters).Select(input => DifferentialOf(formula.Result, input));
            Derivatives = [.. byParameter.Select(derivative => NaNWhereValueIsNotFinite(derivative ?? Graph.Constant(0)))];
        }
    }

    public KernelPass Pass { get; }

    public ExpressionGraph Graph { get; } = new();

    public ExpressionNode Value { get; }

    /// <summary>The result's σ or differential, where the pass has one.</summary>
    public ExpressionNode? Deviation { get; }

    /// <summary>The result's derivative by each parameter of a fit, where the pass has them.</summary>
    public IReadOnlyList<ExpressionNode> Derivatives { get; } = [];

    private ExpressionNode AddValue(Instruction instruction, ExpressionNode[] operands, bool bitExact)
    {
        if (instruction.Kind == InstructionKind.Call)
        {
            return VectorFunctions.Call(instruction.Text, operands, bitExact);
        }

        return Graph.Add(instruction with
        {
            First = ExpressionNode.IndexOf(operands.ElementAtOrDefault(0)),
            Second = ExpressionNode.IndexOf(operands.ElementAtOrDefault(1)),
        });
    }

    private SortedDictionary<int, ExpressionNode> AddDifferentials(Instruction instruction, ExpressionNode[] operands, ExpressionNode value)
    {
        var differentials = new SortedDictionary<int, ExpressionNode>();
        if (instruction.Kind == InstructionKind.Input && Pass == KernelPass.Linearize)
        {
            int input = (int)instruction.Number;
            if (input >= 1 && input <= _fitParameters)
            {
                differentials[input] = Graph.Constant(1);
            }
        }
        else if (instruction.Kind == InstructionKind.Input && Pass != KernelPass.Evaluate)
        {
            int direction = Pass == KernelPass.Propagate ? (int)instruction.Number : 0;
            differentials[direction] = Graph.Add(instruction with { Kind = InstructionKind.InputDifferential });
            _inputNamesByDirection[direction] = instruction.Text;
        }

        foreach (int direction in instruction.Operands.SelectMany(operand => _differentials[operand].Keys).Distinct())
        {
            ExpressionNode?[] ofOperands = [.. instruction.Operands.Select(operand => DifferentialOf(operand, direction))];
            if (_rules.Differential(instruction, operands, value, ofOperands) is { } differential)
            {
                differentials[direction] = differential;
            }
        }

        return differentials;
    }

    private ExpressionNode? DifferentialOf(int index, int direction) =>
        _differentials[index].TryGetValue(direction, out var differential) ? differential : null;

    /// <summary>The contributions of independent inputs, added in quadrature (GUM 5.1.2).</summary>
    private ExpressionNode AddSigma(SortedDictionary<int, ExpressionNode> contributions)
    {
        foreach (var contribution in contributions)
        {
            Graph.Name(contribution.Value, NameTable.Prefixed("from", _inputNamesByDirection[contribution.Key]));
        }

        var squares = contributions.Values.Select(contribution => contribution * contribution);
        return contributions.Count switch
        {
            0 => Graph.Constant(0),
            1 => ExpressionNode.Call("Abs", contributions.Values.Single()),
            _ => ExpressionNode.Call("Sqrt", squares.Aggregate((sum, square) => sum + square)),
        };
    }

    /// <summary>
    /// The run time gives an overflow no σ and a pole an infinite one, which a kernel cannot tell apart. A NaN hands the row to the
    /// user's method. x − x is zero for a finite x, and NaN for any other.
    /// </summary>
    private ExpressionNode NaNWhereValueIsNotFinite(ExpressionNode deviation) =>
        deviation + ExpressionNode.Arithmetic(Value, "-", Value);
}
