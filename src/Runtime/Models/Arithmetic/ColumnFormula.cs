namespace UncGen;

/// <summary>
/// The result of arithmetic on columns. Until it is read, a further operation adds a step to its formula. The steps then run
/// together, block by block, and only the last one needs an array.
/// </summary>
internal sealed class ColumnFormula : DeferredColumn
{
    /// <summary>A longer formula is computed before it is used. That bounds the inputs kept alive, and the work that is repeated.</summary>
    private const int MaxStepsOfOperand = 8;

    private readonly Lazy<ColumnData> _data;

    /// <summary>The last step, and once that has been computed its result.</summary>
    private volatile FormulaNode _node;

    public ColumnFormula(FormulaStep step)
    {
        _node = step;
        _data = new(Compute);
    }

    public override ColumnData Data => _data.Value;

    /// <summary>A column as the operand of another step.</summary>
    public static FormulaNode NodeOf(MeasuredColumn column) =>
        column.Deferred is ColumnFormula formula ? formula.AsOperand() : FormulaInput.Of(column.Data);

    /// <summary>A node with its rows computed.</summary>
    public static FormulaInput Computed(FormulaNode node)
    {
        if (node is not FormulaStep step)
        {
            return (FormulaInput)node;
        }

        var kernel = new FormulaKernel(step);
        return FormulaInput.Of(ComputedColumn.Of(new ModelCall(kernel.Inputs, kernel.OfRow), kernel, step.Unit));
    }

    public override ColumnData DataIn(PhysicalUnit unit)
    {
        if (_node.Unit.Rule(UnitOperation.Convert, unit).Left.IsIdentity)
        {
            return Data.In(unit);
        }

        return ColumnOperation.Convert.Apply(AsOperand(), FormulaInput.Of(new Measurement(1, default(Deviation), unit))).Data;
    }

    private FormulaNode AsOperand() =>
        _node is FormulaStep { Steps: <= MaxStepsOfOperand, Operation.CanBeRepeated: true } step ? step : FormulaInput.Of(Data);

    private ColumnData Compute()
    {
        var result = Computed(_node);
        _node = result;
        return result.Input.Column!;
    }
}
