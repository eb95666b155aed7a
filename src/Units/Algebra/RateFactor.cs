namespace UncGen.Units;

/// <summary>What the size of a number says about the 2π between cycles and radians.</summary>
internal enum FactorKind
{
    /// <summary>None of those below. It may hold 2π, as <c>2 * Math.PI * Math.Sqrt(k)</c> does.</summary>
    Other,

    /// <summary>It has at most four significant digits, and so holds no 2π.</summary>
    Round,

    /// <summary>The round number 2, which makes 2π with a π before or after it.</summary>
    Two,

    Pi,

    /// <summary>2π, to five digits or more.</summary>
    TwoPi,

    /// <summary>4π, 6π and so on. Also 6.28 and 6.283, which are too short to be sure of.</summary>
    MultipleOfTwoPi,

    /// <summary>π times any other fraction, such as π/2.</summary>
    OtherMultipleOfPi,

    /// <summary>Zero, an unknown number, or a multiple of π that has a σ or a unit. It never changes a rate's symbol.</summary>
    MayBePi,
}

/// <summary>A number that multiplies a rate, as far as the unit rules care.</summary>
/// <param name="Kind">What the number is or, with <paramref name="IsReciprocal"/>, what its reciprocal is.</param>
/// <param name="IsReciprocal">It is 1/2, 1/π, 1/2π or the like. Every round number below one counts as a reciprocal.</param>
internal readonly record struct RateFactor(FactorKind Kind, bool IsReciprocal = false)
{
    public static readonly RateFactor Round = new(FactorKind.Round);

    public static readonly RateFactor Other = new(FactorKind.Other);

    public static readonly RateFactor MayBePi = new(FactorKind.MayBePi);

    public bool IsRound => Kind is FactorKind.Round or FactorKind.Two;

    /// <summary>This factor as one number, under which the run time remembers a rule. Zero stands for <see cref="Other"/>.</summary>
    public int Code => IsReciprocal ? -(int)Kind : (int)Kind;

    public static RateFactor FromCode(int code) => new((FactorKind)Math.Abs(code), IsReciprocal: code < 0);

    /// <summary>An exact pure number, as a multiplier or, with <paramref name="divides"/>, as a divisor.</summary>
    public static RateFactor OfExact(double number, bool divides)
    {
        double size = Math.Abs(number);
        if (!(size > 0) || double.IsInfinity(size))
        {
            // 2π times zero is zero, and the first row of a sweep often is.
            return MayBePi;
        }

        bool isRound = FactorDigits.IsRound(size);
        if (FactorDigits.MultipleOfPi(size, isRound) is { } multiple)
        {
            return new(KindOfMultiple(multiple, isRound), IsReciprocal: divides);
        }

        if (FactorDigits.MultipleOfPi(1 / size, isRound) is { } multipleBelow)
        {
            return new(KindOfMultiple(multipleBelow, isRound), IsReciprocal: !divides);
        }

        if (!isRound)
        {
            return Other;
        }

        return new(size is 2 or 0.5 ? FactorKind.Two : FactorKind.Round, IsReciprocal: divides ? size > 1 : size < 1);
    }

    /// <summary>The number of an operand that has a σ or a unit.</summary>
    public static RateFactor OfMeasured(double number) => OfExact(number, divides: false) switch
    {
        { IsRound: true } => Round,
        { Kind: FactorKind.Other } => Other,
        _ => MayBePi,
    };

    /// <summary>The number of a complex operand, which is round if both its parts are.</summary>
    public static RateFactor OfMeasured(double real, double imaginary)
    {
        var ofFirstPart = OfMeasured(real == 0 ? imaginary : real);
        return ofFirstPart.IsRound && imaginary != 0 ? OfMeasured(imaginary) : ofFirstPart;
    }

    /// <summary>The number of an operand in <paramref name="unit"/>.</summary>
    public static RateFactor Of(double number, UnitSpec unit, bool isExact, bool divides) =>
        isExact && unit.IsOne ? OfExact(number, divides) : OfMeasured(number);

    /// <summary>Whether the two are 2 and π in either order, or the reciprocals of both.</summary>
    public bool MakesTwoPiWith(RateFactor other) => IsReciprocal == other.IsReciprocal
        && (Kind, other.Kind) is (FactorKind.Two, FactorKind.Pi) or (FactorKind.Pi, FactorKind.Two);

    private static FactorKind KindOfMultiple(double multiple, bool isRound) => multiple switch
    {
        1 => FactorKind.Pi,
        2 when !isRound => FactorKind.TwoPi,
        _ => multiple % 2 == 0 ? FactorKind.MultipleOfTwoPi : FactorKind.OtherMultipleOfPi,
    };
}
