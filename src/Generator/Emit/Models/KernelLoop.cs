using UncGen.Generator.Declarations.Models;

namespace UncGen.Generator.Emit.Models;

/// <summary>The methods of a kernel, which its base class describes.</summary>
internal enum KernelPass
{
    Evaluate,
    Propagate,
    Differentiate,
}

/// <summary>
/// The steps of one of a kernel's loops: the formula, and its derivatives in forward mode. Beside each value go its changes,
/// one for each input in <see cref="KernelPass.Propagate"/> and one for all in <see cref="KernelPass.Differentiate"/>.
/// </summary>
internal sealed class KernelLoop
{
    public KernelLoop(ModelFormula formula, KernelPass pass)
    {
        Pass = pass;
        var names = formula.Names.ToDictionary(name => name.Step, name => name.Name);
        var decisive = Step.Decisive(formula.Steps);
        var rules = new ChainRules(isCareful: pass == KernelPass.Differentiate);
        var values = new List<Lane>();
        var changes = new List<SortedDictionary<int, Lane>>();
        var inputNames = new Dictionary<int, string>();
        foreach (var step in formula.Steps)
        {
            int index = values.Count;
            var operands = step.Operands.Select(operand => values[operand]).ToArray();
            var value = step.Kind == StepKind.Call ? VectorFunctions.Call(step.Text, operands, decisive[index])
                : Graph.Add(step with { A = Index(operands, 0), B = Index(operands, 1) });
            values.Add(value);
            changes.Add([]);
            if (names.TryGetValue(index, out string? name))
            {
                Graph.Name(value, name);
            }

            if (step.Kind == StepKind.Input && pass != KernelPass.Evaluate)
            {
                int direction = pass == KernelPass.Propagate ? (int)step.Number : 0;
                (changes[index][direction], inputNames[direction]) = (Graph.Add(step with { Kind = StepKind.InputChange }), step.Text);
            }

            foreach (int direction in step.Operands.SelectMany(operand => changes[operand].Keys).Distinct())
            {
                Lane?[] moved = [.. step.Operands.Select(operand => changes[operand].TryGetValue(direction, out var change) ? change : null)];
                if (rules.Through(step, operands, value, moved) is { } result)
                {
                    changes[index][direction] = result;
                }
            }
        }

        Value = values[formula.Result];
        var parts = changes[formula.Result];
        foreach (var part in parts.Where(_ => pass == KernelPass.Propagate))
        {
            Graph.Name(part.Value, "from" + char.ToUpperInvariant(inputNames[part.Key][0]) + inputNames[part.Key].Substring(1));
        }

        Deviation = pass == KernelPass.Evaluate ? null
            : parts.Count == 0 ? Graph.Constant(0)
            : pass == KernelPass.Differentiate ? parts[0]
            : parts.Count == 1 ? Lane.Call("Abs", parts.Values.Single())
            : Lane.Call("Sqrt", parts.Values.Select(part => part * part).Aggregate((sum, square) => sum + square));
        if (pass == KernelPass.Propagate)
        {
            Graph.Name(Deviation!, "sigma");
        }
    }

    public KernelPass Pass { get; }

    public StepGraph Graph { get; } = new();

    public Lane Value { get; }

    /// <summary>The result's σ or change, where the pass has one.</summary>
    public Lane? Deviation { get; }

    private static int Index(Lane[] operands, int place) => place < operands.Length ? operands[place].Index : -1;
}
