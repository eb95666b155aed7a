using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using UncGen.Analyzers.Symbols;

namespace UncGen.Analyzers.Project;

/// <summary>What the analyses of one compilation's members share. Each part works out an answer when first asked. Thread-safe.</summary>
internal sealed class ProjectAnalysis
{
    public ProjectAnalysis(Compilation compilation, AnalyzerOptions options, CancellationToken cancellation)
    {
        Options = options;
        MayHoldMeasurements = LibraryUsage.IsPossible(compilation, cancellation);
        Bodies = new(compilation);
        Uses = new(compilation, Bodies);
        Calls = new(compilation, Bodies, Symbols);
    }

    public AnalyzerOptions Options { get; }

    /// <summary>False if no code of the project can hold a value of an UncGen type.</summary>
    public bool MayHoldMeasurements { get; }

    public SymbolCatalog Symbols { get; } = new();

    public MemberBodies Bodies { get; }

    public MemberUses Uses { get; }

    public CallResolver Calls { get; }

    public SummaryCache Summaries { get; } = new();
}
