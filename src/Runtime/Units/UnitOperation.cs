using UncGen.Units;

namespace UncGen;

/// <summary>An operation of the unit algebra, as a key under which <see cref="PhysicalUnit"/> remembers its outcome.</summary>
internal sealed class UnitOperation(Func<UnitSpec, UnitSpec, double, UnitOutcome> rule)
{
    private static int s_count;

    public static readonly UnitOperation Convert = Of(UnitAlgebra.Convert);
    public static readonly UnitOperation Add = Of(UnitAlgebra.Add);
    public static readonly UnitOperation Subtract = Of(UnitAlgebra.Subtract);
    public static readonly UnitOperation Multiply = Of(UnitAlgebra.Multiply);
    public static readonly UnitOperation Divide = Of(UnitAlgebra.Divide);
    public static readonly UnitOperation Compare = Of(UnitAlgebra.Compare);
    public static readonly UnitOperation Uncertainty = Of(UnitAlgebra.Uncertainty);

    /// <summary>A multiple by an exact number. Its argument is that number's <see cref="PiFactor"/>.</summary>
    public static readonly UnitOperation Scale = new((unit, _, factor) => UnitAlgebra.Scale(unit, (PiFactor)(int)factor));

    /// <summary>Counts the operations. It spreads their rules over <see cref="RecentRules"/>.</summary>
    public int Number { get; } = Interlocked.Increment(ref s_count);

    /// <summary>A <c>Math</c> function. Its argument is the exponent of Pow, NaN where that is uncertain.</summary>
    public static UnitOperation Function(string name) =>
        new((x, y, exponent) => MathFunctions.Apply(name, x, y, double.IsNaN(exponent) ? null : exponent));

    public UnitOutcome Apply(UnitSpec left, UnitSpec right, double argument) => rule(left, right, argument);

    private static UnitOperation Of(Func<UnitSpec, UnitSpec, UnitOutcome> rule) => new((left, right, _) => rule(left, right));
}
