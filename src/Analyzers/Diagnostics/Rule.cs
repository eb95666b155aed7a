using Microsoft.CodeAnalysis;

namespace UncGen.Analyzers;

/// <summary>Makes the descriptors of the UNC rules, each linked to its help page.</summary>
internal static class Rule
{
    public const string Category = "UncGen";

    private const string HelpBase = "docs/rules/";

    /// <summary>A rule that is on by default. Unless it has a message format, each diagnostic brings its whole message.</summary>
    public static DiagnosticDescriptor Create(string id, string title, DiagnosticSeverity defaultSeverity, string messageFormat = "{0}") =>
        new(id, title, messageFormat, Category, defaultSeverity, isEnabledByDefault: true, helpLinkUri: $"{HelpBase}{id}.md");
}
