namespace UncGen.Tests;

/// <summary>Reference data kept beside the checkout. Tests that need it skip where it is absent.</summary>
internal static class SharedData
{
    private static readonly string Root = Repository.PathOf("../shared");

    public static string SkipReason => Directory.Exists(Root) ? null : $"No reference data at {Root}.";

    public static string PathOf(string relative) => Path.Combine(Root, relative);

    /// <summary>The cells of a tab-separated file, without its header.</summary>
    public static IEnumerable<string[]> Rows(string relative) =>
        File.ReadLines(PathOf(relative)).Skip(1).Where(line => line.Length > 0).Select(line => line.Split('\t'));
}

internal sealed class SharedFactAttribute : FactAttribute
{
    public SharedFactAttribute() => Skip = SharedData.SkipReason;
}

internal sealed class SharedTheoryAttribute : TheoryAttribute
{
    public SharedTheoryAttribute() => Skip = SharedData.SkipReason;
}
