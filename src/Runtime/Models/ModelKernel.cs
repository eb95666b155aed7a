using System.ComponentModel;
using System.Runtime.CompilerServices;
using UncGen.Units;

namespace UncGen.CompilerServices;

/// <summary>
/// The vector code of one model, set up for the units and plain numbers of one call. It is immutable, and several threads
/// may run it. For generated code only.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract partial class ModelKernel
{
    /// <summary>For a kernel's methods. Their first call may be the only one, and must not run as unoptimised code.</summary>
    protected const MethodImplOptions OptimizeAtOnce = Jit.OptimizeAtOnce;

    private PhysicalUnit _resultUnit = PhysicalUnit.One;

    /// <summary>The unit of the results, where the model returns a <see cref="Measurement"/>.</summary>
    public PhysicalUnit ResultUnit { get => _resultUnit; protected init => _resultUnit = value; }

    /// <summary>Writes the values.</summary>
    public abstract void Evaluate(ModelRows rows);

    /// <summary>Writes the values and their σ, given the σ of independent inputs.</summary>
    /// <returns>Whether every σ can be trusted. If not, <see cref="Differentiate"/> must be asked.</returns>
    public abstract bool Propagate(ModelRows rows);

    /// <summary>
    /// Writes the values and how far they move, given how far one source moves each input. It follows the arithmetic of
    /// <see cref="Measurement"/> step by step.
    /// </summary>
    public abstract void Differentiate(ModelRows rows);

    /// <summary>
    /// Writes the values and their derivatives by each parameter of a fit. A derivative that is not finite may be an artefact, and
    /// the method must be asked for it.
    /// </summary>
    /// <exception cref="NotSupportedException">The model was not compiled as a fit.</exception>
    public virtual void Linearize(ModelRows rows) => throw new NotSupportedException("The model was not compiled with Fit = true.");

    /// <summary>Sets <see cref="ResultUnit"/> from a constructor in any version of C#.</summary>
    protected void SetResultUnit(PhysicalUnit unit) => _resultUnit = unit;

    /// <summary>The unit that <typeparamref name="T"/> reads from text, or with no text its own.</summary>
    protected static PhysicalUnit UnitOf<T>(string? text = null)
        where T : IMeasured<T> => MeasuredType<T>.UnitOf(text);

    /// <summary>The unit rule of one operation. A number is given where the operand is exact and the same in all rows.</summary>
    /// <exception cref="UnitMismatchException">The rows cannot be computed together.</exception>
    protected static (PhysicalUnit Unit, ModelConversion Left, ModelConversion Right) Rule(
        string operation, PhysicalUnit left, PhysicalUnit right, double? leftNumber = null, double? rightNumber = null)
    {
        var outcome = ModelUnitRules.Apply(operation, left.Spec, right.Spec, leftNumber, rightNumber);
        var unit = PhysicalUnit.Of(outcome.Unit ?? throw new UnitMismatchException(outcome.Message));
        return (unit, new ModelConversion(outcome.Left), new ModelConversion(outcome.Right));
    }
}
