using System.Buffers;
using System.Numerics;
using UncGen.CompilerServices;

namespace UncGen;

/// <summary>The kernel of a formula on columns. It runs the kernels of its steps in turn on one block, which stays in the cache.</summary>
internal sealed class FormulaKernel : ModelKernel
{
    private readonly List<ModelInput> _inputs = [];

    /// <summary>Each step comes after its operands, so the last one gives the result.</summary>
    private readonly List<(FormulaStep Step, Place Left, Place Right)> _steps = [];

    /// <summary>Some node is an operand of two steps. Their results are then correlated, even if the inputs are not.</summary>
    private bool _sharesNodes;

    public FormulaKernel(FormulaStep last) => Add(last, []);

    private enum Pass
    {
        Evaluate,
        Propagate,
        Differentiate,
    }

    /// <summary>The formula's columns and single values, each column once.</summary>
    public ModelInput[] Inputs => [.. _inputs];

    /// <summary>The formula on single values: one row of each of <see cref="Inputs"/>.</summary>
    public Measurement OfRow(Measurement[] inputs)
    {
        var results = new Measurement[_steps.Count];
        for (int k = 0; k < results.Length; k++)
        {
            var (step, left, right) = _steps[k];
            results[k] = step.Operation.OfRow(At(left), At(right));
        }

        return results[^1];

        Measurement At(Place place) => place.IsInput ? inputs[place.Index] : results[place.Index];
    }

    public override void Evaluate(ModelRows rows) => Run(rows, Pass.Evaluate);

    public override bool Propagate(ModelRows rows) => !_sharesNodes && Run(rows, Pass.Propagate);

    public override void Differentiate(ModelRows rows) => Run(rows, Pass.Differentiate);

    /// <summary>The values and deviations of an input, or of a step, whose blocks lie in turn in <paramref name="scratch"/>.</summary>
    private static (DoubleSegment Values, DoubleSegment Deviations) BlockAt(Place place, ModelRows rows, double[] scratch)
    {
        if (place.IsInput)
        {
            return rows.InputSegments(place.Index);
        }

        int length = rows.Length * Vector<double>.Count;
        int start = 2 * place.Index * length;
        return (new(scratch, start, length), new(scratch, start + length, length));
    }

    private Place Add(FormulaNode node, Dictionary<object, Place> places)
    {
        if (places.TryGetValue(node.Identity, out var place))
        {
            _sharesNodes = true;
            return place;
        }

        if (node is FormulaStep step)
        {
            var left = Add(step.Left, places);
            var right = step.Right == step.Left ? left : Add(step.Right, places);
            place = new(IsInput: false, _steps.Count);
            _steps.Add((step, left, right));
        }
        else
        {
            place = new(IsInput: true, _inputs.Count);
            _inputs.Add(((FormulaInput)node).Input);
        }

        places.Add(node.Identity, place);
        return place;
    }

    /// <returns>Whether every σ can be trusted. The pass stops at the first step where one cannot.</returns>
    private bool Run(ModelRows rows, Pass pass)
    {
        int last = _steps.Count - 1;
        double[] scratch = ArrayPool<double>.Shared.Rent(2 * last * rows.Length * Vector<double>.Count);
        var operands = ArrayPool<DoubleSegment>.Shared.Rent(4);
        var values = operands.AsSpan(0, 2);
        var deviations = operands.AsSpan(2, 2);
        bool isTrusted = true;
        for (int k = 0; k <= last && isTrusted; k++)
        {
            var (step, leftPlace, rightPlace) = _steps[k];
            (values[0], deviations[0]) = BlockAt(leftPlace, rows, scratch);
            (values[1], deviations[1]) = BlockAt(rightPlace, rows, scratch);
            var result = k == last ? rows.ResultSegments : BlockAt(new(IsInput: false, k), rows, scratch);
            var rowsOfStep = new ModelRows(values, deviations, result.Values, result.Deviations);
            switch (pass)
            {
                case Pass.Evaluate:
                    step.Kernel.Evaluate(rowsOfStep);
                    break;
                case Pass.Propagate:
                    isTrusted = step.Kernel.Propagate(rowsOfStep);
                    break;
                default:
                    step.Kernel.Differentiate(rowsOfStep);
                    break;
            }
        }

        ArrayPool<DoubleSegment>.Shared.Return(operands, clearArray: true);
        ArrayPool<double>.Shared.Return(scratch);
        return isTrusted;
    }

    /// <summary>An index into the inputs or into the steps.</summary>
    private readonly record struct Place(bool IsInput, int Index);
}
