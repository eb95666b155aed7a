using UncGen.Units;

namespace UncGen;

/// <summary>An operation of the unit algebra, as a key under which <see cref="PhysicalUnit"/> remembers its outcome.</summary>
internal sealed class UnitOperation(Func<UnitSpec, UnitSpec, double, UnitOutcome> rule)
{
    private static int s_count;

    public static readonly UnitOperation Convert = Of(UnitAlgebra.Convert);
    public static readonly UnitOperation Add = Of(UnitAlgebra.Add);
    public static readonly UnitOperation Subtract = Of(UnitAlgebra.Subtract);
    public static readonly UnitOperation Compare = Of(UnitAlgebra.Compare);
    public static readonly UnitOperation Uncertainty = Of(UnitAlgebra.Uncertainty);

    /// <summary>A product. Its argument is the <see cref="RateFactor.Code"/> of the number beside a rate.</summary>
    public static readonly UnitOperation Multiply = new((x, y, code) => UnitAlgebra.Multiply(x, y, RateFactor.FromCode((int)code)));

    /// <summary>A quotient, with the same argument as <see cref="Multiply"/>.</summary>
    public static readonly UnitOperation Divide = new((x, y, code) => UnitAlgebra.Divide(x, y, RateFactor.FromCode((int)code)));

    /// <summary>Counts the operations. It spreads their rules over <see cref="RecentRules"/>.</summary>
    public int Number { get; } = Interlocked.Increment(ref s_count);

    /// <summary>A <c>Math</c> function. Its argument is the exponent of Pow, NaN where that is uncertain.</summary>
    public static UnitOperation Function(string name) =>
        new((x, y, exponent) => MathFunctions.Apply(name, x, y, double.IsNaN(exponent) ? null : exponent));

    public UnitOutcome Apply(UnitSpec left, UnitSpec right, double argument) => rule(left, right, argument);

    private static UnitOperation Of(Func<UnitSpec, UnitSpec, UnitOutcome> rule) => new((left, right, _) => rule(left, right));
}
