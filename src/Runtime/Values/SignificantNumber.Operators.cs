using static UncGen.DecimalArithmetic;

namespace UncGen;

public readonly partial struct SignificantNumber
{
    /// <summary>The negation.</summary>
    public static SignificantNumber operator -(SignificantNumber value) => new(Negate(value.Unrounded), value._place, value.IsAmbiguous);

    /// <summary>The sum, known to the coarser of the two last places.</summary>
    public static SignificantNumber operator +(SignificantNumber left, SignificantNumber right) =>
        ToPlace(Add(left.Unrounded, right.Unrounded), Limiting(left, right, right._place - left._place));

    /// <summary>The difference, known to the coarser of the two last places.</summary>
    public static SignificantNumber operator -(SignificantNumber left, SignificantNumber right) => left + -right;

    /// <summary>The product, with the fewer of the two counts of figures.</summary>
    public static SignificantNumber operator *(SignificantNumber left, SignificantNumber right)
    {
        var product = Multiply(left.Unrounded, right.Unrounded);
        return ToFigures(product, Limiting(left, right, left.Digits - right.Digits), Multiply(left.Size, right.Size));
    }

    /// <summary>The quotient, with the fewer of the two counts of figures.</summary>
    /// <exception cref="DivideByZeroException">The divisor prints as zero.</exception>
    public static SignificantNumber operator /(SignificantNumber left, SignificantNumber right) =>
        Quotient(left.Unrounded, left.Size, right.AsDivisor(), Limiting(left, right, left.Digits - right.Digits));

    /// <summary>The sum with an exact number, known to the same place.</summary>
    public static SignificantNumber operator +(SignificantNumber left, double right) => ToPlace(Add(left.Unrounded, Exact(right)), left);

    /// <summary>The sum with an exact number, known to the same place.</summary>
    public static SignificantNumber operator +(double left, SignificantNumber right) => right + left;

    /// <summary>The difference from an exact number, known to the same place.</summary>
    public static SignificantNumber operator -(SignificantNumber left, double right) => left + -right;

    /// <summary>The difference from an exact number, known to the same place.</summary>
    public static SignificantNumber operator -(double left, SignificantNumber right) => -right + left;

    /// <summary>An exact multiple, with the same count of figures.</summary>
    public static SignificantNumber operator *(SignificantNumber left, double right) =>
        ToFigures(Multiply(left.Unrounded, Exact(right)), left, right == 0 ? left.OneInLastPlace : Multiply(left.Size, Exact(right)));

    /// <summary>An exact multiple, with the same count of figures.</summary>
    public static SignificantNumber operator *(double left, SignificantNumber right) => right * left;

    /// <summary>An exact fraction, with the same count of figures.</summary>
    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    public static SignificantNumber operator /(SignificantNumber left, double right) =>
        Quotient(left.Unrounded, left.Size, Exact(right), left);

    /// <summary>An exact number over this one, with the same count of figures.</summary>
    /// <exception cref="DivideByZeroException">The divisor prints as zero.</exception>
    public static SignificantNumber operator /(double left, SignificantNumber right) =>
        Quotient(Exact(left), Exact(left == 0 ? 1 : left), right.AsDivisor(), right);

    /// <summary>How large the number may be: itself, or one in its last place where it prints as zero.</summary>
    private DecimalNumber Size => Digits == 0 ? OneInLastPlace : Unrounded;

    private DecimalNumber AsDivisor() =>
        Digits > 0 ? Unrounded : throw new DivideByZeroException($"Cannot divide by {this}: it has no significant figure.");

    private static DecimalNumber Exact(double number) => double.IsFinite(number)
        ? DecimalNumber.From(number)
        : throw new ArgumentOutOfRangeException(nameof(number), number, "A significant number can only be combined with a finite number.");

    /// <summary>The operand that limits a result: the left one where <paramref name="order"/> is negative.</summary>
    /// <remarks>In a tie, an operand whose figures are not ambiguous is preferred, since it settles the result's.</remarks>
    private static SignificantNumber Limiting(SignificantNumber left, SignificantNumber right, int order) =>
        order < 0 || (order == 0 && !left.IsAmbiguous) ? left : right;

    private static SignificantNumber Quotient(
        DecimalNumber dividend, DecimalNumber dividendSize, DecimalNumber divisor, SignificantNumber limiting) =>
        ToFigures(Divide(dividend, divisor, limiting.Digits + GuardDigits), limiting, Divide(dividendSize, divisor, 1));

    private static SignificantNumber ToPlace(DecimalNumber result, SignificantNumber limiting) =>
        Checked(new(result, limiting._place, limiting.IsAmbiguous));

    /// <summary>
    /// A result with the figures of <paramref name="limiting"/>. Where that leaves none, it is known to the first place of
    /// <paramref name="size"/>.
    /// </summary>
    private static SignificantNumber ToFigures(DecimalNumber result, SignificantNumber limiting, DecimalNumber size)
    {
        int figures = limiting.Digits;
        int place = figures == 0 || result.IsZero
            ? size.FirstPlace
            : Settled(result, result.FirstPlace - figures).RoundToFigures(figures).LastPlace;
        return Checked(new(result, place, limiting.IsAmbiguous));
    }

    private static SignificantNumber Checked(SignificantNumber result) =>
        result.IsInRange ? result : throw new OverflowException($"The result, {result}, is outside the range of a double.");
}
