using Microsoft.CodeAnalysis;

namespace UncGen.Analyzers.Diagnostics;

/// <summary>
/// Shares out the problems of a partial declaration among its parts. An editor analyses one file at a time, and shows only what
/// that file's analysis reports in that file.
/// </summary>
internal static class ProblemPlaces
{
    /// <summary>
    /// Where one part reports a problem; null if another part does. The first part in the problem's file reports it,
    /// and if that file has none, the first part of all reports it at its own name.
    /// </summary>
    /// <param name="part">The part that is being analysed.</param>
    /// <param name="name">The name in that part.</param>
    /// <param name="parts">All the parts that are analysed.</param>
    /// <param name="problem">Where the problem is.</param>
    public static Location? In(SyntaxNode part, SyntaxToken name, IReadOnlyList<SyntaxNode> parts, Location problem)
    {
        if (parts.FirstOrDefault(each => each.SyntaxTree == problem.SourceTree) is { } nearest)
        {
            return nearest == part ? problem : null;
        }

        return parts.FirstOrDefault() == part ? name.GetLocation() : null;
    }
}
