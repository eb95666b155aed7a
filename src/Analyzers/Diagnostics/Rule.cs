using System.Reflection;
using Microsoft.CodeAnalysis;

namespace UncGen.Analyzers.Diagnostics;

/// <summary>Makes the descriptors of the UNC rules.</summary>
internal static class Rule
{
    private const string Category = "UncGen";

    // The SDK writes the MSBuild property RepositoryUrl into this attribute, if the property is set.
    private static readonly string? RepositoryUrl = typeof(Rule).Assembly
        .GetCustomAttributes<AssemblyMetadataAttribute>()
        .FirstOrDefault(metadata => metadata.Key == "RepositoryUrl")?.Value;

    /// <summary>A rule that is on by default.</summary>
    /// <param name="id">The rule's id, which also names its page in docs/rules.</param>
    /// <param name="title">The heading of that page.</param>
    /// <param name="severity">The level unless .editorconfig sets another.</param>
    /// <param name="description">What is wrong, why, and what to write. It must be enough for a user who has no help link.</param>
    /// <param name="messageFormat">By default, each diagnostic brings its whole message.</param>
    public static DiagnosticDescriptor Create(
        string id, string title, DiagnosticSeverity severity, string description, string messageFormat = "{0}")
    {
        return new(
            id,
            title,
            messageFormat,
            Category,
            severity,
            isEnabledByDefault: true,
            description: $"{description} See docs/rules/{id}.md in the UncGen package.",
            helpLinkUri: HelpLinks.For(id, RepositoryUrl));
    }
}
