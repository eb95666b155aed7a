using UncGen.Units;

namespace UncGen.Analyzers.Vocabulary;

/// <summary>What the name of a number says about it.</summary>
internal sealed record NameMeaning
{
    public static readonly NameMeaning None = new();

    /// <summary>
    /// The unit that the name carries. For a temperature it is a unit of differences if the name is that of a σ or a difference.
    /// </summary>
    public UnitSpec? Unit { get; init; }

    /// <summary>The name is that of a value's uncertainty, such as <c>LengthError</c>.</summary>
    public bool IsSigma { get; init; }

    /// <summary>The name is that of an uncertainty or of something that one is made from, such as <c>resolutionMm</c>.</summary>
    public bool IsSigmaOrContribution { get; init; }

    /// <summary>The name is that of a measured value, such as <c>readingMv</c>.</summary>
    public bool IsReading { get; init; }

    /// <summary>
    /// What is measured, in small letters: "length" for both <c>MeanLengthMm</c> and <c>LengthError</c>. It may be empty.
    /// </summary>
    public string Subject { get; init; } = "";

    /// <summary>The unit rests on one letter, which could also be a label in a series.</summary>
    public bool IsOneLetter { get; init; }

    /// <summary>The letter is an A, a C or an F, which are labels more often than units.</summary>
    public bool MayBeLabel { get; init; }

    /// <summary>The unit is not in the name, but in the documentation comment.</summary>
    public bool IsDocumented { get; init; }
}
