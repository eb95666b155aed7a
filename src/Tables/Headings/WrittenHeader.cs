namespace UncGen.Lab;

/// <summary>The header that <c>LabTable.Write</c> makes: <c>L (m),L uncertainty (m)</c>, and such a pair for each column.</summary>
internal static class WrittenHeader
{
    /// <summary>What follows a column's name in the heading of its σ.</summary>
    public const string SigmaEnding = " uncertainty";

    public static bool Matches(string[] cells) => cells.Length % 2 == 0 && cells.Chunk(2).All(pair => IsPair(pair[0], pair[1]));

    private static bool IsPair(string valueHeading, string sigmaHeading)
    {
        int nameEnd = sigmaHeading.LastIndexOf(SigmaEnding + " (", StringComparison.Ordinal);
        return nameEnd > 0 && sigmaHeading.EndsWith(')') && sigmaHeading.Remove(nameEnd, SigmaEnding.Length) == valueHeading;
    }
}
