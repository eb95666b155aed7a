using UncGen.CompilerServices;

namespace UncGen;

/// <summary>A part of a formula on columns: an input, or a step that is still to be computed. Immutable.</summary>
/// <param name="unit">The unit of its rows.</param>
/// <param name="count">The number of rows; null for a single value.</param>
/// <param name="steps">The number of steps in it. One that is reached by two routes counts twice.</param>
internal abstract class FormulaNode(PhysicalUnit unit, int? count, int steps)
{
    public PhysicalUnit Unit => unit;

    public int? Count => count;

    public int Steps => steps;

    /// <summary>The same object for two nodes that stand for the same rows.</summary>
    public virtual object Identity => this;
}

/// <summary>A column that has its numbers, or a single value.</summary>
internal sealed class FormulaInput(ModelInput input) : FormulaNode(input.Unit, input.Column?.Count, steps: 0)
{
    public ModelInput Input => input;

    public override object Identity => (object?)input.Column ?? this;

    public static FormulaInput Of(ColumnData column) => new(ModelInput.Of(new ColumnOrValue(column), nameof(column)));

    public static FormulaInput Of(Measurement value) => new(ModelInput.Of(value, nameof(value)));
}

/// <summary>One operation, with its kernel set up for its operands' units. A function of one argument has that on both sides.</summary>
internal sealed class FormulaStep(ColumnOperation operation, ModelKernel kernel, PhysicalUnit unit, FormulaNode left, FormulaNode right)
    : FormulaNode(unit, left.Count ?? right.Count, 1 + left.Steps + (left == right ? 0 : right.Steps))
{
    public ColumnOperation Operation => operation;

    public ModelKernel Kernel => kernel;

    public FormulaNode Left => left;

    public FormulaNode Right => right;
}
