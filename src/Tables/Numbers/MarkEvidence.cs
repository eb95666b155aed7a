namespace UncGen.Lab;

/// <summary>What the points and commas in numbers show about the decimal mark.</summary>
[Flags]
internal enum MarkEvidence
{
    None = 0,

    /// <summary>A number such as 0.5 or 1,234.5, whose point is surely decimal.</summary>
    DecimalPoint = 1,

    /// <summary>A number such as 0,5 or 1.234,5, whose comma is surely decimal.</summary>
    DecimalComma = 2,

    /// <summary>A number such as 1.234, whose point may be decimal or may group thousands.</summary>
    AmbiguousPoint = 4,

    /// <summary>A number such as 1,234, whose comma may be decimal or may group thousands.</summary>
    AmbiguousComma = 8,

    /// <summary>A number such as 1,234.5 or 1.234.567, whose thousands are surely grouped.</summary>
    GroupedThousands = 16,

    /// <summary>A whole number of three digits. Beside 987, the number 1.234 may well be 1234.</summary>
    ThreeDigitInteger = 32,

    AnyAmbiguous = AmbiguousPoint | AmbiguousComma,
}
