namespace UncGen;

/// <summary>The ids of the sources behind the physical constants of CODATA 2022.</summary>
internal static class ConstantSources
{
    private const int Count = 6;

    // Archives store this. It makes the constants the same sources in every process; another adjustment needs another origin.
    private static readonly Guid Adjustment2022 = new("2025cebf-1f79-4740-9bd5-6683ec4942c0");

    private static readonly long[] Ids =
        [.. Enumerable.Range(1, Count).Select(number => new SourceIdentity(Adjustment2022, number).LocalId())];

    /// <summary>The id of the constant that archives know by this number, from 1.</summary>
    public static long IdOf(int number) => Ids[number - 1];

    public static bool Contains(long id) => Array.IndexOf(Ids, id) >= 0;
}
