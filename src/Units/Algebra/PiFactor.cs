namespace UncGen.Units;

/// <summary>How a multiplier holds π. It decides whether a rate crosses between cycles and radians.</summary>
internal enum PiFactor
{
    /// <summary>It is neither π nor 1/π times a round number.</summary>
    None,

    /// <summary>2π, to five digits or more.</summary>
    TwoPi,

    /// <summary>Any other whole multiple of π, such as the last factor of <c>f * 2 * Math.PI</c>. Also 6.28.</summary>
    WholeMultipleOfPi,

    /// <summary>A fraction times π, such as π/2.</summary>
    FractionOfPi,

    /// <summary>The reciprocal of <see cref="TwoPi"/>.</summary>
    OverTwoPi,

    /// <summary>The reciprocal of <see cref="WholeMultipleOfPi"/>.</summary>
    OverWholeMultipleOfPi,

    /// <summary>The reciprocal of <see cref="FractionOfPi"/>.</summary>
    OverFractionOfPi,
}
