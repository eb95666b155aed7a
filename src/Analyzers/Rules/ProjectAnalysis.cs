using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Symbols;

namespace UncGen.Analyzers.Rules;

/// <summary>What the analyses of one compilation's members share. Thread-safe.</summary>
internal sealed class ProjectAnalysis(Compilation compilation, AnalyzerOptions options)
{
    public AnalyzerOptions Options { get; } = options;

    public SymbolCatalog Symbols { get; } = new();

    public MemberBodies Bodies { get; } = new(compilation);
}
