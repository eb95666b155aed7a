namespace UncGen.Generator.Declarations.Models;

/// <summary>A growing list of steps in which none stands twice, so that common subexpressions are shared.</summary>
internal sealed class StepGraph
{
    private readonly List<Step> _steps = [];
    private readonly Dictionary<Step, int> _indices = [];
    private readonly Dictionary<int, string> _names = [];

    public IReadOnlyList<Step> Steps => _steps;

    public IReadOnlyDictionary<int, string> Names => _names;

    public Lane Add(Step step)
    {
        if (!_indices.TryGetValue(step, out int index))
        {
            _indices[step] = index = _steps.Count;
            _steps.Add(step);
        }

        return new(this, index);
    }

    public Lane Constant(double number) => Add(new(StepKind.Constant, CodeLiteral.Of(number), Number: number));

    /// <summary>The first name that a step is given stays.</summary>
    public void Name(Lane lane, string name)
    {
        if (!_names.ContainsKey(lane.Index))
        {
            _names[lane.Index] = name;
        }
    }
}

/// <summary>A step of a graph, with operators that add more. They simplify only where no bit of any result changes.</summary>
internal sealed record Lane(StepGraph Graph, int Index)
{
    public Step Step => Graph.Steps[Index];

    public double? Constant => Step.Kind == StepKind.Constant ? Step.Number : null;

    public static Lane operator +(Lane a, Lane b) => a.Folded(a.Constant + b.Constant) ?? a.Operator("+", b);

    public static Lane operator -(Lane a, Lane b) => a.Folded(a.Constant - b.Constant) ?? a.Operator("-", b);

    public static Lane operator *(Lane a, Lane b) => a.Folded(a.Constant * b.Constant) ?? (a.Constant == 1 ? b : b.Constant == 1 ? a : a.Operator("*", b));

    public static Lane operator /(Lane a, Lane b) => a.Folded(a.Constant / b.Constant) ?? (b.Constant == 1 ? a : a.Operator("/", b));

    public static Lane operator -(Lane a) => a.Folded(-a.Constant) ?? a.Operator("-");

    public static Lane operator ~(Lane a) => a.Operator("~");

    public static Lane operator +(Lane a, double b) => a + a.Graph.Constant(b);

    public static Lane operator -(Lane a, double b) => a - a.Graph.Constant(b);

    public static Lane operator -(double a, Lane b) => b.Graph.Constant(a) - b;

    public static Lane operator *(double a, Lane b) => b.Graph.Constant(a) * b;

    public static Lane Call(string name, Lane a, Lane? b = null, Lane? c = null) => a.Graph.Add(new(StepKind.Call, name, a.Index, b?.Index ?? -1, c?.Index ?? -1));

    public static Lane Choose(Lane condition, Lane whenTrue, Lane whenFalse) => whenTrue == whenFalse ? whenTrue : Call(nameof(Choose), condition, whenTrue, whenFalse);

    /// <summary>The condition that a C# relational or equality operator states. As there, only <c>!=</c> holds for a NaN.</summary>
    public static Lane Compare(Lane a, string relation, Lane b) => relation switch
    {
        "<" => Call("Less", a, b),
        ">" => Call("Less", b, a),
        "<=" => Call("LessOrEqual", a, b),
        ">=" => Call("LessOrEqual", b, a),
        "==" => Call("Equal", a, b),
        _ => ~Call("Equal", a, b),
    };

    public static Lane Arithmetic(Lane a, string symbol, Lane b) => symbol switch
    {
        "+" => a + b,
        "-" => a - b,
        "*" => a * b,
        _ => a / b,
    };

    public Lane Operator(string symbol, Lane? other = null) => Graph.Add(new(StepKind.Operator, symbol, Index, other?.Index ?? -1));

    private Lane? Folded(double? number) => number is { } known ? Graph.Constant(known) : null;
}
